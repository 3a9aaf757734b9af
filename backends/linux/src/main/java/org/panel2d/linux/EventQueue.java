package org.panel2d.linux;

import com.sun.jna.NativeLong;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.panel2d.linux.Abi.Pollfd;

/** The fixed-size records that a descriptor delivers. Closing it wakes a thread that waits. */
final class EventQueue<T> implements AutoCloseable {
  private static final int BATCH = 64;
  private static final Duration LONGEST_WAIT = Duration.ofDays(36_500);
  private static final NativeLong TWO = new NativeLong(2);

  /** Makes a value of the record at an offset. */
  interface Decoder<T> {
    T decode(Struct records, int offset);
  }

  private final Descriptor source;
  private final int recordSize;
  private final Decoder<T> decoder;
  private final Struct records;
  private final NativeLong capacity;
  private final Struct watched = new Struct(2 * Pollfd.SIZE);
  private final Descriptor alarm;
  private final AtomicBoolean closed = new AtomicBoolean();
  private int next;
  private int end;

  /** Takes over {@code source} once it has returned. */
  EventQueue(Descriptor source, int recordSize, Decoder<T> decoder) {
    this.source = source;
    this.recordSize = recordSize;
    this.decoder = decoder;
    this.records = new Struct(BATCH * recordSize);
    this.capacity = new NativeLong((long) BATCH * recordSize);
    int eventfd = source.check(Libc.orErrno(Libc.eventfd(0, Abi.EFD_CLOEXEC)), "watch");
    this.alarm = new Descriptor(eventfd, "the alarm of " + source);
    watch(0, source);
    watch(Pollfd.SIZE, alarm);
  }

  private void watch(int entry, Descriptor descriptor) {
    watched.setIntAt(entry + Pollfd.FD, descriptor.number());
    watched.setShortAt(entry + Pollfd.EVENTS, (short) Abi.POLLIN);
  }

  /** Waits for the next record until the queue is closed, and then returns null. */
  @Nullable T take() {
    return poll(LONGEST_WAIT);
  }

  /** Returns the next record, or null if the time ran out or the queue is closed. */
  synchronized @Nullable T poll(Duration timeout) {
    long nanos = (timeout.compareTo(LONGEST_WAIT) < 0 ? timeout : LONGEST_WAIT).toNanos();
    long deadline = System.nanoTime() + nanos;
    while (next == end && !closed.get()) {
      boolean signaled = fill(Math.max(0, deadline - System.nanoTime()));
      if (next == end && !signaled && deadline - System.nanoTime() <= 0) {
        return null;
      }
    }
    if (closed.get()) {
      return null;
    }
    next += recordSize;
    return decoder.decode(records, next - recordSize);
  }

  /** Waits once and reads what has come. Returns whether a signal got in the way. */
  private boolean fill(long nanos) {
    int millis = (int) Math.min(Integer.MAX_VALUE, (nanos + 999_999) / 1_000_000);
    int result = Libc.orErrno(Libc.poll(watched.getBuffer(), TWO, millis));
    if (result > 0 && watched.getShortAt(Pollfd.REVENTS) != 0) {
      result = Libc.orErrno(Libc.read(source.number(), records.getBuffer(), capacity));
      result = result == 0 ? -Abi.ENODEV : result;
      next = 0;
      end = Math.max(0, result);
    }
    if (result != -Abi.EINTR && result != -Abi.EAGAIN) {
      source.check(result, "read");
    }
    return result == -Abi.EINTR;
  }

  @Override
  public void close() {
    if (closed.compareAndSet(false, true)) {
      var one = new Struct(Long.BYTES);
      one.setLongAt(0, 1);
      var length = new NativeLong(Long.BYTES);
      alarm.check(
          Descriptor.uninterrupted(() -> Libc.write(alarm.number(), one.getBuffer(), length)),
          "ring");
      synchronized (this) {
        alarm.close();
        source.close();
      }
    }
  }
}
