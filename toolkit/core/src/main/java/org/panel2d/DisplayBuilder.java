package org.panel2d;

import org.panel2d.panel.PixelFormat;
import org.panel2d.panel.Rotation;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;

/** Wiring in code. Each method sets the {@link Setting} of the same name. */
public final class DisplayBuilder {
  private Settings settings;

  DisplayBuilder(Settings settings) {
    this.settings = settings;
  }

  /** Sets any setting, written as on the command line. */
  public DisplayBuilder set(String key, String value) {
    settings = settings.with(key, value);
    return this;
  }

  private DisplayBuilder set(Setting<?> setting, Object value) {
    return set(setting.key(), value.toString());
  }

  /** A panel of the catalogue, or a profile file. */
  public DisplayBuilder panel(String panel) {
    return set(Setting.PANEL, panel);
  }

  /** A board, which implies its panel and wiring. */
  public DisplayBuilder board(String board) {
    return set(Setting.BOARD, board);
  }

  /** The spidev device, such as {@code /dev/spidev0.0}. */
  public DisplayBuilder spi(String device) {
    return set(Setting.SPI, device);
  }

  /** The i2c-dev device, such as {@code /dev/i2c-1}. */
  public DisplayBuilder i2c(String device) {
    return set(Setting.I2C, device);
  }

  /** The framebuffer device, such as {@code /dev/fb1}. */
  public DisplayBuilder fb(String device) {
    return set(Setting.FB, device);
  }

  /** The GPIO line for data/command. */
  public DisplayBuilder dc(int line) {
    return set(Setting.DC, line);
  }

  /** The GPIO line for reset. */
  public DisplayBuilder reset(int line) {
    return set(Setting.RESET, line);
  }

  /** The GPIO line that switches the backlight. */
  public DisplayBuilder backlight(int line) {
    return set(Setting.BACKLIGHT, line);
  }

  /** The bus clock for pixels. */
  public DisplayBuilder clock(int hertz) {
    return set(Setting.CLOCK, hertz);
  }

  /** How far the picture turns clockwise on the glass. */
  public DisplayBuilder rotate(Rotation rotation) {
    return set(Setting.ROTATE, rotation);
  }

  /** The depth that is sent. */
  public DisplayBuilder pixelFormat(PixelFormat format) {
    return set(Setting.PIXEL_FORMAT, format);
  }

  /** Whether to draw in true color and dither. */
  public DisplayBuilder dither(boolean on) {
    return set(Setting.DITHER, on);
  }

  /** Opens the display, as {@link Display#open(Settings)} does. */
  public Display open() {
    return Display.open(settings);
  }
}
