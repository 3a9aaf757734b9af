package org.panel2d.benchmarks.rivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panel2d.simulator.Sent;
import org.panel2d.simulator.TestBench;

class LinkTest {

  /** Otherwise rivals and panel2d would be timed by different clocks. */
  @ParameterizedTest
  @EnumSource(Link.class)
  void theFormulasAgreeWithTheSimulator(Link link) {
    try (var bench = TestBench.of(link.settings())) {
      Sent sent = bench.draw(g -> g.fillRect(8, 8, 100, 48));

      assertThat(link.window(8, 100, 48, true, true))
          .isCloseTo((double) sent.busTime().toNanos(), withinPercentage(0.3));
    }
  }
}
