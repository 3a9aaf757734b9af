package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panel2d.endtoend.Benches.bench;
import static org.panel2d.endtoend.Benches.box;
import static org.panel2d.endtoend.Benches.commands;
import static org.panel2d.endtoend.Benches.dot;
import static org.panel2d.endtoend.Benches.fill;
import static org.panel2d.endtoend.Benches.rgb;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.panel.Controller;

class ControllerCommandsTest {

  @Test
  void eachCommandSendsItsBytes() {
    try (var bench = bench("dem135240a")) {
      bench.draw(fill(Color.RED));
      Controller chip = bench.display().controller();

      chip.idle(true);
      chip.idle(false);
      chip.partial(10, 20);
      chip.whole();
      chip.gamma(3);
      chip.contrast(0.5);
      chip.tearingOutput(true);
      chip.tearingOutput(false);
      chip.command(0xC6, 0x0F);

      assertThat(commands(bench.sent()))
          .containsExactly(
              "39",
              "38",
              "30: 00 32 00 45",
              "12",
              "13",
              "26: 04",
              "51: 80",
              "53: 24",
              "35: 00",
              "34",
              "C6: 0F");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dem135240a",
        "ili9341-240x320",
        "tm128160gkfwg",
        "tm128160gkfwg-sub",
        "usmp-t035",
        "ssd1351-128x128"
      })
  void aNegativeNeedsNoPixels(String panel) {
    try (var bench = bench(panel)) {
      bench.draw(dot(0, 0));

      bench.display().controller().negative(true);

      assertThat(bench.sent().pixels()).isZero();
      assertThat(List.of(rgb(bench, 0, 0), rgb(bench, 1, 0))).containsExactly(0, 0xFFFFFF);
      bench.display().controller().negative(false);
      bench.assertGlassShowsSurface();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dem135240a", "st7735-128x128"})
  void partialModeShowsOnlyItsRows(String panel) {
    try (var bench = bench(panel)) {
      bench.draw(fill(Color.RED));

      bench.display().controller().partial(10, 20);

      assertThat(IntStream.range(0, 128).filter(y -> rgb(bench, 0, y) == 0xFF0000))
          .containsExactlyElementsOf(IntStream.range(10, 30).boxed().toList());
    }
  }

  @Test
  void aWiredPanelTellsItsIdAndStatus() {
    try (var bench = bench("afr240240a0r,miso=on,refresh=off")) {
      bench.draw(dot(0, 0));
      Controller chip = bench.display().controller();

      assertThat(chip.readId()).isEqualTo(0x858552);
      int awakeAndOn = 1 << 17 | 1 << 10;
      assertThat(chip.readStatus() & awakeAndOn).isEqualTo(awakeAndOn);
    }
  }

  @Test
  void readingWithoutTheWireSaysWhatItTakes() {
    try (var bench = bench("afr240240a0r")) {
      assertThatThrownBy(bench.display().controller()::readId)
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContaining("miso=on");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dem135240a, 0xFE, non-volatile", "dem135240a, 0xFC, non-volatile",
        "ili9341-240x320, 0xD0, non-volatile",
    "st7735-128x160, 0xDF, non-volatile", "tm128160gkfwg-sub, 0xF0, prohibited",
        "tm128160gkfwg-sub, 0x8D, prohibited"
  })
  void aDangerousCommandIsRefusedUnsent(String panel, int opcode, String reason) {
    try (var bench = bench(panel)) {
      bench.sent();

      assertThatThrownBy(() -> bench.display().controller().command(opcode, 1))
          .hasMessageContaining(reason);

      assertThat(bench.sent().bytes()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"gc9a01-240x240, FE", "st7735-128x160, FC", "dem135240a, D0"})
  void theSameOpcodeIsRoutineOnAnotherChip(String panel, String opcode) {
    try (var bench = bench(panel)) {
      bench.sent();

      bench.display().controller().command(Integer.parseInt(opcode, 16), 1);

      assertThat(commands(bench.sent())).containsExactly(opcode + ": 01");
    }
  }

  @Test
  void aRawCommandMayMoveTheWindow() {
    try (var bench = bench("dem135240a")) {
      bench.draw(box(Color.RED, 5, 5, 9, 9));

      bench.display().controller().command(0x2A, 0, 0, 0, 1);
      bench.draw(box(Color.BLUE, 5, 5, 9, 9));

      bench.assertGlassShowsSurface();
    }
  }
}
