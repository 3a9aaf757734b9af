package org.panel2d.benchmarks.cpu;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferUShort;
import java.util.ArrayList;
import java.util.List;
import org.panel2d.Display;
import org.panel2d.drivers.Drivers;
import org.panel2d.panel.Orientation;
import org.panel2d.panel.Position;
import org.panel2d.panel.Rotation;
import org.panel2d.panel.Size;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;

/** Plays frames round and round through a real display and driver, whose ports take no time. */
final class Player implements AutoCloseable {
  private final Display display;
  private final short[] surface;
  private final List<short[]> frames = new ArrayList<>();

  private int step;

  /** Takes frames as the glass shows them, and turns them back as the settings say. */
  Player(Settings settings, List<BufferedImage> onGlass) {
    display = Drivers.open(settings, new TimedPorts(false));
    surface = pixels(display.surface());
    Size glass = new Size(onGlass.get(0).getWidth(), onGlass.get(0).getHeight());
    var orientation =
        new Orientation(glass, settings.get(Setting.ROTATE).orElse(Rotation.DEG_0), false);
    for (BufferedImage frame : onGlass) {
      short[] turned = new short[surface.length];
      for (int i = 0; i < turned.length; i++) {
        Position at = orientation.toGlass(i % display.width(), i / display.width());
        turned[i] = pixels(frame)[at.y() * glass.width() + at.x()];
      }
      frames.add(turned);
    }
  }

  static short[] pixels(BufferedImage image) {
    return ((DataBufferUShort) image.getRaster().getDataBuffer()).getData();
  }

  /** Sends the next frame. They run forward and then backward, so that there is no jump. */
  void next() {
    step = (step + 1) % (2 * frames.size() - 2);
    System.arraycopy(frames.get(Math.abs(step - frames.size() + 1)), 0, surface, 0, surface.length);
    display.present();
    display.flush();
  }

  @Override
  public void close() {
    display.close();
  }
}
