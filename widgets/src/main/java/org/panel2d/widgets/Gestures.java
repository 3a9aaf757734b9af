package org.panel2d.widgets;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.panel2d.input.Input;

/** Turns a finger's events into taps, drags and flings. */
final class Gestures {
  /** A fling takes its speed from this last stretch of the drag. */
  private static final long RECENT = TimeUnit.MILLISECONDS.toNanos(100);

  private record Sample(int x, int y, long time) {}

  private final Screen screen;
  private final Deque<Sample> trail = new ArrayDeque<>();
  private Sample start = new Sample(0, 0, 0);
  private @Nullable Control target;
  private boolean dragging;
  private boolean caughtFling;

  Gestures(Screen screen) {
    this.screen = screen;
  }

  void pointer(Input.Pointer pointer, long time) {
    if (pointer.button() != Input.Pointer.Button.PRIMARY) {
      return;
    }
    var sample = new Sample(pointer.x(), pointer.y(), time);
    boolean down = pointer.action() == Input.Pointer.Action.PRESS;
    if (target != null && (down || !target.isEnabled() || !isReachable(target))) {
      finish(target, 0, 0);
    }
    if (down) {
      press(sample);
    } else if (target != null && pointer.action() == Input.Pointer.Action.MOVE) {
      move(target, sample);
    } else if (target != null) {
      release(target, sample);
    }
  }

  void wheel(Input.Wheel wheel) {
    Control under = find(screen.root.top(), wheel.x(), wheel.y());
    controlsAround(under).stream()
        .filter(Scrolling.class::isInstance)
        .map(Scrolling.class::cast)
        .filter(Scrolling::overflows)
        .findFirst()
        .ifPresent(list -> list.scrollBy((long) wheel.steps() * list.style().controlHeight()));
  }

  private boolean isReachable(Control control) {
    return control.isShowing() && control.lineage().anyMatch(screen.root.top()::equals);
  }

  private void press(Sample sample) {
    screen.focus.show(false);
    start = sample;
    trail.clear();
    trail.add(sample);
    dragging = false;
    caughtFling = false;
    target = find(screen.root.top(), sample.x(), sample.y());
    for (Control control : controlsAround(target)) {
      caughtFling |= control instanceof Scrolling scrolling && scrolling.catchFling();
    }
    if (target != null && !caughtFling) {
      target.press(within(target, sample));
    }
  }

  private void move(Control pressed, Sample sample) {
    Control moved = dragging ? pressed : beginDrag(pressed, sample);
    if (moved == null) {
      return;
    }
    Sample last = trail.getLast();
    trail.add(sample);
    while (trail.size() > 2 && sample.time() - trail.getFirst().time() > RECENT) {
      trail.removeFirst();
    }
    Point point = within(moved, sample);
    moved.drag(point.x, point.y, sample.x() - last.x(), sample.y() - last.y());
  }

  /** Once the finger has moved more than it trembles, finds the control that wants the drag. */
  private @Nullable Control beginDrag(Control pressed, Sample sample) {
    int dx = Math.abs(sample.x() - start.x());
    int dy = Math.abs(sample.y() - start.y());
    if (Math.max(dx, dy) < screen.style().em(0.5)) {
      return null;
    }
    for (Control control : controlsAround(pressed)) {
      Point from = within(control, start);
      if (control.isEnabled() && control.grab(from.x, from.y, dx > dy)) {
        pressed.press(null);
        target = control;
        dragging = true;
        return control;
      }
    }
    return null;
  }

  private void release(Control control, Sample sample) {
    Sample first = trail.getFirst();
    Sample last = trail.getLast();
    boolean moving = sample.time() - last.time() < RECENT && last.time() > first.time();
    boolean tapped =
        !dragging && !caughtFling && control.visibleBounds().contains(sample.x(), sample.y());
    double rate = moving ? 1e9 / (last.time() - first.time()) : 0;
    finish(control, (last.x() - first.x()) * rate, (last.y() - first.y()) * rate);
    if (tapped) {
      if (control.isFocusable()) {
        screen.focus.give(control);
      }
      Point point = within(control, start); // A resistive screen strays as the finger lifts.
      control.tap(point.x, point.y);
    }
  }

  private void finish(Control control, double speedX, double speedY) {
    target = null;
    control.press(null);
    if (dragging && control.isShowing()) {
      control.drop(speedX, speedY);
    }
  }

  private static Point within(Control control, Sample sample) {
    Rectangle bounds = control.bounds();
    return new Point(sample.x() - bounds.x, sample.y() - bounds.y);
  }

  private static List<Control> controlsAround(@Nullable Control control) {
    return control == null
        ? List.of()
        : control.lineage().filter(Control.class::isInstance).map(Control.class::cast).toList();
  }

  /**
   * The frontmost enabled control at a point, which is in the coordinates of the widget's parent.
   */
  private static @Nullable Control find(Widget widget, int x, int y) {
    if (!widget.frame.contains(x, y)) {
      return null;
    }
    for (int i = widget.children().size() - 1; i >= 0; i--) {
      Control found = find(widget.children().get(i), x - widget.frame.x, y - widget.frame.y);
      if (found != null) {
        return found;
      }
    }
    return widget instanceof Control control && control.isEnabled() ? control : null;
  }
}
