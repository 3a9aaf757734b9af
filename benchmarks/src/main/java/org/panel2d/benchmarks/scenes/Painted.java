package org.panel2d.benchmarks.scenes;

import static org.panel2d.benchmarks.scenes.Scene.HEIGHT;
import static org.panel2d.benchmarks.scenes.Scene.WIDTH;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.panel2d.fonts.BundledFont;

/** Scenes in plain Java2D, each typical of one kind of program. */
public final class Painted {
  private static final Color NIGHT = new Color(0x101820);
  private static final Color SLATE = new Color(0x283848);
  private static final Color MINT = new Color(0x50E0A0);

  private Painted() {}

  /** They are seeded, and use bundled fonts. */
  public static List<Scene> scenes() {
    return List.of(
        Scene.painted("readouts", false, Painted::readouts),
        Scene.painted("sprites", false, Painted::sprites),
        Scene.painted("scattered points", false, Painted::points),
        Scene.painted("line chart", false, Painted::lineChart),
        Scene.painted("level bars", false, Painted::bars),
        Scene.painted("wireframe", false, Painted::wireframe),
        Scene.painted("list", true, Painted::list),
        Scene.painted("log", true, Painted::log),
        Scene.painted("video", false, Painted::video),
        Scene.painted("noise", false, Painted::noise));
  }

  private static void page(Graphics2D g, String title) {
    g.setColor(NIGHT);
    g.fillRect(0, 0, WIDTH, HEIGHT);
    g.setColor(SLATE);
    g.fillRect(0, 0, WIDTH, 30);
    text(g, Color.WHITE, 16, 8, 21, title);
  }

  private static void text(Graphics2D g, Color color, int size, int x, int y, String text) {
    g.setColor(color);
    g.setFont(BundledFont.SANS.at(size));
    g.drawString(text, x, y);
  }

  private static void readouts(Graphics2D g, int n) {
    page(g, "Boiler");
    text(g, Color.WHITE, 14, 170, 20, "12:00:%02d".formatted(n));
    for (int i = 0; i < 8; i++) {
      int x = 10 + i % 2 * 115;
      int y = 62 + i / 2 * 68;
      int readings = n / (i % 3 + 1); // some sensors are slower than others
      double value = 20 + 9 * i + 3 * Math.sin(readings / 7.0 + i);
      text(g, Color.GRAY, 12, x, y - 10, "Sensor " + (i + 1));
      text(g, MINT, 30, x, y + 22, String.format(Locale.ROOT, "%.1f", value));
    }
  }

  private static void sprites(Graphics2D g, int n) {
    g.setPaint(new GradientPaint(0, 0, NIGHT, 0, HEIGHT, new Color(0x304080)));
    g.fillRect(0, 0, WIDTH, HEIGHT);
    var random = new Random(1);
    for (int i = 0; i < 12; i++) {
      int size = 12 + random.nextInt(20);
      int x = bounce(random.nextInt(400) + n * (1 + random.nextInt(5)), WIDTH - size);
      int y = bounce(random.nextInt(600) + n * (1 + random.nextInt(5)), HEIGHT - size);
      g.setPaint(
          new GradientPaint(x, y, Color.WHITE, x + size, y + size, new Color(random.nextInt())));
      g.fillOval(x, y, size, size);
    }
  }

  private static int bounce(int distance, int limit) {
    return Math.abs(distance % (2 * limit) - limit);
  }

  private static void points(Graphics2D g, int n) {
    var random = new Random(2);
    g.setColor(Color.WHITE);
    for (int i = 0; i < 60; i++) {
      int x = (random.nextInt(WIDTH) + n * (1 + random.nextInt(4))) % WIDTH;
      g.fillRect(x, (random.nextInt(HEIGHT) + n * random.nextInt(3)) % HEIGHT, 1, 1);
    }
  }

  private static void lineChart(Graphics2D g, int n) {
    page(g, "Pressure");
    g.setColor(SLATE);
    for (int y = 60; y < HEIGHT; y += 40) {
      g.drawLine(0, y, WIDTH, y);
    }
    var line = new Path2D.Double();
    line.moveTo(-2, 175);
    for (int x = 0; x <= WIDTH; x += 2) {
      double t = x + 2 * n;
      line.lineTo(x, 175 + 70 * Math.sin(t / 31) + 25 * Math.sin(t / 9));
    }
    g.setColor(MINT);
    g.setStroke(new BasicStroke(2));
    g.draw(line);
  }

  private static void bars(Graphics2D g, int n) {
    page(g, "Spectrum");
    g.setPaint(new GradientPaint(0, 300, MINT, 0, 60, Color.ORANGE));
    for (int i = 0; i < 16; i++) {
      int level = (int) (130 + 70 * Math.sin(n / 5.0 + i * 0.9) + 30 * Math.sin(n / 2.1 + i * i));
      g.fillRect(9 + 14 * i, 305 - level, 11, level);
    }
  }

  private static void wireframe(Graphics2D g, int n) {
    g.setColor(MINT);
    double angle = n / 15.0;
    int[] xs = new int[8];
    int[] ys = new int[8];
    for (int corner = 0; corner < 8; corner++) {
      double x = (corner & 1) - 0.5;
      double y = (corner >> 1 & 1) - 0.5;
      double z = (corner >> 2) - 0.5;
      double depth = x * Math.sin(angle) + z * Math.cos(angle);
      xs[corner] = 120 + (int) (140 * (x * Math.cos(angle) - z * Math.sin(angle)));
      ys[corner] = 160 + (int) (140 * (y * Math.cos(angle / 2) - depth * Math.sin(angle / 2)));
      for (int bit = 1; bit <= corner; bit *= 2) {
        if ((corner & bit) != 0) {
          g.drawLine(xs[corner], ys[corner], xs[corner ^ bit], ys[corner ^ bit]);
        }
      }
    }
  }

  private static void list(Graphics2D g, int n) {
    page(g, "Stations");
    g.clipRect(0, 30, WIDTH, 266);
    for (int row = 0; row < 30; row++) {
      int y = 30 + 38 * row - 6 * n;
      g.setColor(Color.getHSBColor(row * 0.13f, 0.6f, 0.9f));
      g.fillOval(8, y + 6, 26, 26);
      text(g, Color.WHITE, 15, 44, y + 18, "Station " + (row * 7919 % 1000));
      text(
          g,
          Color.GRAY,
          11,
          44,
          y + 32,
          (88 + row * 3 % 20) + "." + row % 10 + " MHz, stereo, signal " + row * 37 % 100);
      g.setColor(SLATE);
      g.fillRect(0, y + 37, WIDTH - 8, 1);
    }
    g.setColor(Color.GRAY);
    g.fillRect(WIDTH - 5, 34 + n * 3 / 2, 3, 60);
    g.setClip(null);
    text(g, MINT, 13, 8, 313, "Back        Play");
  }

  private static void log(Graphics2D g, int n) {
    page(g, "journal");
    g.setFont(BundledFont.MONOSPACED.at(10));
    List<String> words =
        List.of("started", "link up", "retry", "sensor", "ok", "wrote 4096 bytes", "timeout");
    for (int row = 0; row < 24; row++) {
      var random = new Random((row + n) * 7919L);
      String line = String.format(Locale.ROOT, "%06.2f", (row + n) * 1.37);
      for (int count = 2 + random.nextInt(3); count > 0; count--) {
        line += " " + words.get(random.nextInt(words.size()));
      }
      g.setColor(line.contains("timeout") ? Color.ORANGE : Color.LIGHT_GRAY);
      g.drawString(line, 3, 41 + 12 * row);
    }
  }

  private static void video(Graphics2D g, int n) {
    var picture = new BufferedImage(WIDTH, 180, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < WIDTH; x++) {
        double wave = Math.sin(x / 23.0 + n / 9.0) + Math.sin(Math.hypot(x - 3.0 * n, y - 90) / 17);
        picture.setRGB(x, y, Color.HSBtoRGB((float) (wave / 8), 0.7f, (float) (0.6 + wave / 6)));
      }
    }
    g.drawImage(picture, 0, 70, null);
    g.setColor(MINT);
    g.fillRect(10, 290, 20 + n, 4);
  }

  private static void noise(Graphics2D g, int n) {
    var picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, WIDTH, HEIGHT, new Random(n).ints(WIDTH * HEIGHT).toArray(), 0, WIDTH);
    g.drawImage(picture, 0, 0, null);
  }
}
