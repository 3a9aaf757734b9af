package org.panel2d.port;

/** A running PWM output. */
public interface PwmPort extends Port {
  /** Sets the part of each period that the line is high, from 0 to 1, without a gap. */
  void duty(double duty);
}
