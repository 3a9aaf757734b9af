package org.panel2d.demos;

import org.panel2d.widgets.Screen;

/** The shape of a screen, by which a demo chooses its layout. */
enum Form {
  /** A few lines of text, as on 96x39. */
  TINY,
  /** One card across, as on 135x240. */
  NARROW,
  /** Two cards across, as on 240x240. */
  WIDE,
  /** Two cards across and room to spare below, as on 240x320. */
  TALL;

  static Form of(Screen screen) {
    int em = screen.style().em();
    if (screen.display().height() < 8 * em) {
      return TINY;
    }
    if (screen.display().width() < 14 * em) {
      return NARROW;
    }
    return screen.display().height() < 20 * em ? WIDE : TALL;
  }

  /** Whether a screen is less than so many ems high. */
  static boolean isLowerThan(Screen screen, int ems) {
    return screen.display().height() < ems * screen.style().em();
  }
}
