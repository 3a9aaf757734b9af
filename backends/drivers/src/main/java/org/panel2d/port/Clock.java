package org.panel2d.port;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** The time that datasheet delays are kept in. */
public interface Clock {

  /** Real time. */
  Clock SYSTEM =
      new Clock() {
        @Override
        public long nanoTime() {
          return System.nanoTime();
        }

        @Override
        public void sleep(Duration time) {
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
      };

  /** Nanoseconds since some fixed moment. */
  long nanoTime();

  /** Waits at least this long. An interrupt does not cut it short, since the chip needs it. */
  void sleep(Duration time);
}
