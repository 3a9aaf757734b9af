package org.panel2d.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panel2d.input.Input;
import org.panel2d.widgets.style.Align;

class TouchTest {
  private static final Duration SLOWLY = Duration.ofSeconds(2);

  private final ScreenTester tester = ScreenTester.of(240, 240);
  private final Specimen.Kit kit = new Specimen.Kit();
  private final List<Object> events = new ArrayList<>();

  @AfterEach
  void close() {
    tester.close();
  }

  @Test
  void aButtonActsOnlyIfTheFingerLiftsOnIt() {
    tester.show(
        new Column(
            new Button("Go", () -> events.add("go")),
            new Button("Off", () -> events.add("off")).enabled(false)));

    tester.drag(100, 15, 100, 200, SLOWLY);
    tester.tap("Off");
    assertThat(events).isEmpty();

    tester.tap("Go");
    assertThat(events).containsExactly("go");
  }

  @ParameterizedTest
  @CsvSource({"SWITCH,Heating", "CHECKBOX,Alerts"})
  void aTapFlipsAToggle(Specimen specimen, String text) {
    show(specimen);
    tester.tap(text);
    assertThat(kit.flag.get()).isFalse();
  }

  @Test
  void aTapChoosesARadioOption() {
    show(Specimen.RADIO_GROUP);
    tester.tap("Low");
    assertThat(kit.word.get()).isEqualTo("Low");
  }

  @Test
  void aSliderFollowsTheFingerPastItsEnd() {
    show(Specimen.SLIDER);
    tester.tap(120, 12);
    assertThat(kit.number.get()).isEqualTo(50);

    tester.drag(120, 12, 400, 90, SLOWLY);
    assertThat(kit.number.get()).isEqualTo(100);
  }

  @Test
  void aStepperStepsInExactDecimals() {
    var value = Value.of(0.0);
    tester.show(new Column(new Stepper(value, 0, 1, 0.1)));

    IntStream.range(0, 4).forEach(i -> tester.tap(230, 15));
    tester.tap(10, 15);

    assertThat(value.get()).isEqualTo(0.3);
  }

  @Test
  void aDialFollowsTheFingerAroundItsArcButNotAcrossItsOpening() {
    tester.show(Specimen.DIAL.make(kit).widget());

    tester.tap(120, 130);
    assertThat(kit.number.get()).isEqualTo(60);
    tester.tap(120, 20);
    assertThat(kit.number.get()).isEqualTo(50);
    tester.drag(205, 200, 100, 230, SLOWLY);
    assertThat(kit.number.get()).isEqualTo(100);
  }

  @Test
  void aDropdownOpensAListThatATapBesideCloses() {
    show(Specimen.DROPDOWN);
    tester.tap("Medium");
    tester.tap(120, 230);
    tester.tap(120, 50);
    assertThat(kit.word.get()).isEqualTo("Medium");

    tester.tap("Medium");
    tester.tap(120, 50);
    assertThat(kit.word.get()).isEqualTo("Low");
  }

  @Test
  void aRollerTurnsByDragAndByTap() {
    show(Specimen.ROLLER);
    tester.drag(120, 60, 120, 30, SLOWLY);
    assertThat(kit.word.get()).isEqualTo("High");

    tester.tap(120, 10);
    assertThat(kit.word.get()).isEqualTo("Medium");
  }

  @Test
  void theKeyboardShiftsOneLetterErasesAndTypesAtTheCaret() {
    var text = Value.of("");
    tester.show(new Column(new TextField(text).hint("Name").onEnter(events::add)));
    tester.tap("Name");

    tester.tap(15, 195); // shift
    IntStream.range(0, 3).forEach(i -> tester.tap(10, 135));
    tester.tap(225, 195); // erase
    tester.tap(20, 225); // symbols
    tester.tap(10, 98); // before the first letter
    tester.tap(10, 135);
    tester.tap(220, 225); // enter

    assertThat(events).containsExactly("1Qq");
  }

  @Test
  void aTinyScreensKeyboardSlides() {
    try (var tiny = ScreenTester.of(96, 39)) {
      var text = Value.of("");
      tiny.show(new TextField(text));
      tiny.tap(40, 20);

      tiny.drag(90, 32, 90 - 10 * 12, 32, SLOWLY);
      tiny.tap(48, 32);

      assertThat(text.get()).isEqualTo("a");
    }
  }

  @Test
  void aListFollowsADragAndPicksWhatIsTapped() {
    tester.show(ListView.of(1000, i -> i).onPick(events::add));
    int row = tester.screen().style().controlHeight();

    tester.input(Input.Pointer.press(100, 200));
    tester.input(Input.Pointer.drag(100, 200 - 3 * row));
    tester.advance(Duration.ofMillis(300));
    tester.input(Input.Pointer.release(100, 200 - 3 * row));
    tester.settle();
    tester.tap(100, 1);

    assertThat(events).containsExactly(3);
  }

  @Test
  void aFlingCoastsAndAFingerStopsItWithoutPicking() {
    var list = ListView.of(1000, i -> i).onPick(events::add);
    tester.show(list);

    tester.drag(100, 200, 100, 40, Duration.ofMillis(80));
    tester.advance(Duration.ofMillis(200));
    tester.tap(100, 100);
    long caught = list.offset();
    tester.settle();

    assertThat(list.offset()).isEqualTo(caught).isBetween(400L, 600L);
    assertThat(events).isEmpty();
  }

  @Test
  void aTablesHeadingIsNoRow() {
    tester.show(
        new Table<>(List.of("a", "b")).column("Name", 1, Align.START, s -> s).onPick(events::add));

    IntStream.of(5, 60, 200).forEach(y -> tester.tap(50, y));

    assertThat(events).containsExactly("b");
  }

  @Test
  void aVerticalDragOverASliderScrollsThePage() {
    var scroll = new Scroll(new Column(new Slider(kit.number, 0, 100, 1).size(0, 400)));
    tester.show(scroll);

    tester.drag(20, 200, 22, 100, SLOWLY);

    assertThat(scroll.offset()).isEqualTo(100);
    assertThat(kit.number.get()).isEqualTo(60);
  }

  @Test
  void aLogFollowsItsEndUnlessItIsScrolledBack() {
    var log = new LogView(100);
    IntStream.range(0, 500).forEach(i -> log.append("line " + i));
    tester.show(log);
    assertThat(log.offset()).isEqualTo(log.maxOffset()).isPositive();

    tester.input(new Input.Wheel(50, 50, -3));
    tester.settle();
    int[] read = tester.picture().getRGB(0, 0, 200, 240, null, 0, 200);
    log.append("new");
    assertThat(tester.picture().getRGB(0, 0, 200, 240, null, 0, 200)).isEqualTo(read);

    tester.drag(100, 230, 100, 10, SLOWLY);
    log.append("newer");
    tester.settle();
    assertThat(log.offset()).isEqualTo(log.maxOffset());
  }

  @Test
  void tabsAndTheTitleBarNavigate() {
    var pages = new Pages("Home", new Label("First"));
    pages.push("Deeper", new Label("Second"));
    tester.show(new Tabs().add("A", new Label("Page A")).add("B", pages));

    tester.tap("B");
    assertThat(tester.shows("Page A")).isFalse();
    tester.tap("Deeper");
    assertThat(tester.shows("First")).isTrue();
  }

  @Test
  void aDialogShieldsWhatIsBehindAndAToastDoesNot() {
    tester.show(new Button("Behind", () -> events.add("behind")));
    tester.screen().ask(new Dialog("Sure?", "Really").cancel("No"));

    tester.tap("Really");
    assertThat(tester.shows("Sure?")).isTrue();
    tester.tap(120, 5);
    assertThat(tester.shows("Sure?")).isFalse();
    assertThat(events).isEmpty();

    tester.screen().toast("Saved");
    tester.settle();
    tester.tap("Saved");
    assertThat(events).containsExactly("behind");
    tester.advance(Duration.ofSeconds(2));
    assertThat(tester.shows("Saved")).isFalse();
  }

  @ParameterizedTest
  @EnumSource(
      value = Specimen.class,
      names = {
        "LABEL",
        "MARQUEE",
        "PROGRESS_BAR",
        "GAUGE",
        "SPINNER",
        "INDICATOR",
        "PICTURE",
        "LINE_CHART",
        "BAR_CHART",
        "STRIP_CHART",
        "CANVAS"
      })
  void whatOnlyShowsLetsTapsAndTheFocusPass(Specimen specimen) {
    tester.show(
        new Layers(new Button("Behind", () -> events.add("behind")), specimen.make().widget()));

    tester.tap(120, 20);
    tester.turn(1);
    tester.click();

    assertThat(events).containsExactly("behind", "behind");
  }

  private void show(Specimen specimen) {
    tester.show(new Column(specimen.make(kit).widget()));
  }
}
