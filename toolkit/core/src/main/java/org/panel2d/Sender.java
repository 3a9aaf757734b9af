package org.panel2d;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panel2d.internal.frame.Converter;
import org.panel2d.panel.Panel;
import org.panel2d.panel.PanelException;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;

/**
 * The thread that sends frames, and the turns that others take on the bus. Whoever holds the bus
 * first sends the newest frame, so a command never overtakes a frame and {@link #flush} is only a
 * turn with nothing else to do.
 */
final class Sender {
  /** How often a panel that stopped answering is tried again while the program is idle. */
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** A hung bus must not keep the JVM from ending. */
  private static final int EXIT_WAIT_SECONDS = 10;

  private static final long FOREVER = Long.MAX_VALUE;

  private final Panel panel;
  private final Events events = new Events();
  private final Link link;
  private final boolean powerOff;
  private final long refreshNanos;
  private final ReentrantLock bus = new ReentrantLock(true);
  private final Semaphore calls = new Semaphore(0);
  private final Thread thread = new Thread(this::serve, "panel2d-sender");

  /** Guards itself and {@link #presented}, and is never held during a transfer. */
  private final Converter converter;

  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private boolean presented;
  private volatile boolean closed;
  private volatile boolean exiting;

  private Sender(Panel panel, Converter converter, Settings settings) {
    this.panel = panel;
    this.converter = converter;
    this.link = new Link(panel, settings, events);
    this.powerOff = settings.get(Setting.ON_CLOSE).orElse("off").equals("off");
    this.refreshNanos = settings.get(Setting.REFRESH).orElse(Duration.ZERO).toNanos() / Link.SLICES;
  }

  /** Starts the panel on this thread, so that the caller learns if it does not answer. */
  static Sender start(Panel panel, Converter converter, Settings settings) {
    var sender = new Sender(panel, converter, settings);
    sender.link.settle();
    sender.events.deliver(); // to nobody: listeners hear only of what follows the opening
    sender.thread.setDaemon(true);
    sender.thread.start();
    return sender;
  }

  Events events() {
    return events;
  }

  Statistics statistics() {
    return link.total();
  }

  boolean isOpen() {
    return !closed;
  }

  void present() {
    if (isUsable()) {
      synchronized (converter) {
        converter.convert();
        presented = true;
      }
      calls.release();
      throwFailure();
    }
  }

  void flush() {
    run(Link::settle);
  }

  /** Takes a turn on the bus. */
  void run(Consumer<Link> action) {
    bus.lock();
    try {
      if (isUsable()) {
        perform(action);
      }
    } finally {
      leaveBus(link.isBroken());
    }
  }

  /** A stored bus error is out of date afterward: either it has passed, or a new one is thrown. */
  private void perform(Consumer<Link> action) {
    takeNewest();
    try {
      action.accept(link);
    } finally {
      forgetBusError();
    }
    throwFailure();
  }

  private void forgetBusError() {
    failure.updateAndGet(cause -> cause instanceof PanelException ? null : cause);
  }

  private void leaveBus(boolean callThread) {
    bus.unlock();
    if (!events.deliver() || callThread) {
      calls.release();
    }
  }

  /** Threads that still draw while the JVM ends did nothing wrong, so they get no exception. */
  private boolean isUsable() {
    if (closed && !exiting) {
      throw new IllegalStateException("the display is closed");
    }
    return !closed;
  }

  private boolean takeNewest() {
    synchronized (converter) {
      boolean fresh = presented;
      if (fresh) {
        link.take(converter);
        presented = false;
      }
      return fresh;
    }
  }

  private void sendNewest() {
    if (takeNewest()) {
      link.settle();
    }
  }

  /** Hands the caller what went wrong on the sending thread, once. */
  private void throwFailure() {
    Throwable cause = failure.getAndSet(null);
    if (cause instanceof RuntimeException e) {
      throw e;
    }
    if (cause instanceof Error e) {
      throw e;
    }
  }

  private void serve() {
    long lastTended = System.nanoTime();
    while (!closed) {
      long period = link.isBroken() ? RETRY_NANOS : refreshNanos;
      long left = period == 0 ? FOREVER : lastTended + period - System.nanoTime();
      if (left <= 0) {
        work(refreshNanos > 0 ? link::refresh : link::settle);
        lastTended = System.nanoTime();
      }
      if (awaitCall(left)) {
        work(this::sendNewest);
      }
    }
    work(() -> {}); // waits for the closing to end, and delivers its news if a listener caused it
  }

  private boolean awaitCall(long nanos) {
    try {
      if (nanos == FOREVER) {
        calls.acquire();
      } else if (!calls.tryAcquire(nanos, TimeUnit.NANOSECONDS)) {
        return false;
      }
      calls.drainPermits();
      return true;
    } catch (InterruptedException e) {
      return false; // only closing ends this thread
    }
  }

  private void work(Runnable job) {
    bus.lock();
    try {
      if (!closed) {
        job.run();
      }
      if (!link.isBroken()) {
        forgetBusError(); // it has passed, and the listeners and the log were told
      }
    } catch (RuntimeException | Error e) {
      failure.set(e);
    } finally {
      leaveBus(false);
    }
  }

  void close() {
    bus.lock();
    closeAndUnlock();
    if (!thread.equals(Thread.currentThread())) {
      awaitThread();
    }
  }

  void closeAtExit() {
    exiting = true;
    try {
      if (bus.tryLock(EXIT_WAIT_SECONDS, TimeUnit.SECONDS)) {
        closeAndUnlock();
      } else {
        throw new PanelException("the bus hangs, so the panel was not powered off");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void closeAndUnlock() {
    if (closed) {
      bus.unlock();
      return;
    }
    closed = true;
    calls.release();
    Subscription power = powerOff ? link::stop : () -> {};
    try (panel;
        power) {
      perform(Link::settle);
    } finally {
      events.postClosed();
      leaveBus(false);
    }
  }

  private void awaitThread() {
    try {
      thread.join(TimeUnit.SECONDS.toMillis(EXIT_WAIT_SECONDS)); // a listener may hold it up
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // it ends by itself in a moment
    }
  }
}
