package org.panel2d.endtoend;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.panel2d.Display;

/** Random drawing of every kind that takes its own way through comparing and planning. */
record Doodler(Random random, int width, int height) implements Consumer<Graphics2D> {

  static Doodler on(Display display, long seed) {
    return new Doodler(new Random(seed), display.width(), display.height());
  }

  @Override
  public void accept(Graphics2D g) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (int strokes = random.nextInt(4); strokes > 0; strokes--) {
      g.setPaint(color());
      switch (random.nextInt(9)) {
        case 0 -> g.fillRect(x() - 10, y() - 10, random.nextInt(60), random.nextInt(60));
        case 1 -> g.drawLine(x(), y(), x(), y());
        case 2 -> g.drawOval(x() - 30, y() - 30, random.nextInt(120), random.nextInt(120));
        case 3 -> g.drawString("Value " + random.nextInt(1000), x() - 20, y());
        case 4 -> IntStream.range(0, 40).forEach(i -> g.fillRect(x(), y(), 1, 1));
        case 5 -> g.drawRect(0, 0, width - 1, height - 1);
        case 6 -> g.copyArea(0, 0, width, height, 0, random.nextInt(21) - 10);
        case 7 -> g.copyArea(0, 0, width, height, random.nextInt(21) - 10, 0);
        default -> {
          g.setPaint(new GradientPaint(0, 0, color(), width, height, color()));
          g.fillRect(x() / 2, y() / 2, width / 2, height / 2);
        }
      }
    }
  }

  private Color color() {
    return random.nextInt(4) == 0 ? Color.WHITE : new Color(random.nextInt() | 0x80000000, true);
  }

  private int x() {
    return random.nextInt(width);
  }

  private int y() {
    return random.nextInt(height);
  }
}
