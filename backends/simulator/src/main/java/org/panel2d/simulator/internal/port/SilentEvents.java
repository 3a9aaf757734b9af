package org.panel2d.simulator.internal.port;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.panel2d.port.EventPort;

/** An evdev device that nobody uses. */
final class SilentEvents extends SimulatedPort implements EventPort {
  private final CountDownLatch ended = new CountDownLatch(1);

  SilentEvents(Board board) {
    super(board, List.of());
  }

  @Override
  public @Nullable Event next() {
    try {
      ended.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return null;
  }

  @Override
  public @Nullable Axis axis(int code) {
    return null;
  }

  @Override
  public boolean isDown(int code) {
    return false;
  }

  @Override
  void closed() {
    ended.countDown();
  }
}
