package org.panel2d.cli.image;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import org.panel2d.panel.Size;

/** Fits an image to a screen: whole, in proportion, centered and on black. */
final class Fit {
  private Fit() {}

  static BufferedImage of(BufferedImage stored, int orientation, Size screen) {
    boolean sideways = Exif.isSideways(orientation);
    Size room = sideways ? screen.transposed() : screen;
    double scale =
        Math.min(
            (double) room.width() / stored.getWidth(), (double) room.height() / stored.getHeight());
    int width = (int) Math.max(1, Math.round(stored.getWidth() * scale));
    int height = (int) Math.max(1, Math.round(stored.getHeight() * scale));
    BufferedImage image = onBlack(stored);
    // Interpolation looks at neighbors only, so it may at most halve without skipping pixels.
    while (image.getWidth() != width || image.getHeight() != height) {
      image =
          scaled(
              image,
              Math.max(width, (image.getWidth() + 1) / 2),
              Math.max(height, (image.getHeight() + 1) / 2));
    }
    int across = sideways ? height : width;
    int down = sideways ? width : height;
    var fitted = new BufferedImage(screen.width(), screen.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = fitted.createGraphics();
    g.translate((screen.width() - across) / 2, (screen.height() - down) / 2);
    g.translate(across / 2.0, down / 2.0);
    g.transform(Exif.upright(orientation));
    g.translate(-width / 2.0, -height / 2.0);
    g.drawImage(image, 0, 0, null);
    g.dispose();
    return fitted;
  }

  private static BufferedImage onBlack(BufferedImage image) {
    if (image.getType() == BufferedImage.TYPE_INT_RGB) {
      return image;
    }
    ColorModel model = image.getColorModel();
    return model instanceof ComponentColorModel
            && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY
        ? fromGray(image)
        : scaled(image, image.getWidth(), image.getHeight());
  }

  /** Java2D takes gray samples for linear light and would brighten them; files mean sRGB. */
  private static BufferedImage fromGray(BufferedImage gray) {
    var rgb = new BufferedImage(gray.getWidth(), gray.getHeight(), BufferedImage.TYPE_INT_RGB);
    Raster samples = gray.getRaster();
    double max = (1L << gray.getColorModel().getComponentSize(0)) - 1.0;
    for (int y = 0; y < rgb.getHeight(); y++) {
      for (int x = 0; x < rgb.getWidth(); x++) {
        double alpha = samples.getNumBands() > 1 ? samples.getSample(x, y, 1) / max : 1;
        rgb.setRGB(
            x, y, 0x010101 * (int) Math.round(255 * alpha * samples.getSample(x, y, 0) / max));
      }
    }
    return rgb;
  }

  private static BufferedImage scaled(BufferedImage image, int width, int height) {
    var result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = result.createGraphics();
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(image, 0, 0, width, height, null);
    g.dispose();
    return result;
  }
}
