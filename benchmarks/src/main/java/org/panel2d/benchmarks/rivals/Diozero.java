package org.panel2d.benchmarks.rivals;

import com.diozero.devices.oled.MonochromeSsdOled;
import com.diozero.devices.oled.SSD1306;
import com.diozero.devices.oled.SsdOledCommunicationChannel;
import java.awt.image.BufferedImage;

/**
 * diozero's own SSD1306 driver, on a channel that only keeps time. The one rival that is no copy.
 */
public final class Diozero implements SsdOledCommunicationChannel {
  private final SSD1306 oled;

  private double nanos;

  /** Sets up a 128x64 display. */
  public Diozero() {
    oled = new SSD1306(this, MonochromeSsdOled.Height.TALL);
  }

  /** Shows a frame, and returns the nanoseconds that its messages take on I2C. */
  public double show(BufferedImage frame) {
    nanos = 0;
    oled.display(frame);
    return nanos;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    nanos += Link.I2C.run(length);
  }

  @Override
  public void write(byte... bytes) {
    write(bytes, 0, bytes.length);
  }

  @Override
  public void sendCommand(byte... bytes) {
    write(bytes);
  }

  @Override
  public void sendData(byte... bytes) {
    write(bytes);
  }

  @Override
  public void sendData(byte[] bytes, int offset, int length) {
    write(bytes, offset, length);
  }

  @Override
  public void close() {}
}
