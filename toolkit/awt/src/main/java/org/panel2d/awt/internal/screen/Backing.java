package org.panel2d.awt.internal.screen;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.image.BufferedImage;
import sun.java2d.StateTracker;
import sun.java2d.SunGraphics2D;
import sun.java2d.SurfaceData;

/**
 * The pixels of one heavyweight component. Java2D itself notes that they were drawn on, even
 * through a Graphics that a program keeps. It would stop doing so if anyone took the image's array.
 */
public final class Backing {
  private static final int LONGEST_SIDE = 4096;

  private final BufferedImage image;
  private final SurfaceData surface;
  private volatile StateTracker tracker;

  /** Makes one that is black, or clear if it is not opaque. */
  public Backing(int width, int height, boolean opaque) {
    int type = opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB_PRE;
    image = new BufferedImage(side(width), side(height), type);
    surface = SurfaceData.getPrimarySurfaceData(image);
    tracker = surface.getStateTracker();
  }

  private static int side(int wanted) {
    return Math.max(1, Math.min(wanted, LONGEST_SIDE));
  }

  /** This one if it will do, so that a kept Graphics stays good; else a copy that is larger. */
  public Backing fitting(int width, int height, boolean opaque) {
    if (side(width) <= image.getWidth()
        && side(height) <= image.getHeight()
        && opaque == isOpaque()) {
      return this;
    }
    var larger =
        new Backing(Math.max(width, image.getWidth()), Math.max(height, image.getHeight()), opaque);
    Graphics2D g = larger.graphics();
    paint(g, new Point());
    g.dispose();
    return larger;
  }

  private boolean isOpaque() {
    return !image.getColorModel().hasAlpha();
  }

  /** A new Graphics on all of it. */
  public SunGraphics2D graphics() {
    return (SunGraphics2D) image.createGraphics();
  }

  /** Draws it with its top left corner at a point. */
  public void paint(Graphics2D g, Point at) {
    g.drawImage(image, at.x, at.y, null);
  }

  /** Whether it was drawn on since this was last asked. */
  public boolean pollDrawing() {
    if (tracker.isCurrent()) {
      return false;
    }
    tracker = surface.getStateTracker();
    return true;
  }
}
