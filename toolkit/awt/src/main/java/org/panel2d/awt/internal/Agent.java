package org.panel2d.awt.internal;

import java.lang.instrument.Instrumentation;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.jdk.Jdk;
import org.panel2d.panel.PanelException;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/** The way in for {@code java -javaagent:panel2d.jar=panel=ID -jar app.jar}. */
public final class Agent {
  private Agent() {}

  /** Installs the port with the settings in {@code options}, over the user's others. */
  public static void premain(@Nullable String options, Instrumentation instrumentation) {
    // An exception that leaves this method would abort the JVM with a crash dump.
    try {

      Map<String, Set<Module>> opens = Map.of(Jdk.DOOR, Set.of(Agent.class.getModule()));
      instrumentation.redefineModule(Jdk.desktop(), Set.of(), Map.of(), opens, Set.of(), Map.of());
      Jdk.enter();
      Port.install(Settings.of(options == null ? "" : options).over(Settings.system()));
    } catch (SettingsException e) {
      exit(2, e.getMessage());
    } catch (PanelException e) {
      exit(1, e.getMessage());
    } catch (RuntimeException | Error e) {
      exit(1, "the agent could not start: " + e);
    }
  }

  @SuppressWarnings("SystemExitOutsideMain") // An agent has no other way to stop the program.
  private static void exit(int status, @Nullable String message) {
    System.err.println("panel2d: " + message);
    System.exit(status);
  }
}
