package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.endtoend.Benches.bench;
import static org.panel2d.endtoend.Benches.box;
import static org.panel2d.endtoend.Benches.commands;
import static org.panel2d.endtoend.Benches.dot;
import static org.panel2d.endtoend.Benches.fill;
import static org.panel2d.endtoend.Benches.opcodes;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.Statistics;
import org.panel2d.panel.Rotation;
import org.panel2d.panel.Window;
import org.panel2d.simulator.Sent;

class MinimalUpdatesTest {

  @ParameterizedTest
  @MethodSource("org.panel2d.drivers.catalog.Catalog#panels")
  void anUnchangedFrameSendsNothing(String panel) {
    try (var bench = bench(panel)) {
      bench.draw(box(Color.WHITE, 3, 3, 20, 20));

      Sent sent = bench.draw(box(Color.WHITE, 3, 3, 20, 20));

      assertThat(sent.bytes()).isZero();
      assertThat(sent.gpioCalls()).isZero();
    }
  }

  @Test
  void aChangeTooSmallForThePanelsDepthSendsNothing() {
    try (var bench = bench("dem135240a,pixel-format=rgb666")) {
      assertThat(bench.draw(fill(new Color(3, 3, 3))).bytes()).isZero();
    }
  }

  static Stream<String> spiPanelsInEveryRotation() {
    return Stream.of("dem135240a", "afr240240a0r", "dem296222a", "st7789-135x240", "st7789-240x240")
        .flatMap(panel -> Stream.of(Rotation.values()).map(turn -> panel + ",rotate=" + turn));
  }

  @ParameterizedTest
  @MethodSource("spiPanelsInEveryRotation")
  void oppositeCornersAreTwoTinyWindows(String setup) {
    try (var bench = bench(setup)) {
      Sent sent = bench.draw(dot(0, 0).andThen(dot(bench.bottomRight().x, bench.bottomRight().y)));

      assertThat(sent.windows()).hasSize(2);
      assertThat(sent.pixels()).isEqualTo(2);
      assertThat(sent.bytes()).isEqualTo(2 * (11 + 2));
      bench.assertGlassShowsSurface();
    }
  }

  @ParameterizedTest
  @MethodSource("spiPanelsInEveryRotation")
  void aFullChangeIsOneWindow(String setup) {
    try (var bench = bench(setup)) {
      Sent sent = bench.draw(fill(Color.ORANGE));

      assertThat(sent.windows()).hasSize(1);
      assertThat(sent.pixels())
          .isEqualTo((long) bench.display().width() * bench.display().height());
      assertThat(opcodes(sent)).containsExactly(0x2C);
    }
  }

  /** In literal addresses, since the simulator turns its picture with the driver's own class. */
  @ParameterizedTest
  @CsvSource({
    "0,   off, 00 35 00 35, 00 2A 00 2A",
    "90,  off, 00 B8 00 B8, 00 29 00 29",
    "180, off, 00 B9 00 B9, 01 15 01 15",
    "270, off, 00 36 00 36, 01 16 01 16",
    "0,   on,  00 B9 00 B9, 00 2A 00 2A",
    "90,  on,  00 B8 00 B8, 01 16 01 16",
  })
  void thePictureTurnsClockwise(int degrees, String mirror, String columns, String rows) {
    try (var bench = bench("dem135240a,rotate=" + degrees + ",mirror=" + mirror)) {
      assertThat(commands(bench.draw(dot(1, 2))))
          .containsExactly("2A: " + columns, "2B: " + rows, "2C: 2 bytes");
    }
  }

  @Test
  void addressesThatAreUnchangedAreNotSent() {
    try (var bench = bench("dem135240a")) {
      bench.draw(box(Color.RED, 10, 10, 30, 30));

      assertThat(opcodes(bench.draw(box(Color.BLUE, 10, 10, 30, 30)))).containsExactly(0x2C);
      assertThat(opcodes(bench.draw(box(Color.BLUE, 10, 90, 30, 30)))).containsExactly(0x2B, 0x2C);
      assertThat(opcodes(bench.draw(box(Color.BLUE, 70, 90, 30, 30)))).containsExactly(0x2A, 0x2C);
    }
  }

  @Test
  void windowsGrowALittleToShareTheirRows() {
    try (var bench = bench("st7789-240x240")) {
      Sent sent =
          bench.draw(box(Color.RED, 0, 50, 20, 30).andThen(box(Color.RED, 200, 52, 20, 40)));

      assertThat(opcodes(sent)).containsExactly(0x2A, 0x2B, 0x2C, 0x2A, 0x2C);
      assertThat(sent.pixels()).isEqualTo(20 * 30 + 20 * 42);
    }
  }

  @Test
  void theGc9a01GetsBothAddressesEveryTime() {
    try (var bench = bench("gc9a01-240x240")) {
      bench.draw(box(Color.RED, 10, 10, 30, 30));

      assertThat(opcodes(bench.draw(box(Color.BLUE, 10, 10, 30, 30))))
          .containsExactly(0x2A, 0x2B, 0x2C);
    }
  }

  @ParameterizedTest
  @CsvSource({"spi4, 1", "spi3, 2", "8080, 2"})
  void aGapIsBridgedOnlyWhereAWindowCostsMore(String bus, int windows) {
    try (var bench = bench("afr240240a0r,bus=" + bus)) {
      assertThat(bench.draw(dot(10, 10).andThen(dot(50, 10))).windows()).hasSize(windows);
    }
  }

  @Test
  void twelveBitPixelsGoInPairs() {
    try (var bench = bench("dem135240a,pixel-format=rgb444")) {
      Sent sent = bench.draw(box(Color.WHITE, 5, 5, 3, 3));

      assertThat(sent.windows()).containsExactly(new Window(5, 4, 3, 4));
      assertThat(commands(sent)).endsWith("2C: 18 bytes");
    }
  }

  @Test
  void aFramebufferGetsOnlyTheChangedSpans() {
    try (var bench = bench("framebuffer,pixel-format=rgb565")) {
      assertThat(bench.draw(dot(0, 0).andThen(box(Color.RED, 300, 200, 5, 2))).bytes())
          .isEqualTo(22);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dem135240a", "afr240240a0r,bus=spi3", "tm128160gkfwg", "sh1106-128x64"})
  void theStatisticsAgreeWithTheWire(String setup) {
    try (var bench = bench(setup)) {
      bench.draw(dot(0, 0));
      List<Statistics> frames = new ArrayList<>();
      bench.display().onFrame(frames::add);

      Sent sent = bench.draw(box(Color.WHITE, 8, 8, 16, 16).andThen(dot(100, 60)));

      assertThat(frames)
          .singleElement()
          .extracting(
              Statistics::pixelsChanged,
              Statistics::pixelsSent,
              Statistics::windows,
              Statistics::bytes,
              Statistics::busTime)
          .containsExactly(
              257L, sent.pixels(), (long) sent.windows().size(), sent.bytes(), sent.busTime());
    }
  }
}
