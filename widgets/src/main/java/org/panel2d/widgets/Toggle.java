package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;

/** A text beside a mark that is on or off. */
abstract class Toggle extends Control {
  private final String text;
  private final Runnable action;
  private final Motion state = new Motion(this, this::repaint);

  Toggle(String text, Signal<Boolean> on, Runnable action) {
    super(Use.PRESS);
    this.text = text;
    this.action = action;
    bind(on, value -> state.to(value ? 1 : 0));
  }

  abstract Dimension markSize();

  /** Paints the mark in a box, part of the way from off, 0, to on, 1. */
  abstract void paintMark(Pen pen, Rectangle box, double on);

  boolean markComesFirst() {
    return true;
  }

  @Override
  final String wording() {
    return text;
  }

  @Override
  protected final void click() {
    action.run();
  }

  @Override
  protected final Dimension measure(int availableWidth) {
    int words = style().typeface(TextStyle.BODY).width(text);
    int height = style().isTiny() ? 11 : style().em(1.7);
    return new Dimension(markSize().width + spacing() + words + 2 * inset(), height);
  }

  @Override
  protected final void paint(Pen pen) {
    Dimension mark = markSize();
    int taken = mark.width + spacing();
    int x = markComesFirst() ? inset() : width() - mark.width - inset();
    paintMark(
        pen,
        new Rectangle(x, (height() - mark.height) / 2, mark.width, mark.height),
        state.value());
    var words =
        new Rectangle(
            inset() + (markComesFirst() ? taken : 0), 0, width() - taken - 2 * inset(), height());
    pen.color(Tone.TEXT).text(text, TextStyle.BODY, Align.START, words);
  }

  /** The side of a square mark. */
  final int side() {
    return style().isTiny() ? 9 : style().em(1.25) | 1;
  }

  private int spacing() {
    return text.isEmpty() ? 0 : style().gap() * 3 / 2;
  }

  /** A crisp focus inverts the control, and needs a margin to show around the mark. */
  private int inset() {
    return style().isCrisp() ? 2 : 0;
  }
}
