package org.panel2d.widgets;

/** A control that sets a number, in steps, within a range. */
abstract class NumberControl extends Control {
  private final Value<Double> value;
  private final double step;
  private final Motion share = new Motion(this, this::repaint);
  private Range range;
  private double number;

  NumberControl(Value<Double> value, double min, double max, double step) {
    super(Use.ADJUST);
    this.value = value;
    this.step = step;
    this.range = Range.stepped(min, max, step);
    bind(value, this::show);
  }

  private void show(double next) {
    number = next;
    share.to(range.share(next));
    repaint();
  }

  final Range range() {
    return range;
  }

  final double number() {
    return number;
  }

  /** Where the knob is, from 0 to 1. */
  final double share() {
    return share.value();
  }

  final void writeAs(String format) {
    if (differs(range.format(), format)) {
      range = range.writtenAs(format);
      relayout();
    }
  }

  /** Puts the knob under the finger, without the lag of an animation. */
  final void follow(double fingerShare) {
    value.set(range.snap(range.at(fingerShare), step));
    share.jump(share.target());
  }

  @Override
  final String caption() {
    return range.write(number);
  }

  @Override
  protected final void turn(int steps) {
    value.update(old -> range.snap(range.at(range.share(old)) + steps * step, step));
  }
}
