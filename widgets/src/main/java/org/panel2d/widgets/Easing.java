package org.panel2d.widgets;

/** The pace of an animation. */
@FunctionalInterface
public interface Easing {
  /** At one speed. */
  Easing LINEAR = t -> t;

  /** Slow at first. */
  Easing IN = t -> t * t * t;

  /** Fast at first, then coming to rest. */
  Easing OUT = t -> 1 - Math.pow(1 - t, 3);

  /** Slow at both ends. */
  Easing IN_OUT = t -> t * t * (3 - 2 * t);

  /** A little past the end, and back. */
  Easing OVERSHOOT = t -> 1 + 2.5 * Math.pow(t - 1, 3) + 1.5 * Math.pow(t - 1, 2);

  /** How far along the way an animation is when this share of its time, 0 to 1, has passed. */
  double at(double time);
}
