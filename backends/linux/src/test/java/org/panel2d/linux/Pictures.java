package org.panel2d.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;
import org.panel2d.panel.Size;

/** Pictures in which any shift, swap or lost byte shows. */
final class Pictures {
  /** The pixels that {@link #change} touches. */
  static final int CHANGED = 6 * 4;

  private Pictures() {}

  static void paint(Graphics2D g, int width, int height, long seed) {
    var random = new Random(seed);
    g.setColor(new Color(random.nextInt() & 0x7F7F7F));
    g.fillRect(0, 0, width, height);
    for (int i = 0; i < 60; i++) {
      g.setColor(i % 3 == 0 ? Color.LIGHT_GRAY : new Color(random.nextInt() & 0xEFEFEF));
      g.fillRect(random.nextInt(width), random.nextInt(height), width / 7, height / 7);
    }
  }

  static void change(Graphics2D g) {
    g.setColor(Color.WHITE);
    g.fillRect(10, 20, 6, 4);
  }

  static BufferedImage read(Path file) {
    try {
      return ImageIO.read(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(file.toString(), e);
    }
  }

  /** Compares the bits that RGB565 keeps. */
  static void assertSame(BufferedImage actual, BufferedImage expected) {
    assertThat(new Size(actual.getWidth(), actual.getHeight()))
        .isEqualTo(new Size(expected.getWidth(), expected.getHeight()));
    for (int y = 0; y < actual.getHeight(); y++) {
      for (int x = 0; x < actual.getWidth(); x++) {
        if (((actual.getRGB(x, y) ^ expected.getRGB(x, y)) & 0xF8FCF8) != 0) {
          throw new AssertionError(
              "pixel %d,%d is %x, not %x"
                  .formatted(x, y, actual.getRGB(x, y), expected.getRGB(x, y)));
        }
      }
    }
  }
}
