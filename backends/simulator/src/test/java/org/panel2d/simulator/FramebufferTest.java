package org.panel2d.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.simulator.Host.assertBreaks;
import static org.panel2d.simulator.Host.bytes;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panel2d.panel.Size;
import org.panel2d.panel.Window;
import org.panel2d.port.FramebufferPort;

/** A bare framebuffer, and the USMP-T035 that shows one. */
class FramebufferTest {
  private static final String POWER_ON = "3A: 70, 26: 00, 36: C0, 11, 120 ms, 29";

  private final Host usmp =
      new Host(
          "controller=usmp-t035,bus=fb,size=4x3,madctl=0xC0,cs=27,scl=11,sdi=10,"
              + "backlight=26,backlight-pwm=0,0,backlight-active=low");

  private static FramebufferPort open(Host host) {
    return host.ports.framebuffer(Path.of("/dev/fb0"));
  }

  @Test
  void rowsArePaddedAndSpansAboveEachOtherMakeOneWindow() {
    var host = new Host("controller=framebuffer,bus=fb,size=4x3");
    FramebufferPort port = open(host);
    int stride = port.layout().stride();
    port.write(stride + 4, bytes("0000FF00 00FF0000"), 8);
    port.write(2 * stride + 4, bytes("FF000000 FFFFFF00"), 8);

    assertThat(stride).isGreaterThan(16);
    assertThat(host.glass()).isEqualTo("???? ?RG? ?B#?");
    assertThat(host.sent().windows()).containsExactly(new Window(1, 1, 2, 2));
    assertBreaks("outside the framebuffer", () -> port.write(3 * stride, new byte[4], 4));
    assertBreaks("partial pixel", () -> port.write(0, new byte[3], 3));
    port.blank(true);
    assertThat(host.module.isVisible()).isFalse();
  }

  @Test
  void oneWriteMayRunThroughThePadding() {
    var host = new Host("controller=framebuffer,bus=fb,size=4x3");
    FramebufferPort port = open(host);
    port.write(0, new byte[1000], 2 * port.layout().stride() + 4);

    assertThat(host.glass()).isEqualTo(".... .... .???");
  }

  @Test
  void rgb565GivesSixteenBitsWithTheLowByteFirst() {
    var host = new Host("controller=framebuffer,bus=fb,pixel-format=rgb565");
    FramebufferPort port = open(host);
    port.write(0, bytes("00F8 1F00"), 4);

    assertThat(port.layout().size()).isEqualTo(new Size(320, 240));
    assertThat(host.glass()).startsWith("RB?");
  }

  @Test
  void theUsmpRunsTheSheetsSequencesAndTurnsAtTheOtherMadctl() {
    open(usmp).write(0, bytes("0000FF00"), 4);
    assertThat(usmp.module.isVisible()).isFalse();

    assertThat(usmp.send(POWER_ON).glass()).isEqualTo("R??? ???? ????");
    usmp.send("3A: 70, 26: 00, 36: 00, 20, 29, 11, 10 ms");
    assertThat(usmp.glass()).isEqualTo("???? ???? ???R");
    assertThat(usmp.module.blankings()).isZero();
  }

  @Test
  void theUsmpsBacklightIsBrightestAtNoDuty() {
    usmp.ports.pwm(0, 0, 5000, 0.25).close();

    assertThat(usmp.line(26, true).module.backlight()).isEqualTo(0.75);
    assertThat(usmp.line(26, false).module.backlight()).as("with its supply off").isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "'11, 119 ms, 29', must wait 120 ms",
    "'11, 120 ms, 11, 9 ms, 20', must wait 10 ms",
    "'11, 120 ms, 01', only in sleep",
    "2C, 2C is forbidden",
    "36: 60, 36: 60 is forbidden",
    "'3A, 29', lacks its parameter"
  })
  void aBrokenRuleOfTheUsmpIsNamed(String script, String rule) {
    assertBreaks(rule, () -> usmp.send(script));
  }

  @Test
  void theUsmpWantsChipSelectRaisedAfterEachWordAndVideoUntilItRests() {
    FramebufferPort port = open(usmp);
    usmp.send(POWER_ON + ", 10, 199 ms");

    assertBreaks("less than 200 ms after SLPIN", () -> port.blank(true));
    assertBreaks("not after 18", () -> usmp.line(27, false).clockOut(0, 18).line(27, true));
  }
}
