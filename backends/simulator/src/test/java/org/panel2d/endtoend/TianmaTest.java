package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.endtoend.Benches.bench;
import static org.panel2d.endtoend.Benches.box;
import static org.panel2d.endtoend.Benches.commands;
import static org.panel2d.endtoend.Benches.dot;
import static org.panel2d.endtoend.Benches.fill;
import static org.panel2d.endtoend.Benches.rgb;
import static org.panel2d.endtoend.Benches.settings;

import java.awt.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panel2d.simulator.Rig;
import org.panel2d.simulator.Sent;
import org.panel2d.simulator.TestBench;
import org.panel2d.simulator.internal.port.Board;

class TianmaTest {

  @Test
  void theMainScreenPowersUpInSteps() {
    try (var bench = bench("tm128160gkfwg")) {
      assertThat(commands(bench.sent()))
          .containsSubsequence(
              "00: 00 01",
              "01: 00 13",
              "04: 06 64",
              "03: 65 78",
              "0C: 00 05",
              "03: 4D 78",
              "0B: 01 00",
              "17: 9F 00");
    }
  }

  @Test
  void aWindowGivesItsEndFirstAndTakesTwoCallsAByte() {
    try (var bench = bench("tm128160gkfwg")) {
      Sent sent = bench.draw(box(Color.RED, 3, 5, 4, 2));

      assertThat(commands(sent)).containsExactly("16: 06 03", "21: 05 03", "22: 16 bytes");
      assertThat(sent.gpioCalls()).isEqualTo(2 * sent.bytes());
    }
  }

  @Test
  void blueIsInTheHighBitsUnlessSetOtherwise() {
    try (var bench =
        TestBench.of(settings("tm128160gkfwg,color-order=rgb"), settings("tm128160gkfwg"))) {
      bench.draw(fill(Color.BLUE));

      assertThat(rgb(bench, 0, 0)).isEqualTo(0xFF0000);
    }
  }

  @Test
  void contrastSleepAndStandby() {
    var bench = bench("tm128160gkfwg,contrast=0.5");
    assertThat(commands(bench.sent())).contains("04: 06 40");
    bench.draw(dot(0, 0));

    bench.display().controller().contrast(1);
    bench.display().sleep();
    assertThat(commands(bench.sent()))
        .containsExactly("04: 06 7F", "07: 00 00", "03: 00 00", "03: 00 02");
    bench.close();
    assertThat(commands(bench.sent())).endsWith("03: 00 01");
  }

  @Test
  void theBacklightIsActiveLow() {
    try (var bench = bench("tm128160gkfwg,backlight=2")) {
      assertThat(Rig.behind(bench).board().isHigh(2)).isTrue();
      bench.draw(dot(0, 0));
      assertThat(Rig.behind(bench).board().isHigh(2)).isFalse();
    }
  }

  @Test
  void theSubScreenGetsSpansOfPagesFromColumnSixteen() {
    try (var bench = bench("tm128160gkfwg-sub")) {
      Sent sent = bench.draw(box(Color.WHITE, 5, 6, 3, 4).andThen(dot(95, 38)));

      assertThat(commands(sent))
          .containsExactly(
              "B0",
              "05",
              "11",
              "data: 3 bytes",
              "B1",
              "05",
              "11",
              "data: 3 bytes",
              "B4",
              "0F",
              "16",
              "data: 1 byte");
    }
  }

  @Test
  void theSubScreenSleepsByItsTwoCommands() {
    try (var bench = bench("tm128160gkfwg-sub")) {
      bench.draw(dot(0, 0));

      bench.display().sleep();

      assertThat(commands(bench.sent())).endsWith("AE", "A5");
    }
  }

  @ParameterizedTest
  @CsvSource({"tm128160gkfwg, tm128160gkfwg-sub", "tm128160gkfwg-sub, tm128160gkfwg"})
  void openingOrClosingOneScreenLeavesTheOtherLit(String one, String other) {
    var board = new Board();
    try (var first = Rig.open(settings(one), board)) {
      first.draw(box(Color.WHITE, 2, 2, 20, 20));

      try (var second = Rig.open(settings(other), board)) {
        second.draw(box(Color.WHITE, 9, 9, 20, 20));
        second.assertGlassShowsSurface();
      }

      first.assertGlassShowsSurface();
      assertThat(Rig.behind(first).blankings()).isZero();
    }
    assertThat(board.isHigh(23)).as("the power line").isFalse();
    assertThat(board.openPorts()).isZero();
  }
}
