package org.panel2d.widgets;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.Deque;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;

/**
 * A pile of pages under a title bar. The user returns to the page below by tapping the bar, by
 * Escape or by a long press. On the lowest screens the bar shrinks to an arrow at the left.
 */
public final class Pages extends Widget {
  private record Page(String title, Widget content) {}

  private final Deque<Page> pile = new ArrayDeque<>();
  private final Bar bar = new Bar();

  /** How far from its place the top page is, in widths. */
  private final Motion slide = new Motion(this, this::invalidate);

  /** Makes one with its first page, which is never popped. */
  public Pages(String title, Widget first) {
    adopt(bar);
    adopt(first);
    pile.push(new Page(title, first));
  }

  /** Slides a page in over the others. */
  public void push(String title, Widget page) {
    adopt(page);
    disown(pile.element().content());
    pile.push(new Page(title, page));
    slideFrom(1);
  }

  /** Returns to the page below, and says whether there was one. */
  public boolean pop() {
    checkThread();
    if (pile.size() == 1) {
      return false;
    }
    disown(pile.pop().content());
    adopt(pile.element().content());
    slideFrom(-1);
    return true;
  }

  private void slideFrom(int side) {
    bar.repaint();
    slide.jump(side * 0.4);
    slide.to(0);
  }

  @Override
  boolean goBack() {
    return super.goBack() || pop();
  }

  @Override
  protected Dimension measure(int availableWidth) {
    int page = pile.element().content().preferred(availableWidth).height;
    return new Dimension(availableWidth, bar.preferred(availableWidth).height + page);
  }

  @Override
  void arrange() {
    int top = bar.preferred(width()).height;
    int left = top == 0 && pile.size() > 1 ? Bar.ARROW_WIDTH : 0;
    int x = left + (int) Math.round(slide.value() * width());
    bar.place(0, 0, top == 0 ? left : width(), top == 0 ? height() : top);
    shownChildren().stream()
        .skip(1)
        .forEach(page -> page.place(x, top, width() - left, height() - top));
  }

  @Override
  protected void paint(Pen pen) {}

  private final class Bar extends Control {
    static final int ARROW_WIDTH = 5;

    Bar() {
      super(Use.PRESS);
    }

    @Override
    String wording() {
      return pile.element().title();
    }

    @Override
    boolean isFocusable() {
      return false;
    }

    @Override
    protected void click() {
      pop();
    }

    @Override
    protected Dimension measure(int availableWidth) {
      int height = style().controlHeight() - (style().isTiny() ? 1 : 0);
      return new Dimension(availableWidth, isArrow() ? 0 : height);
    }

    private boolean isArrow() {
      return style().isTiny() && screen().display().height() < 5 * style().controlHeight() - 1;
    }

    @Override
    protected void paint(Pen pen) {
      if (isArrow()) {
        pen.icon(Icon.LEFT, style().iconSize(), area());
        return;
      }
      int indent =
          pile.size() > 1 ? style().iconSize() + style().gap() * 3 / 2 : style().gap() * 3 / 2;
      pen.color(Tone.SURFACE).box(0, 0, width(), height(), 0);
      pen.color(Tone.BORDER).box(0, height() - 1, width(), 1, 0);
      if (pile.size() > 1) {
        pen.color(isPressed() ? Tone.TEXT : Tone.ACCENT)
            .icon(Icon.LEFT, style().iconSize(), new Rectangle(0, 0, indent, height()));
      }
      var box =
          new Rectangle(
              indent, 0, width() - indent - style().gap(), height() - (style().isTiny() ? 1 : 0));
      pen.color(Tone.TEXT)
          .text(wording(), style().isTiny() ? TextStyle.TITLE : TextStyle.STRONG, Align.START, box);
    }
  }
}
