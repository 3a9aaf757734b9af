package org.panel2d.awt.internal.toolkit;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.panel2d.Display;
import org.panel2d.awt.internal.input.PanelInput;
import org.panel2d.awt.internal.jdk.Jdk;
import org.panel2d.awt.internal.screen.Glass;
import org.panel2d.awt.internal.screen.ScreenEnvironment;
import org.panel2d.awt.internal.transfer.Drag;
import org.panel2d.awt.internal.widget.ListWidget;
import org.panel2d.awt.internal.widget.MenuWidget;
import org.panel2d.awt.internal.widget.TextAreaWidget;
import org.panel2d.awt.internal.window.FrameWindow;
import org.panel2d.awt.internal.window.WindowManager;
import org.panel2d.panel.PixelFormat;
import org.panel2d.settings.Setting;

/**
 * Puts the port together around a display. Opening one uses Java2D, so the JDK asks for its
 * graphics environment before there is a screen, and for its toolkit after.
 */
public final class Platform {
  private volatile @Nullable PortToolkit toolkit;

  /** Makes the graphics environment. */
  public Object environment() {
    return new ScreenEnvironment(() -> started().manager.screenDevice());
  }

  /** The toolkit. */
  public Object toolkit() {
    return started();
  }

  /** Opens a display and makes it the screen. */
  public Display start(Supplier<Display> opener) {
    Jdk.checkImplemented(
        () ->
            List.of(
                PortToolkit.class,
                ScreenEnvironment.class,
                PortRobot.class,
                FrameWindow.class,
                ListWidget.class,
                TextAreaWidget.class,
                MenuWidget.class,
                Drag.class));
    loadFontsMeanwhile();
    Display display = opener.get();
    var glass = new Glass(display);
    boolean fits = display.settings().get(Setting.WINDOWS).orElse("fit").equals("fit");
    var manager = new WindowManager(glass, fits);
    toolkit = new PortToolkit(manager, display.pixelFormat() != PixelFormat.MONO);
    display.onInput(new PanelInput(display, glass, manager));
    manager.frames().start();
    return display;
  }

  /** Every program needs them, and a panel keeps this thread waiting while it resets. */
  private static void loadFontsMeanwhile() {
    Runnable measure =
        () ->
            new Font(Font.DIALOG, Font.PLAIN, 12)
                .getMaxCharBounds(new FontRenderContext(null, false, false));
    // A task keeps a failure to itself; the program will meet it again at its first text.
    var thread = new Thread(new FutureTask<>(measure, true), "panel2d-fonts");
    thread.setDaemon(true);
    thread.start();
  }

  /** Shows what the windows hold now, if that is a whole frame. */
  public void finish() {
    started().sync();
  }

  private PortToolkit started() {
    return Objects.requireNonNull(toolkit, "the panel is not open, so there is no screen");
  }
}
