package org.panel2d.drivers.chip;

import static org.panel2d.drivers.catalog.Dcs.BGR;
import static org.panel2d.drivers.catalog.Dcs.CASET;
import static org.panel2d.drivers.catalog.Dcs.COLMOD;
import static org.panel2d.drivers.catalog.Dcs.DISPOFF;
import static org.panel2d.drivers.catalog.Dcs.DISPON;
import static org.panel2d.drivers.catalog.Dcs.INVOFF;
import static org.panel2d.drivers.catalog.Dcs.INVON;
import static org.panel2d.drivers.catalog.Dcs.MADCTL;
import static org.panel2d.drivers.catalog.Dcs.NORON;
import static org.panel2d.drivers.catalog.Dcs.RAMWR;
import static org.panel2d.drivers.catalog.Dcs.RASET;
import static org.panel2d.drivers.catalog.Dcs.SLPIN;
import static org.panel2d.drivers.catalog.Dcs.SLPOUT;
import static org.panel2d.drivers.catalog.Dcs.SWRESET;
import static org.panel2d.drivers.catalog.Dcs.TEOFF;
import static org.panel2d.drivers.catalog.Dcs.TEON;
import static org.panel2d.drivers.catalog.Dcs.VSCRDEF;
import static org.panel2d.drivers.catalog.Dcs.VSCSAD;
import static org.panel2d.drivers.catalog.Dcs.colorFlip;

import org.panel2d.drivers.catalog.Command;
import org.panel2d.drivers.catalog.Script;
import org.panel2d.drivers.catalog.Setup;
import org.panel2d.panel.PixelFormat;
import org.panel2d.panel.Position;
import org.panel2d.panel.Size;
import org.panel2d.settings.Setting;

/** Fits a DCS init script to its uses. Whatever the settings agree with stays byte for byte. */
final class DcsScripts {
  static final int WAKE_MILLIS = 120;

  /** Longer waits let voltages rise, which they go on doing while frames are sent. */
  private static final int BRIEF_MILLIS = 5;

  private DcsScripts() {}

  /** The profile's script, made to agree with the settings and given what it lacks. */
  static Script tailored(Setup setup) {
    Script script = setup.sheet().script();
    if (script.last(SLPOUT).isEmpty()) {
      script = script.with(Command.of(SLPOUT).waiting(WAKE_MILLIS));
    }
    int bgr = setup.get(Setting.COLOR_ORDER).equals("bgr") ? BGR : 0;
    int flip = colorFlip(setup.get(Setting.CONTROLLER), script);
    script = script.with(Command.of(MADCTL, (setup.get(Setting.MADCTL) & ~BGR) | (bgr ^ flip)));
    script = script.with(Command.of(COLMOD, colmod(script, setup.get(Setting.PIXEL_FORMAT))));
    script = script.with(Command.of(setup.get(Setting.INVERT) ? INVON : INVOFF), INVON, INVOFF);
    if (setup.settings().has(Setting.TE)) {
      script = script.with(Command.of(TEON, 0), TEOFF);
    }
    Position at = setup.get(Setting.OFFSET);
    Size size = setup.get(Setting.SIZE);
    return script.map(
        command ->
            switch (command.opcode()) {
              case CASET -> range(command, at.x(), size.width());
              case RASET -> range(command, at.y(), size.height());
              default -> command;
            });
  }

  /** The high half is for the RGB interface. Some scripts set it and some do not; follow suit. */
  private static int colmod(Script script, PixelFormat format) {
    int high = script.last(COLMOD).map(Command::value).orElse(0x55) & 0x70;
    return switch (format) {
      case RGB444 -> high | 0x03;
      case RGB666 -> high == 0 ? 0x06 : 0x66;
      default -> high == 0 ? 0x05 : 0x55;
    };
  }

  private static Command range(Command command, int first, int count) {
    return Command.ofWords(command.opcode(), first, first + count - 1)
        .waiting(command.delayMillis());
  }

  /** The script without all that would show on a running panel, or hold it up for nothing. */
  static Script unobtrusive(Script script) {
    return script
        .without(SWRESET, SLPIN, DISPOFF, DISPON, NORON, VSCRDEF, VSCSAD, CASET, RASET, RAMWR)
        .map(command -> command.waiting(Math.min(command.delayMillis(), BRIEF_MILLIS)));
  }
}
