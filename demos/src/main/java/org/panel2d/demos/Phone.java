package org.panel2d.demos;

import static org.panel2d.demos.Parts.caption;
import static org.panel2d.demos.Parts.card;

import java.awt.AlphaComposite;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.panel2d.Display;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.widgets.Canvas;
import org.panel2d.widgets.Column;
import org.panel2d.widgets.Dialog;
import org.panel2d.widgets.Group;
import org.panel2d.widgets.Label;
import org.panel2d.widgets.Layers;
import org.panel2d.widgets.ListView;
import org.panel2d.widgets.Pages;
import org.panel2d.widgets.Picture;
import org.panel2d.widgets.Row;
import org.panel2d.widgets.Screen;
import org.panel2d.widgets.Scroll;
import org.panel2d.widgets.Signal;
import org.panel2d.widgets.Slider;
import org.panel2d.widgets.Spinner;
import org.panel2d.widgets.Switch;
import org.panel2d.widgets.Value;
import org.panel2d.widgets.Widget;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;

/** A flip phone. Its two screens have a UI thread each, and share their values. */
final class Phone {
  static final String MAIN = "tm128160gkfwg";
  private static final String LID = MAIN + "-sub";

  /** What concerns the main glass alone. */
  private static final List<Setting<?>> NOT_FOR_THE_LID =
      List.of(
          Setting.BUTTONS,
          Setting.ENCODER,
          Setting.EVDEV,
          Setting.TOUCH,
          Setting.TOUCH_DEVICE,
          Setting.TOUCH_IRQ,
          Setting.CALIBRATION,
          Setting.THEME,
          Setting.PIXEL_FORMAT,
          Setting.ROTATE,
          Setting.VIEW_PORT);

  private record Message(String sender, String text, boolean read) {}

  private record App(String name, Icon icon, Supplier<Widget> page) {}

  private final Value<LocalDateTime> now = Value.of(time());
  private final Value<Boolean> silent = Value.of(false);
  private final Value<List<Message>> inbox =
      Value.of(
          List.of(
              new Message("Ada", "Lunch at noon? I know a place by the river.", false),
              new Message("Grace", "Found the bug. It was a moth.", false),
              new Message("Linus", "Your parcel is with the neighbors.", true)));
  private final Signal<Long> unread = inbox.map(all -> all.stream().filter(m -> !m.read()).count());

  /** Makes one with a few messages. */
  Phone() {}

  static void run(Stage stage, Settings settings) throws InterruptedException {
    var phone = new Phone();
    if (settings.get(Setting.PANEL).filter(List.of(MAIN, LID)::contains).isEmpty()) {
      stage.show(settings, phone::showMain);
      return;
    }
    try (Display main = stage.open(settings.with("panel", MAIN));
        Display lid = stage.open(forLid(settings));
        Screen inside = Screen.open(main);
        Screen outside = Screen.open(lid)) {
      phone.showMain(inside);
      phone.showLid(outside);
      stage.play(inside);
    }
  }

  private static Settings forLid(Settings main) {
    Settings lid = main.with("panel", LID);
    for (Setting<?> setting : NOT_FOR_THE_LID) {
      lid = lid.without(setting);
    }
    for (Setting<Path> output : List.of(Setting.SNAPSHOT, Setting.TRACE)) {
      Optional<String> file = main.get(output).map(Path::toString);
      if (file.isPresent()) {
        lid = lid.with(output.key(), file.get().replaceFirst("(\\.\\w+)?$", "-sub$1"));
      }
    }
    return lid;
  }

  /** Shows the menu, and keeps the time. */
  void showMain(Screen screen) {
    Group home = new Column().gap(0);
    var pages = new Pages("Home", home);
    var apps =
        List.of(
            new App("Messages", Icon.MAIL, () -> messages(pages)),
            new App("Contacts", Icon.PERSON, () -> contacts(screen)),
            new App("Settings", Icon.SETTINGS, () -> settings(screen)));
    Widget clock =
        new Column(
                new Label(written("HH:mm")).font(TextStyle.HUGE).align(Align.CENTER),
                caption(written("EEEE d MMM")).tone(Tone.TEXT).align(Align.CENTER))
            .gap(0)
            .justify(Align.CENTER);
    Widget wallpaper = new Canvas((g, size) -> hills(g, size, screen.style()));
    home.add(new Layers(wallpaper, clock).weight(1).visible(Form.of(screen) != Form.TINY));
    home.add(
        new ListView<>(unread.map(count -> apps))
            .text(App::name)
            .icon(App::icon)
            .detail(
                app -> app.icon().equals(Icon.MAIL) && unread.get() > 0 ? "" + unread.get() : "")
            .onPick(app -> pages.push(app.name(), app.page().get())));
    screen.show(pages);
    screen.every(Duration.ofSeconds(1), () -> now.set(time()));
  }

  private static void hills(Graphics2D g, Dimension size, Style style) {
    if (style.isCrisp()) {
      return;
    }
    g.setColor(style.color(Tone.ACCENT));
    g.setComposite(AlphaComposite.SrcOver.derive(0.14f));
    g.fill(new Rectangle(size));
    for (int hill = 0; hill < 3; hill++) {
      var outline = new Path2D.Double();
      outline.moveTo(0, size.height);
      for (int x = 0; x <= size.width; x++) {
        double wave = Math.sin(x * (5.0 + hill) / size.width + 2.4 * hill);
        outline.lineTo(x, size.height * (0.74 + 0.08 * hill + 0.07 * wave));
      }
      outline.lineTo(size.width, size.height);
      g.fill(outline);
    }
  }

  /** Shows the time and the news, for the screen on the outside. */
  void showLid(Screen screen) {
    Widget marks =
        new Column(
                new Picture(Icon.BATTERY, Tone.TEXT),
                new Picture(Icon.BELL, Tone.TEXT).visible(silent.map(quiet -> !quiet)))
            .justify(Align.CENTER);
    Label clock = new Label(written("HH:mm")).font(TextStyle.HUGE);
    Signal<String> news =
        unread.with(written("EEE d MMM"), (count, date) -> count > 0 ? count + " unread" : date);
    Widget top = new Row(clock.weight(1), marks);
    screen.show(new Column(top.weight(1), new Label(news).icon(Icon.MAIL)).padding(1));
  }

  private Widget messages(Pages pages) {
    return new ListView<>(inbox)
        .text(Message::sender)
        .detail(message -> message.read() ? "" : "new")
        .onPick(
            message -> {
              var read = new Message(message.sender(), message.text(), true);
              inbox.update(all -> all.stream().map(m -> m.equals(message) ? read : m).toList());
              Widget text = card(new Label(message.text()).wrap());
              pages.push(message.sender(), new Scroll(new Column(text).padding(1)));
            });
  }

  private static Widget contacts(Screen screen) {
    return new ListView<>(
            List.of("Ada", "Alan", "Barbara", "Dennis", "Edsger", "Grace", "Ken", "Linus"))
        .icon(name -> Icon.PERSON)
        .onPick(
            name ->
                screen.ask(
                    new Dialog("Calling " + name, new Spinner())
                        .button("End", Tone.DANGER, () -> {})));
  }

  private Widget settings(Screen screen) {
    var light = Value.of(1.0);
    light.onChange(screen.display()::brightness);
    return new Scroll(
        new Column(
                card(new Switch("Silent", silent)),
                card(caption("Brightness"), new Slider(light, 0.1, 1, 0.1)))
            .padding(1));
  }

  private Signal<String> written(String pattern) {
    return now.map(DateTimeFormatter.ofPattern(pattern)::format);
  }

  private static LocalDateTime time() {
    return LocalDateTime.now(ZoneId.systemDefault());
  }
}
