package org.panel2d.widgets;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.panel2d.Subscription;

/** A number of a widget that glides to its target, or jumps there while nobody can see it. */
final class Motion {
  private static final Duration BRISK = Duration.ofMillis(200);

  private final Widget owner;
  private final Runnable moved;
  private double value;
  private double target;
  private @Nullable Subscription animation;

  Motion(Widget owner, Runnable moved) {
    this.owner = owner;
    this.moved = moved;
  }

  double value() {
    return value;
  }

  double target() {
    return target;
  }

  void to(double goal) {
    to(goal, BRISK);
  }

  void to(double goal, Duration time) {
    if (!owner.isShowing()) {
      jump(goal);
    } else if (goal != target) {
      double from = value;
      jump(from);
      target = goal;
      animation =
          owner
              .screen()
              .animate(time, Easing.OUT, t -> set(t == 1 ? goal : from + (goal - from) * t));
    }
  }

  void jump(double goal) {
    if (animation != null) {
      animation.close();
      animation = null;
    }
    target = goal;
    set(goal);
  }

  private void set(double next) {
    if (next != value) {
      value = next;
      moved.run();
    }
  }
}
