package org.panel2d.benchmarks.rivals;

import java.util.stream.IntStream;
import org.panel2d.panel.Window;

/** The rivals that send plain rectangles, each with both its addresses. */
final class Rectangles {
  private static final int MEMORY_PAGE = 4096;
  private static final int PI4J_BUFFER = 4000;

  private Rectangles() {}

  static void fullFrame(Change change, Wire wire) {
    wire.window(change.screen());
  }

  /** Linux drm_mipi_dbi. */
  static void boundingBox(Change change, Wire wire) {
    change.boundsIn(change.screen()).ifPresent(wire::window);
  }

  /** pi4j-drivers. */
  static void boundingBoxInStrips(Change change, Wire wire) {
    change.boundsIn(change.screen()).ifPresent(box -> inStrips(box, PI4J_BUFFER, wire));
  }

  static void inStrips(Window box, int bufferBytes, Wire wire) {
    int rows = Math.max(1, 8 * bufferBytes / (wire.link().pixelBits() * box.width()));
    for (int y = 0; y < box.height(); y += rows) {
      wire.window(new Window(box.x(), box.y() + y, box.width(), Math.min(rows, box.height() - y)));
    }
  }

  /** Linux fbtft: whole rows, from the first touched page of memory to the last. */
  static void band(Change change, Wire wire) {
    int[] touched =
        IntStream.range(0, change.width * change.height)
            .filter(i -> change.at(i % change.width, i / change.width))
            .toArray();
    if (touched.length > 0) {
      int rowBytes = 2 * change.width; // its framebuffer has 16 bits, whatever the panel
      int top = 2 * touched[0] / MEMORY_PAGE * MEMORY_PAGE / rowBytes;
      int lastByte = (2 * touched[touched.length - 1] / MEMORY_PAGE + 1) * MEMORY_PAGE - 1;
      wire.window(
          new Window(0, top, change.width, Math.min(change.height, lastByte / rowBytes + 1) - top));
    }
  }

  /**
   * luma: a tight box in each cell of a grid, 5 by 5 where that divides the screen, else 2 by 2.
   */
  static void grid(Change change, Wire wire) {
    int cells = change.width % 5 == 0 && change.height % 5 == 0 ? 5 : 2;
    int width = change.width / cells;
    int height = change.height / cells;
    for (int i = 0; i < cells * cells; i++) {
      change
          .boundsIn(new Window(i % cells * width, i / cells * height, width, height))
          .ifPresent(wire::window);
    }
  }
}
