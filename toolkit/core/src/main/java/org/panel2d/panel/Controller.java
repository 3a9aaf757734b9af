package org.panel2d.panel;

/**
 * The commands of a panel's controller beyond drawing. What a chip or its wiring lacks throws
 * {@link UnsupportedOperationException} with the reason.
 */
public interface Controller {

  /** Shows the picture as a negative, or normally again, without sending it anew. */
  default void negative(boolean on) {
    throw lacks("inversion");
  }

  /** Switches idle mode, in which the panel shows eight colors and draws less current. */
  default void idle(boolean on) {
    throw lacks("idle mode");
  }

  /** Drives only these rows, counted on the unrotated glass, and leaves the others blank. */
  default void partial(int firstRow, int rows) {
    throw lacks("partial mode");
  }

  /** Leaves partial mode. */
  default void whole() {
    throw lacks("partial mode");
  }

  /** Selects one of the chip's gamma curves, from 1 to 4. */
  default void gamma(int curve) {
    throw lacks("gamma curves");
  }

  /** Sets the chip's own brightness or contrast register, from 0 to 1. */
  default void contrast(double level) {
    throw lacks("contrast control");
  }

  /** Switches the chip's tearing effect output. */
  default void tearingOutput(boolean on) {
    throw lacks("tearing output");
  }

  /** Reads the chip's identity bytes, first byte highest. */
  default int readId() {
    throw lacks("readable identity");
  }

  /** Reads the chip's status bytes, first byte highest. */
  default int readStatus() {
    throw lacks("readable status");
  }

  /**
   * Sends a command as it is. panel2d does not know what it did: it is not restored after a reset,
   * and one that changes addressing or the pixel format spoils the picture.
   *
   * @throws IllegalArgumentException if it would program the chip's non-volatile memory, or the
   *     datasheet forbids it
   */
  default void command(int opcode, int... parameters) {
    throw lacks("commands");
  }

  private static UnsupportedOperationException lacks(String feature) {
    return new UnsupportedOperationException("this panel's controller has no " + feature);
  }
}
