package org.panel2d.benchmarks;

import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.panel2d.benchmarks.rivals.Change;
import org.panel2d.benchmarks.rivals.Diozero;
import org.panel2d.benchmarks.rivals.Link;
import org.panel2d.benchmarks.rivals.Rival;
import org.panel2d.benchmarks.scenes.Scene;
import org.panel2d.panel.Size;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.Sent;
import org.panel2d.simulator.TestBench;

/**
 * The bus time of one scene on one link, in nanoseconds a frame.
 *
 * @param ours panel2d with scrolling off, from the simulator's wire
 * @param scrolling the same with scrolling on
 * @param floor the changed pixels alone
 */
record Result(
    Scene scene,
    Link link,
    double ours,
    double scrolling,
    double optimum,
    double floor,
    Map<String, Double> rivals) {

  /** Returns nothing for a scene whose cut-out on a small panel never changes. */
  static Optional<Result> of(Scene original, Link link) {
    Scene scene = link == Link.I2C ? original.monochrome(new Size(128, 64)) : original;
    List<BufferedImage> frames = scene.frames();
    List<Change> changes =
        IntStream.range(1, frames.size())
            .mapToObj(i -> new Change(frames.get(i - 1), frames.get(i)))
            .toList();
    double floor = changes.stream().mapToInt(Change::count).average().orElse(0) * link.pixel();
    if (floor == 0) {
      return Optional.empty();
    }
    Map<String, Double> rivals = new LinkedHashMap<>();
    for (Rival rival : Rival.all()) {
      if (link != Link.I2C || !rival.needsDcs()) {
        rivals.put(rival.name(), rival.busTime(changes, link) / changes.size());
      }
    }
    if (link == Link.I2C) {
      rivals.put(
          "diozero",
          frames.stream().skip(1).mapToDouble(new Diozero()::show).average().orElseThrow());
    }
    return Optional.of(
        new Result(
            scene,
            link,
            onTheWire(scene, link.settings().with("scroll", "off")),
            onTheWire(scene, link.settings()),
            Rival.optimum().busTime(changes, link) / changes.size(),
            floor,
            rivals));
  }

  static double onTheWire(Scene scene, Settings settings) {
    try (var bench = TestBench.of(settings)) {
      double nanos = 0;
      for (BufferedImage frame : scene.frames()) {
        Sent sent = bench.draw(g -> g.drawImage(frame, 0, 0, null));
        nanos += frame == scene.frames().get(0) ? 0 : sent.busTime().toNanos();
      }
      bench.assertGlassShowsSurface();
      return nanos / (scene.frames().size() - 1);
    }
  }

  double rival(String name) {
    return rivals.getOrDefault(name, Double.NaN);
  }

  String bestRival() {
    return Collections.min(rivals.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  double best() {
    return rival(bestRival());
  }

  static double geometricMean(List<Result> results, ToDoubleFunction<Result> figure) {
    return Math.exp(
        results.stream().mapToDouble(figure).map(Math::log).average().orElse(Double.NaN));
  }
}
