package org.panel2d.simulator.internal.bus;

import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;

/**
 * Nine-bit words on three GPIO lines, sampled as the clock rises, with chip select raised after
 * each.
 */
final class SerialWords implements Decoder {
  private final Pins pins;
  private final int cs;
  private final int scl;
  private final int sdi;
  private int word;
  private int bits;
  private boolean cut;

  SerialWords(Pins pins, Settings settings) {
    this.pins = pins;
    this.cs = Lines.required(settings, Setting.CS);
    this.scl = Lines.required(settings, Setting.SCL);
    this.sdi = Lines.required(settings, Setting.SDI);
  }

  @Override
  public void edge(int line, boolean high) {
    if (line == scl && high && pins.lines().isLow(cs)) {
      word = word << 1 | (pins.lines().isHigh(sdi) ? 1 : 0);
      bits++;
    } else if (line == cs && high) {
      endWord();
    }
  }

  private void endWord() {
    int count = bits;
    boolean excused = cut;
    bits = 0;
    cut = false;
    if (count == 0 || excused || !pins.isListening()) {
      return;
    }
    if (count == 9) {
      pins.probe().latched(1);
      pins.deliver((word & 0x100) != 0, word & 0xFF, 0);
    } else {
      pins.chip().broken("chip select must rise after each word of 9 bits, not after %d", count);
    }
  }

  @Override
  public void interrupt() {
    cut = pins.lines().isLow(cs) && bits > 0;
  }
}
