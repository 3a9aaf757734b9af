package org.panel2d.simulator.internal.bus;

import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;

/** The 8080 bus: 8 or 16 data lines, latched as the write strobe rises. */
final class Parallel implements Decoder {
  private final Pins pins;
  private final int[] data;
  private final int wr;
  private final int dc;
  private final int cs;

  Parallel(Pins pins, Settings settings) {
    this.pins = pins;
    this.data = Lines.required(settings, Setting.DATA).stream().mapToInt(line -> line).toArray();
    this.wr = Lines.required(settings, Setting.WR);
    this.dc = Lines.required(settings, Setting.DC);
    this.cs = Lines.optional(settings, Setting.CS);
  }

  @Override
  public void edge(int line, boolean high) {
    Lines lines = pins.lines();
    if (line != wr || !high || (cs != Lines.NONE && !lines.isLow(cs)) || !pins.isListening()) {
      return;
    }
    int value = 0;
    for (int bit = 0; bit < data.length; bit++) {
      value |= lines.isHigh(data[bit]) ? 1 << bit : 0;
    }
    pins.probe().latched(data.length / 8);
    if (data.length == 16) {
      pins.chip().word(lines.isHigh(dc), value, 0);
    } else {
      pins.deliver(lines.isHigh(dc), value, 0);
    }
  }
}
