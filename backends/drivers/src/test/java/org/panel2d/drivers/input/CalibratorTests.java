package org.panel2d.drivers.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panel2d.Display;
import org.panel2d.input.Input.Pointer;
import org.panel2d.internal.geometry.Orientation;
import org.panel2d.panel.Costs;
import org.panel2d.panel.Panel;
import org.panel2d.panel.PanelException;
import org.panel2d.panel.PixelFormat;
import org.panel2d.panel.Position;
import org.panel2d.panel.Rotation;
import org.panel2d.panel.Size;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

class CalibratorTests {
  private static final Size GLASS = new Size(800, 480);

  @TempDir Path folder;
  private final FakePorts ports = new FakePorts();
  private final Glass glass = new Glass();
  private final List<String> said = new ArrayList<>();
  private Path file;
  private Settings settings;

  @BeforeEach
  void wire() {
    file = folder.resolve("touch");
    settings = Settings.of("evdev=/dev/input/event1").with("calibration", file.toString());
    ports.touchScreen(2047);
  }

  /** A sensor from 0 to 2047 with a margin, its axes swapped, one flipped and one skewed. */
  private static Position sense(Position at) {
    return new Position(
        (int) Math.round(1950 - 3.8 * at.y()), (int) Math.round(90 + 2.3 * at.x() + 0.05 * at.y()));
  }

  /** Calibrates with a person who looks at the glass and taps where {@code aim} takes them. */
  private void calibrate(Settings all, UnaryOperator<Position> aim) {
    Calibrator.run(
        all,
        ports,
        (untouched, unused) -> Display.open(glass, untouched),
        line -> {
          said.add(line);
          if (line.startsWith("Tap")) {
            ports.tap(sense(aim.apply(glass.centerOfWhatIsLit())));
          }
        },
        new Taps(Duration.ofMinutes(1), Duration.ZERO));
  }

  @ParameterizedTest
  @EnumSource
  void calibratedOnceInAnyRotationTheCornersAreRightInAll(Rotation during) {
    calibrate(settings.with("rotate", during.toString()).with("mirror", "on"), at -> at);

    assertThat(said).hasSize(7).last().isEqualTo("Stored in " + file);
    for (Rotation rotation : Rotation.values()) {
      tapCorners(new Orientation(GLASS, rotation, false));
      tapCorners(new Orientation(GLASS, rotation, true));
    }
  }

  private void tapCorners(Orientation orientation) {
    try (var desk = new Desk()) {
      desk.ports.touchScreen(2047);
      desk.open(settings, orientation);
      for (int x : List.of(0, orientation.picture().width() - 1)) {
        for (int y : List.of(0, orientation.picture().height() - 1)) {
          desk.ports.tap(sense(orientation.toGlass(x, y)));
          desk.expect(Pointer.press(x, y), Pointer.release(x, y));
        }
      }
    }
  }

  @Test
  void aRoundWithOneStrayTapIsRepeated() {
    calibrate(settings, at -> said.size() == 2 ? new Position(at.x() - 90, at.y()) : at);

    assertThat(said.get(5)).startsWith("Those taps disagree by");
    assertThat(said).hasSize(13);
    tapCorners(new Orientation(GLASS, Rotation.DEG_0, false));
  }

  @Test
  void aSensorWithADeadAxisLeavesTheOldFileAlone() throws IOException {
    Files.writeString(file, "as it was");

    assertThatThrownBy(() -> calibrate(settings, at -> new Position(at.x(), at.y() % 3)))
        .isInstanceOf(PanelException.class)
        .hasMessageContaining("nothing was stored");
    assertThat(said).contains("The sensor read those taps along one line.");
    assertThat(file).hasContent("as it was");
    assertThat(ports.open).isEmpty();
  }

  @Test
  void aTapIsTheMedianOfItsReadingsAndAnEarlierBounceIsDropped() {
    var taps = new Taps(Duration.ZERO, Duration.ZERO);
    taps.at(new Position(1, 1));
    taps.lifted();

    taps.settle();
    List.of(new Position(4000, 0), new Position(500, 701), new Position(502, 700))
        .forEach(taps::at);
    taps.lifted();

    assertThat(taps.next()).isEqualTo(new Position(502, 700));
  }

  @Test
  void itGivesUpWhenNoTapComes() {
    assertThatThrownBy(
            () ->
                Calibrator.run(
                    settings,
                    ports,
                    (s, p) -> Display.open(glass, s),
                    said::add,
                    new Taps(Duration.ZERO, Duration.ZERO)))
        .hasMessageStartingWith("no tap came");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void whatCannotWorkIsRefusedBeforeThePanelIsTouched() {
    assertThatThrownBy(() -> calibrate(Settings.none(), at -> at))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("set touch or evdev");
    assertThatThrownBy(() -> calibrate(settings.with("calibration", folder.toString()), at -> at))
        .hasMessageStartingWith("cannot write " + folder + ": it is not a plain file");
    assertThat(glass.started).isFalse();
  }

  private static final class Glass implements Panel {
    private final BitSet lit = new BitSet();
    volatile boolean started;

    synchronized Position centerOfWhatIsLit() {
      return new Position(
          lit.stream().map(i -> i % GLASS.width()).sum() / lit.cardinality(),
          lit.stream().map(i -> i / GLASS.width()).sum() / lit.cardinality());
    }

    @Override
    public synchronized void write(int x, int y, int width, int height, int[] pixels) {
      for (int row = y; row < y + height; row++) {
        for (int i = row * GLASS.width() + x, end = i + width; i < end; i++) {
          lit.set(i, pixels[i] != 0);
        }
      }
    }

    @Override
    public Size size() {
      return GLASS;
    }

    @Override
    public PixelFormat format() {
      return PixelFormat.RGB565;
    }

    @Override
    public Costs costs() {
      return new Costs(1, 1, 1, 1);
    }

    @Override
    public void start() {
      started = true;
    }

    @Override
    public void close() {}
  }
}
