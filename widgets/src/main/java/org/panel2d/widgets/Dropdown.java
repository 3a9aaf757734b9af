package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;
import org.panel2d.widgets.style.Typeface;

/** Shows the chosen one of many options, and opens a list of them all. */
public final class Dropdown extends Control {
  private static final Icon BLANK = Icon.of();

  private final List<?> options;
  private final Runnable open;
  private String text = "";

  /** Makes one that shows each option as a string, and sets {@code chosen} to the one picked. */
  public <T> Dropdown(Value<T> chosen, List<? extends T> options) {
    super(Use.PRESS);
    List<T> copy = List.copyOf(options);
    this.options = copy;
    this.open = () -> open(chosen, copy);
    bind(
        chosen,
        next -> {
          text = next.toString();
          repaint();
        });
  }

  @Override
  String wording() {
    return text;
  }

  @Override
  protected void click() {
    if (!options.isEmpty()) {
      open.run();
    }
  }

  private <T> void open(Value<T> chosen, List<T> all) {
    ListView<T> list = new ListView<>(chosen.map(unused -> all)); // so that the check mark follows
    list.scrollTo(all.indexOf(chosen.get()))
        .icon(option -> option.equals(chosen.get()) ? Icon.CHECK : BLANK)
        .onPick(
            option -> {
              Popup.close(list);
              chosen.set(option);
            });
    Widget card = new Column(list).card().padding(0.5);
    Rectangle anchor = bounds();
    new Popup(card, style().isTiny(), screen -> placeNear(anchor, card, screen)).openFor(this);
  }

  /** Below the control if there is room, else over it. */
  private static Rectangle placeNear(Rectangle anchor, Widget card, Rectangle screen) {
    int width = Math.min(screen.width, Math.max(anchor.width, card.style().em(9)));
    int height = Math.min(screen.height, card.preferred(width).height);
    int x = Math.max(0, Math.min(anchor.x, screen.width - width));
    int y = Math.max(0, Math.min(anchor.y + anchor.height + 2, screen.height - height - 1));
    return new Rectangle(x, y, width, height);
  }

  @Override
  protected Dimension measure(int availableWidth) {
    Typeface face = style().typeface(TextStyle.BODY);
    int widest =
        options.stream().limit(100).mapToInt(o -> face.width(o.toString())).max().orElse(0);
    return new Dimension(widest + style().iconSize() + 4 * style().gap(), style().controlHeight());
  }

  @Override
  protected void paint(Pen pen) {
    int gap = style().gap();
    int size = style().iconSize();
    pen.plate(Tone.TRACK, 0, 0, width(), height(), style().radius());
    pen.color(isPressed() ? Tone.TEXT : Tone.ACCENT)
        .icon(Icon.DOWN, size, new Rectangle(width() - size - gap, 0, size, height()));
    pen.color(Tone.TEXT)
        .text(
            text,
            TextStyle.BODY,
            Align.START,
            new Rectangle(gap * 3 / 2, 0, width() - size - 3 * gap, height()));
  }
}
