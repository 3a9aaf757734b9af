package org.panel2d.linux;

import static java.util.stream.Collectors.joining;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.panel2d.panel.PanelException;
import org.panel2d.port.Clock;
import org.panel2d.port.PwmPort;
import org.panel2d.settings.SettingsException;

/** A PWM channel in sysfs. It is never stopped or unexported, so a backlight does not flicker. */
final class SysfsPwm implements PwmPort {
  static final Path ROOT = Path.of("/sys/class/pwm");

  /** udev hands a new channel's files to their group some time after the export. */
  private static final int TRIES = 100;

  private static final Duration BETWEEN_TRIES = Duration.ofMillis(20);
  private static final String USUAL_GROUP = "gpio";

  private final Path channel;
  private final long period;

  private SysfsPwm(Path channel, long period) {
    this.channel = channel;
    this.period = period;
  }

  static SysfsPwm open(int chip, int channel, int hertz, double duty) {
    Path folder = locate(chip, channel);
    if (!Files.exists(folder)) {
      write(folder.resolveSibling("export"), channel);
      for (int i = 0; i < TRIES && !isWritable(folder); i++) {
        Clock.SYSTEM.sleep(BETWEEN_TRIES);
      }
    }
    var pwm = new SysfsPwm(folder, Duration.ofSeconds(1).toNanos() / hertz);
    pwm.start(duty);
    return pwm;
  }

  /** Where a channel is once exported. Throws if it does not exist or is not ours to use. */
  static Path locate(int chip, int channel) {
    Path folder = ROOT.resolve("pwmchip" + chip);
    if (!Files.isDirectory(folder)) {
      String others =
          SystemFiles.list(ROOT, "pwmchip*").stream()
              .map(other -> ", or use " + other.getFileName())
              .collect(joining());
      throw new PanelException(
          folder + " does not exist; enable PWM (on a Raspberry Pi: dtoverlay=pwm)" + others);
    }
    String channels = SystemFiles.read(folder.resolve("npwm"));
    if (channels.matches("\\d{1,9}") && channel >= Integer.parseInt(channels)) {
      throw new SettingsException(
          "%s has no channel %d, only 0 to %d; check backlight-pwm"
              .formatted(folder, channel, Integer.parseInt(channels) - 1));
    }
    Path exported = folder.resolve("pwm" + channel);
    Path needed =
        Files.exists(exported) ? exported.resolve("duty_cycle") : folder.resolve("export");
    if (!Files.isWritable(needed)) {
      throw Permissions.denied(needed, USUAL_GROUP);
    }
    return exported;
  }

  private static boolean isWritable(Path channel) {
    return Stream.of("period", "duty_cycle", "polarity", "enable")
        .map(channel::resolve)
        .allMatch(Files::isWritable);
  }

  /** The kernel refuses any step after which the period is zero or less than the duty. */
  private void start(double duty) {
    if (!read("period").equals(Long.toString(period))) {
      if (!read("duty_cycle").equals("0")) {
        write(channel.resolve("duty_cycle"), 0);
      }
      write(channel.resolve("period"), period);
    }
    if (read("polarity").equals("inversed")) {
      write(channel.resolve("enable"), 0);
      write(channel.resolve("polarity"), "normal");
    }
    duty(duty);
    write(channel.resolve("enable"), 1);
  }

  @Override
  public void duty(double duty) {
    write(channel.resolve("duty_cycle"), Math.round(duty * period));
  }

  private String read(String attribute) {
    return SystemFiles.read(channel.resolve(attribute));
  }

  private static void write(Path attribute, Object value) {
    try (var out = new FileOutputStream(attribute.toFile())) {
      out.write(value.toString().getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      if (Files.exists(attribute) && !Files.isWritable(attribute)) {
        throw Permissions.denied(attribute, USUAL_GROUP);
      }
      throw new PanelException(
          "cannot write %s to %s: %s; check that no kernel driver uses the channel"
              .formatted(value, attribute, e.getMessage()),
          e);
    }
  }

  @Override
  public void close() {}
}
