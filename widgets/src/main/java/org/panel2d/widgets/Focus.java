package org.panel2d.widgets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for keys and encoders. A turn moves the focus, or changes the control that has been
 * entered. A click presses, enters, picks or confirms. Back leaves the control, then the popup,
 * then the page. A control that has its layer to itself counts as entered.
 */
final class Focus {
  private static final int REMEMBERED = 32;

  private final Root root;

  /** Newest first, so that the focus comes back to where it was when a page or popup closes. */
  private final Deque<Control> history = new ArrayDeque<>();

  private List<Control> known = List.of();
  private @Nullable Control owner;
  private boolean entered;
  private boolean shown;

  Focus(Root root) {
    this.root = root;
  }

  @Nullable Control owner() {
    return owner;
  }

  /** The ring is for keys and encoders. A finger has no use for it. */
  void show(boolean on) {
    if (shown != on && owner != null) {
      owner.repaint();
    }
    shown = on;
  }

  @Nullable FocusRing ring() {
    return shown && owner != null ? FocusRing.of(owner, isEntered()) : null;
  }

  boolean isEntered() {
    return owner != null && owner.use != Control.Use.PRESS && (entered || isAlone());
  }

  boolean showsEntered(Control control) {
    return shown && control.equals(owner) && isEntered();
  }

  /** Turns are still needed for scrolling if the only control is on a long page. */
  private boolean isAlone() {
    List<Control> all = candidates();
    return all.size() == 1 && scrollsAround(all.get(0)).noneMatch(Scroll::overflows);
  }

  private List<Control> candidates() {
    List<Control> found = new ArrayList<>();
    collect(root.top(), found);
    return found;
  }

  private static void collect(Widget widget, List<Control> found) {
    if (widget.frame.isEmpty()) {
      return;
    }
    if (widget instanceof Control control && control.isFocusable()) {
      found.add(control);
    }
    for (Widget child : widget.children()) {
      collect(child, found);
    }
  }

  /** Finds the focus a new owner if the old one was hidden, disabled, removed or covered. */
  void repair() {
    List<Control> candidates = candidates();
    if (candidates.isEmpty()) {
      give(null);
    } else if (!candidates.contains(owner)) {
      // What has just appeared, such as a new page, comes before what was there all along.
      List<Control> appeared = candidates.stream().filter(c -> !known.contains(c)).toList();
      List<Control> heirs = appeared.isEmpty() ? candidates : appeared;
      give(history.stream().filter(heirs::contains).findFirst().orElse(heirs.get(0)));
    }
    known = candidates;
  }

  void give(@Nullable Control control) {
    leave();
    if (!Objects.equals(owner, control)) {
      Stream.of(owner, control).filter(c -> shown && c != null).forEach(Widget::repaint);
      owner = control;
    }
    if (control != null) {
      history.remove(control);
      history.addFirst(control);
      if (history.size() > REMEMBERED) {
        history.removeLast();
      }
    }
  }

  void turn(int steps) {
    if (owner != null && isEntered()) {
      owner.turn(steps);
    } else {
      move(steps);
    }
  }

  void move(int steps) {
    List<Control> candidates = candidates();
    int index = candidates.indexOf(owner);
    if (owner == null || index < 0 || steps == 0) {
      return;
    }
    long wanted = (long) index + steps;
    Control next = candidates.get(Math.floorMod(wanted, candidates.size()));
    boolean wraps = wanted < 0 || wanted >= candidates.size();
    Optional<Scroll> around = scrollsAround(owner).findFirst();
    if (around.isEmpty() || !around.get().stepToward(wraps ? null : next, Integer.signum(steps))) {
      give(next);
      scrollsAround(next).forEach(scroll -> scroll.reveal(next));
    }
  }

  private static Stream<Scroll> scrollsAround(Control control) {
    return control.lineage().skip(1).filter(Scroll.class::isInstance).map(Scroll.class::cast);
  }

  void click() {
    Control control = owner;
    if (control == null) {
      return;
    }
    scrollsAround(control).forEach(scroll -> scroll.reveal(control));
    if (control.use != Control.Use.PRESS && !isEntered()) {
      entered = true;
      control.repaint();
      return;
    }
    if (control.use == Control.Use.ADJUST) {
      leave();
    }
    control.click();
  }

  void leave() {
    if (entered && owner != null) {
      owner.repaint();
    }
    entered = false;
  }

  void back() {
    if (entered && !isAlone()) {
      leave();
    } else {
      root.top().goBack();
    }
  }
}
