package org.panel2d.awt.internal.window;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;

/** An AWT menu bar, as its frame sees it. It lies in the frame's top inset. */
public interface MenuStrip {
  /** Its height at a width, where it may take several rows. */
  int height(int width);

  /** Paints it at {@code place} on the screen. Any thread may call this, without AWT's lock. */
  void paint(Graphics2D g, Rectangle place);

  /** Opens the menu under a point of the screen, if there is one. */
  void press(Point point);

  /** Opens its first menu. */
  void open();
}
