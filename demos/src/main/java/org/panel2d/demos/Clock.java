package org.panel2d.demos;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.panel2d.Display;
import org.panel2d.fonts.BundledFont;
import org.panel2d.panel.PixelFormat;
import org.panel2d.settings.Settings;

/** A clock in plain Java2D. It paints everything every time, and panel2d sends what moved. */
public final class Clock {
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm");
  private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM");

  private final int width;
  private final int height;
  private final boolean mono;
  private final Color night;
  private final Color face;
  private final Color dim;
  private final Color accent;

  /** Makes a clock that suits the size and depth of a display. */
  public Clock(Display display) {
    width = display.width();
    height = display.height();
    mono = display.pixelFormat() == PixelFormat.MONO;
    night = mono ? Color.BLACK : new Color(0x081018);
    face = mono ? Color.BLACK : new Color(0x182431);
    dim = mono ? Color.WHITE : new Color(0x8496ad);
    accent = mono ? Color.WHITE : new Color(0xff8a39);
  }

  static void run(Stage stage, Settings settings) throws InterruptedException {
    try (Display display = stage.open(settings)) {
      var clock = new Clock(display);
      long start = System.nanoTime();
      try {
        do {
          display.draw(g -> clock.paint(g, LocalDateTime.now(ZoneId.systemDefault())));
          Thread.sleep(40);
        } while (Duration.ofNanos(System.nanoTime() - start).compareTo(stage.time()) < 0);
      } catch (IllegalStateException e) {
        if (display.isOpen()) { // Otherwise Ctrl-C has closed it.
          throw e;
        }
      }
    }
  }

  /** Paints the whole picture: the dial, and the digits wherever the screen leaves room. */
  public void paint(Graphics2D g, LocalDateTime now) {
    g.setColor(night);
    g.fillRect(0, 0, width, height);
    if (!mono) {
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      g.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }
    int side = Math.min(width, height);
    if (width >= side * 2) {
      dial(g, side / 2, side / 2, side / 2 - 1);
      digits(g, now, (width + side) / 2, height / 2, side * 0.42);
      hands(g, now.toLocalTime(), side / 2, side / 2, side / 2 - 1);
    } else if (height >= side * 1.2) {
      int radius = (int) Math.min(side * 0.45, height * 0.32);
      double size = Math.min(side * 0.3, height * 0.15);
      int y = (int) (height - size * 1.8) / 2;
      dial(g, width / 2, y, radius);
      digits(g, now, width / 2, (int) (y + radius + size * 1.1), size);
      hands(g, now.toLocalTime(), width / 2, y, radius);
    } else {
      int radius = side * 47 / 100;
      dial(g, width / 2, height / 2, radius);
      boolean handIsLow =
          (now.getHour() + 9) % 12 < 6; // The digits keep out of the hour hand's way.
      digits(g, now, width / 2, height / 2 + radius * (handIsLow ? -38 : 40) / 100, radius * 0.24);
      hands(g, now.toLocalTime(), width / 2, height / 2, radius);
    }
  }

  private void dial(Graphics2D g, int x, int y, int radius) {
    g.setColor(face);
    g.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    for (int minute = 0; minute < 60; minute++) {
      if (minute % 5 == 0) {
        g.setColor(Color.WHITE);
        ray(g, x, y, radius, minute / 60.0, 0.84, 0.94, 0.025);
      } else if (radius > 40) {
        g.setColor(dim);
        ray(g, x, y, radius, minute / 60.0, 0.91, 0.94, 0.01);
      }
    }
  }

  private void hands(Graphics2D g, LocalTime time, int x, int y, int radius) {
    int seconds = time.toSecondOfDay();
    g.setColor(Color.WHITE);
    ray(g, x, y, radius, seconds / 43200.0, 0, 0.48, 0.07);
    ray(g, x, y, radius, seconds / 3600.0, 0, 0.74, 0.045);
    g.setColor(accent);
    ray(g, x, y, radius, time.toNanoOfDay() / 60e9, -0.18, 0.8, 0.018);
    ray(g, x, y, radius, 0, 0, 0, 0.11);
  }

  /** A line from the center outward. Lengths are in radii, and the angle is in turns from 12. */
  private static void ray(
      Graphics2D g, int x, int y, int radius, double turns, double from, double to, double thick) {
    double dx = radius * Math.sin(2 * Math.PI * turns);
    double dy = -radius * Math.cos(2 * Math.PI * turns);
    float pixels = (float) Math.max(1, thick * radius);
    g.setStroke(new BasicStroke(pixels, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(new Line2D.Double(x + dx * from, y + dy * from, x + dx * to, y + dy * to));
  }

  private void digits(Graphics2D g, LocalDateTime now, int x, int y, double size) {
    g.setColor(Color.WHITE);
    g.setFont((mono ? BundledFont.CRISP_BOLD : BundledFont.SANS_MEDIUM).at(Math.rint(size)));
    center(g, TIME.format(now), x, y);
    int small = (int) Math.max(mono ? 9 : 11, size * 0.42);
    g.setColor(dim);
    g.setFont((mono ? BundledFont.CRISP : BundledFont.SANS).at(small));
    center(g, DATE.format(now), x, y + small * 7 / 5);
  }

  private static void center(Graphics2D g, String text, int x, int baseline) {
    g.drawString(text, x - g.getFontMetrics().stringWidth(text) / 2, baseline);
  }
}
