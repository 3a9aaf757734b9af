package org.panel2d.simulator;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.panel2d.port.I2cPort;
import org.panel2d.port.OutputPins;
import org.panel2d.port.Ports;
import org.panel2d.port.SpiPort;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.internal.chip.ProtocolViolation;
import org.panel2d.simulator.internal.port.Board;
import org.panel2d.simulator.internal.port.Simulation;

/** Stands in for a driver: sends a module the bytes that a test copies from a datasheet. */
final class Host {
  static final String SPI4 = "bus=spi4,spi=/dev/spidev0.0,dc=25,";
  static final String I2C = "bus=i2c,i2c=/dev/i2c-1,i2c-address=0x3c,clock=400kHz,";
  static final String BUS_8 = "bus=8080,dc=25,wr=24,data=0,1,2,3,4,5,6,7,";
  static final String BUS_16 = BUS_8 + "8,9,10,11,12,13,14,15,";

  /** Four by three pixels at the start of an ST7789's RAM. */
  static final String ST7789 = "controller=st7789,ram=240x320,size=4x3,";

  /** Wakes a DCS chip in RGB565. */
  static final String START = "11, 120 ms, 3A: 55, 29";

  private static final Map<Integer, Character> LETTERS =
      Map.of(0, '.', 0xFFFFFF, '#', 0xFF0000, 'R', 0x00FF00, 'G', 0x0000FF, 'B', 0x00FFFF, 'C');

  final Simulation module;
  final Board board;
  final Ports ports;
  int hertz = 4_000_000;

  private final Settings settings;
  private final Sent.Recorder recorder = new Sent.Recorder();
  private final OutputPins[] pins = new OutputPins[64];
  private SpiPort spi;
  private I2cPort i2c;

  Host(String settings) {
    this(settings, new Board());
  }

  Host(String pairs, Board board) {
    this.settings = Settings.of(pairs.replaceAll(",$", ""));
    this.board = board;
    this.module = new Simulation(settings, board);
    this.ports = module.ports();
    module.attach(recorder);
  }

  static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  static void assertBreaks(String rule, Runnable action) {
    assertThatExceptionOfType(ProtocolViolation.class)
        .isThrownBy(action::run)
        .withMessageContaining(rule);
  }

  /** Plays steps between commas: {@code 29}, {@code 3A: 55}, {@code : data alone}, {@code 5 ms}. */
  Host send(String script) {
    for (String step : script.split(",", -1)) {
      if (step.endsWith(" ms")) {
        pause(Duration.ofMillis(Long.parseLong(step.replace("ms", "").strip())));
      } else {
        String[] parts = (step + ":").split(":", -1);
        transfer(false, bytes(parts[0]));
        transfer(true, bytes(parts[1]));
      }
    }
    return this;
  }

  Host pause(Duration time) {
    ports.clock().sleep(time);
    return this;
  }

  private void transfer(boolean isData, byte[] bytes) {
    if (bytes.length == 0) {
      return;
    }
    switch (settings.get(Setting.BUS).orElseThrow()) {
      case "spi4" -> line(25, isData).spi().write(bytes, 0, bytes.length, hertz);
      case "i2c" -> i2c((isData ? "40" : "00") + HexFormat.of().formatHex(bytes));
      case "8080" -> strobe(isData, bytes);
      default -> {
        for (byte value : bytes) {
          line(27, true)
              .line(27, false)
              .clockOut((isData ? 256 : 0) | (value & 255), 9)
              .line(27, true);
        }
      }
    }
  }

  private void strobe(boolean isData, byte[] bytes) {
    int width = settings.get(Setting.DATA).orElseThrow().size();
    for (int i = 0; i < bytes.length; i += width / 8) {
      int word = width == 8 ? bytes[i] : bytes[i] << 8 | (bytes[i + 1] & 255);
      line(25, isData).line(24, false);
      for (int bit = 0; bit < width; bit++) {
        line(bit, (word >> bit & 1) != 0);
      }
      line(24, true);
    }
  }

  /** Bit-bangs with the clock on line 11 and the data on line 10. */
  Host clockOut(int word, int bits) {
    for (int bit = bits - 1; bit >= 0; bit--) {
      line(11, false).line(10, (word >> bit & 1) != 0).line(11, true);
    }
    return this;
  }

  Host line(int line, boolean high) {
    if (pins[line] == null) {
      pins[line] = ports.outputs(List.of(line), high ? 1 : 0);
    } else {
      pins[line].set(1, high ? 1 : 0);
    }
    return this;
  }

  /** Pulses a reset line on GPIO 27. */
  Host reset() {
    return line(27, false).send("1 ms").line(27, true);
  }

  SpiPort spi() {
    if (spi == null) {
      spi = ports.spi(Path.of("/dev/spidev0.0"), 0);
    }
    return spi;
  }

  Host i2c(String message) {
    if (i2c == null) {
      i2c = ports.i2c(Path.of("/dev/i2c-1"), 0x3C);
    }
    i2c.write(bytes(message), 0, bytes(message).length);
    return this;
  }

  /** Sends a read command, and returns the bytes that follow it. */
  String read(int opcode, int count) {
    byte[] data = new byte[1 + count];
    data[0] = (byte) opcode;
    line(25, false).spi().exchange(data, hertz);
    return HexFormat.ofDelimiter(" ")
        .withUpperCase()
        .formatHex(Arrays.copyOfRange(data, 1, 1 + count));
  }

  Sent sent() {
    return module.settled(recorder::take);
  }

  List<String> commands() {
    return sent().commands().stream().map(Command::toString).toList();
  }

  int color(int x, int y) {
    return module.glass().getRGB(x, y) & 0xFFFFFF;
  }

  String glass() {
    return text(module.glass());
  }

  /**
   * A picture as rows of letters between spaces, with {@code ?} for any color but the plain ones.
   */
  static String text(BufferedImage picture) {
    List<String> rows = new ArrayList<>();
    for (int y = 0; y < picture.getHeight(); y++) {
      var row = new StringBuilder();
      for (int x = 0; x < picture.getWidth(); x++) {
        row.append(LETTERS.getOrDefault(picture.getRGB(x, y) & 0xFFFFFF, '?'));
      }
      rows.add(row.toString());
    }
    return String.join(" ", rows);
  }
}
