package org.panel2d.benchmarks.scenes;

import java.time.LocalDateTime;
import java.util.List;
import org.panel2d.demos.Clock;
import org.panel2d.simulator.TestBench;

/** Scenes recorded from whole programs. */
final class Recorded {
  private Recorded() {}

  static List<Scene> demos() {
    try (var bench = TestBench.of("st7789-240x320")) {
      var clock = new Clock(bench.display());
      var start = LocalDateTime.of(2026, 3, 14, 10, 8, 40);
      return List.of(
          Scene.painted("clock demo", false, (g, n) -> clock.paint(g, start.plusSeconds(n))));
    }
  }

  static List<Scene> swing() {
    return List.of();
  }
}
