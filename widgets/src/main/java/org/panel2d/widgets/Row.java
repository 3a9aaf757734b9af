package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import org.panel2d.widgets.style.Align;

/** Widgets from left to right. Those with a {@linkplain #weight weight} share the spare width. */
public final class Row extends Group {
  /** Makes a row of these widgets. */
  public Row(Widget... children) {
    super(children);
  }

  @Override
  Dimension measure(List<Widget> shown, int width) {
    int[] widths = widths(shown, width);
    var size = new Dimension(gaps(shown.size()), 0);
    for (int i = 0; i < widths.length; i++) {
      size.width += shown.get(i).preferred(width).width;
      size.height = Math.max(size.height, shown.get(i).preferred(widths[i]).height);
    }
    return size;
  }

  @Override
  void arrange(List<Widget> shown, Rectangle inside) {
    int[] widths = widths(shown, inside.width);
    int x = inside.x + justify().offset(inside.width - gaps(widths.length) - Shares.sum(widths));
    for (int i = 0; i < widths.length; i++) {
      fit(shown.get(i), new Rectangle(x, inside.y, widths[i], inside.height), Align.FILL, align());
      x += widths[i] + gap();
    }
  }

  private int[] widths(List<Widget> shown, int width) {
    return Shares.divide(width - gaps(shown.size()), shown, child -> child.preferred(width).width);
  }
}
