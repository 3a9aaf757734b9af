package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.IntConsumer;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;
import org.panel2d.widgets.style.Typeface;

/** A drum of options, of which the one in the middle is chosen. */
public final class Roller extends Control {
  /** Seconds for which a fling carries on at the finger's speed. */
  private static final double COAST = 0.2;

  private final List<?> options;
  private final IntConsumer choose;
  private final Motion position = new Motion(this, this::repaint);

  /** Makes one that shows each option as a string, and sets {@code chosen} as it turns. */
  public <T> Roller(Value<T> chosen, List<? extends T> options) {
    super(Use.BROWSE);
    List<T> copy = List.copyOf(options);
    this.options = copy;
    this.choose = index -> chosen.set(copy.get(index));
    bind(chosen, next -> position.to(Math.max(0, copy.indexOf(next))));
  }

  @Override
  protected Dimension measure(int availableWidth) {
    Typeface face = style().typeface(TextStyle.STRONG);
    int widest =
        options.stream().limit(100).mapToInt(o -> face.width(o.toString())).max().orElse(0);
    return new Dimension(widest + 4 * style().gap(), 3 * rowHeight());
  }

  @Override
  protected void paint(Pen pen) {
    Rectangle band = band();
    pen.plate(Tone.TRACK, band.x, band.y, band.width, band.height, style().radius());
    int reach = height() / rowHeight() / 2 + 1;
    int middle = (int) Math.round(position.value());
    for (int i = Math.max(0, middle - reach); i <= middle + reach && i < options.size(); i++) {
      double distance = i - position.value();
      var box =
          new Rectangle(
              2, band.y + (int) Math.round(distance * rowHeight()), width() - 4, rowHeight());
      pen.color(Tone.TEXT, Tone.MUTED, Math.abs(distance))
          .text(
              options.get(i).toString(),
              i == middle ? TextStyle.STRONG : TextStyle.BODY,
              Align.CENTER,
              box);
    }
  }

  @Override
  protected void turn(int steps) {
    settle(position.target() + steps);
  }

  @Override
  protected void click() {
    screen().focus.leave();
  }

  @Override
  protected void tap(int x, int y) {
    turn(Math.floorDiv(y - band().y, rowHeight()));
  }

  @Override
  protected boolean grab(int x, int y, boolean horizontal) {
    return !horizontal;
  }

  @Override
  protected void drag(int x, int y, int dx, int dy) {
    position.jump(limit(position.value() - (double) dy / rowHeight()));
  }

  @Override
  protected void drop(double speedX, double speedY) {
    settle(position.value() - speedY * COAST / rowHeight());
  }

  @Override
  protected Rectangle focusBounds() {
    return isEntered() ? band() : area();
  }

  private void settle(double near) {
    if (!options.isEmpty()) {
      int index = (int) Math.round(limit(near));
      position.to(index);
      choose.accept(index);
    }
  }

  private double limit(double index) {
    return Math.max(0, Math.min(index, options.size() - 1));
  }

  private Rectangle band() {
    return new Rectangle(0, (height() - rowHeight()) / 2, width(), rowHeight());
  }

  private int rowHeight() {
    return style().isTiny() ? 11 : style().em(1.8);
  }
}
