package org.panel2d.widgets;

import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.Tone;

/**
 * The mark on the control that has the focus. In color it is a ring, which changes color when the
 * control is entered. A crisp theme inverts what a click would act on, and rings what it would
 * enter.
 */
record FocusRing(Rectangle bounds, boolean entered, boolean acts) {

  /** Returns the ring of a control, or null if the control is out of sight. */
  static @Nullable FocusRing of(Control control, boolean entered) {
    Style style = control.style();
    boolean acts = entered || control.use == Control.Use.PRESS;
    Rectangle origin = control.bounds();
    Rectangle bounds = new Rectangle(control.focusBounds());
    bounds.translate(origin.x, origin.y);
    bounds = bounds.intersection(control.visibleBounds());
    if (bounds.isEmpty()) {
      return null;
    }
    int margin = style.isCrisp() ? (acts ? 0 : style.gap() / 2) : style.gap() / 2 + 1;
    if (!(entered && control.use == Control.Use.BROWSE)) {
      bounds.grow(margin, margin);
    }
    Widget viewport =
        control
            .lineage()
            .skip(1)
            .filter(Scroll.class::isInstance)
            .findFirst()
            .orElse(control.screen().root);
    return new FocusRing(bounds.intersection(viewport.visibleBounds()), entered, acts);
  }

  void paint(Pen pen, Style style) {
    if (style.isCrisp() && acts) {
      pen.graphics().setXORMode(style.color(Tone.BACKGROUND));
      pen.color(Tone.FOCUS).box(bounds.x, bounds.y, bounds.width, bounds.height, style.radius());
    } else {
      int thickness = style.isCrisp() ? 1 : 2;
      int radius = style.radius() + thickness;
      pen.color(entered ? Tone.WARNING : Tone.FOCUS)
          .frame(bounds.x, bounds.y, bounds.width, bounds.height, radius, thickness);
    }
  }
}
