package org.panel2d.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panel2d.Display;
import org.panel2d.panel.Rotation;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;
import org.panel2d.simulator.TestBench;

@Tag("endurance")
class SoakIT {
  private static final long HEAP_NOISE = 512 * 1024;

  /** What a leak would make grow. */
  private record Usage(long heap, int threads, int descriptors) {
    static Usage now() {
      ManagementFactory.getMemoryMXBean().gc();
      return new Usage(
          ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
          ManagementFactory.getThreadMXBean().getThreadCount(),
          new File("/proc/self/fd").list().length);
    }

    void assertFlatUntilNow(String what) {
      Usage after = now();
      System.out.println(what + ": " + this + " before, " + after + " after");
      assertThat(after.heap).isLessThan(heap + HEAP_NOISE);
      assertThat(after.threads).isLessThanOrEqualTo(threads);
      assertThat(after.descriptors).isLessThanOrEqualTo(descriptors);
    }
  }

  @Test
  void aMillionFrames() {
    try (var bench = TestBench.of("st7789-135x240", Rotation.DEG_90)) {
      var random = new Random(1);
      frames(bench, random, 20_000);
      Usage before = Usage.now();

      frames(bench, random, 1_000_000);

      before.assertFlatUntilNow("1,000,000 frames");
      assertThat(bench.display().statistics().frames()).isGreaterThan(1_020_000);
    }
  }

  private static void frames(TestBench bench, Random random, int count) {
    for (int frame = 1; frame <= count; frame++) {
      boolean scrolls = frame % 500 == 0;
      bench.draw(
          g -> {
            g.copyArea(0, 0, scrolls ? 240 : 0, 135, -3, 0);
            g.setColor(new Color(random.nextInt()));
            g.fillRect(
                random.nextInt(240), random.nextInt(135), random.nextInt(12), random.nextInt(12));
          });
      if (frame % 10_000 == 0) {
        bench.assertGlassShowsSurface();
      }
    }
  }

  @Test
  void aThousandOpeningsAndClosings(@TempDir Path folder) {
    cycles(folder, 50);
    Usage before = Usage.now();

    cycles(folder, 1000);

    before.assertFlatUntilNow("1,000 open-close cycles");
  }

  private static void cycles(Path folder, int count) {
    List<String> setups =
        List.of(
            "board=pirate-audio",
            "board=waveshare-3.5",
            "panel=tm128160gkfwg-sub,encoder=5,6",
            "panel=usmp-t035");
    for (int cycle = 0; cycle < count; cycle++) {
      Settings settings =
          Settings.of(setups.get(cycle % setups.size()) + ",io=sim")
              .with("trace", folder.resolve("wire").toString());
      try (Display display = Display.open(settings)) {
        display.draw(g -> g.fillRect(1, 1, 9, 9));
      }
      assertThatThrownBy(() -> Display.open(settings.with("buttons", "2:nokey")))
          .isInstanceOf(SettingsException.class);
    }
  }
}
