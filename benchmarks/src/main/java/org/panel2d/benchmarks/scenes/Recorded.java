package org.panel2d.benchmarks.scenes;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.panel2d.demos.Clock;
import org.panel2d.demos.Dashboard;
import org.panel2d.demos.Thermostat;
import org.panel2d.simulator.TestBench;
import org.panel2d.widgets.Screen;
import org.panel2d.widgets.ScreenTester;

/** Scenes recorded from whole programs. */
final class Recorded {
  static final String PANEL = "st7789-240x320";

  private Recorded() {}

  /** The demos, on a clock of our own. */
  static List<Scene> demos() {
    return List.of(
        clock(),
        widgets("dashboard demo", Dashboard::start, (tester, n) -> {}),
        widgets(
            "thermostat demo",
            Thermostat::start,
            (tester, n) -> {
              if (n == 1) {
                tester.click();
              } else if (n % 3 == 0) {
                tester.turn(n < 24 ? 1 : -1);
              }
            }));
  }

  private static Scene clock() {
    try (var bench = TestBench.of(PANEL)) {
      var clock = new Clock(bench.display());
      var start = LocalDateTime.of(2026, 3, 14, 10, 8, 40);
      return Scene.painted("clock demo", false, (g, n) -> clock.paint(g, start.plusSeconds(n)));
    }
  }

  private static Scene widgets(
      String name, Consumer<Screen> demo, BiConsumer<ScreenTester, Integer> user) {
    try (var bench = TestBench.of(PANEL);
        var tester = ScreenTester.on(bench.display())) {
      demo.accept(tester.screen());
      List<BufferedImage> frames = new ArrayList<>();
      for (int n = 0; n < Scene.FRAMES; n++) {
        user.accept(tester, n);
        tester.advance(Duration.ofMillis(60));
        frames.add(Scene.copy(bench.display().surface()));
      }
      return new Scene(name, false, frames);
    }
  }

  /** Swing on the AWT port, which needs a JVM of its own. */
  static List<Scene> swing() {
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--add-opens=java.desktop/sun.awt=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            SwingRecorder.class.getName());
    try (var in =
        new DataInputStream(
            command.redirectError(ProcessBuilder.Redirect.INHERIT).start().getInputStream())) {
      return List.of(
          read(in, "Swing form", false),
          read(in, "Swing table", false),
          read(in, "Swing list", true));
    } catch (IOException e) {
      throw new UncheckedIOException("the Swing scenes could not be recorded", e);
    }
  }

  private static Scene read(DataInputStream in, String name, boolean scrolls) throws IOException {
    List<BufferedImage> frames = new ArrayList<>();
    for (int n = 0; n < Scene.FRAMES; n++) {
      byte[] png = new byte[in.readInt()];
      in.readFully(png);
      frames.add(Scene.copy(ImageIO.read(new ByteArrayInputStream(png))));
    }
    return new Scene(name, scrolls, frames);
  }
}
