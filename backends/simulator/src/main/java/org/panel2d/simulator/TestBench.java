package org.panel2d.simulator;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import org.panel2d.Display;
import org.panel2d.drivers.Drivers;
import org.panel2d.panel.Rotation;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.internal.port.Simulation;

/**
 * A display on a simulated panel, for tests in any framework. The real driver runs; the bench sees
 * only what reaches the wires.
 *
 * <pre>{@code
 * try (var bench = TestBench.of("dem135240a")) {
 *   Sent sent = bench.draw(g -> g.fillRect(10, 10, 4, 4));
 *   assertEquals(16, sent.pixels());
 *   bench.assertGlassShowsSurface();
 * }
 * }</pre>
 *
 * <p>A bench ignores the user's system settings, and never waits in real time. A broken rule of the
 * chip's datasheet is thrown as an {@link IllegalStateException} that names the rule.
 */
public final class TestBench implements AutoCloseable {
  private final Sent.Recorder recorder = new Sent.Recorder();
  private final Simulation simulation;
  private final Display display;

  TestBench(Simulation simulation, Settings driver) {
    this.simulation = simulation;
    simulation.attach(recorder);
    this.display = Drivers.open(simulated(driver), simulation.ports());
  }

  /** Opens a panel of the catalogue, or a profile file. */
  public static TestBench of(String panel) {
    return of(Settings.none().with("panel", panel));
  }

  /** Opens a panel with its picture turned. */
  public static TestBench of(String panel, Rotation rotation) {
    return of(Settings.none().with("panel", panel).with("rotate", rotation.toString()));
  }

  /** Opens what the settings describe, in the simulator whatever {@code io} says. */
  public static TestBench of(Settings settings) {
    return of(settings, settings);
  }

  /**
   * Opens one glass with the driver of another, to show what a wrong setting looks like. The
   * glass's settings also say how it is looked at, and ask for a trace, a snapshot or the viewer.
   */
  public static TestBench of(Settings glass, Settings driver) {
    return new TestBench(new Simulation(Drivers.resolve(simulated(glass))), driver);
  }

  static Settings simulated(Settings settings) {
    return settings.with("io", "sim");
  }

  Simulation simulation() {
    return simulation;
  }

  /** The display, to hand to the code under test. */
  public Display display() {
    return display;
  }

  /** The picture's first pixel. */
  public Point topLeft() {
    return new Point(0, 0);
  }

  /** The picture's last pixel. */
  public Point bottomRight() {
    return new Point(display.width() - 1, display.height() - 1);
  }

  /**
   * Draws a frame, and returns what it alone sent. A panel's very first frame must fill its RAM, so
   * if there was none yet, the surface as it stands is sent beforehand.
   */
  public Sent draw(Consumer<? super Graphics2D> painter) {
    flush();
    if (display.statistics().frames() == 0) {
      display.present();
    }
    sent();
    display.draw(painter);
    return sent();
  }

  /**
   * Waits for all that was presented, and returns what was sent since the last call of this method
   * or {@link #draw}. The first call covers all since opening, and one after closing the power-off.
   */
  public Sent sent() {
    flush();
    return simulation.settled(recorder::take);
  }

  /**
   * Waits for all that was presented, and returns what a person would see, at the picture's size
   * and orientation. It is black while the panel is asleep, off or unlit.
   */
  public BufferedImage glass() {
    flush();
    return simulation.glass();
  }

  /**
   * Checks that the glass shows the surface, cut to the panel's depth. With dithering, each color
   * may be one level off.
   *
   * @throws AssertionError naming the first pixel that differs
   */
  public void assertGlassShowsSurface() {
    new Likeness(display.pixelFormat(), display.settings().isOn(Setting.DITHER))
        .check(display.surface(), glass());
  }

  private void flush() {
    if (display.isOpen()) {
      display.flush();
    }
  }

  /** Closes the display. What the bench saw can still be asked for. */
  @Override
  public void close() {
    display.close();
  }
}
