package org.panel2d.drivers.input;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.panel2d.panel.Position;
import org.panel2d.panel.Size;
import org.panel2d.port.I2cPort;
import org.panel2d.port.Ports;

/** The FT6206, FT6236 and FT6336 capacitive touch controllers. The first finger is the pointer. */
final class Ft6x36 implements TouchChip {
  private static final int ADDRESS = 0x38;
  private static final int TOUCH_COUNT = 0x02;
  private static final int MOST_FINGERS = 2;
  private static final int POINT_BYTES = 6;
  private static final int NOBODY = -1;

  private final I2cPort i2c;
  private final byte[] registers = new byte[1 + MOST_FINGERS * POINT_BYTES];
  private int followed = NOBODY;

  Ft6x36(Ports ports, Path device) {
    this.i2c = ports.i2c(device, ADDRESS);
  }

  @Override
  public @Nullable Position sample() {
    i2c.read(TOUCH_COUNT, registers);
    int fingers = registers[0] & 0x0F;
    if (fingers == 0 || fingers > MOST_FINGERS) {
      followed = NOBODY;
      return null;
    }
    for (int point = 1; point < fingers * POINT_BYTES; point += POINT_BYTES) {
      int id = (registers[point + 2] >> 4) & 0x0F;
      if (followed == NOBODY || followed == id) {
        followed = id;
        return new Position(twelveBits(point), twelveBits(point + 2));
      }
    }
    return null;
  }

  private int twelveBits(int at) {
    return (registers[at] & 0x0F) << 8 | (registers[at + 1] & 0xFF);
  }

  /** The module's maker sets the chip up to report the glass's pixels. */
  @Override
  public Calibration plain(Size glass) {
    var last = new Position(glass.width() - 1, glass.height() - 1);
    return Calibration.spanning(glass, new Position(0, 0), last);
  }

  @Override
  public void close() {
    i2c.close();
  }
}
