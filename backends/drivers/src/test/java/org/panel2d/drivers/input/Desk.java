package org.panel2d.drivers.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.panel2d.input.Input;
import org.panel2d.internal.geometry.Orientation;
import org.panel2d.panel.Rotation;
import org.panel2d.panel.Size;
import org.panel2d.settings.Settings;

/** Inputs on fake ports, and the events that came from them. */
final class Desk implements AutoCloseable {
  final FakePorts ports = new FakePorts();
  private final BlockingQueue<Input> heard = new LinkedBlockingQueue<>();
  private Inputs inputs;

  /** Opens on an upright 240x320 glass, of a panel for which no user has stored a calibration. */
  void open(String settings) {
    open(
        Settings.of(settings).with("panel", "input-test"),
        new Orientation(new Size(240, 320), Rotation.DEG_0, false));
  }

  void open(Settings settings, Orientation orientation) {
    inputs = Inputs.open(settings, ports, orientation, heard::add);
  }

  List<Input> next(int count) {
    FakePorts.await(() -> heard.size() >= count);
    List<Input> events = new ArrayList<>();
    heard.drainTo(events, count);
    return events;
  }

  void expect(Input... events) {
    assertThat(next(events.length)).containsExactly(events);
  }

  static List<Thread> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("panel2d-input"))
        .toList();
  }

  /** Every test ends with nothing more heard and nothing left behind. */
  @Override
  public void close() {
    if (inputs != null) {
      inputs.close();
    }
    FakePorts.await(() -> threads().isEmpty());
    assertThat(ports.open).isEmpty();
    assertThat(heard).isEmpty();
  }
}
