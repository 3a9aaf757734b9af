package org.panel2d.widgets.style;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;

/** A line drawing on a grid of 24 by 24, which is stroked at any size and in any color. */
public final class Icon {
  static final int GRID = 24;

  /** An arrowhead that points left. */
  public static final Icon LEFT = of(line(15, 5, 8, 12, 15, 19));

  /** An arrowhead that points right. */
  public static final Icon RIGHT = of(line(9, 5, 16, 12, 9, 19));

  /** An arrowhead that points up. */
  public static final Icon UP = of(line(5, 15, 12, 8, 19, 15));

  /** An arrowhead that points down. */
  public static final Icon DOWN = of(line(5, 9, 12, 16, 19, 9));

  /** A plus sign. */
  public static final Icon PLUS = of(line(12, 5, 12, 19), line(5, 12, 19, 12));

  /** A minus sign. */
  public static final Icon MINUS = of(line(5, 12, 19, 12));

  /** A check mark. */
  public static final Icon CHECK = of(line(4.5, 12.5, 9.5, 17.5, 19.5, 7));

  /** A cross. */
  public static final Icon CLOSE = of(line(6, 6, 18, 18), line(18, 6, 6, 18));

  /** Three bars. */
  public static final Icon MENU = of(line(4, 6, 20, 6), line(4, 12, 20, 12), line(4, 18, 20, 18));

  /** A house. */
  public static final Icon HOME =
      of(line(4, 10, 12, 3, 20, 10, 20, 21, 15, 21, 15, 14, 9, 14, 9, 21, 4, 21, 4, 10));

  /** Two sliders. */
  public static final Icon SETTINGS =
      of(line(3, 7, 12, 7), circle(16, 7, 3.5), line(12, 17, 21, 17), circle(8, 17, 3.5));

  /** A rising line on two axes. */
  public static final Icon CHART = of(line(3, 4, 3, 21, 21, 21), line(7, 15, 11, 9, 15, 13, 21, 5));

  /** The sign of a power switch. */
  public static final Icon POWER = of(arc(12, 13, 8.5, 128, 284), line(12, 2.5, 12, 12));

  /** A clock face. */
  public static final Icon CLOCK = of(circle(12, 12, 9.5), line(12, 6.5, 12, 12, 16, 14.5));

  /** The sun. */
  public static final Icon SUN = of(circle(12, 12, 4), rays());

  /** A drop of water. */
  public static final Icon DROP =
      of(arc(12, 14.5, 7, 145, 250), line(6.3, 10.5, 12, 2.5, 17.7, 10.5));

  /** A thermometer. */
  public static final Icon THERMOMETER =
      of(
          arc(12, 17.5, 4.5, 124, 292),
          arc(12, 4.5, 2.5, 0, 180),
          line(9.5, 4.5, 9.5, 13.7),
          line(14.5, 4.5, 14.5, 13.7));

  /** A flash of lightning. */
  public static final Icon BOLT =
      of(line(14, 2, 5, 13.5, 11, 13.5, 10, 22, 19, 10.5, 13, 10.5, 14, 2));

  /** A battery. */
  public static final Icon BATTERY =
      of(
          line(2, 7, 19, 7, 19, 17, 2, 17, 2, 7),
          line(22, 11, 22, 13),
          line(6, 11, 6, 13),
          line(10, 11, 10, 13));

  /** Radio waves. */
  public static final Icon WIFI =
      of(arc(12, 19, 14, 45, 90), arc(12, 19, 8, 45, 90), circle(12, 18.5, 0.8));

  /** A bell. */
  public static final Icon BELL =
      of(
          arc(12, 9, 6, 0, 180),
          line(6, 9, 6, 14, 4, 17, 20, 17, 18, 14, 18, 9),
          line(10.5, 21, 13.5, 21));

  /** An envelope. */
  public static final Icon MAIL =
      of(line(3, 5, 21, 5, 21, 19, 3, 19, 3, 5), line(3, 6.5, 12, 13, 21, 6.5));

  /** A head and shoulders. */
  public static final Icon PERSON = of(circle(12, 7, 4), arc(12, 22, 7.5, 8, 164));

  /** An exclamation mark in a triangle. */
  public static final Icon WARNING =
      of(line(12, 3, 22, 20.5, 2, 20.5, 12, 3), line(12, 10, 12, 13.5), line(12, 17, 12, 17.1));

  /** An arrow for capitals. */
  public static final Icon SHIFT =
      of(line(12, 3, 21, 13, 16, 13, 16, 20, 8, 20, 8, 13, 3, 13, 12, 3));

  /** An arrow that erases to the left. */
  public static final Icon BACKSPACE = of(line(21, 12, 3, 12), line(10, 5, 3, 12, 10, 19));

  /** A hooked arrow. */
  public static final Icon ENTER = of(line(20, 5, 20, 14, 4, 14), line(9, 9, 4, 14, 9, 19));

  private final Shape lines;

  private Icon(Shape lines) {
    this.lines = lines;
  }

  /** Makes an icon from the center lines of its strokes. */
  public static Icon of(Shape... strokes) {
    var lines = new Path2D.Double();
    for (Shape stroke : strokes) {
      lines.append(stroke, false);
    }
    return new Icon(lines);
  }

  Shape lines() {
    return lines;
  }

  private static Shape line(double... points) {
    var path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }

  private static Shape circle(double x, double y, double radius) {
    return arc(x, y, radius, 0, 360);
  }

  private static Shape arc(double x, double y, double radius, double from, double degrees) {
    return new Arc2D.Double(
        x - radius, y - radius, 2 * radius, 2 * radius, from, degrees, Arc2D.OPEN);
  }

  private static Shape rays() {
    var rays = new Path2D.Double();
    for (int i = 0; i < 8; i++) {
      var turn = AffineTransform.getRotateInstance(i * Math.PI / 4, 12, 12);
      rays.append(turn.createTransformedShape(line(12, 2, 12, 4)), false);
    }
    return rays;
  }
}
