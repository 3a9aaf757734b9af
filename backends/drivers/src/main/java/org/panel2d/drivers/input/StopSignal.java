package org.panel2d.drivers.input;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Tells an input thread to end, also in the middle of a pause. */
final class StopSignal {
  private final CountDownLatch raised = new CountDownLatch(1);

  void raise() {
    raised.countDown();
  }

  boolean isRaised() {
    return raised.getCount() == 0;
  }

  /** Pauses, and returns whether it is time to stop. */
  boolean await(Duration time) {
    try {
      return raised.await(time.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      return isRaised(); // a listener's stray interrupt must not end input for good
    }
  }
}
