package org.panel2d.drivers.input;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panel2d.panel.Position;
import org.panel2d.panel.Size;
import org.panel2d.port.Ports;
import org.panel2d.port.SpiPort;

/**
 * The XPT2046 and ADS7846 resistive touch controllers. A sample is one SPI message at its own
 * clock, so the kernel fits it between the messages of a frame on the same bus.
 */
final class Xpt2046 implements TouchChip {
  private static final int HERTZ = 2_000_000;
  private static final int FULL_SCALE = 4095;
  private static final int LEAST_PRESSURE = 300;

  private static final int X = 0xD0;
  private static final int Y = 0x90;
  private static final int Z1 = 0xB0;
  private static final int Z2 = 0xC0;

  /** Keeps the converter powered, and the pen interrupt off, until the next conversion. */
  private static final int STAY_ON = 0x01;

  /**
   * The first reading of each axis only lets it settle. Pressure is read on both sides, since a
   * finger that lands or lifts in between gives a wild position.
   */
  private static final int[] CONVERSIONS = {Z1, Z2, X, X, X, X, Y, Y, Y, Y, Z1, Z2};

  private final SpiPort spi;
  private final byte[] message = new byte[3 * CONVERSIONS.length];

  Xpt2046(Ports ports, Path device) {
    this.spi = ports.spi(device, 0);
  }

  @Override
  public @Nullable Position sample() {
    Arrays.fill(message, (byte) 0);
    for (int i = 0; i < CONVERSIONS.length; i++) {
      message[3 * i] = (byte) (CONVERSIONS[i] | (i < CONVERSIONS.length - 1 ? STAY_ON : 0));
    }
    spi.exchange(message, HERTZ);
    return isPressed(0) && isPressed(10) ? new Position(medianOfThree(3), medianOfThree(7)) : null;
  }

  /** A data line that is stuck low or high would otherwise read as a firm press. */
  private boolean isPressed(int first) {
    int z1 = result(first);
    return z1 > 0 && z1 < FULL_SCALE && z1 + FULL_SCALE - result(first + 1) >= LEAST_PRESSURE;
  }

  private int medianOfThree(int first) {
    int a = result(first);
    int b = result(first + 1);
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), result(first + 2)));
  }

  private int result(int conversion) {
    int word = (message[3 * conversion + 1] & 0xFF) << 8 | (message[3 * conversion + 2] & 0xFF);
    return (word >> 3) & FULL_SCALE;
  }

  @Override
  public Calibration plain(Size glass) {
    return Calibration.spanning(glass, new Position(0, 0), new Position(FULL_SCALE, FULL_SCALE));
  }

  @Override
  public void close() {
    spi.close();
  }
}
