package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panel2d.endtoend.Benches.bench;
import static org.panel2d.endtoend.Benches.box;
import static org.panel2d.endtoend.Benches.commands;
import static org.panel2d.endtoend.Benches.dot;
import static org.panel2d.endtoend.Benches.fill;
import static org.panel2d.endtoend.Benches.opcodes;
import static org.panel2d.endtoend.Benches.rgb;
import static org.panel2d.endtoend.Benches.settings;
import static org.panel2d.endtoend.Benches.timeOf;

import java.awt.Color;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.Command;
import org.panel2d.simulator.Rig;
import org.panel2d.simulator.Sent;
import org.panel2d.simulator.TestBench;
import org.panel2d.simulator.internal.port.Board;

class DcsPanelsTest {

  @Test
  void theDem135240aGetsItsDatasheetsInit() {
    try (var bench = bench("dem135240a")) {
      assertThat(commands(bench.sent()))
          .containsExactly(
              "11",
              "36: 00",
              "3A: 05",
              "B2: 1F 1F 00 33 33",
              "B7: 65",
              "BB: 28",
              "C0: 2C",
              "C2: 01",
              "C3: 13",
              "C4: 20",
              "C6: 05",
              "D0: A4 A1",
              "D6: A1",
              "E0: F0 05 0B 09 08 15 30 44 47 05 10 11 2D 34",
              "E1: F0 08 0D 0A 09 07 2F 33 47 38 13 15 2F 35",
              "E4: 22 00 00",
              "21",
              "29",
              "2A: 00 34 00 BA",
              "2B: 00 28 01 17",
              "2C");
    }
  }

  @Test
  void theDatasheetsWaitsAreKept() {
    try (var bench = bench("dem135240a")) {
      Sent init = bench.sent();

      assertThat(timeOf(init, 0x11)).isGreaterThan(Duration.ofMillis(120));
      assertThat(timeOf(init, 0x36).minus(timeOf(init, 0x11)))
          .isGreaterThan(Duration.ofMillis(120));
    }
  }

  /** In literal values, since the simulated glass is mounted as the profile says. */
  @ParameterizedTest
  @CsvSource({
    "afr240240a0r,         00, 55, 21, 00 00 00 EF, 00 00 00 EF, 15000000",
    "dem296222a,           08, 55, 21, 00 0C 01 33, 00 09 00 E6, 10000000",
    "st7789-135x240,       00, 55, 21, 00 34 00 BA, 00 28 01 17, 62500000",
    "st7789-240x280,       00, 55, 21, 00 00 00 EF, 00 14 01 2B, 62500000",
    "st7789-172x320,       00, 55, 21, 00 22 00 CD, 00 00 01 3F, 62500000",
    "st7735-128x128,       C8, 05, 20, 00 02 00 81, 00 03 00 82, 15000000",
    "st7735-80x160-plugin, C8, 05, 21, 00 1A 00 69, 00 01 00 A0, 15000000",
    "ili9341-240x320,      48, 55, 20, 00 00 00 EF, 00 00 01 3F, 10000000",
    "ili9488-320x480,      48, 66, 20, 00 00 01 3F, 00 00 01 DF, 20000000",
  })
  void aProfilesFactsReachTheWire(
      String panel,
      String madctl,
      String colmod,
      String inversion,
      String columns,
      String rows,
      int hertz) {
    try (var bench = bench(panel)) {
      bench.display().present();
      Sent sent = bench.sent();

      assertThat(commands(sent))
          .contains("36: " + madctl, "3A: " + colmod, inversion, "2A: " + columns, "2B: " + rows);
      assertThat(sent.messages()).allMatch(message -> message.hertz() == hertz);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"spi4", "spi3"})
  void commandsStayAtASafeClockWhenPixelsAreOverclocked(String bus) {
    try (var bench = bench("afr240240a0r,clock=80MHz,bus=" + bus)) {
      Sent sent =
          bench.draw(box(Color.RED, 9, 9, 60, 60).andThen(box(Color.RED, 150, 150, 60, 60)));

      assertThat(sent.commands()).extracting(Command::hertz).containsOnly(10_000_000);
      assertThat(sent.messages())
          .filteredOn(m -> m.bytes() > 64)
          .isNotEmpty()
          .allMatch(m -> m.hertz() == 80_000_000);
    }
  }

  @ParameterizedTest
  @MethodSource("org.panel2d.drivers.catalog.Catalog#panels")
  void nobodySeesTheNoiseInRam(String panel) {
    try (var bench = bench(panel)) {
      assertThat(Rig.behind(bench).isVisible()).isFalse();

      bench.draw(fill(Color.WHITE));

      assertThat(Rig.behind(bench).isVisible()).isTrue();
      assertThat(Rig.behind(bench).showedNoise()).isFalse();
    }
  }

  @Test
  void withNoResetLineTheChipIsResetByCommand() {
    try (var bench = TestBench.of(Settings.of("board=pirate-audio"))) {
      assertThat(opcodes(bench.sent())).startsWith(0x01, 0x11);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rgb565, 4096, 4096",
    "rgb666, 4096, 4095",
    "rgb444, 4096, 4095",
    "rgb666, 65536, 65535"
  })
  void messagesAreFullAndHoldWholePixels(String format, int limit, int length) {
    try (var bench =
        Rig.open(
            settings("st7789-240x320,pixel-format=" + format), new Board().maxMessage(limit))) {
      Sent sent = bench.draw(fill(Color.PINK));

      assertThat(sent.messages().subList(1, sent.messages().size() - 1))
          .isNotEmpty()
          .allMatch(m -> m.bytes() == length);
      bench.assertGlassShowsSurface();
    }
  }

  @Test
  void onThreeWireSpiAFramesWindowsShareOneMessage() {
    try (var bench = bench("afr240240a0r,bus=spi3")) {
      Sent sent = bench.draw(dot(1, 1).andThen(dot(100, 100)).andThen(dot(200, 30)));

      assertThat(sent.windows()).hasSize(3);
      assertThat(sent.messages()).singleElement().matches(message -> message.bytes() % 9 == 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"'0,1,2,3,4,5,6,7', 4", "'0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15', 2"})
  void anEightyEightyWordTakesTwoGpioCalls(String lines, int callsAPixel) {
    try (var bench = bench("dem296222a,bus=8080,data=" + lines)) {
      assertThat(bench.draw(fill(Color.RED)).gpioCalls()).isEqualTo(2 + callsAPixel * 296 * 222);
    }
  }

  @Test
  void drawingDuringSleepShowsOnWaking() {
    try (var bench = bench("dem135240a")) {
      bench.draw(fill(Color.RED));
      bench.display().sleep();
      assertThat(opcodes(bench.sent())).containsExactly(0x28, 0x10);
      assertThat(Rig.behind(bench).backlight()).isZero();

      assertThat(bench.draw(dot(5, 5)).bytes()).isZero();
      bench.display().wake();

      assertThat(opcodes(bench.sent())).containsExactly(0x11, 0x2A, 0x2B, 0x2C, 0x29);
      bench.assertGlassShowsSurface();
    }
  }

  @ParameterizedTest
  @MethodSource("org.panel2d.drivers.catalog.Catalog#panels")
  void everyPanelSleepsWakesAndPowersOff(String panel) {
    var bench = bench(panel);
    bench.draw(fill(Color.WHITE));
    for (int i = 0; i < 2; i++) {
      bench.display().sleep();
      assertThat(Rig.behind(bench).isVisible()).isFalse();
      bench.display().draw(box(Color.BLACK, i, i, 9, 9));
      bench.display().wake();
      bench.assertGlassShowsSurface();
    }

    bench.close();

    assertThat(Rig.behind(bench).isVisible()).isFalse();
    assertThat(Rig.behind(bench).board().openPorts()).isZero();
  }

  @Test
  void closingCanKeepThePicture() {
    var bench = bench("dem135240a,on-close=keep");
    bench.display().draw(fill(Color.GREEN));

    bench.close();

    assertThat(rgb(bench, 0, 0)).isEqualTo(0x00FF00);
  }

  @ParameterizedTest
  @ValueSource(strings = {"high", "low"})
  void aPwmBacklightDims(String active) {
    try (var bench =
        bench("dem135240a,backlight-pwm=0,1,brightness=80%,backlight-active=" + active)) {
      bench.draw(fill(Color.WHITE));
      assertThat(Rig.behind(bench).backlight()).isCloseTo(0.8, within(1e-6));

      bench.display().brightness(0.25);

      assertThat(Rig.behind(bench).backlight()).isCloseTo(0.25, within(1e-6));
    }
  }
}
