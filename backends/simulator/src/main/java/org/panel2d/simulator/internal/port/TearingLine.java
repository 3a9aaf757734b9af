package org.panel2d.simulator.internal.port;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.panel2d.port.InputPins;

/**
 * The tearing effect line: high for a millisecond, 60 times in a second of virtual time. Waiting
 * for an edge moves the clock there. Even edges rise and odd ones fall.
 */
final class TearingLine extends SimulatedPort implements InputPins {
  private static final long PERIOD = 16_666_667;
  private static final long PULSE = 1_000_000;

  /** The kernel keeps so many edges of a line, and drops the oldest. */
  private static final int QUEUED = 16;

  private final int line;
  private final BooleanSupplier pulsing;
  private long next;

  TearingLine(Board board, int line, BooleanSupplier pulsing) {
    super(board, gpio(List.of(line)));
    this.line = line;
    this.pulsing = pulsing;
    synchronized (board) {
      board.trace(trace -> trace.gpio(line, "input"));
      this.next = upcoming();
    }
  }

  /** The number of the first edge that is still to come. */
  private long upcoming() {
    long now = board.time.now();
    return 2 * (now / PERIOD) + (now % PERIOD < PULSE ? 1 : 2);
  }

  @Override
  public int levels() {
    synchronized (board) {
      return pulsing.getAsBoolean() ? (int) (upcoming() % 2) : 0;
    }
  }

  @Override
  public @Nullable Edge await(Duration timeout) {
    synchronized (board) {
      if (isClosed()) {
        return null;
      }
      long patience = Math.min(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.DAYS.toNanos(1));
      next = Math.max(next, upcoming() - QUEUED);
      long due = next / 2 * PERIOD + next % 2 * PULSE;
      if (!pulsing.getAsBoolean() || due - board.time.now() > patience) {
        board.pass(patience);
        next = upcoming();
        return null;
      }
      boolean high = next++ % 2 == 0;
      if (due > board.time.now()) {
        board.time.advanceTo(due);
        board.trace(trace -> trace.gpio(line, high ? "drive 1" : "drive 0"));
      }
      return new Edge(0, high);
    }
  }

  @Override
  void closed() {
    board.trace(trace -> trace.gpio(line, "free"));
  }
}
