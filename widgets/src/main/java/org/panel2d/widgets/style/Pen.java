package org.panel2d.widgets.style;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;

/**
 * Paints in a style: smoothly, or in whole pixels if the style is crisp. The origin is the top left
 * corner of what is being painted.
 */
public final class Pen {
  private final Graphics2D g;
  private final Style style;
  private final Rectangle needed;

  /**
   * Makes a pen that paints with {@code g}, whose hints it sets.
   *
   * @param needed the part that must come out right; work outside of it may be skipped
   */
  public Pen(Graphics2D g, Style style, Rectangle needed) {
    this.g = g;
    this.style = style;
    this.needed = needed;
    boolean crisp = style.isCrisp();
    g.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        crisp ? RenderingHints.VALUE_ANTIALIAS_OFF : RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING,
        crisp ? RenderingHints.VALUE_TEXT_ANTIALIAS_OFF : RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS,
        crisp
            ? RenderingHints.VALUE_FRACTIONALMETRICS_OFF
            : RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** The JDK's own graphics, for all that the pen does not offer. */
  public Graphics2D graphics() {
    return g;
  }

  /** Takes the color of a role. */
  public Pen color(Tone tone) {
    return color(style.color(tone));
  }

  /** Takes any color. */
  public Pen color(Color color) {
    g.setColor(color);
    return this;
  }

  /** Takes a mix of two roles, or in a crisp style the nearer one. */
  public Pen color(Tone from, Tone to, double share) {
    double part = style.isCrisp() ? Math.round(share) : share;
    Color a = style.color(from);
    Color b = style.color(to);
    return color(
        new Color(
            mix(a.getRed(), b.getRed(), part),
            mix(a.getGreen(), b.getGreen(), part),
            mix(a.getBlue(), b.getBlue(), part)));
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * Math.max(0, Math.min(1, share)));
  }

  /** Fills a box with round corners. */
  public void box(int x, int y, int width, int height, int radius) {
    Rectangle part = needed.intersection(new Rectangle(x, y, width, height));
    if (part.isEmpty()) {
      return;
    }
    if (radius == 0 || isInside(part, x, y, width, height, radius, 0)) {
      g.fillRect(part.x, part.y, part.width, part.height);
    } else {
      g.fill(outline(x, y, width, height, radius));
    }
  }

  /** Draws the edge of a box with round corners, inside the box. */
  public void frame(int x, int y, int width, int height, int radius, int thickness) {
    if (!needed.intersects(x, y, width, height)
        || isInside(needed, x, y, width, height, radius, thickness)) {
      return;
    }
    int both = 2 * thickness;
    var ring = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    ring.append(outline(x, y, width, height, radius), false);
    ring.append(
        outline(x + thickness, y + thickness, width - both, height - both, radius - thickness),
        false);
    g.fill(ring);
  }

  /** Whether a part of a box is clear of its corners and of an edge of that thickness. */
  private static boolean isInside(
      Rectangle part, int x, int y, int width, int height, int radius, int edge) {
    int corner = Math.max(radius, edge);
    return new Rectangle(x + corner, y + edge, width - 2 * corner, height - 2 * edge).contains(part)
        || new Rectangle(x + edge, y + corner, width - 2 * edge, height - 2 * corner)
            .contains(part);
  }

  /** Fills a box in a tone, and draws its border if it is a surface or would not show otherwise. */
  public void plate(Tone tone, int x, int y, int width, int height, int radius) {
    Color fill = style.color(tone);
    color(fill).box(x, y, width, height, radius);
    boolean edged = tone == Tone.SURFACE || fill.equals(style.color(Tone.BACKGROUND));
    if (edged && !fill.equals(style.color(Tone.BORDER))) {
      color(Tone.BORDER).frame(x, y, width, height, radius, 1);
    }
  }

  private Shape outline(int x, int y, int width, int height, int radius) {
    double r = Math.max(0, Math.min(radius, Math.min(width, height) / 2.0));
    if (!style.isCrisp() || width <= 0 || height <= 0) {
      return new RoundRectangle2D.Double(x, y, width, height, 2 * r, 2 * r);
    }
    // Java2D's own small corners come out lopsided without antialiasing, so these are stairs.
    var stairs = new Path2D.Double();
    stairs.moveTo(x + inset(r, 0), y);
    for (int row = 0; row < height; row++) {
      int left = x + inset(r, Math.min(row, height - 1 - row));
      stairs.lineTo(left, y + row);
      stairs.lineTo(left, y + row + 1);
    }
    for (int row = height - 1; row >= 0; row--) {
      int right = x + width - inset(r, Math.min(row, height - 1 - row));
      stairs.lineTo(right, y + row + 1);
      stairs.lineTo(right, y + row);
    }
    stairs.closePath();
    return stairs;
  }

  private static int inset(double radius, int row) {
    double rise = radius - row - 0.5;
    return rise <= 0 ? 0 : (int) Math.round(radius - Math.sqrt(radius * radius - rise * rise));
  }

  /** Fills a circle. */
  public void dot(double x, double y, double radius) {
    if (style.isCrisp()) {
      int side = (int) Math.max(1, Math.round(2 * radius));
      box((int) Math.round(x - radius), (int) Math.round(y - radius), side, side, side);
    } else {
      g.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }
  }

  /** Draws along a shape, with round ends. */
  public void stroke(Shape shape, double thickness) {
    float pixels = (float) (style.isCrisp() ? Math.max(1, Math.round(thickness)) : thickness);
    g.setStroke(new BasicStroke(pixels, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(shape);
  }

  /** Draws an icon of a size in the middle of a box. */
  public void icon(Icon icon, int size, Rectangle box) {
    if (!needed.intersects(box.x, box.y - size, box.width, box.height + 2 * size)) {
      return;
    }
    // An odd size gives a crisp icon a middle pixel.
    int side = style.isCrisp() ? (size - 1) | 1 : size;
    var place =
        AffineTransform.getTranslateInstance(
            box.x + Align.CENTER.offset(box.width - side),
            box.y + Align.CENTER.offset(box.height - side));
    place.scale((double) side / Icon.GRID, (double) side / Icon.GRID);
    double thickness = style.isCrisp() ? Math.floor(size / 12.0) : Math.max(1.3, size / 11.0);
    stroke(place.createTransformedShape(icon.lines()), thickness);
  }

  /** Draws one line of text in a box: centered in its height, and cut short if it is too wide. */
  public void text(String text, TextStyle role, Align align, Rectangle box) {
    text(text, style.typeface(role), align, box);
  }

  /** Draws one line of text in a box, in any typeface. */
  public void text(String text, Typeface face, Align align, Rectangle box) {
    int reach = face.lineHeight();
    int baseline = box.y + face.baseline(box.height);
    if (box.width > 0 && needed.intersects(needed.x, baseline - 2 * reach, 1, 3 * reach)) {
      String line = face.fit(text, box.width);
      face.draw(g, line, box.x + align.offset(box.width - face.width(line)), baseline);
    }
  }
}
