package org.panel2d.benchmarks.scenes;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panel2d.panel.Size;

/**
 * A sequence of frames. The first is on the glass already, and does not count.
 *
 * @param scrolls whether its content moves along the panel's scroll axis
 */
public record Scene(String name, boolean scrolls, List<BufferedImage> frames) {
  public static final int WIDTH = 240;
  public static final int HEIGHT = 320;

  static final int FRAMES = 41;

  /** Paints frame {@code n} from nothing. */
  interface Painter {
    void paint(Graphics2D g, int n);
  }

  static Scene painted(String name, boolean scrolls, Painter painter) {
    List<BufferedImage> frames = new ArrayList<>();
    for (int n = 0; n < FRAMES; n++) {
      var frame = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_USHORT_565_RGB);
      Graphics2D g = frame.createGraphics();
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      painter.paint(g, n);
      g.dispose();
      frames.add(frame);
    }
    return new Scene(name, scrolls, frames);
  }

  /** Copies what a display's surface shows, in 16 bits. */
  static BufferedImage copy(BufferedImage surface) {
    var frame = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_USHORT_565_RGB);
    Graphics2D g = frame.createGraphics();
    g.drawImage(surface, 0, 0, null);
    g.dispose();
    return frame;
  }

  /** All scenes: painted ones, and those recorded from the demos and from Swing. */
  public static List<Scene> all() {
    return Stream.of(Painted.scenes(), Recorded.demos(), Recorded.swing())
        .flatMap(List::stream)
        .toList();
  }

  /** The middle of each frame in black and white, for a small OLED. */
  public Scene monochrome(Size size) {
    List<BufferedImage> cropped = new ArrayList<>();
    for (BufferedImage frame : frames) {
      var mono = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_BYTE_BINARY);
      Graphics2D g = mono.createGraphics();
      g.drawImage(frame, (size.width() - WIDTH) / 2, (size.height() - HEIGHT) / 2, null);
      g.dispose();
      cropped.add(mono);
    }
    return new Scene(name, scrolls, cropped);
  }
}
