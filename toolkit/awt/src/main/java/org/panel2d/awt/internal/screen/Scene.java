package org.panel2d.awt.internal.screen;

import java.awt.Graphics2D;

/** All that is on the screen. Any thread may call these, so they take no lock of AWT's. */
public interface Scene {
  /** Paints the whole screen. */
  void paint(Graphics2D g);

  /** Whether a program has drawn on it since this was last asked. */
  boolean pollDrawing();

  /** Whether the program has yet to show a window, or has disposed of all that it showed. */
  boolean isVacant();
}
