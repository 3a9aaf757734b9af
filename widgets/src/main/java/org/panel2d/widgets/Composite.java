package org.panel2d.widgets;

import java.awt.Dimension;
import org.panel2d.widgets.style.Pen;

/** A widget that is made of others, which its one child holds. */
abstract class Composite extends Widget {
  @Override
  protected Dimension measure(int availableWidth) {
    return children().get(0).preferred(availableWidth);
  }

  @Override
  void arrange() {
    children().get(0).place(0, 0, width(), height());
  }

  @Override
  protected void paint(Pen pen) {}
}
