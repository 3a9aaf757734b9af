package org.panel2d.port;

import java.time.Duration;
import org.panel2d.internal.time.Waits;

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
          Waits.uninterruptibly(time);
        }
      };

  /** Nanoseconds since some fixed moment. */
  long nanoTime();

  /** Waits at least this long. An interrupt does not cut it short, since the chip needs it. */
  void sleep(Duration time);
}
