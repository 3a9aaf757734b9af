package org.panel2d.simulator.internal.chip;

import java.util.ArrayList;
import java.util.List;
import org.panel2d.panel.Window;

/**
 * The direction in which a DCS chip scans and scrolls: the glass's y, or its x if mounted sideways.
 */
record ScanAxis(Glass glass, Addressing upright) {

  /** Whether the glass covers one of the chip's lines. */
  boolean isOnGlass(int line) {
    int length = upright.exchanged() ? glass.size().width() : glass.size().height();
    return placeOf(line) >= 0 && placeOf(line) < length;
  }

  /** Where scrolling has moved a window, which comes apart where it wraps. */
  List<Window> whereSeen(Window window, DcsRegisters registers) {
    boolean sideways = upright.exchanged();
    int first = sideways ? window.x() : window.y();
    int end = first + (sideways ? window.width() : window.height());
    List<Window> parts = new ArrayList<>();
    int from = first;
    for (int to = first + 1; to <= end; to++) {
      int seen = scrolled(from, registers);
      if (to == end || scrolled(to, registers) != seen + to - from) {
        parts.add(
            sideways
                ? new Window(seen, window.y(), to - from, window.height())
                : new Window(window.x(), seen, window.width(), to - from));
        from = to;
      }
    }
    return parts;
  }

  private int scrolled(int place, DcsRegisters registers) {
    int row = upright.row(place + glass.offset().x(), place + glass.offset().y());
    return placeOf(registers.lineShowing(row));
  }

  private int placeOf(int line) {
    return upright.exchanged()
        ? upright.x(0, line) - glass.offset().x()
        : upright.y(0, line) - glass.offset().y();
  }
}
