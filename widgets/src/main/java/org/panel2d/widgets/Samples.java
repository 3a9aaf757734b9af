package org.panel2d.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The newest samples of a chart's series. Immutable, so that any thread can hand one to the UI. */
final class Samples {
  private final int capacity;

  /** Oldest first. Each holds one number for each series. */
  private final List<double[]> rows;

  private final long total;

  Samples(int capacity) {
    this(capacity, List.of(), 0);
  }

  private Samples(int capacity, List<double[]> rows, long total) {
    this.capacity = capacity;
    this.rows = rows;
    this.total = total;
  }

  Samples plus(double[] row) {
    List<double[]> next = new ArrayList<>(rows.subList(size() == capacity ? 1 : 0, size()));
    next.add(row);
    return new Samples(capacity, next, total + 1);
  }

  /** These samples replaced by one series, of which the newest are kept. */
  Samples replaced(double[] series) {
    List<double[]> next =
        Arrays.stream(series)
            .skip(Math.max(0, series.length - capacity))
            .mapToObj(v -> new double[] {v})
            .toList();
    boolean same = Arrays.deepEquals(next.toArray(), rows.toArray());
    return same ? this : new Samples(capacity, next, next.size());
  }

  int capacity() {
    return capacity;
  }

  int size() {
    return rows.size();
  }

  int series() {
    return rows.stream().mapToInt(row -> row.length).max().orElse(0);
  }

  /** A number, or NaN where the series has none. */
  double get(int index, int series) {
    double[] row = rows.get(index);
    return series < row.length && Double.isFinite(row[series]) ? row[series] : Double.NaN;
  }

  /** The place of a sample on a strip that is written over from the left. */
  int slot(int index) {
    return (int) ((total - size() + index) % capacity);
  }

  /** A range with round ends around all samples, which seldom changes as they come and go. */
  Range range(boolean fromZero) {
    DoubleSummaryStatistics all =
        rows.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(v -> Math.abs(v) < 1e300)
            .summaryStatistics();
    double low = all.getCount() == 0 ? 0 : Math.min(all.getMin(), fromZero ? 0 : all.getMin());
    double high = all.getCount() == 0 ? 1 : Math.max(all.getMax(), fromZero ? 0 : all.getMax());
    double span = Math.max(high - low, Math.max(Math.abs(high), Math.abs(low)) * 1e-9);
    double step = high - low < 1e-300 ? Math.max(1, span) : roundStep(span / 4);
    double min = Math.floor(low / step) * step;
    return Range.stepped(min, Math.max(min + step, Math.ceil(high / step) * step), step);
  }

  /** The first of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least this large. */
  private static double roundStep(double least) {
    double unit = Math.pow(10, Math.floor(Math.log10(least)));
    return unit * (least <= unit ? 1 : least <= 2 * unit ? 2 : least <= 5 * unit ? 5 : 10);
  }
}
