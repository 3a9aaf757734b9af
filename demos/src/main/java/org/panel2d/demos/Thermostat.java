package org.panel2d.demos;

import static org.panel2d.demos.Parts.caption;
import static org.panel2d.demos.Parts.card;
import static org.panel2d.demos.Parts.header;
import static org.panel2d.demos.Parts.tile;

import java.time.Duration;
import org.panel2d.widgets.Column;
import org.panel2d.widgets.Dial;
import org.panel2d.widgets.Group;
import org.panel2d.widgets.Indicator;
import org.panel2d.widgets.Label;
import org.panel2d.widgets.Row;
import org.panel2d.widgets.Screen;
import org.panel2d.widgets.Signal;
import org.panel2d.widgets.Stepper;
import org.panel2d.widgets.Switch;
import org.panel2d.widgets.Value;
import org.panel2d.widgets.Widget;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;

/** A thermostat, with a make-believe room that warms and cools. */
public final class Thermostat {
  private final Value<Double> target = Value.of(21.5);
  private final Value<Double> room = Value.of(19.4);
  private final Value<Boolean> on = Value.of(true);
  private final Signal<Boolean> heating =
      room.with(target, (now, wanted) -> now < wanted - 0.05).with(on, Boolean::logicalAnd);

  private Thermostat() {}

  /** Shows the thermostat, and starts its room. */
  public static void start(Screen screen) {
    var thermostat = new Thermostat();
    screen.show(thermostat.layOut(screen));
    screen.every(Duration.ofSeconds(1), thermostat::drift);
  }

  private void drift() {
    double toward = on.get() ? Math.max(16, target.get()) : 16;
    room.update(now -> now + Math.max(-0.03, Math.min(0.1, toward - now)));
  }

  private Widget layOut(Screen screen) {
    Signal<String> inside = room.map("%.1f°"::formatted);
    Signal<String> state = heating.with(on, (hot, lit) -> hot ? "Heating" : lit ? "Idle" : "Off");
    Stepper stepper = new Stepper(target, 10, 30, 0.5).format("%.1f°");
    Form form = Form.of(screen);
    if (Form.isLowerThan(screen, 6)) {
      Widget top = new Row(new Label(inside).font(TextStyle.HUGE).weight(1), new Switch("", on));
      return new Column(
              top.weight(1), new Row(stepper.weight(1), new Indicator(heating, Tone.TEXT)).gap(2))
          .padding(0.5);
    }
    Dial dial =
        new Dial(target, 10, 30, 0.5)
            .format("%.1f°")
            .caption(state)
            .tone(
                heating.with(
                    on, (hot, lit) -> hot ? Tone.WARNING : lit ? Tone.ACCENT : Tone.MUTED));
    if (form == Form.TINY) {
      Widget side =
          new Column(
                  caption("Inside"), new Label(inside).font(TextStyle.HUGE), new Switch("Heat", on))
              .justify(Align.CENTER);
      return new Row(dial.weight(1), side.weight(1)).gap(2).padding(0.5);
    }
    if (form == Form.NARROW) {
      Widget title = header(Icon.HOME, Tone.ACCENT, "Lounge", caption(inside));
      stepper.visible(!Form.isLowerThan(screen, 16));
      return new Column(title, dial.weight(1), stepper, card(new Switch("Heat", on))).padding(1);
    }
    Widget title = header(Icon.HOME, Tone.ACCENT, "Living room", new Switch("", on));
    Group page = new Column(title).padding(1.25);
    Widget now = tile("Inside", inside, Tone.TEXT).weight(1);
    Widget humidity =
        tile("Humidity", room.map(t -> "%.0f%%".formatted(108 - 3 * t)), Tone.ACCENT).weight(1);
    if (screen.display().width() > screen.display().height()) {
      return page.add(new Row(dial.weight(2), new Column(now, humidity).weight(1)).weight(1))
          .add(stepper);
    }
    page.add(dial.weight(1)).add(stepper.visible(form == Form.TALL));
    return page.add(new Row(now, humidity));
  }
}
