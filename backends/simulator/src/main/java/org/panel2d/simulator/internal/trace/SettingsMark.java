package org.panel2d.simulator.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/**
 * The mark that makes a trace decodable by itself: {@code settings KEY=VALUE ...}, percent-encoded.
 */
public final class SettingsMark {
  /** The first word of the mark. */
  public static final String WORD = "settings";

  /** What describes the module and its wiring. Nothing else is written, or heeded when read. */
  private static final List<Setting<?>> DECODING =
      List.of(
          Setting.PANEL,
          Setting.CONTROLLER,
          Setting.BUS,
          Setting.SIZE,
          Setting.RAM,
          Setting.OFFSET,
          Setting.MADCTL,
          Setting.COLOR_ORDER,
          Setting.INVERT,
          Setting.COMMAND_BITS,
          Setting.ROTATE,
          Setting.MIRROR,
          Setting.SPI,
          Setting.I2C,
          Setting.I2C_ADDRESS,
          Setting.DC,
          Setting.RESET,
          Setting.POWER,
          Setting.WR,
          Setting.DATA,
          Setting.CS,
          Setting.SCL,
          Setting.SDI,
          Setting.BACKLIGHT,
          Setting.BACKLIGHT_PWM,
          Setting.BACKLIGHT_ACTIVE);

  private SettingsMark() {}

  static String write(Settings settings) {
    return DECODING.stream()
        .filter(settings::has)
        .map(setting -> setting + "=" + escape(settings.asMap().getOrDefault(setting.key(), "")))
        .collect(joining(" ", WORD + " ", ""));
  }

  private static String escape(String value) {
    return URLEncoder.encode(value, UTF_8).replace("%2F", "/").replace("%2C", ",");
  }

  /**
   * Reads the words that follow {@link #WORD}.
   *
   * @throws IllegalArgumentException if one is no setting
   */
  public static Settings read(List<String> pairs) {
    Settings settings = Settings.none();
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new SettingsException("each of the mark's settings must be KEY=VALUE");
      }
      if (DECODING.stream().anyMatch(setting -> setting.key().equalsIgnoreCase(parts[0]))) {
        settings = settings.with(parts[0], URLDecoder.decode(parts[1], UTF_8));
      }
    }
    return settings;
  }
}
