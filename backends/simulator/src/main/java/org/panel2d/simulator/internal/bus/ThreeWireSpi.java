package org.panel2d.simulator.internal.bus;

import org.jspecify.annotations.Nullable;

/**
 * SPI with nine bits a word, the first of which tells data from a command. The chip only counts
 * clocks, so the words may as well be packed into bytes. Deselecting it drops a partial word.
 */
final class ThreeWireSpi implements Decoder {
  private final Pins pins;

  ThreeWireSpi(Pins pins) {
    this.pins = pins;
  }

  @Override
  public void spi(byte[] tx, int offset, int length, int bits, int hertz, byte @Nullable [] rx) {
    if (!pins.isListening()) {
      return;
    }
    int step = bits == 9 ? 2 : 1;
    int shifter = 0;
    int held = 0;
    for (int i = offset; i + step <= offset + length; i += step) {
      shifter = shifter << bits | (tx[i] & 0xFF) | (bits == 9 ? (tx[i + 1] & 1) << 8 : 0);
      held += bits;
      if (held >= 9) {
        held -= 9;
        pins.deliver((shifter >> held & 0x100) != 0, shifter >> held & 0xFF, hertz);
      }
    }
  }
}
