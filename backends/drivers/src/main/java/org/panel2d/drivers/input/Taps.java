package org.panel2d.drivers.input;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.panel2d.panel.PanelException;
import org.panel2d.panel.Position;
import org.panel2d.port.Clock;

/** Reduces each touch to one place: the median of its readings, which landing does not disturb. */
final class Taps implements Touch {
  private static final int MOST_READINGS = 1000;

  private final Duration patience;
  private final Duration bounce;
  private final List<Position> readings = new ArrayList<>();
  private final BlockingQueue<Position> taps = new LinkedBlockingQueue<>();

  Taps(Duration patience, Duration bounce) {
    this.patience = patience;
    this.bounce = bounce;
  }

  @Override
  public synchronized void at(Position raw) {
    if (readings.size() < MOST_READINGS) {
      readings.add(raw);
    }
  }

  @Override
  public synchronized void lifted() {
    if (!readings.isEmpty()) {
      taps.add(new Position(median(Position::x), median(Position::y)));
      readings.clear();
    }
  }

  private int median(Function<Position, Integer> coordinate) {
    return readings.stream().map(coordinate).sorted().toList().get(readings.size() / 2);
  }

  /** Lets the last tap finish bouncing, and drops all that came so far. */
  void settle() {
    Clock.SYSTEM.sleep(bounce);
    synchronized (this) {
      readings.clear();
      taps.clear();
    }
  }

  /** Waits for a finger to come down and lift again. */
  Position next() {
    Position tap;
    try {
      tap = taps.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PanelException("calibration was interrupted, and nothing was stored", e);
    }
    if (tap == null) {
      throw new PanelException(
          "no tap came for %d seconds; check the touch, touch-device, touch-irq or evdev setting"
              .formatted(patience.toSeconds()));
    }
    return tap;
  }
}
