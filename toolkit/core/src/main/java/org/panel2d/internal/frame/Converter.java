package org.panel2d.internal.frame;

import java.awt.image.BufferedImage;
import org.panel2d.internal.geometry.Orientation;
import org.panel2d.panel.PixelFormat;
import org.panel2d.panel.Position;
import org.panel2d.panel.Size;

/** Keeps a copy of a surface as the glass needs it: rotated, and in the panel's format. */
public final class Converter {
  /** Long enough to spread the cost of a search, short enough to skip most unchanged pixels. */
  private static final int RUN = 32;

  private final Source source;
  private final Depth depth;
  private final Size picture;
  private final int origin;
  private final int stepAcross;
  private final int stepDown;
  private final int[] run = new int[RUN];
  private final int[] frame;

  /** Takes a black surface of the {@link #imageType} for this format. */
  public Converter(
      BufferedImage surface, Orientation orientation, PixelFormat format, boolean dither) {
    this.source = Source.of(surface);
    this.depth = Depth.of(format, dither);
    this.picture = orientation.picture();
    this.origin = index(orientation, 0, 0);
    this.stepAcross = index(orientation, 1, 0) - origin;
    this.stepDown = index(orientation, 0, 1) - origin;
    this.frame = new int[picture.width() * picture.height()];
  }

  /** The surface for a panel. Only standard types, since Java2D has fast loops for no others. */
  public static int imageType(PixelFormat format, boolean dither) {
    return switch (dither ? PixelFormat.RGB888 : format) {
      case MONO -> BufferedImage.TYPE_BYTE_BINARY;
      case RGB444, RGB565 -> BufferedImage.TYPE_USHORT_565_RGB;
      case RGB666, RGB888 -> BufferedImage.TYPE_INT_RGB;
    };
  }

  private static int index(Orientation orientation, int x, int y) {
    Position place = orientation.toGlass(x, y);
    return place.y() * orientation.glass().width() + place.x();
  }

  /** Brings the copy up to date, converting only what was drawn since the last call. */
  public void convert() {
    int width = picture.width();
    for (int at = 0; at < frame.length; ) {
      int unchanged = source.nextChange(at, frame.length);
      if (unchanged < 0) {
        return;
      }
      at += unchanged;
      int x = at % width;
      int y = at / width;
      int count = Math.min(RUN, width - x);
      source.take(at, count, run);
      depth.reduce(run, count, x, y);
      place(count, origin + x * stepAcross + y * stepDown);
      at += count;
    }
  }

  private void place(int count, int first) {
    if (stepAcross == 1) {
      System.arraycopy(run, 0, frame, first, count);
      return;
    }
    for (int i = 0, to = first; i < count; i++, to += stepAcross) {
      frame[to] = run[i];
    }
  }

  /** Hands out the copy, in rows of the glass. */
  public void copyTo(int[] into) {
    System.arraycopy(frame, 0, into, 0, frame.length);
  }
}
