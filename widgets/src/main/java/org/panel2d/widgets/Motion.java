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
  private @Nullable Glide glide;

  Motion(Widget owner, Runnable moved) {
    this.owner = owner;
    this.moved = moved;
    owner.whenDetached(() -> jump(target));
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
      // Goals may come faster than frames, and each must start from where the last has got to.
      jump(glide == null ? value : glide.now());
      target = goal;
      glide = new Glide(owner.screen().loop, time);
    }
  }

  void jump(double goal) {
    if (glide != null) {
      glide.frames.close();
      glide = null;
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

  /** The way from the value to the target, by the clock. */
  private final class Glide {
    private final double from = value;
    private final Loop loop;
    private final long start;
    private final long length;
    private final Subscription frames;

    Glide(Loop loop, Duration time) {
      this.loop = loop;
      start = loop.now();
      length = time.toNanos();
      frames = loop.repeat(() -> loop.next(Loop.FRAME), this::step);
    }

    double now() {
      double share = (double) (loop.now() - start) / length;
      return share >= 1 ? target : from + (target - from) * Easing.OUT.at(share);
    }

    private boolean step() {
      set(now());
      return value != target;
    }
  }
}
