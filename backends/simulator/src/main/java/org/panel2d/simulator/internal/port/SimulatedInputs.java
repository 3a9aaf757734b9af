package org.panel2d.simulator.internal.port;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.panel2d.port.InputPins;

/**
 * Input lines that a test drives. People press buttons in real time, so these wait in real time.
 */
final class SimulatedInputs extends SimulatedPort implements InputPins {
  private static final Edge CLOSED = new Edge(-1, false);

  private final List<Integer> lines;
  private final BlockingQueue<Edge> edges = new LinkedBlockingQueue<>();
  private volatile int levels;

  SimulatedInputs(Board board, List<Integer> lines, boolean pullUp) {
    super(board, gpio(lines));
    this.lines = List.copyOf(lines);
    synchronized (board) {
      for (int line : lines) {
        board.trace(trace -> trace.gpio(line, "input"));
        boolean high = board.lines.isHigh(line) || (pullUp && !board.lines.isLow(line));
        levels = withLevel(lines.indexOf(line), high);
      }
      board.inputs.add(this);
    }
  }

  private int withLevel(int index, boolean high) {
    return high ? levels | 1 << index : levels & ~(1 << index);
  }

  void driven(int line, boolean high) {
    int index = lines.indexOf(line);
    if (index >= 0 && withLevel(index, high) != levels) {
      levels = withLevel(index, high);
      edges.add(new Edge(index, high));
    }
  }

  @Override
  public int levels() {
    return levels;
  }

  @Override
  public @Nullable Edge await(Duration timeout) {
    try {
      long nanos = TimeUnit.NANOSECONDS.convert(timeout);
      Edge edge = isClosed() ? null : edges.poll(nanos, TimeUnit.NANOSECONDS);
      return isClosed() ? null : edge;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  @Override
  void closed() {
    board.inputs.remove(this);
    edges.add(CLOSED);
    lines.forEach(line -> board.trace(trace -> trace.gpio(line, "free")));
  }
}
