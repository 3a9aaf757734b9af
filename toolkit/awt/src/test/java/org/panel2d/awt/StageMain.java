package org.panel2d.awt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import org.panel2d.awt.internal.Port;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.TestBench;

/** The child JVM of {@link OnPanel}: installs the port on a test bench, and runs tests by name. */
final class StageMain {
  static final String DONE = "-- done --";
  private static final long HUNG_AFTER = 180_000;

  static TestBench bench;

  private StageMain() {}

  public static void main(String[] args) throws Exception {
    Port.install(
        Settings.of(args[1]).over(Settings.of("panel=ili9341-240x320,rotate=90")),
        settings -> {
          bench = TestBench.of(settings);
          return bench.display();
        });
    var watchdog = new Timer(true);
    var names = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String name = names.readLine(); name != null; name = names.readLine()) {
      var alarm = new Alarm();
      watchdog.schedule(alarm, HUNG_AFTER);
      run(Class.forName(args[0]), name);
      Stage.clear();
      alarm.cancel();
      System.out.println(DONE);
    }
    System.exit(0);
  }

  @SuppressWarnings("CatchAndPrintStackTrace") // Printing is how the parent learns of it.
  private static void run(Class<?> tests, String name) throws ReflectiveOperationException {
    Method test = tests.getDeclaredMethod(name);
    try {
      test.invoke(tests.getDeclaredConstructor().newInstance());
    } catch (InvocationTargetException e) {
      e.getCause().printStackTrace();
    }
  }

  private static final class Alarm extends TimerTask {
    @Override
    public void run() {
      Thread.getAllStackTraces()
          .forEach((thread, calls) -> System.out.println(thread + " " + List.of(calls)));
      Runtime.getRuntime().halt(1);
    }
  }
}
