package org.panel2d.cli.image;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.geom.AffineTransform;
import java.io.File;
import java.io.IOException;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Which way up a camera was held. */
final class Exif {
  static final int UPRIGHT = 1;

  private Exif() {}

  /** The orientation tag, from 1 to 8. As in any viewer, a missing or damaged one means upright. */
  static int orientation(File file) {
    try (ImageInputStream in = new FileImageInputStream(file)) {
      for (JPEGSegment segment : JPEGSegmentUtil.readSegments(in, JPEG.APP1, "Exif")) {
        byte[] data = segment.data().readAllBytes(); // a byte of padding, then a TIFF header
        Entry tag =
            new TIFFReader()
                .read(new ByteArrayImageInputStream(data, 1, data.length - 1))
                .getEntryById(TIFF.TAG_ORIENTATION);
        if (tag != null && tag.getValue() instanceof Number value) {
          return value.intValue();
        }
      }
      return UPRIGHT;
    } catch (IOException | RuntimeException notJpegOrDamaged) {
      return UPRIGHT;
    }
  }

  /** Whether the stored rows are the upright picture's columns. */
  static boolean isSideways(int orientation) {
    return orientation >= 5 && orientation <= 8;
  }

  /** Turns a stored picture upright about its center, which lies at the origin. */
  static AffineTransform upright(int orientation) {
    return switch (orientation) {
      case 2 -> new AffineTransform(-1, 0, 0, 1, 0, 0);
      case 3 -> new AffineTransform(-1, 0, 0, -1, 0, 0);
      case 4 -> new AffineTransform(1, 0, 0, -1, 0, 0);
      case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
      case 6 -> new AffineTransform(0, 1, -1, 0, 0, 0);
      case 7 -> new AffineTransform(0, -1, -1, 0, 0, 0);
      case 8 -> new AffineTransform(0, -1, 1, 0, 0, 0);
      default -> new AffineTransform();
    };
  }
}
