package org.panel2d.benchmarks.rivals;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panel2d.panel.Window;

/**
 * The bytes that the originals send for five frames, run or worked out by hand from their source.
 */
class CheckValuesTest {
  private static final Window SQUARE = new Window(10, 10, 20, 20);

  private static final List<List<Window>> SHAPES =
      List.of(
          List.of(new Window(100, 100, 1, 1)),
          List.of(SQUARE),
          List.of(SQUARE, new Window(200, 290, 20, 20)),
          List.of(new Window(0, 0, 240, 320)),
          IntStream.range(0, 100).mapToObj(i -> new Window(i, i, 1, 1)).toList());

  @Test
  void fbcpScanningCoarsely() {
    assertThat(bytes(() -> new Spans(4, true))).containsExactly(11, 849, 1698, 153_617, 1102);
  }

  @Test
  void fbcpScanningExactly() {
    assertThat(bytes(() -> new Spans(4, false))).containsExactly(9, 809, 1618, 153_617, 1000);
  }

  @Test
  void ili9341T4() {
    assertThat(bytes(() -> Runs::send)).containsExactly(14, 888, 1771, 153_620, 905);
  }

  @Test
  void lvgl() {
    Iterator<List<Window>> damage = SHAPES.iterator();

    assertThat(bytes(() -> (change, wire) -> Lvgl.send(damage.next(), change.screen(), wire)))
        .containsExactly(13, 811, 1622, 153_710, 153_710);
  }

  /** luma's own figures are for 3 bytes a pixel: 14, 1211, 2422, 230675 and 10844. */
  @Test
  void luma() {
    assertThat(bytes(() -> Rectangles::grid))
        .containsExactly(14 - 1, 1211 - 400, 2422 - 800, 230_675 - 76_800, 10_844 - 3600);
  }

  @Test
  void kernel() {
    assertThat(bytes(() -> Rectangles::boundingBox))
        .containsExactly(13, 811, 126_011, 153_611, 20_011);
  }

  @Test
  void fbtft() {
    assertThat(bytes(() -> Rectangles::band))
        .containsExactly(4811, 12_971, 147_851, 153_611, 49_451);
  }

  @Test
  void pi4jDrivers() {
    assertThat(bytes(() -> Rectangles::boundingBoxInStrips))
        .containsExactly(13, 811, 126_374, 154_040, 20_055);
  }

  /** The diagonal goes in squares of 24, 24, 24 and 28: 44 bytes of commands and 2512 pixels. */
  @Test
  void theOptimum() {
    assertThat(bytes(() -> new Optimum(false))).containsExactly(13, 811, 1622, 153_611, 5068);
  }

  private static long[] bytes(Supplier<Algorithm> algorithm) {
    return SHAPES.stream()
        .mapToLong(
            shapes -> {
              var before = new BufferedImage(240, 320, BufferedImage.TYPE_USHORT_565_RGB);
              var after = new BufferedImage(240, 320, BufferedImage.TYPE_USHORT_565_RGB);
              shapes.forEach(shape -> after.createGraphics().fill(Change.rectangle(shape)));
              var wire = new Wire(Link.SPI_62);
              algorithm.get().send(new Change(before, after), wire);
              return wire.bytes();
            })
        .toArray();
  }
}
