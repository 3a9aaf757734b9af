package org.panel2d.widgets;

import java.awt.Dimension;
import java.util.List;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Tone;

/** The top of a screen's tree: the content, then the popups in their order, then a toast. */
final class Root extends Widget {
  private Widget content = new Spacer();

  Root() {
    adopt(content);
  }

  void show(Widget next) {
    if (!next.equals(content)) {
      adopt(0, next);
      disown(content);
      content = next;
    }
  }

  void open(Popup popup) {
    disown(popup);
    adopt(children().indexOf(top()) + 1, popup);
  }

  void closeOrphans() {
    for (Widget layer : shownChildren()) {
      if (layer instanceof Popup popup && popup.isOrphan()) {
        disown(popup);
      }
    }
  }

  void toast(Toast toast) {
    List.copyOf(children()).stream().filter(Toast.class::isInstance).forEach(this::disown);
    adopt(toast);
  }

  /** The layer that takes input. */
  Widget top() {
    int last = children().size() - 1;
    return children().get(children().get(last) instanceof Toast ? last - 1 : last);
  }

  @Override
  protected Dimension measure(int availableWidth) {
    return new Dimension();
  }

  @Override
  void arrange() {
    for (Widget layer : shownChildren()) {
      if (layer instanceof Toast toast) {
        toast.placeIn(width(), height());
      } else {
        layer.place(0, 0, width(), height());
      }
    }
  }

  @Override
  protected void paint(Pen pen) {
    pen.color(Tone.BACKGROUND).box(0, 0, width(), height(), 0);
  }
}
