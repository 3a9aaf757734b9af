package org.panel2d.cli.image;

import com.twelvemonkeys.imageio.plugins.bmp.BMPImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.panel2d.panel.Size;

/** An image or animation on disk. A large one is thinned as it is read, to need little memory. */
public final class ImageFile {
  private static final long MOST_PIXELS = 250_000_000;
  private static final int LONGEST_SIDE = 40_000;

  /** Kept of a large image: enough for a smooth fit, and few enough for a heap of 64 MB. */
  private static final int KEPT_PIXELS = 1_500_000;

  // Registered here and not as services, which would change ImageIO for programs under 'run' too.
  static {
    IIORegistry.getDefaultInstance().registerServiceProvider(new JPEGImageReaderSpi());
    IIORegistry.getDefaultInstance().registerServiceProvider(new BMPImageReaderSpi());
  }

  private final File file;

  /** Takes the pictures of an image one by one. */
  public interface Screen {
    /** Shows a picture for at least {@code time}. */
    void show(BufferedImage picture, Duration time) throws InterruptedException;
  }

  private ImageFile(File file) {
    this.file = file;
  }

  /**
   * Makes sure that a file can be shown, by reading it through.
   *
   * @throws IOException with a whole message for the user
   */
  public static ImageFile check(String path) throws IOException, InterruptedException {
    var image = new ImageFile(new File(path));
    if (!image.file.exists()) {
      boolean misread = path.indexOf('\uFFFD') >= 0;
      throw new IOException(
          misread
              ? path + " has letters that this locale cannot spell; set LC_ALL=C.UTF-8"
              : path + " does not exist; check the path");
    }
    if (!image.file.isFile() || !image.file.canRead()) {
      throw new IOException(path + " is not a file that you may read; check the path and its mode");
    }
    image.read(new Size(1, 1), 1024, (picture, time) -> {});
    return image;
  }

  /**
   * Hands each picture to {@code screen}, upright, on black, and fitted to {@code size}.
   *
   * @throws IOException with a whole message for the user
   */
  public void play(Size size, Screen screen) throws IOException, InterruptedException {
    read(size, Math.max(KEPT_PIXELS, 2 * size.width() * size.height()), screen);
  }

  private void read(Size size, int keptPixels, Screen screen)
      throws IOException, InterruptedException {
    try (ImageInputStream in = new FileImageInputStream(file)) {
      Iterator<ImageReader> readers = decode(() -> ImageIO.getImageReaders(in));
      if (!readers.hasNext()) {
        throw new IOException(file + " is not an image; give a PNG, JPEG, GIF or BMP file");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        if (reader.getFormatName().equalsIgnoreCase("gif")) {
          animate(reader, size, screen);
        } else {
          BufferedImage image = thinned(reader, keptPixels);
          screen.show(Fit.of(image, Exif.orientation(file), size), Duration.ZERO);
        }
      } finally {
        reader.dispose();
      }
    }
  }

  private void animate(ImageReader reader, Size size, Screen screen)
      throws IOException, InterruptedException {
    GifAnimation gif = decode(() -> new GifAnimation(reader));
    while (gif.hasNext()) {
      BufferedImage picture = decode(gif::next);
      screen.show(Fit.of(picture, Exif.UPRIGHT, size), gif.hasNext() ? gif.delay() : Duration.ZERO);
    }
  }

  private BufferedImage thinned(ImageReader reader, int keptPixels) throws IOException {
    Size stored = decode(() -> new Size(reader.getWidth(0), reader.getHeight(0)));
    long pixels = (long) stored.width() * stored.height();
    if (pixels > MOST_PIXELS || Math.max(stored.width(), stored.height()) > LONGEST_SIDE) {
      throw new IOException(
          "%s is %s, past the limit of 250 megapixels and %d a side; scale it down first"
              .formatted(file, stored, LONGEST_SIDE));
    }
    int step = (int) Math.ceil(Math.sqrt((double) pixels / keptPixels));
    ImageReadParam param = reader.getDefaultReadParam();
    param.setSourceSubsampling(step, step, 0, 0);
    return decode(() -> reader.read(0, param));
  }

  /** Decoders answer a damaged file with any exception at all, or by asking for too much memory. */
  private <T> T decode(Callable<T> step) throws IOException {
    try {
      return step.call();
    } catch (Exception | OutOfMemoryError e) {
      String why = Objects.requireNonNullElse(e.getMessage(), "it is damaged");
      throw new IOException("cannot read the image " + file + " (" + why + "); save it anew", e);
    }
  }
}
