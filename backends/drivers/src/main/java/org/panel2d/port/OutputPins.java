package org.panel2d.port;

/** GPIO outputs that were requested together. Bit i stands for the i-th line of the request. */
public interface OutputPins extends Port {
  /**
   * Sets the lines in {@code mask} to their bits of {@code levels}, in one call. They may change
   * one after the other, so a strobe's active edge needs a call of its own.
   */
  void set(int mask, int levels);
}
