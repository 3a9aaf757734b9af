package org.panel2d.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.panel2d.simulator.Host.BUS_8;
import static org.panel2d.simulator.Host.assertBreaks;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panel2d.panel.PanelException;
import org.panel2d.panel.Window;

/** The Tianma module's main screen, with the power-up of its sibling's test program. */
class Hd66766Test {
  private static final String POWER_UP =
      "0000: 0001, 10 ms, 0001: 0013, 0002: 0000, 0004: 0664, 0003: 6578, 000C: 0005, 100 ms,"
          + " 0003: 4D78, 0005: 0030, 0006: 0000, 0007: 0001, 000B: 0100, 0011: 0000, 0014: A000,"
          + " 0015: 0000, 0016: 8300, 0017: 9F00, 0020: 0000, 0007: 0003";

  private final Host host =
      new Host(
              BUS_8
                  + "controller=hd66766,ram=132x176,size=4x3,color-order=bgr,"
                  + "power=22,backlight=18,backlight-active=low")
          .line(22, true)
          .send(POWER_UP);

  @Test
  void aWindowHasItsEndFirstAndBlueInTheHighBits() {
    host.sent();
    host.send("0016: 0201, 0021: 0101, 0022: F800 001F 07E0 FFFF");
    Sent sent = host.sent();

    assertThat(host.glass()).isEqualTo("???? ?BR? ?G#?");
    assertThat(sent.commands()).hasToString("[16: 02 01, 21: 01 01, 22: 8 bytes]");
    assertThat(sent.windows()).containsExactly(new Window(1, 1, 2, 2));
    assertThat(sent.bytes()).isEqualTo(18);
  }

  @Test
  void selectingTheRamAgainDoesNotRewind() {
    assertThat(host.send("0021: 0000, 0022: F800, 0022: 001F").glass()).startsWith("BR??");
  }

  @Test
  void aFailedTransferLeavesTheChipInTheMiddleOfItsWord() {
    host.send("0021: 0000, 0022: F8").board.faults().failOnce(1);
    assertThatExceptionOfType(PanelException.class).isThrownBy(() -> host.send(": 00"));

    assertThat(host.send(": 00").glass()).startsWith("B?");
  }

  @ParameterizedTest
  @CsvSource({"0003: 4D7A", "0003: 4D70", "0007: 0001", "0002: 0400", "'0003: 0001, 0003: 4D78'"})
  void sleepStandbyAndResetDarkenTheGlass(String script) {
    assertThat(host.module.isVisible()).isTrue();
    assertThat(host.send(script).module.isVisible()).isFalse();
  }

  @Test
  void theBacklightIsActiveLowAndTheSupplyTakesAllWithIt() {
    assertThat(host.line(18, true).module.backlight()).isZero();
    assertThat(host.line(18, false).module.backlight()).isOne();
    assertThat(host.line(22, false).glass()).isEqualTo(".... .... ....");
    assertBreaks("the power was off", () -> host.send("0007: 0003"));
  }

  @ParameterizedTest
  @CsvSource({
    "'0003: 0001, 0003: 0000, 0000: 0001, 9 ms, 0001: 0013', must wait 10 ms",
    "0008: 0100, no register R08",
    "22: F800, half a word",
    "'0016: 0302, 0022: FFFF', not in the window",
    "'0016: 0000, 0021: 9F00, 0022: FFFF FFFF', more pixels than fit",
    "'0005: 0038, 0022: FFFF', only with R05 = 0030"
  })
  void aBrokenRuleIsNamed(String script, String rule) {
    assertBreaks(rule, () -> host.send(script));
  }
}
