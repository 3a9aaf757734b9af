package org.panel2d.widgets;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** Compares pictures with reference files. */
final class Pictures {
  /** One step of RGB565, by which builds of FreeType and Java2D may round an edge differently. */
  private static final int TOLERANCE = 9;

  private Pictures() {}

  static BufferedImage copy(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    var copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    copy.setRGB(0, 0, width, height, image.getRGB(0, 0, width, height, null, 0, width), 0, width);
    return copy;
  }

  static void assertSame(BufferedImage actual, Path reference) {
    try {
      if (Boolean.getBoolean("pictures.update")) {
        write(actual, reference);
        return;
      }
      String fault =
          Files.exists(reference)
              ? difference(actual, ImageIO.read(reference.toFile()))
              : "it does not exist";
      Path copy = Path.of(reference.toString().replaceFirst("(\\.png)?$", ".actual.png"));
      Files.deleteIfExists(copy);
      if (!fault.isEmpty()) {
        write(actual, copy);
        throw new AssertionError(
            "the picture is not %s: %s; see %s, and accept it with -Dpictures.update=true"
                .formatted(reference, fault, copy));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(BufferedImage image, Path file) throws IOException {
    Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    ImageIO.write(image, "png", file.toFile());
  }

  private static String difference(BufferedImage actual, @Nullable BufferedImage expected) {
    if (expected == null) {
      return "it is no image";
    }
    if (actual.getWidth() != expected.getWidth() || actual.getHeight() != expected.getHeight()) {
      return "it is %dx%d".formatted(expected.getWidth(), expected.getHeight());
    }
    int count = 0;
    String first = "";
    for (int y = 0; y < actual.getHeight(); y++) {
      for (int x = 0; x < actual.getWidth(); x++) {
        if (!isNear(actual.getRGB(x, y), expected.getRGB(x, y)) && count++ == 0) {
          first = x + "," + y;
        }
      }
    }
    return count == 0 ? "" : count + " pixels differ, the first at " + first;
  }

  private static boolean isNear(int a, int b) {
    for (int shift = 0; shift < 24; shift += 8) {
      if (Math.abs((a >> shift & 0xFF) - (b >> shift & 0xFF)) > TOLERANCE) {
        return false;
      }
    }
    return true;
  }
}
