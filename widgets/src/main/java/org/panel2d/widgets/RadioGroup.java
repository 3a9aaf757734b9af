package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Tone;

/** A few options, one below the other, of which one is chosen. */
public final class RadioGroup extends Composite {
  /** Makes one that shows each option as a string, and sets {@code chosen} to the one picked. */
  public <T> RadioGroup(Value<T> chosen, List<? extends T> options) {
    var column = new Column();
    for (T option : options) {
      column.add(
          new Option(option.toString(), chosen.map(option::equals), () -> chosen.set(option)));
    }
    adopt(column.gap(0.5));
  }

  private static final class Option extends Toggle {
    Option(String text, Signal<Boolean> chosen, Runnable choose) {
      super(text, chosen, choose);
    }

    @Override
    Dimension markSize() {
      return new Dimension(side(), side());
    }

    @Override
    void paintMark(Pen pen, Rectangle box, double on) {
      int thickness = style().isCrisp() ? 1 : 2;
      pen.color(Tone.MUTED, Tone.ACCENT, on)
          .frame(box.x, box.y, box.width, box.height, box.width, thickness);
      if (on > 0) {
        pen.dot(box.getCenterX(), box.getCenterY(), on * (box.width / 2.0 - 2 * thickness));
      }
    }
  }
}
