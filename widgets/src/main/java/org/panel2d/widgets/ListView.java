package org.panel2d.widgets;

import java.awt.Rectangle;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;
import org.panel2d.widgets.style.Typeface;

/**
 * A list of any length. It asks only for the items in view, so they can be computed on demand.
 *
 * @param <T> the type of the items
 */
public final class ListView<T> extends Rows<T> {
  private Function<? super T, String> text = String::valueOf;
  private Function<? super T, String> detail = item -> "";
  private Function<? super T, @Nullable Icon> icon = item -> null;

  /** Makes one of a list that does not change. The list is not copied. */
  public ListView(List<? extends T> items) {
    this(Signal.of(items));
  }

  /** Makes one of whichever list the signal holds. To change the items, set a new list. */
  public ListView(Signal<? extends List<? extends T>> items) {
    super(items);
  }

  /** Makes one of so many items, each computed from its index when it is in view. */
  public static <T> ListView<T> of(int count, IntFunction<? extends T> item) {
    if (count < 0) {
      throw new IllegalArgumentException("a list has 0 or more items, not " + count);
    }
    return new ListView<>(
        new AbstractList<T>() {
          @Override
          public T get(int index) {
            return item.apply(index);
          }

          @Override
          public int size() {
            return count;
          }
        });
  }

  /** Says how an item is written, if not by its {@code toString}. */
  public ListView<T> text(Function<? super T, String> next) {
    if (differs(text, next)) {
      text = next;
      repaint();
    }
    return this;
  }

  /** Gives each item a short second text, on the right. */
  public ListView<T> detail(Function<? super T, String> next) {
    if (differs(detail, next)) {
      detail = next;
      repaint();
    }
    return this;
  }

  /** Gives each item an icon, or null for none. */
  public ListView<T> icon(Function<? super T, @Nullable Icon> next) {
    if (differs(icon, next)) {
      icon = next;
      repaint();
    }
    return this;
  }

  /** Says what happens when the user picks an item. */
  public ListView<T> onPick(Consumer<? super T> handler) {
    whenPicked(handler);
    return this;
  }

  /** Scrolls to an item and puts the cursor on it. */
  public ListView<T> scrollTo(int index) {
    checkThread();
    moveTo(index);
    return this;
  }

  @Override
  int rowHeight() {
    return style().controlHeight();
  }

  @Override
  boolean says(T item, String words) {
    return text.apply(item).equals(words) || detail.apply(item).equals(words);
  }

  @Override
  void paintRow(Pen pen, T item, Rectangle box) {
    Icon mark = icon.apply(item);
    int indent = mark == null ? 0 : style().iconSize() + style().gap() * 3 / 2;
    if (mark != null) {
      pen.color(Tone.ACCENT)
          .icon(
              mark,
              style().iconSize(),
              new Rectangle(box.x, box.y, style().iconSize(), box.height));
    }
    Typeface small = style().typeface(TextStyle.SMALL);
    String second = small.fit(detail.apply(item), box.width / 2);
    int taken = second.isEmpty() ? 0 : small.width(second) + style().gap();
    pen.color(Tone.MUTED).text(second, small, Align.END, box);
    var words = new Rectangle(box.x + indent, box.y, box.width - indent - taken, box.height);
    pen.color(Tone.TEXT).text(text.apply(item), TextStyle.BODY, Align.START, words);
  }
}
