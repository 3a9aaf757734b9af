package org.panel2d.demos;

import static org.panel2d.demos.Parts.caption;
import static org.panel2d.demos.Parts.card;
import static org.panel2d.demos.Parts.header;
import static org.panel2d.demos.Parts.meter;
import static org.panel2d.demos.Parts.reading;
import static org.panel2d.demos.Parts.tile;

import java.time.Duration;
import java.util.stream.IntStream;
import org.panel2d.widgets.Chart;
import org.panel2d.widgets.Column;
import org.panel2d.widgets.Gauge;
import org.panel2d.widgets.Group;
import org.panel2d.widgets.Indicator;
import org.panel2d.widgets.Row;
import org.panel2d.widgets.Screen;
import org.panel2d.widgets.Signal;
import org.panel2d.widgets.Value;
import org.panel2d.widgets.Widget;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.Tone;

/** A solar dashboard. Its readings are made up, and the same on every run. */
public final class Dashboard {
  private static final int SAMPLES = 64;

  private final Value<Double> solar = Value.of(0.0);
  private final Value<Double> home = Value.of(0.0);
  private final Value<Double> battery = Value.of(0.0);
  private final Chart history = Chart.strip(SAMPLES).range(0, 6).tones(Tone.WARNING, Tone.ACCENT);
  private int tick;

  private Dashboard() {}

  /** Shows the dashboard, and keeps it moving. */
  public static void start(Screen screen) {
    var dashboard = new Dashboard();
    IntStream.range(0, SAMPLES).forEach(i -> dashboard.sample());
    screen.show(dashboard.layOut(screen));
    screen.every(Duration.ofMillis(100), dashboard::sample);
  }

  private void sample() {
    double t = tick++ / 10.0;
    double sun = 3.9 + 1.1 * Math.sin(t * 1.4 - 0.6) + 0.4 * Math.sin(t * 3.7);
    double load = 1.4 + 0.5 * Math.sin(t * 2.3) + 0.2 * Math.sin(t * 5.9);
    history.add(sun, load);
    solar.set(sun);
    if (tick % 5 == 0) {
      home.set(load);
      battery.set(0.65 + 0.3 * Math.sin(t / 25));
    }
  }

  private Widget layOut(Screen screen) {
    Signal<String> charge = battery.map(share -> "%.0f%%".formatted(100 * share));
    Signal<String> use = home.map("%.1f kW"::formatted);
    Gauge gauge = new Gauge(solar, 0, 6).caption("kW").tone(Tone.WARNING);
    Widget storage = meter("Battery", charge, battery, Tone.GOOD);
    Form form = Form.of(screen);
    if (form == Form.TINY) {
      return new Row(
              gauge,
              new Column(reading("Bat", charge), history.tones(Tone.TEXT).weight(1)).weight(1))
          .gap(2);
    }
    Widget live =
        new Row(new Indicator(Signal.of(true), Tone.GOOD), caption("Live"))
            .gap(0.5)
            .align(Align.CENTER);
    Group page = new Column(header(Icon.SUN, Tone.WARNING, "Solar", live)).padding(1);
    if (form == Form.NARROW) {
      page.add(gauge.weight(5)).add(card(history.weight(1)).weight(3));
      return page.add(Form.isLowerThan(screen, 16) ? storage : card(storage));
    }
    Widget tiles =
        new Column(tile("Home", use, Tone.ACCENT).weight(1), card(storage.weight(1)).weight(1));
    page.add(
        new Row(card(gauge.weight(1)).weight(1), tiles.weight(1))
            .weight(form == Form.TALL ? 8 : 10));
    page.add(card(history.axis("%.0f").weight(1)).weight(5));
    if (form == Form.TALL) {
      Chart days = Chart.bars(14).set(18, 24, 27, 12, 9, 21, 29, 31, 26, 14, 22, 28, 33, 30);
      page.add(
          card(reading("Two weeks", Signal.of("324 kWh")), days.tones(Tone.GOOD).weight(1))
              .weight(5));
    }
    return page;
  }
}
