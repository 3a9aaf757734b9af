package org.panel2d.drivers.input;

import java.awt.Color;
import java.awt.Graphics2D;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.panel2d.Display;
import org.panel2d.drivers.input.Calibration.Sample;
import org.panel2d.internal.geometry.Orientation;
import org.panel2d.panel.PanelException;
import org.panel2d.panel.Position;
import org.panel2d.panel.Rotation;
import org.panel2d.panel.Size;
import org.panel2d.port.Ports;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/** The {@code calibrate} command: shows five targets, fits the taps on them and stores the fit. */
public final class Calibrator {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Duration BOUNCE = Duration.ofMillis(300);
  private static final int ROUNDS = 3;

  /** The worst miss that passes, as a part of the glass's diagonal. */
  private static final double TOLERANCE = 0.02;

  private final Display display;
  private final Orientation orientation;
  private final Taps taps;
  private final Consumer<String> say;

  private Calibrator(Display display, Orientation orientation, Taps taps, Consumer<String> say) {
    this.display = display;
    this.orientation = orientation;
    this.taps = taps;
    this.say = say;
  }

  /**
   * Calibrates the touch sensor that the settings name. A failure leaves any stored file as it was.
   *
   * @param settings complete
   * @param ports closed by the end
   * @param opener opens a display on ports, and closes the ports with it
   * @param say takes each line for the person at the panel, the result last
   * @throws SettingsException if the settings name no touch sensor
   * @throws PanelException if no tap comes for a minute, or three rounds give no good fit
   */
  public static void run(
      Settings settings,
      Ports ports,
      BiFunction<Settings, Ports, Display> opener,
      Consumer<String> say) {
    run(settings, ports, opener, say, new Taps(PATIENCE, BOUNCE));
  }

  static void run(
      Settings settings,
      Ports ports,
      BiFunction<Settings, Ports, Display> opener,
      Consumer<String> say,
      Taps taps) {
    Path file = CalibrationFile.place(settings);
    try {
      if (!Inputs.hasTouch(settings)) {
        throw new SettingsException(
            "there is no touch sensor to calibrate; set touch or evdev, or a board that has one");
      }
      CalibrationFile.checkWritable(file);
    } catch (RuntimeException e) {
      ports.close();
      throw e;
    }
    // The display must leave the sensor to us, and its board would name the sensor again.
    Settings untouched =
        settings.without(Setting.BOARD).without(Setting.EVDEV).with("touch", "off");
    try (Display display = opener.apply(untouched, ports)) {
      Orientation orientation = orientationOf(display);

      try (Inputs unused = Inputs.openRaw(settings, ports, orientation, taps)) {
        CalibrationFile.write(file, new Calibrator(display, orientation, taps, say).measure());
      }
    }
    say.accept("Stored in " + file);
  }

  private static Orientation orientationOf(Display display) {
    Rotation rotation = display.settings().get(Setting.ROTATE).orElse(Rotation.DEG_0);
    var picture = new Size(display.width(), display.height());
    Size glass = new Orientation(picture, rotation, false).picture();
    return new Orientation(glass, rotation, display.settings().isOn(Setting.MIRROR));
  }

  private Calibration measure() {
    Size glass = orientation.glass();
    double allowed = Math.max(3, TOLERANCE * Math.hypot(glass.width(), glass.height()));
    for (int round = 0; round < ROUNDS; round++) {
      List<Sample> samples = tapTargets();
      Optional<Calibration> fit = Calibration.fit(glass, samples);
      if (fit.isEmpty()) {
        say.accept("The sensor read those taps along one line.");
        continue;
      }
      double miss = samples.stream().mapToDouble(fit.get()::error).max().orElseThrow();
      if (miss <= allowed) {
        say.accept(String.format(Locale.ROOT, "The taps fit within %.1f pixels.", miss));
        return fit.get();
      }
      say.accept(String.format(Locale.ROOT, "Those taps disagree by %.0f pixels.", miss));
    }
    throw new PanelException(
        "three rounds of taps gave no good fit, so nothing was stored;"
            + " use a stylus, and check the sensor's wiring");
  }

  private List<Sample> tapTargets() {
    int left = display.width() / 8;
    int top = display.height() / 8;
    int right = display.width() - 1 - left;
    int bottom = display.height() - 1 - top;
    List<Position> targets =
        List.of(
            new Position(left, top),
            new Position(right, top),
            new Position(right, bottom),
            new Position(left, bottom),
            new Position(display.width() / 2, display.height() / 2));
    List<Sample> samples = new ArrayList<>();
    for (Position target : targets) {
      taps.settle();
      display.draw(g -> paintTarget(g, target));
      display.flush();
      say.accept("Tap the center of target " + (samples.size() + 1) + " of " + targets.size());
      samples.add(new Sample(taps.next(), orientation.toGlass(target.x(), target.y())));
    }
    return samples;
  }

  private void paintTarget(Graphics2D g, Position center) {
    int arm = Math.max(4, Math.min(display.width(), display.height()) / 16);
    int ring = arm / 2;
    g.setColor(Color.BLACK);
    g.fillRect(0, 0, display.width(), display.height());
    g.setColor(Color.WHITE);
    g.translate(center.x(), center.y());
    g.drawLine(-arm, 0, arm, 0);
    g.drawLine(0, -arm, 0, arm);
    g.drawRect(-ring, -ring, 2 * ring, 2 * ring);
  }
}
