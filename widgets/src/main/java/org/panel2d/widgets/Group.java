package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.Tone;

/**
 * Widgets laid out together. Gaps and padding are counted in the style's {@linkplain Style#gap
 * gaps}, so that they suit every panel.
 */
public abstract class Group extends Widget {
  private double gap = 1;
  private double padding;
  private Align align = Align.FILL;
  private Align justify = Align.FILL;
  private @Nullable Tone background;
  private boolean rounded;

  Group(Widget... children) {
    for (Widget child : children) {
      adopt(child);
    }
  }

  /** Adds a widget at the end. A widget can be in one place only. */
  public final Group add(Widget child) {
    adopt(child);
    return this;
  }

  /** Takes a widget out, if it is in this group. */
  public final Group remove(Widget child) {
    disown(child);
    return this;
  }

  /** Takes all widgets out. */
  public final Group clear() {
    List.copyOf(children()).forEach(this::disown);
    return this;
  }

  /** Sets the space between the widgets, which is 1 at first. */
  public final Group gap(double gaps) {
    if (differs(gap, gaps)) {
      gap = gaps;
      invalidate();
    }
    return this;
  }

  /** Sets the space around the widgets, which is 0 at first. */
  public final Group padding(double gaps) {
    if (differs(padding, gaps)) {
      padding = gaps;
      invalidate();
    }
    return this;
  }

  /**
   * Says where widgets go across a row or column, or vertically in a grid's cells and in layers.
   */
  public final Group align(Align where) {
    if (differs(align, where)) {
      align = where;
      invalidate();
    }
    return this;
  }

  /**
   * Says where widgets go along a row or column, or horizontally in a grid's cells and in layers.
   */
  public final Group justify(Align where) {
    if (differs(justify, where)) {
      justify = where;
      invalidate();
    }
    return this;
  }

  /** Fills the group with a color. */
  public final Group background(Tone tone) {
    if (differs(background, tone)) {
      background = tone;
      repaint();
    }
    return this;
  }

  /** Makes the group a card: a surface with round corners and padding. */
  public final Group card() {
    if (differs(rounded, true)) {
      rounded = true;
      repaint();
    }
    return background(Tone.SURFACE).padding(1.25);
  }

  @Override
  protected final Dimension measure(int availableWidth) {
    int edges = 2 * pixels(padding);
    Dimension inside = measure(shownChildren(), availableWidth - edges);
    return new Dimension(inside.width + edges, inside.height + edges);
  }

  abstract Dimension measure(List<Widget> shown, int width);

  @Override
  final void arrange() {
    Rectangle inside = area();
    inside.grow(-pixels(padding), -pixels(padding));
    arrange(shownChildren(), inside);
  }

  abstract void arrange(List<Widget> shown, Rectangle inside);

  @Override
  protected final void paint(Pen pen) {
    if (background != null && rounded) {
      pen.plate(background, 0, 0, width(), height(), style().radius() * 5 / 4);
    } else if (background != null) {
      pen.color(background).box(0, 0, width(), height(), 0);
    }
  }

  /** Places a widget in a cell. */
  static void fit(Widget child, Rectangle cell, Align horizontal, Align vertical) {
    int width =
        horizontal == Align.FILL
            ? cell.width
            : Math.min(cell.width, child.preferred(cell.width).width);
    int height =
        vertical == Align.FILL ? cell.height : Math.min(cell.height, child.preferred(width).height);
    child.place(
        cell.x + horizontal.offset(cell.width - width),
        cell.y + vertical.offset(cell.height - height),
        width,
        height);
  }

  final int gap() {
    return pixels(gap);
  }

  /** The sum of the gaps between so many widgets. */
  final int gaps(int count) {
    return Math.max(0, count - 1) * gap();
  }

  final Align align() {
    return align;
  }

  final Align justify() {
    return justify;
  }

  private int pixels(double gaps) {
    return (int) Math.max(0, Math.min(Short.MAX_VALUE, Math.round(gaps * style().gap())));
  }
}
