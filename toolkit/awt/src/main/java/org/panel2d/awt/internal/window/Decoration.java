package org.panel2d.awt.internal.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;

/**
 * The border and title bar of a window, with a button that closes it.
 *
 * @param title the height of the title bar
 * @param border the width of the other three sides
 */
record Decoration(int title, int border) {
  private static final Color ACTIVE = new Color(0x1F3A5F);
  private static final Color INACTIVE = new Color(0x5A6470);

  /** One in proportion to a screen, which keeps it as large to a finger when that is scaled. */
  static Decoration forScreen(Rectangle screen) {
    int title = Math.max(11, Math.min(Math.min(screen.width, screen.height) / 11, 32));
    return new Decoration(title, Math.max(1, title / 8));
  }

  Insets insets() {
    return new Insets(title, border, border, border);
  }

  Rectangle closeButton(Rectangle window) {
    int width = title * 5 / 4;
    return new Rectangle(window.x + window.width - width, window.y, width, title);
  }

  void paint(Graphics2D screen, Rectangle window, String text, boolean active) {
    Graphics2D g = (Graphics2D) screen.create();
    g.clip(window);
    g.setColor(active ? ACTIVE : INACTIVE);
    g.fillRect(window.x, window.y, window.width, title);
    g.fillRect(window.x, window.y, border, window.height);
    g.fillRect(window.x + window.width - border, window.y, border, window.height);
    g.fillRect(window.x, window.y + window.height - border, window.width, border);

    // The smallest title is for the smallest panels, which have no grays to smooth it with.
    if (border > 1) {
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }
    g.setColor(Color.WHITE);
    Rectangle close = closeButton(window);
    int x = (int) close.getCenterX();
    int y = (int) close.getCenterY();
    int arm = title / 5;
    g.setStroke(new BasicStroke(Math.max(1, title / 13f)));
    g.drawLine(x - arm, y - arm, x + arm, y + arm);
    g.drawLine(x - arm, y + arm, x + arm, y - arm);

    g.clipRect(window.x, window.y, window.width - close.width, title);
    g.setFont(new Font(Font.DIALOG, Font.PLAIN, Math.max(9, title * 3 / 5)));
    int baseline = (title + g.getFontMetrics().getAscent() - g.getFontMetrics().getDescent()) / 2;
    g.drawString(text, window.x + 3 * border, window.y + baseline);
    g.dispose();
  }
}
