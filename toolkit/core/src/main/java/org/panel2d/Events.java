package org.panel2d;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/**
 * News of frames and faults. It arises on the bus, and is delivered in order once the bus is free,
 * so that a listener may call the display, close it, or end the JVM.
 */
final class Events {
  /** A listener may be waiting for a lock that the caller holds, so no one waits for it long. */
  private static final int PATIENCE_SECONDS = 1;

  final Listeners<Statistics> frames = new Listeners<>();
  final Listeners<Fault> faults = new Listeners<>();
  final Listeners<String> closing = new Listeners<>();

  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private final ReentrantLock delivering = new ReentrantLock();

  void post(Statistics frame) {
    waiting.add(() -> frames.accept(frame));
  }

  void post(Fault fault) {
    waiting.add(() -> faults.accept(fault));
  }

  void postClosed() {
    waiting.add(() -> closing.accept("closing"));
  }

  /**
   * Delivers what is waiting now, but not what the listeners cause in turn.
   *
   * @return whether nothing is left
   */
  boolean deliver() {
    if (!delivering.isHeldByCurrentThread() && takeTurn()) {
      try {
        for (int count = waiting.size(); count > 0; count--) {
          waiting.remove().run();
        }
      } finally {
        delivering.unlock();
      }
    }
    return waiting.isEmpty();
  }

  private boolean takeTurn() {
    try {
      return delivering.tryLock() || delivering.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
