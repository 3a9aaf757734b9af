package org.panel2d.benchmarks.rivals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A project's algorithm. One with several variants is scored by its best on each scene.
 *
 * @param needsDcs whether it sends partial rows or short commands, which a paged OLED lacks
 */
public record Rival(String name, boolean needsDcs, List<Supplier<Algorithm>> variants) {

  /** Every rival. Those that rely on reported damage get exactly what changed. */
  public static List<Rival> all() {
    List<Supplier<Algorithm>> spans = new ArrayList<>();
    for (int threshold : new int[] {0, 2, 4, 8, 16, 32, 64, 128, 192, 256, 320, 512, 1024, 4096}) {
      spans.add(() -> new Spans(threshold, true));
      spans.add(() -> new Spans(threshold, false));
    }
    return List.of(
        new Rival("full frame", false, List.of(() -> Rectangles::fullFrame)),
        new Rival("fbtft band", false, List.of(() -> Rectangles::band)),
        new Rival("kernel box", false, List.of(() -> Rectangles::boundingBox)),
        new Rival("pi4j-drivers box", false, List.of(() -> Rectangles::boundingBoxInStrips)),
        new Rival("luma grid", false, List.of(() -> Rectangles::grid)),
        new Rival(
            "LVGL join",
            false,
            Stream.of(2, 4, 8, 16)
                .<Supplier<Algorithm>>map(
                    cell ->
                        () ->
                            (change, wire) ->
                                Lvgl.send(change.objects(cell), change.screen(), wire))
                .toList()),
        new Rival("ILI9341_T4 runs", true, List.of(() -> Runs::send)),
        new Rival(
            "fbcp spans", true, List.of(() -> new Spans(4, true), () -> new Spans(320, true))),
        new Rival("fbcp in hindsight", true, spans));
  }

  /** The yardstick that no real driver could afford. */
  public static Rival optimum() {
    return new Rival(
        "offline optimum", false, List.of(() -> new Optimum(false), () -> new Optimum(true)));
  }

  /** The nanoseconds that a scene's changes take. */
  public double busTime(List<Change> changes, Link link) {
    double best = Double.POSITIVE_INFINITY;
    for (Supplier<Algorithm> variant : variants) {
      Algorithm algorithm = variant.get();
      var wire = new Wire(link);
      changes.forEach(change -> algorithm.send(change, wire));
      best = Math.min(best, wire.nanos());
    }
    return best;
  }
}
