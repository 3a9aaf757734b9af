package org.panel2d.simulator.internal.chip;

/** Time that passes only when it is told to. Whoever moves it holds the lock of the wires. */
public final class VirtualTime {
  /** A moment before any wait began, which is still safe to subtract from. */
  public static final long LONG_AGO = Long.MIN_VALUE / 4;

  private long now;

  /** Nanoseconds since the start. */
  public long now() {
    return now;
  }

  /** Moves on to {@code moment}, unless that has passed. */
  public void advanceTo(long moment) {
    now = Math.max(now, moment);
  }
}
