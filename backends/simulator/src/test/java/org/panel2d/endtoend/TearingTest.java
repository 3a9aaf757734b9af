package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panel2d.endtoend.Benches.bench;
import static org.panel2d.endtoend.Benches.commands;
import static org.panel2d.endtoend.Benches.dot;
import static org.panel2d.endtoend.Benches.timeOf;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panel2d.simulator.Rig;
import org.panel2d.simulator.TestBench;

class TearingTest {
  private static final double REFRESH_MILLIS = 1000 / 60.0;

  @Test
  void aWindowIsWrittenOnlyAfterTheScanHasPassedIt() {
    try (var bench = bench("st7789-240x320,te=22")) {
      assertThat(commands(bench.sent())).contains("35: 00");
      double top = millisOfWrite(bench, 0);

      double middle = millisOfWrite(bench, 160);
      double topAgain = millisOfWrite(bench, 1);

      assertThat((middle - top) / REFRESH_MILLIS % 1).isCloseTo(0.5, within(0.03));
      assertThat((topAgain - top) / REFRESH_MILLIS).isCloseTo(2, within(0.03));
    }
  }

  @Test
  void aSilentLineCostsAFewTimeoutsAndThenNothing() {
    try (var bench = bench("st7789-240x320,te=22")) {
      bench.draw(dot(0, 0));
      Rig.behind(bench).silenceTearing(true);

      double[] times =
          IntStream.rangeClosed(1, 5).mapToDouble(y -> millisOfWrite(bench, y)).toArray();

      assertThat(times[1] - times[0]).isCloseTo(50, within(1.0));
      assertThat(times[4] - times[3]).isLessThan(1);
      bench.assertGlassShowsSurface();
    }
  }

  private static double millisOfWrite(TestBench bench, int y) {
    return timeOf(bench.draw(dot(9, y)), 0x2C).toNanos() / 1e6;
  }
}
