package org.panel2d.awt.internal.widget;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Toolkit;
import org.jspecify.annotations.Nullable;

/** How the AWT's widgets look: flat, and with enough contrast to survive a panel of one bit. */
final class Look {
  static final Color FACE = new Color(0xE6E8EB);
  static final Color FIELD = Color.WHITE;
  static final Color EDGE = new Color(0x5A6470);
  static final Color ACCENT = new Color(0x1F4F8F);
  static final Color ON_ACCENT = Color.WHITE;
  static final Color TEXT = Color.BLACK;
  static final Color DISABLED = new Color(0x787878);

  /** The room between a widget's edge and its text. */
  static final int PAD = 4;

  private static final Font FONT = new Font(Font.DIALOG, Font.PLAIN, 12);

  private Look() {}

  @SuppressWarnings("deprecation")
  static FontMetrics metrics(@Nullable Font font) {
    return Toolkit.getDefaultToolkit().getFontMetrics(font == null ? FONT : font);
  }

  static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  /** Draws text from {@code x}, in the middle of a row's height. */
  static void text(Graphics2D g, String text, int x, Rectangle row) {
    FontMetrics metrics = g.getFontMetrics();
    g.drawString(text, x, row.y + (row.height - metrics.getHeight()) / 2 + metrics.getAscent());
  }

  static void box(Graphics2D g, Rectangle area, Color fill, Color edge) {
    g.setColor(fill);
    g.fill(area);
    outline(g, area, edge);
  }

  static void outline(Graphics2D g, Rectangle area, Color edge) {
    g.setColor(edge);
    g.drawRect(area.x, area.y, area.width - 1, area.height - 1);
  }

  static Rectangle inset(Rectangle area, int by) {
    return new Rectangle(area.x + by, area.y + by, area.width - 2 * by, area.height - 2 * by);
  }

  /** A triangle in the middle of {@code area} that points along (dx, dy), one of which is 0. */
  static void arrow(Graphics2D g, Rectangle area, int dx, int dy) {
    int x = (int) area.getCenterX() + dx;
    int y = (int) area.getCenterY() + dy;
    for (int i = 0; i < 4; i++) {
      g.drawLine(
          x - i * dx - i * dy, y - i * dy - i * dx, x - i * dx + i * dy, y - i * dy + i * dx);
    }
  }

  /** A check mark in a square. */
  static void tick(Graphics2D g, Rectangle square) {
    int x = square.x + square.width * 2 / 5;
    int y = square.y + square.height * 3 / 4 - 1;
    int arm = square.width / 5;
    for (int down = 0; down < 2; down++) {
      g.drawLine(x - arm, y - arm + down, x, y + down);
      g.drawLine(x, y + down, x + 2 * arm, y - 2 * arm + down);
    }
  }
}
