package org.panel2d.internal.time;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Waits that hardware needs, and that an interrupt therefore must not cut short. */
public final class Waits {
  private Waits() {}

  /** Waits at least this long, and keeps an interrupt for the caller. */
  public static void uninterruptibly(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    boolean interrupted = false;
    for (long left = time.toNanos(); left > 0; left = end - System.nanoTime()) {
      LockSupport.parkNanos(left);
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
