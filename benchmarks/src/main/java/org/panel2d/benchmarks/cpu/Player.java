package org.panel2d.benchmarks.cpu;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferUShort;
import java.util.ArrayList;
import java.util.List;
import org.panel2d.internal.geometry.Orientation;
import org.panel2d.panel.Position;

/** Plays frames into a surface, forward and then backward, so that there is no jump. */
final class Player {
  private final short[] surface;
  private final List<short[]> frames = new ArrayList<>();

  private int step;

  /** Takes frames as the glass shows them, and turns them back into the picture's orientation. */
  Player(BufferedImage surface, Orientation orientation, List<BufferedImage> onGlass) {
    this.surface = pixels(surface);
    for (BufferedImage frame : onGlass) {
      short[] turned = new short[this.surface.length];
      for (int i = 0; i < turned.length; i++) {
        Position at = orientation.toGlass(i % surface.getWidth(), i / surface.getWidth());
        turned[i] = pixels(frame)[at.y() * frame.getWidth() + at.x()];
      }
      frames.add(turned);
    }
  }

  static short[] pixels(BufferedImage image) {
    return ((DataBufferUShort) image.getRaster().getDataBuffer()).getData();
  }

  void next() {
    step = (step + 1) % (2 * frames.size() - 2);
    System.arraycopy(frames.get(Math.abs(step - frames.size() + 1)), 0, surface, 0, surface.length);
  }
}
