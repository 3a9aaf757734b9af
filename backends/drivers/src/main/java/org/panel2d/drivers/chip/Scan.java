package org.panel2d.drivers.chip;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panel2d.drivers.bus.Hardware;
import org.panel2d.drivers.bus.WiredBus;
import org.panel2d.drivers.catalog.Dcs;
import org.panel2d.port.InputPins;
import org.panel2d.settings.Setting;

/**
 * Follows the panel's refresh by its tearing effect line, which falls when the first row is read.
 * Windows written behind that scan all show together in the next one.
 */
final class Scan {
  /** Longer than a refresh at the slowest rate in use. */
  private static final Duration TIMEOUT = Duration.ofMillis(50);

  /** After so many timeouts in a row, frames stop waiting until the line moves again. */
  private static final int PATIENCE = 3;

  private final InputPins line;
  private final WiredBus bus;
  private final boolean inOrder;
  private final int firstRow;
  private final int rows;

  private long start;
  private long period;
  private int timeouts;
  private boolean scrolled;

  private Scan(InputPins line, WiredBus bus, Hardware hardware) {
    this.line = line;
    this.bus = bus;
    this.inOrder = Dcs.rowsFollowScan(hardware.get(Setting.MADCTL));
    this.firstRow = hardware.get(Setting.OFFSET).y();
    this.rows = hardware.get(Setting.RAM).height();
  }

  static @Nullable Scan open(Hardware hardware, WiredBus bus) {
    return hardware
        .settings()
        .get(Setting.TE)
        .map(te -> hardware.hold(hardware.ports().inputs(List.of(te), false, Duration.ZERO)))
        .map(line -> new Scan(line, bus, hardware))
        .orElse(null);
  }

  /** Waits for the next scan to start, but not for a line that stays silent. */
  void awaitStart() {
    while (line.await(Duration.ZERO) != null) {
      timeouts = 0; // old edges say nothing about now, except that the line is alive
    }
    if (timeouts == PATIENCE) {
      return;
    }
    if (awaitFall() && period == 0) {
      period = measurePeriod();
    }
  }

  /** The median of a few, since the thread may wake late for any one. It is 0 if the line stops. */
  private long measurePeriod() {
    long[] periods = new long[5];
    for (int i = 0; i < periods.length; i++) {
      long before = start;
      if (!awaitFall()) {
        return 0;
      }
      periods[i] = start - before;
    }
    Arrays.sort(periods);
    return periods[periods.length / 2];
  }

  private boolean awaitFall() {
    for (InputPins.Edge edge; (edge = line.await(TIMEOUT)) != null; ) {
      if (!edge.high()) {
        start = bus.nanoTime();
        timeouts = 0;
        return true;
      }
    }
    if (++timeouts == PATIENCE) {
      System.getLogger("org.panel2d")
          .log(Level.WARNING, "The te line is silent, so frames may tear; check that wire");
    }
    return false;
  }

  /** Rows of memory are no longer scanned in their order. */
  void scrolled(boolean turned) {
    scrolled = turned;
  }

  /** Waits until a write of {@code nanos} to these rows of the glass cannot overtake the scan. */
  void stayBehind(int y, int height, double nanos) {
    if (timeouts == 0 && inOrder && !scrolled) {
      // Counting the blanking as part of the scan errs on the late side.
      double row = (double) period / rows;
      double wait = Math.max((firstRow + y + 1) * row, (firstRow + y + height) * row - nanos);
      bus.pauseUntil(start + (long) wait);
    }
  }
}
