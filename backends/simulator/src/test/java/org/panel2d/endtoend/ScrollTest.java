package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.endtoend.Benches.bench;
import static org.panel2d.endtoend.Benches.box;
import static org.panel2d.endtoend.Benches.commands;
import static org.panel2d.endtoend.Benches.fill;
import static org.panel2d.endtoend.Benches.opcodes;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.Display;
import org.panel2d.simulator.Sent;

/** A page of random rows under a header and over a footer, moved along the scroll axis. */
class ScrollTest {
  private static final int HEADER = 24;
  private static final int FOOTER = 16;

  @ParameterizedTest
  @CsvSource({
    "afr240240a0r, 7",
    "afr240240a0r, -7",
    "dem296222a, 11",
    "dem296222a, -3",
    "st7789-135x240, 9",
    "st7789-240x280, 1",
    "ili9341-240x320, 13",
    "'afr240240a0r,rotate=180', 7",
    "'afr240240a0r,bus=spi3', 7",
    "'afr240240a0r,pixel-format=rgb444', 8",
    "'dem135240a,scroll=on', 7"
  })
  void onlyNewLinesAreSentThroughAFullWrap(String setup, int step) {
    try (var bench = bench(setup)) {
      Display display = bench.display();
      bench.draw(page(display, HEADER, FOOTER, 0));

      for (int frame = 1; frame * Math.abs(step) < display.height() + 20; frame++) {
        Sent sent = bench.draw(page(display, HEADER, FOOTER, frame * step));

        assertThat(sent.pixels()).isEqualTo((long) Math.abs(step) * display.width());
        assertThat(opcodes(sent).contains(0x33)).isEqualTo(frame == 1);
        if (frame % 5 == 0) {
          bench.assertGlassShowsSurface();
        }
      }
    }
  }

  @Test
  void theAreasCountFromTheRamAndAddUpToIt() {
    try (var bench = bench("st7789-135x240")) {
      bench.draw(page(bench.display(), HEADER, FOOTER, 0));

      Sent sent = bench.draw(page(bench.display(), HEADER, FOOTER, 5));

      assertThat(commands(sent)).startsWith("33: 00 40 00 C8 00 38", "37: 00 45");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"dem135240a", "afr240240a0r,scroll=off", "st7735-128x160", "gc9a01-240x240"})
  void itIsOffWhereItIsNotConfirmed(String setup) {
    try (var bench = bench(setup)) {
      bench.draw(page(bench.display(), HEADER, FOOTER, 0));

      assertThat(opcodes(bench.draw(page(bench.display(), HEADER, FOOTER, 5))))
          .doesNotContain(0x33, 0x37);
    }
  }

  @Test
  void aStripChartScrollsOnARotatedPanel() {
    try (var bench = bench("st7789-240x320,rotate=90")) {
      Consumer<Graphics2D> sideways = g -> g.transform(new AffineTransform(0, 1, 1, 0, 0, 0));
      bench.draw(sideways.andThen(page(240, 320, 30, 0, 0)));

      Sent sent = bench.draw(sideways.andThen(page(240, 320, 30, 0, 2)));

      assertThat(sent.pixels()).isEqualTo(2 * 240);
      bench.assertGlassShowsSurface();
    }
  }

  @Test
  void aScrollBarCostsOnlyItsOwnColumns() {
    try (var bench = bench("afr240240a0r")) {
      for (int frame = 0; frame < 20; frame++) {
        Sent sent =
            bench.draw(
                page(bench.display(), HEADER, FOOTER, 6 * frame)
                    .andThen(box(Color.DARK_GRAY, 232, HEADER, 8, 200))
                    .andThen(box(Color.WHITE, 232, HEADER + 10 + frame, 8, 40)));

        assertThat(sent.pixels()).isLessThan(frame == 0 ? Long.MAX_VALUE : 6 * 240 + 8 * 60);
      }
      bench.assertGlassShowsSurface();
    }
  }

  @Test
  void aListThatMovesByItsRowsSendsOnlyWhatSetsTheNewRowApart() {
    try (var bench = bench("afr240240a0r")) {
      Sent last = null;
      for (int first = 0; first < 30; first++) {
        Consumer<Graphics2D> list = fill(Color.BLACK);
        for (int row = 0; row < 12; row++) {
          var color = new Color(new Random((first + row) * 7919L).nextInt());
          list =
              list.andThen(box(Color.GRAY, 4, 20 * row + 2, 200, 12))
                  .andThen(box(color, 210, 20 * row + 2, 20, 12));
        }
        last = bench.draw(list);
      }

      assertThat(last.pixels()).isEqualTo(20 * 12);
      bench.assertGlassShowsSurface();
    }
  }

  @Test
  void aNewBandIsTakenUpAfterAFewFrames() {
    try (var bench = bench("afr240240a0r")) {
      IntStream.range(0, 5).forEach(i -> bench.draw(page(bench.display(), HEADER, 120, 7 * i)));
      IntStream.range(0, 6).forEach(i -> bench.draw(page(bench.display(), 60, 0, 7 * i)));

      assertThat(bench.draw(page(bench.display(), 60, 0, 42)).pixels()).isEqualTo(7 * 240);
      bench.assertGlassShowsSurface();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "afr240240a0r",
        "dem296222a,rotate=180",
        "st7789-135x240,pixel-format=rgb444",
        "ili9341-240x320,mirror=on"
      })
  void theGlassIsRightWhateverScrollsAndWhateverIsDrawnAcrossTheWrap(String setup) {
    try (var bench = bench(setup)) {
      var random = new Random(setup.hashCode());
      Doodler doodler = Doodler.on(bench.display(), setup.hashCode());
      int header = 0;
      int footer = 0;
      int position = 0;
      int scrolled = 0;
      for (int frame = 0; frame < 80; frame++) {
        if (random.nextInt(10) == 0) {
          header = random.nextInt(80);
          footer = random.nextInt(80);
        }
        position += random.nextInt(61) - 25;
        Consumer<Graphics2D> page = page(bench.display(), header, footer, position);

        Sent sent = bench.draw(random.nextInt(3) == 0 ? page.andThen(doodler) : page);

        scrolled += opcodes(sent).contains(0x37) ? 1 : 0;
        bench.assertGlassShowsSurface();
      }
      assertThat(scrolled).isGreaterThan(25);
    }
  }

  @Test
  void scrollingSurvivesSleepAndPartialMode() {
    try (var bench = bench("afr240240a0r")) {
      Display display = bench.display();
      IntStream.range(0, 3).forEach(i -> bench.draw(page(display, HEADER, FOOTER, 7 * i)));

      display.sleep();
      display.wake();
      bench.assertGlassShowsSurface();
      display.controller().partial(0, 240);
      bench.assertGlassShowsSurface();
      bench.draw(page(display, HEADER, FOOTER, 21));
      bench.assertGlassShowsSurface();
      display.controller().whole();

      assertThat(bench.draw(page(display, HEADER, FOOTER, 28)).pixels()).isEqualTo(7 * 240);
      bench.assertGlassShowsSurface();
    }
  }

  static Consumer<Graphics2D> page(Display display, int header, int footer, int position) {
    return page(display.width(), display.height(), header, footer, position);
  }

  private static Consumer<Graphics2D> page(
      int width, int height, int header, int footer, int position) {
    return g -> {
      var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
      for (int y = 0; y < height; y++) {
        boolean fixed = y < header || y >= height - footer;
        var row = new SplittableRandom(fixed ? 1_000_000 + y : y + position);
        for (int x = 0; x < width; x++) {
          pixels[y * width + x] = row.nextInt();
        }
      }
      g.drawImage(image, 0, 0, null);
    };
  }
}
