package org.panel2d.demos;

import static org.panel2d.demos.Parts.caption;
import static org.panel2d.demos.Parts.card;
import static org.panel2d.demos.Parts.header;
import static org.panel2d.demos.Parts.meter;
import static org.panel2d.demos.Parts.reading;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.panel2d.widgets.Chart;
import org.panel2d.widgets.Column;
import org.panel2d.widgets.Gauge;
import org.panel2d.widgets.Grid;
import org.panel2d.widgets.Group;
import org.panel2d.widgets.Label;
import org.panel2d.widgets.ProgressBar;
import org.panel2d.widgets.Row;
import org.panel2d.widgets.Screen;
import org.panel2d.widgets.Signal;
import org.panel2d.widgets.Value;
import org.panel2d.widgets.Widget;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.Tone;

/** The load of the machine that it runs on. */
final class Monitor {
  private final Value<Host.Load> load;
  private final Chart history = Chart.strip(40).range(0, 100);
  private final Chart traffic = Chart.strip(40).tones(Tone.GOOD, Tone.WARNING);
  private final Signal<Double> processor;
  private final Signal<Double> memory;
  private final Signal<Double> disk;

  private Monitor(Host.Load first) {
    load = Value.of(first);
    processor = load.map(Host.Load::processor);
    memory = load.map(Host.Load::memory);
    disk = load.map(Host.Load::disk);
  }

  /** Shows the monitor, and samples twice a second. */
  static void start(Screen screen) {
    start(screen, new Host(Path.of("/proc"))::load);
  }

  static void start(Screen screen, Supplier<Host.Load> host) {
    var monitor = new Monitor(host.get());
    screen.show(Form.of(screen) == Form.TINY ? monitor.bars() : monitor.cards(screen));
    screen.every(Duration.ofMillis(500), () -> monitor.show(host.get()));
  }

  private void show(Host.Load now) {
    load.set(now);
    history.add(100 * now.processor());
    traffic.add(now.received(), now.sent());
  }

  private Widget bars() {
    Widget network = reading("Net", load.map(now -> rate(now.received() + now.sent())));
    return new Grid(1, bar("CPU", processor), bar("RAM", memory), bar("Disk", disk), network)
        .gap(0);
  }

  private static Widget bar(String name, Signal<Double> share) {
    Label percent = new Label(share.map(Monitor::percent)).align(Align.END);
    return new Row(caption(name).weight(3), new ProgressBar(share).weight(5), percent.weight(4));
  }

  private Widget cards(Screen screen) {
    Gauge gauge =
        new Gauge(processor.map(share -> 100 * share), 0, 100)
            .format("%.0f%%")
            .caption("CPU")
            .tone(processor.map(share -> share > 0.9 ? Tone.DANGER : Tone.ACCENT));
    Group meters =
        card(
                meter("Memory", memory.map(Monitor::percent), memory, Tone.GOOD),
                meter("Disk", disk.map(Monitor::percent), disk, Tone.WARNING))
            .gap(Form.of(screen) == Form.NARROW ? 1 : 2)
            .justify(Align.CENTER);
    Widget network =
        new Grid(
                2,
                caption(load.map(now -> rate(now.received()))).icon(Icon.DOWN).tone(Tone.GOOD),
                caption(load.map(now -> rate(now.sent()))).icon(Icon.UP).tone(Tone.WARNING))
            .gap(0);
    int cores = Runtime.getRuntime().availableProcessors();
    Widget title =
        header(
            Icon.CHART, Tone.ACCENT, "System", caption(cores + (cores == 1 ? " core" : " cores")));
    Form form = Form.of(screen);
    if (form == Form.NARROW) {
      return new Column(
              title.visible(!Form.isLowerThan(screen, 16)), gauge.weight(1), meters, network)
          .padding(1);
    }
    Widget top = new Row(card(gauge.weight(1)).weight(1), meters.weight(1));
    Group page = new Column(title, top.weight(3)).padding(1);
    if (form == Form.TALL) {
      page.add(card(caption("Processor"), history.weight(1)).gap(0.5).weight(2));
      return page.add(card(network, traffic.weight(1)).gap(0.5).weight(2));
    }
    return page.add(card(history.weight(1), network).gap(0.5).weight(2));
  }

  private static String percent(double share) {
    return Double.isFinite(share) ? "%.0f%%".formatted(100 * share) : "–";
  }

  private static String rate(double bytes) {
    if (!Double.isFinite(bytes)) {
      return "–";
    }
    return bytes < 1e6 ? "%.0f kB/s".formatted(bytes / 1e3) : "%.0f MB/s".formatted(bytes / 1e6);
  }
}
