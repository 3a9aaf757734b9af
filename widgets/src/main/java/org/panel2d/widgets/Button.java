package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;

/** Does something when it is tapped or clicked. */
public final class Button extends Control {
  private final Runnable action;
  private String text;
  private @Nullable Icon icon;
  private Tone tone = Tone.ACCENT;

  /** Makes one with a text. */
  public Button(String text, Runnable action) {
    super(Use.PRESS);
    this.text = text;
    this.action = action;
  }

  /** Makes one with only an icon. */
  public Button(Icon icon, Runnable action) {
    this("", action);
    this.icon = icon;
  }

  /** Changes the text. */
  public Button text(String next) {
    if (differs(text, next)) {
      text = next;
      relayout();
    }
    return this;
  }

  /** Puts an icon before the text. */
  public Button icon(Icon next) {
    if (differs(icon, next)) {
      icon = next;
      relayout();
    }
    return this;
  }

  /** Sets the color, which is the accent at first. {@link Tone#TRACK} makes a quiet button. */
  public Button tone(Tone next) {
    if (differs(tone, next)) {
      tone = next;
      repaint();
    }
    return this;
  }

  @Override
  String wording() {
    return text;
  }

  @Override
  protected void click() {
    action.run();
  }

  @Override
  protected Dimension measure(int availableWidth) {
    int height = style().controlHeight();
    return new Dimension(text.isEmpty() ? height : contentWidth() + 4 * style().gap(), height);
  }

  @Override
  protected void paint(Pen pen) {
    Style style = style();
    Tone own = isEnabled() ? tone : Tone.TRACK;
    boolean quiet = own == Tone.TRACK || own == Tone.SURFACE || own == Tone.BACKGROUND;
    Tone fill = style.isCrisp() ? (isPressed() ? Tone.ACCENT : Tone.TRACK) : own;
    pen.plate(fill, 0, 0, width(), height(), style.radius());
    if (isPressed() && !style.isCrisp()) {
      pen.color(fill, Tone.TEXT, 0.3).box(0, 0, width(), height(), style.radius());
    }
    pen.color((style.isCrisp() ? !isPressed() : quiet) ? Tone.TEXT : Tone.ON_ACCENT);
    int x = Math.max(2, (width() - contentWidth()) / 2);
    if (icon != null) {
      pen.icon(icon, style.iconSize(), new Rectangle(x, 0, style.iconSize(), height()));
    }
    x += indent();
    pen.text(text, TextStyle.STRONG, Align.START, new Rectangle(x, 0, width() - x - 2, height()));
  }

  private int contentWidth() {
    return indent() + style().typeface(TextStyle.STRONG).width(text);
  }

  private int indent() {
    return icon == null ? 0 : style().iconSize() + (text.isEmpty() ? 0 : style().gap() * 3 / 4);
  }
}
