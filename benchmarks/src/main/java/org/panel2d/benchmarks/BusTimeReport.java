package org.panel2d.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.panel2d.benchmarks.rivals.Link;
import org.panel2d.benchmarks.scenes.Scene;

/** Prints the tables of docs/performance.md, and draws its chart if given a file. */
public final class BusTimeReport {
  private BusTimeReport() {}

  /** Takes the chart's file, or nothing. */
  public static void main(String[] args) throws IOException {
    List<Scene> scenes = Scene.all();
    Map<Link, List<Result>> results = new EnumMap<>(Link.class);
    for (Link link : Link.values()) {
      results.put(
          link, scenes.parallelStream().flatMap(scene -> Result.of(scene, link).stream()).toList());
    }
    List<Result> fastest = requireNonNull(results.get(Link.SPI_62));
    byLink(results);
    byScene(fastest);
    scrolling(results);
    if (args.length > 0) {
      Chart.draw(fastest, new File(args[0]));
    }
  }

  private static void byLink(Map<Link, List<Result>> results) {
    header("Milliseconds a frame", results.keySet().stream());
    mean(results, "**panel2d**", r -> r.scrolling() / 1e6);
    mean(results, "**panel2d, scroll off**", r -> r.ours() / 1e6);
    results.values().stream()
        .flatMap(list -> list.get(0).rivals().keySet().stream())
        .distinct()
        .forEach(name -> mean(results, name, r -> r.rival(name) / 1e6));
    mean(results, "*offline optimum*", r -> r.optimum() / 1e6);
    mean(results, "*floor*", r -> r.floor() / 1e6);

    header("panel2d, scroll off", results.keySet().stream());
    mean(results, "mean, as a part of the optimum's", r -> r.ours() / r.optimum());
    mean(results, "mean, as a part of the kernel box's", r -> r.ours() / r.rival("kernel box"));
    row(
        "worst scene, as a part of its best rival's",
        results.values().stream()
            .map(
                list ->
                    figure(
                        list.stream().mapToDouble(r -> r.ours() / r.best()).max().orElseThrow())));
  }

  private static void byScene(List<Result> results) {
    header(
        "Milliseconds a frame at 62.5 MHz",
        Stream.of(
            "panel2d", "scroll off", "optimum", "floor", "kernel box", "best rival", "which is"));
    for (Result r : results) {
      Stream<String> times =
          Stream.of(
                  r.scrolling(), r.ours(), r.optimum(), r.floor(), r.rival("kernel box"), r.best())
              .map(nanos -> figure(nanos / 1e6));
      row(r.scene().name(), Stream.concat(times, Stream.of(r.bestRival())));
    }
  }

  private static void scrolling(Map<Link, List<Result>> results) {
    List<Link> links = results.keySet().stream().filter(link -> link != Link.I2C).toList();
    header("Times less than the best rival", links.stream());
    List<Result> scenes = requireNonNull(results.get(Link.SPI_62));
    for (int i = 0; i < scenes.size(); i++) {
      int index = i;
      if (scenes.get(i).scene().scrolls()) {
        row(
            scenes.get(i).scene().name(),
            links.stream()
                .map(link -> requireNonNull(results.get(link)).get(index))
                .map(r -> figure(r.best() / r.scrolling())));
      }
    }
  }

  private static void mean(
      Map<Link, List<Result>> results, String name, ToDoubleFunction<Result> figure) {
    row(name, results.values().stream().map(list -> figure(Result.geometricMean(list, figure))));
  }

  private static void header(String title, Stream<?> columns) {
    List<String> titles = columns.map(Object::toString).toList();
    System.out.println();
    row(title, titles.stream());
    System.out.println("|---|" + "--:|".repeat(titles.size()));
  }

  private static void row(String name, Stream<String> cells) {
    System.out.println(cells.collect(joining(" | ", "| " + name + " | ", " |")));
  }

  private static String figure(double value) {
    return Double.isNaN(value)
        ? ""
        : String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.1f", value);
  }
}
