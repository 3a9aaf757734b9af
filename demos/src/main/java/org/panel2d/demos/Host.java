package org.panel2d.demos;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the load of a Linux machine. What cannot be read, as on another system, is NaN. */
final class Host {
  /** Shares go from 0 to 1, and rates are in bytes a second. */
  record Load(double processor, double memory, double disk, double received, double sent) {}

  private record Counters(double busy, double all, double received, double sent, double seconds) {}

  private final Path proc;
  private Counters before;

  Host(Path proc) {
    this.proc = proc;
    before = counters();
  }

  /** The load since the last call. */
  Load load() {
    Counters now = counters();
    double seconds = now.seconds() - before.seconds();
    var root = new File("/");
    var load =
        new Load(
            (now.busy() - before.busy()) / (now.all() - before.all()),
            1 - first("meminfo", "MemAvailable:", 1) / first("meminfo", "MemTotal:", 1),
            1 - (double) root.getUsableSpace() / root.getTotalSpace(),
            Math.max(0, now.received() - before.received()) / seconds,
            Math.max(0, now.sent() - before.sent()) / seconds);
    before = now;
    return load;
  }

  private Counters counters() {
    // The eight kinds of time from user to stolen, of which idle and I/O wait are no work.
    double[] ticks =
        lines("stat").filter(line -> line.startsWith("cpu ")).findFirst().stream()
            .flatMapToDouble(line -> IntStream.rangeClosed(1, 8).mapToDouble(i -> field(line, i)))
            .toArray();
    double all = DoubleStream.of(ticks).sum();
    List<String> links =
        lines("net/dev").filter(line -> line.contains(":") && !line.startsWith("lo:")).toList();
    return new Counters(
        ticks.length == 0 ? Double.NaN : all - ticks[3] - ticks[4],
        all,
        links.stream().mapToDouble(line -> field(line, 1)).sum(),
        links.stream().mapToDouble(line -> field(line, 9)).sum(),
        first("uptime", "", 0));
  }

  private double first(String file, String prefix, int index) {
    return lines(file)
        .filter(line -> line.startsWith(prefix))
        .mapToDouble(line -> field(line, index))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double field(String line, int index) {
    String[] fields = line.split("[\\s:]+", -1);
    return index < fields.length && fields[index].matches("\\d+(\\.\\d+)?")
        ? Double.parseDouble(fields[index])
        : Double.NaN;
  }

  private Stream<String> lines(String file) {
    try {
      return Files.readAllLines(proc.resolve(file)).stream().map(String::strip);
    } catch (IOException e) {
      return Stream.empty();
    }
  }
}
