package org.panel2d.simulator.internal.chip;

/** Gathers bits into pixels of 12, 16 or 24 bits, which need not end where a byte does. */
final class PixelShifter {
  /** Stands for a pixel that is not complete yet. */
  static final int INCOMPLETE = -1;

  private int held;
  private int heldBits;

  /** Takes the low {@code bits} of a value, and returns the color that they complete, if any. */
  int shiftIn(int value, int bits, int pixelBits) {
    held = held << bits | value;
    heldBits += bits;
    if (heldBits < pixelBits) {
      return INCOMPLETE;
    }
    heldBits -= pixelBits;
    int pixel = held >> heldBits;
    return switch (pixelBits) {
      case 12 -> Memory.from444(pixel);
      case 16 -> Memory.from565(pixel);
      default -> Memory.from666(pixel);
    };
  }

  /** Drops what is held of an incomplete pixel, and returns how many bits that was. */
  int clear() {
    int dropped = heldBits;
    heldBits = 0;
    return dropped;
  }
}
