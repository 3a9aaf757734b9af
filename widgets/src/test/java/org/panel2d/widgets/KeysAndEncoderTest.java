package org.panel2d.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panel2d.input.Input;
import org.panel2d.widgets.style.Align;

/** The one rule, for an encoder alone and for three buttons alone. */
class KeysAndEncoderTest {
  private final ScreenTester tester = ScreenTester.of(240, 240);
  private final List<Object> events = new ArrayList<>();
  private final Button before = new Button("Before", () -> events.add("before"));
  private final Button after = new Button("After", () -> events.add("after"));

  enum Device {
    ENCODER,
    BUTTONS;

    void next(ScreenTester tester) {
      if (this == ENCODER) {
        tester.turn(1);
      } else {
        tester.press(KeyEvent.VK_DOWN);
      }
    }
  }

  @AfterEach
  void close() {
    tester.close();
  }

  static Stream<Arguments> enterable() {
    return Stream.of(
            Specimen.SLIDER,
            Specimen.STEPPER,
            Specimen.DIAL,
            Specimen.ROLLER,
            Specimen.LIST_VIEW,
            Specimen.TABLE,
            Specimen.LOG_VIEW)
        .flatMap(
            specimen -> Stream.of(Device.values()).map(device -> Arguments.of(specimen, device)));
  }

  @ParameterizedTest
  @MethodSource("enterable")
  void aClickEntersATurnChangesAndALongPressLeaves(Specimen specimen, Device device) {
    Widget widget = specimen.make().widget();
    between(widget);
    BufferedImage plain = tester.picture();

    device.next(tester);
    assertThat(tester.focused()).containsSame((Control) widget);
    BufferedImage focused = tester.picture();
    tester.click();
    assertLooksUnlike(plain, focused);
    assertLooksUnlike(focused, tester.picture());

    device.next(tester);
    assertThat(tester.focused()).containsSame((Control) widget);
    tester.longPress();
    device.next(tester);
    tester.click();
    assertThat(events).containsExactly("after");
  }

  @ParameterizedTest
  @EnumSource(
      value = Specimen.class,
      names = {"SLIDER", "STEPPER", "DIAL"})
  void numbersRiseClockwiseAndUpwardAndAClickConfirms(Specimen specimen) {
    var kit = new Specimen.Kit();
    between(specimen.make(kit).widget());
    tester.turn(1);
    tester.click();

    tester.turn(2);
    assertThat(kit.number.get()).isEqualTo(70);
    tester.press(KeyEvent.VK_UP);
    assertThat(kit.number.get()).isEqualTo(75);
    tester.turn(Integer.MAX_VALUE);
    assertThat(kit.number.get()).isEqualTo(100);

    tester.click();
    tester.turn(1);
    assertThat(tester.focused()).containsSame(after);
  }

  @ParameterizedTest
  @EnumSource(
      value = Specimen.class,
      names = {"SWITCH", "CHECKBOX"})
  void aClickFlipsAToggle(Specimen specimen) {
    var kit = new Specimen.Kit();
    tester.show(specimen.make(kit).widget());

    tester.click();
    assertThat(kit.flag.get()).isFalse();
    tester.press(KeyEvent.VK_SPACE);
    assertThat(kit.flag.get()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "RADIO_GROUP,ENCODER",
    "RADIO_GROUP,BUTTONS",
    "DROPDOWN,ENCODER",
    "DROPDOWN,BUTTONS",
    "ROLLER,ENCODER",
    "ROLLER,BUTTONS"
  })
  void theNextOptionCanBeChosen(Specimen specimen, Device device) {
    var kit = new Specimen.Kit();
    between(specimen.make(kit).widget());
    device.next(tester);

    if (specimen == Specimen.RADIO_GROUP) {
      device.next(tester);
    } else {
      tester.click();
    }
    device.next(tester);
    tester.click();
    device.next(tester);

    assertThat(kit.word.get()).isEqualTo("High");
    assertThat(tester.focused()).containsSame(after);
  }

  @ParameterizedTest
  @EnumSource(Device.class)
  void textIsTypedOnTheOnScreenKeyboard(Device device) {
    var text = Value.of("");
    var field = new TextField(text).onEnter(events::add);
    tester.show(new Column(field, after));

    tester.click();
    device.next(tester);
    tester.click();
    device.next(tester);
    tester.click();
    tester.turn(-3);
    tester.click();

    assertThat(events).containsExactly("we");
    assertThat(tester.focused()).containsSame(field);
  }

  @Test
  void aRealKeyboardTypesIntoTheFocusedField() {
    var text = Value.of("");
    tester.show(new TextField(text));

    tester.type("a b😀");
    tester.press(KeyEvent.VK_BACK_SPACE);

    assertThat(text.get()).isEqualTo("a b");
  }

  @Test
  void aListThatIsAloneActsAsAMenuAndALongPressReturnsToIt() {
    Group first = new Layers();
    var pages = new Pages("Menu", first);
    first.add(
        new ListView<>(List.of("One", "Two"))
            .onPick(item -> pages.push(item, new Label("Page " + item))));
    tester.show(pages);

    tester.turn(1);
    tester.click();
    assertThat(tester.shows("Page Two")).isTrue();

    tester.longPress();
    assertThat(tester.shows("Menu")).isTrue();
    tester.turn(-1);
    tester.click();
    assertThat(tester.shows("Page One")).isTrue();
  }

  @Test
  void aTableRowIsPicked() {
    tester.show(
        new Table<>(List.of("a", "b", "c"))
            .column("Name", 1, Align.START, s -> s)
            .onPick(events::add));

    tester.turn(9);
    tester.click();

    assertThat(events).containsExactly("c");
  }

  @Test
  void aTabIsReachedAfterItsPage() {
    tester.show(new Tabs().add("A", before).add("B", after));

    tester.turn(2);
    tester.click();
    tester.turn(1);
    tester.click();

    assertThat(events).containsExactly("after");
  }

  @Test
  void aNewPageGetsTheFocusBeforeTheTabsAroundIt() {
    var pages = new Pages("First", before);
    tester.show(new Tabs().add("A", pages));
    tester.turn(1);
    tester.turn(1);

    pages.push("Second", after);

    assertThat(tester.focused()).containsSame(after);
  }

  @Test
  void aDialogKeepsTheFocusAndGivesItBack() {
    between(new Label(""));
    tester.turn(1);
    var dialog = new Dialog("Sure?", "").cancel("No").button("Yes", () -> events.add("yes"));

    tester.screen().ask(dialog);
    tester.press(KeyEvent.VK_ESCAPE);
    tester.screen().ask(dialog);
    tester.turn(3);
    tester.click();

    assertThat(events).containsExactly("yes");
    assertThat(tester.focused()).containsSame(after);
  }

  @Test
  void disabledAndHiddenControlsAreSkipped() {
    between(
        new Row(
            new Button("Off", () -> {}).enabled(false),
            new Button("Gone", () -> {}).visible(false)));

    tester.press(KeyEvent.VK_TAB);

    assertThat(tester.focused()).containsSame(after);
  }

  @Test
  void aRepeatingEnterIsOneLongPressAndNoClick() {
    tester.show(before);
    for (int i = 0; i < 30; i++) {
      tester.input(Input.Key.press(KeyEvent.VK_ENTER));
      tester.advance(Duration.ofMillis(33));
    }
    tester.input(Input.Key.release(KeyEvent.VK_ENTER));

    assertThat(events).isEmpty();
  }

  @Test
  void turningShowsAllTextBetweenAndAfterTheControlsOfAScroll() {
    Group column = new Column(before);
    IntStream.range(0, 80).forEach(i -> column.add(i == 40 ? after : new Label("Line " + i)));
    tester.show(new Scroll(column));

    Set<Integer> seen = new HashSet<>(Set.of(40));
    for (int turns = 0; turns < 40; turns++) {
      IntStream.range(0, 80).filter(i -> tester.shows("Line " + i)).forEach(seen::add);
      tester.turn(1);
      tester.settle();
    }

    assertThat(seen).hasSize(80);
  }

  @Test
  void aScrollOfTextAloneTakesTheTurns() {
    tester.show(new Scroll(new Column(new Spacer().weight(0).size(1, 280), new Label("End"))));
    assertThat(tester.shows("End")).isFalse();

    tester.turn(1);
    tester.settle();

    assertThat(tester.shows("End")).isTrue();
  }

  private void between(Widget widget) {
    tester.show(new Column(before, widget, after).padding(1));
  }

  private static void assertLooksUnlike(BufferedImage a, BufferedImage b) {
    assertThat(a.getRGB(0, 0, 240, 240, null, 0, 240))
        .isNotEqualTo(b.getRGB(0, 0, 240, 240, null, 0, 240));
  }
}
