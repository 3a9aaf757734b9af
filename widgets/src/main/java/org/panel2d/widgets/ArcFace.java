package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Arc2D;
import java.awt.geom.Point2D;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;
import org.panel2d.widgets.style.Typeface;

/** The three quarters of a circle, with a reading inside, that gauges and dials share. */
record ArcFace(Style style, double x, double y, double radius, double thickness) {
  private static final double START = 225;
  private static final double SWEEP = 270;

  /** The open quarter makes the face this much less tall than wide. */
  private static final double ASPECT = 0.88;

  static Dimension preferred(Style style, int availableWidth) {
    int width = Math.min(availableWidth, style.em(style.isTiny() ? 4.6 : 7));
    return new Dimension(width, (int) Math.ceil(width * ASPECT));
  }

  static ArcFace fit(Style style, int width, int height) {
    double size = Math.min(width, height / ASPECT);
    double thickness = Math.max(3, Math.round(Math.sqrt(size) * 0.78 - 1));
    double radius = Math.max(1, size / 2 - thickness * (style.isTiny() ? 0.7 : 0.85));
    return new ArcFace(style, width / 2.0, (height - size * ASPECT + size) / 2, radius, thickness);
  }

  void paintArc(Pen pen, Tone tone, double share) {
    pen.color(style.isCrisp() ? Tone.BORDER : Tone.TRACK)
        .stroke(arc(1), style.isCrisp() ? 1 : thickness);
    if (share > 0) {
      pen.color(tone).stroke(arc(share), thickness);
    }
  }

  void paintKnob(Pen pen, Tone tone, double share) {
    Point2D end = arc(share).getEndPoint();
    pen.color(tone).dot(end.getX(), end.getY(), thickness * 0.85);
    pen.color(style.isCrisp() ? Tone.ON_ACCENT : Tone.KNOB)
        .dot(end.getX(), end.getY(), thickness * 0.55);
  }

  /** Writes the reading in the middle, and the caption below it or in the arc's opening. */
  void paintText(Pen pen, Range range, double number, String caption) {
    Rectangle box = readingBounds(range);
    pen.color(Tone.TEXT).text(range.write(number), typeface(range), Align.CENTER, box);
    int line = style.typeface(TextStyle.SMALL).lineHeight();
    boolean roomy = radius > 3.2 * line;
    int top = roomy ? box.y + box.height : (int) (y + radius * 0.72 + thickness * 0.7) - line;
    int width = (int) (roomy ? radius * 1.5 : radius * 1.42 - thickness);
    if (!roomy && style.typeface(TextStyle.SMALL).width(caption) > width) {
      return; // The letter or two that would fit say nothing.
    }
    pen.color(Tone.MUTED)
        .text(
            caption,
            TextStyle.SMALL,
            Align.CENTER,
            new Rectangle((int) x - width / 2, top, width, line));
  }

  Rectangle readingBounds(Range range) {
    Typeface face = typeface(range);
    int width = Math.max(range.widest(face) + 4, (int) (radius * 1.2));
    int height = face.lineHeight();
    return new Rectangle(
        (int) Math.round(x - width / 2.0), (int) (y - height * 0.55), width, height);
  }

  /** The largest type in which every number of the range fits, so that its size never jumps. */
  private Typeface typeface(Range range) {
    double room = (2 * radius - thickness) * (style.isTiny() ? 0.95 : 0.8);
    double fitting = room * 40 / Math.max(1, range.widest(style.typeface(40)));
    return style.typeface((int) Math.min(radius * 0.66, fitting));
  }

  /** How far along the arc a point is. The open quarter belongs to the nearer end. */
  double shareAt(int pointX, int pointY) {
    double fromTop = Math.toDegrees(Math.atan2(pointX - x, y - pointY));
    return Math.max(0, Math.min(1, 0.5 + fromTop / SWEEP));
  }

  /** Whether a finger at this point means the arc, and not the reading or the opening. */
  boolean isOnArc(int pointX, int pointY) {
    double distance = Math.hypot(pointX - x, pointY - y);
    return distance > radius * 0.55 && pointY - y < distance * 0.87;
  }

  private Arc2D arc(double share) {
    return new Arc2D.Double(
        x - radius, y - radius, 2 * radius, 2 * radius, START, -SWEEP * share, Arc2D.OPEN);
  }
}
