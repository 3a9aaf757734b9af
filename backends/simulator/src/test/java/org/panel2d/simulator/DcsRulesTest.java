package org.panel2d.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.simulator.Host.SPI4;
import static org.panel2d.simulator.Host.ST7789;
import static org.panel2d.simulator.Host.START;
import static org.panel2d.simulator.Host.assertBreaks;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a DCS chip refuses, and what it lets pass. */
class DcsRulesTest {

  private static Host chip(String controller) {
    return new Host(SPI4 + "reset=27,ram=240x320,size=4x3,controller=" + controller);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          st7789  | 01, 4 ms, 29                          | after a reset; it must wait 5 ms
          st7789  | 01, 119 ms, 11                        | after a reset; it must wait 120 ms
          st7789  | 11, 4 ms, 29                          | after SLPOUT; it must wait 5 ms
          st7789  | 11, 119 ms, 10                        | after SLPOUT; it must wait 120 ms
          st7789  | 11, 120 ms, 10, 4 ms, 28              | after SLPIN
          st7789  | 2A: 00EF 00F0, 2C: 000000 000000      | address 240,0 is outside the RAM of 240x320
          st7789  | 36: 20, 2B: 00F0 00F0, 2C: 000000     | outside the RAM
          st7789  | 2A: 0002 0001, 2C: 000000             | is not in the window
          st7789  | 2A: 0000 0000, 2B: 0000 0000, 2C: 000000 000000 | more pixels than fit
          st7789  | 3A: 55, 2C: FFFF FF, 00               | partial pixel, 8 bits of 16
          st7789  | 3A: 03, 2C: FFF FFF FF, 00            | partial pixel
          st7789  | 2A: 00 01 02, 2C                      | CASET takes 4 parameters, not 3
          ili9488 | 2B: 00 01, 2C                         | RASET takes 4 parameters, not 2
          st7789  | 2C, 2A: 0000 0001, 3C                 | RAMWRC needs a RAMWR
          st7789  | 2C, 00, : FF                          | follows no command
          st7789  | 33: 0000 00F0 0000                    | must total 320
          st7789  | 33: 0028 00F0 0028, 37: 0000          | outside the scrolling area, 40 to 279
          st7789  | FE                                    | non-volatile
          st7735  | DF                                    | non-volatile
          ili9341 | D0                                    | non-volatile
          ili9488 | 3A: 55, 2C: FFFF                      | lacks on this bus
          ili9486 | 3A: 55, 2C: FFFF                      | lacks on this bus
          ili9342c | 3A: 03, 2C: FFFFFF                   | lacks on this bus
          gc9a01  | 2A: 0000 0001, 2B: 0000 0001, 2C, 2A: 0000 0001, 2C | needs both CASET and RASET
          """)
  void aBrokenRuleIsNamed(String controller, String script, String rule) {
    assertBreaks(rule, () -> chip(controller).send(script));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          st7789  | 11, 3A: 55, 29, 11, 36: 00
          st7789  | D0: A4 A1, DF: 5A 69 02 01
          st7735  | FC: 8C, 2A: 0000, 2B: 0000
          ili9341 | 37: 00, 2A: 0000
          gc9a01  | FE, EF, DF: 21 0C 02, 2A: 0000 0003, 2B: 0000 0002
          """)
  void whatTheSheetsAllowPasses(String controller, String script) {
    assertThat(chip(controller).send(START + "," + script + ", 2C: F800").glass()).startsWith("R");
  }

  @Test
  void theResetLineHasItsOwnRules() {
    assertBreaks("reset was low for 3 us", () -> chip("st7789").line(27, false).line(27, true));
    assertBreaks("while reset was low", () -> chip("st7789").line(27, false).send("00"));
    assertBreaks("must wait 120 ms", () -> chip("st7789").reset().send("5 ms, 3A: 55, 11"));
  }

  @Test
  void onlyPixelsMayExceedTheRatedClock() {
    var host = chip("ili9341").send(START + ", 2C");
    host.hertz = 40_000_000;

    assertThat(host.send(": F800").glass()).startsWith("R");
    assertBreaks("40.00 MHz, above the rated 10.00 MHz", () -> host.send("2C"));
  }

  @Test
  void theAfr240240a0rIsRatedLowerThanItsChipAndReadsLowerStill() {
    var afr = new Host(SPI4 + ST7789 + "panel=afr240240a0r");
    afr.hertz = 15_000_000;
    assertBreaks("rated 6.67 MHz", () -> afr.send(START).read(0x0A, 1));
    afr.hertz = 16_000_000;
    assertBreaks("rated 15.15 MHz", () -> afr.send("29"));
  }

  @Test
  void afterABrownOutTheHostIsExcusedUntilItHasSetTheChipUpAgain() {
    var host = chip("st7789").send(START + ", 2C: F800");
    host.module.brownOut();

    assertThat(host.send(": FF, 2C: FFFF, 11, 29").read(0x0C, 1)).isEqualTo("66");
    assertThat(host.glass()).startsWith("?");
    assertBreaks("partial pixel", () -> host.send("3A: 55, 2C: FF, 00"));
  }
}
