package org.panel2d.widgets;

import java.awt.Dimension;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Tone;

/** Sets a number by a knob on a track. */
public final class Slider extends NumberControl {
  /** Makes one that shows and sets a value, in steps from {@code min} to {@code max}. */
  public Slider(Value<Double> value, double min, double max, double step) {
    super(value, min, max, step);
  }

  /** Makes one that shows and sets a whole number. */
  public Slider(Value<Integer> value, int min, int max, int step) {
    super(value, min, max, step);
  }

  @Override
  protected Dimension measure(int availableWidth) {
    return new Dimension(style().em(8), style().isTiny() ? 11 : style().em(1.7));
  }

  @Override
  protected void paint(Pen pen) {
    int thickness = style().isTiny() ? 3 : style().em(0.42);
    int y = (height() - thickness) / 2;
    int x = margin() + (int) Math.round(share() * (width() - 2 * margin()));
    double radius = style().isTiny() ? 3.5 : style().em(0.58);
    pen.plate(Tone.TRACK, 2, y, width() - 4, thickness, thickness);
    pen.color(Tone.ACCENT).box(2, y, x - 2, thickness, thickness);
    pen.dot(x, y + thickness / 2.0, radius);
    pen.color(style().isCrisp() ? Tone.ON_ACCENT : Tone.KNOB)
        .dot(x, y + thickness / 2.0, radius - (style().isTiny() ? 1 : 2));
  }

  @Override
  protected void tap(int x, int y) {
    follow((x - margin()) / Math.max(1.0, width() - 2 * margin()));
  }

  @Override
  protected boolean grab(int x, int y, boolean horizontal) {
    return horizontal;
  }

  @Override
  protected void drag(int x, int y, int dx, int dy) {
    tap(x, y);
  }

  private int margin() {
    return style().em(0.58) + 1;
  }
}
