package org.panel2d.awt;

import org.panel2d.Display;
import org.panel2d.awt.internal.Port;
import org.panel2d.panel.PanelException;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/**
 * Makes a panel the screen of this JVM, so that Swing and AWT windows appear on it.
 *
 * <pre>{@code
 * public static void main(String[] args) {
 *   AwtPort.install();
 *   new JFrame("Hello").setVisible(true);
 * }
 * }</pre>
 *
 * <p>The call must come before any use of AWT, Swing or Java2D, which includes a {@code Color} in a
 * static field of the main class. The JVM must open {@code java.desktop/sun.awt} to panel2d, by
 * {@code Add-Opens} in the program's manifest or by {@code --add-opens}.
 *
 * <p>A JVM has one screen. If the port is there already, from an earlier call, the agent or {@code
 * panel2d run}, a call returns the display that is in use and changes nothing.
 */
public final class AwtPort {
  private AwtPort() {}

  /**
   * Installs the port on the display that the {@linkplain Settings#system user's settings} name.
   */
  public static Display install() {
    return install(Settings.system());
  }

  /**
   * Installs the port on the display that exactly these settings describe.
   *
   * @return the display, for its brightness, sleep and statistics. The port draws on it, and it is
   *     closed when the JVM ends.
   * @throws SettingsException if the settings are wrong or incomplete
   * @throws PanelException if the panel cannot be opened, AWT has started already, or the JVM does
   *     not let the port in
   */
  public static Display install(Settings settings) {
    return Port.install(settings);
  }
}
