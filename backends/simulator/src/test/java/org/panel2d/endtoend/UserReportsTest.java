package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panel2d.endtoend.Benches.bench;
import static org.panel2d.endtoend.Benches.box;
import static org.panel2d.endtoend.Benches.commands;
import static org.panel2d.endtoend.Benches.dot;
import static org.panel2d.endtoend.Benches.fill;
import static org.panel2d.endtoend.Benches.rgb;
import static org.panel2d.endtoend.Benches.settings;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panel2d.panel.PixelFormat;
import org.panel2d.panel.Rotation;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.Sent;
import org.panel2d.simulator.TestBench;

/** Faults that users of other libraries met: the symptom with a wrong setting, and its absence. */
class UserReportsTest {

  @ParameterizedTest
  @EnumSource(Rotation.class)
  void aSquareSt7789IsNotShiftedInAnyRotation(Rotation rotation) {
    try (var bench = TestBench.of("st7789-240x240", rotation)) {
      Sent sent = bench.draw(g -> g.drawRect(0, 0, 239, 239));

      assertThat(sent.windows()).hasSize(4);
      assertThat(sent.pixels()).isBetween(4 * 239L, 4 * 240L);
      bench.assertGlassShowsSurface();
    }
  }

  @Test
  void aTallerGlassThanTheProfilesIsClearedWhole() {
    try (var bench = bench("st7789-240x240,size=240x320")) {
      bench.display().present();

      assertThat(bench.sent().pixels()).isEqualTo(240 * 320);
      bench.assertGlassShowsSurface();
    }
  }

  @Test
  void anSh1106KeepsItsFirstColumnsWithItsOwnProfileOnly() {
    try (var right = bench("sh1106-128x64");
        var wrong = TestBench.of(settings("sh1106-128x64"), settings("sh1106-128x64,offset=0,0"))) {
      right.draw(dot(2, 0));
      wrong.draw(dot(2, 0));

      right.assertGlassShowsSurface();
      assertThat(rgb(wrong, 0, 0)).isEqualTo(0xFFFFFF);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "st7789-240x240,     invert=off,      00FFFF",
    "st7735-128x160,     color-order=bgr, 0000FF",
    "st7735-128x160-red, color-order=rgb, 0000FF"
  })
  void aNegativeAndSwappedColorsLookDifferent(String panel, String mistake, String redLooks) {
    for (String rotation : List.of(",rotate=0", ",rotate=90")) {
      try (var bench =
          TestBench.of(settings(panel + rotation), settings(panel + rotation + "," + mistake))) {
        bench.draw(fill(Color.RED));

        assertThat(rgb(bench, 0, 0)).isEqualTo(Integer.parseInt(redLooks, 16));
      }
    }
  }

  @Test
  void anIli9488Takes16BitsOnlyOnAParallelBus() {
    assertThatThrownBy(() -> bench("ili9488-320x480,pixel-format=rgb565"))
        .hasMessage(
            "the ili9488 does not take rgb565 pixels over spi4; set pixel-format to rgb666");
    try (var bench = bench("ili9488-320x480,bus=8080")) {
      assertThat(bench.display().pixelFormat()).isEqualTo(PixelFormat.RGB565);
    }
  }

  @Test
  void aDitheredPatchMatchesAFullRedraw() {
    Consumer<Graphics2D> gradient =
        g -> {
          g.setPaint(new GradientPaint(0, 0, Color.BLACK, 0, 240, new Color(0x202020)));
          g.fillRect(0, 0, 135, 240);
        };
    try (var bench = bench("dem135240a,dither=on")) {
      bench.draw(gradient);
      int[] whole = bench.glass().getRGB(0, 0, 135, 240, null, 0, 135);
      bench.draw(box(Color.WHITE, 31, 97, 13, 11));

      Sent sent = bench.draw(gradient);

      assertThat(sent.pixels()).isEqualTo(13 * 11);
      assertThat(bench.glass().getRGB(0, 0, 135, 240, null, 0, 135)).isEqualTo(whole);
      assertThat(IntStream.range(0, 135).map(x -> whole[100 * 135 + x]).distinct().count())
          .isGreaterThan(1);
    }
  }

  @Test
  void aModuleWithNoChipSelectCanHaveModeThree(@TempDir Path folder) throws IOException {
    Path trace = folder.resolve("wire.trace");
    bench("st7789-240x240,spi-mode=3,trace=" + trace).close();

    assertThat(Files.readAllLines(trace))
        .filteredOn(line -> line.contains(" spi 0.0 "))
        .isNotEmpty()
        .allMatch(line -> line.contains(" mode=3 "));
  }

  @Test
  void wavesharesIli9486GetsEveryAddressBytePadded() {
    try (var bench = TestBench.of(Settings.of("board=waveshare-3.5"))) {
      Sent sent = bench.draw(box(Color.RED, 300, 40, 3, 2));

      assertThat(sent.bytes()).isEqualTo(2 * 11 + 2 * 6);
      bench.assertGlassShowsSurface();
    }
  }

  @Test
  void anOddWindowOnAPagedOledIsWidenedToItsPages() {
    try (var bench = bench("ssd1306-128x64")) {
      Sent sent = bench.draw(box(Color.WHITE, 7, 7, 3, 3));

      assertThat(commands(sent)).containsExactly("21: 07 09", "22: 00 01", "data: 6 bytes");
      bench.assertGlassShowsSurface();
    }
  }

  @ParameterizedTest
  @EnumSource(Rotation.class)
  void rotationNeverTurnsTheWritesAcrossTheScan(Rotation rotation) {
    try (var bench = TestBench.of("st7789-240x320", rotation)) {
      assertThat(commands(bench.sent()))
          .filteredOn(c -> c.startsWith("36"))
          .containsExactly("36: 00");
    }
  }
}
