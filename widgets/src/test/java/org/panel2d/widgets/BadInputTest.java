package org.panel2d.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.Subscription;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Pen;

class BadInputTest {
  private final ScreenTester tester = ScreenTester.of(135, 240);
  private final List<Throwable> errors = new ArrayList<>();

  @AfterEach
  void close() {
    tester.close();
  }

  @Test
  void aFailingHandlerOrPainterIsReportedAndTheRestGoesOn() {
    var on = Value.of(false);
    on.onChange(now -> fail("listener"));
    tester.screen().onError(errors::add);
    tester.show(
        new Column(
            new Canvas((g, size) -> fail("painter")),
            new Button("Bad", () -> fail("handler")),
            new Switch("Good", on),
            new Label(on)));
    Subscription timer = tester.screen().every(Duration.ofSeconds(1), () -> fail("timer"));

    tester.tap("Bad");
    tester.tap("Good");
    tester.advance(Duration.ofSeconds(2));
    timer.close();
    tester.advance(Duration.ofSeconds(2));

    assertThat(errors)
        .extracting(Throwable::getMessage)
        .containsExactly("painter", "handler", "listener", "timer", "timer");
    assertThat(tester.shows("true")).isTrue();
  }

  @Test
  void aWidgetThatFailsToMeasureTakesNoRoom() {
    Widget faulty =
        new Widget() {
          @Override
          protected Dimension measure(int availableWidth) {
            throw new IllegalStateException("measure");
          }

          @Override
          protected void paint(Pen pen) {}
        };
    tester.screen().onError(errors::add);
    tester.show(new Column(faulty, new Label("Fine")));

    assertThat(errors).hasSize(1);
    assertThat(tester.shows("Fine")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        Double.NaN,
        Double.POSITIVE_INFINITY,
        -Double.MAX_VALUE,
        Double.MIN_VALUE,
        1e299,
        0
      })
  void anyNumberIsShownAndAControlRecoversFromIt(double number) {
    var value = Value.of(number);
    Group column =
        new Column(
            new Slider(value, 0, 10, 1),
            new Stepper(value, 0, 10, 1),
            new Dial(value, 0, 10, 1),
            new Gauge(value, 0, 1),
            new ProgressBar(value));
    for (Chart chart : List.of(Chart.line(5), Chart.bars(5), Chart.strip(5))) {
      column.add(chart.axis("%.1f").set(number, number));
    }
    column.add(Chart.line(5).set(1, number, -number).add().add(1, 2, number)).add(Chart.bars(2));
    tester.show(column);

    tester.click();
    tester.turn(1);
    tester.settle();

    assertThat(value.get()).isIn(1.0, 10.0);
  }

  @Test
  void notANumberLeavesAGapInAChart() {
    tester.show(Chart.line(5).range(0, 2).set(1, 1, Double.NaN, 1, 1));
    BufferedImage picture = tester.picture();

    assertThat(picture.getRGB(67, 120)).isEqualTo(picture.getRGB(67, 20));
    assertThat(picture.getRGB(15, 120)).isNotEqualTo(picture.getRGB(15, 20));
  }

  @Test
  void emptyWidgetsTakeEveryInputAndPickNothing() {
    var chosen = Value.of("none");
    List<String> none = List.of();
    for (Widget empty :
        List.of(
            new ListView<>(none).onPick(chosen::set),
            new Table<>(none).onPick(chosen::set),
            new Roller(chosen, none),
            new Dropdown(chosen, none),
            new RadioGroup(chosen, none),
            new LogView(1),
            new Tabs(),
            new Grid(3),
            new Scroll(new Row()))) {
      tester.show(empty);
      tester.tap(50, 50);
      tester.drag(50, 200, 50, 10, Duration.ofMillis(60));
      tester.turn(Integer.MIN_VALUE);
      tester.click();
      tester.longPress();
    }

    assertThat(chosen.get()).isEqualTo("none");
  }

  @Test
  void aListThatShrinksUnderTheCursorPicksItsLastItem() {
    var items = Value.of(IntStream.range(0, 100).boxed().toList());
    var picked = Value.of(-1);
    tester.show(new ListView<>(items).onPick(picked::set).scrollTo(90));

    items.set(List.of(0, 1));
    tester.click();

    assertThat(picked.get()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Specimen.class)
  void aParentWithLittleOrNoRoomKeepsItsChildInside(Specimen specimen) {
    Widget child = specimen.make().widget();
    Widget parent = new Layers(child);
    tester.show(new Column(parent).align(Align.START));
    for (int side : new int[] {1, 2, 7}) {
      parent.size(side, side);
      tester.tap(0, 0);
      tester.press(KeyEvent.VK_ESCAPE);
      tester.turn(1);
      assertThat(child.bounds()).isEqualTo(new Rectangle(side, side));
    }

    tester.show(new Column(specimen.make().widget()).padding(1000));
    tester.click();
    assertThat(tester.focused()).isEmpty();
  }

  static Stream<String> texts() {
    return Stream.of(
        "x".repeat(300_000),
        "word ".repeat(60_000),
        "שלום עולם abc مرحبا بالعالم ".repeat(200),
        "👩‍👩‍👧😀🇩🇪".repeat(500),
        "e" + "\u0301".repeat(5000),
        "漢字\0\t\u001b[0m\r\n\ud800 end",
        "\n".repeat(9000) + "x");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("texts")
  @Timeout(value = 5, unit = TimeUnit.MINUTES)
  void anyTextIsShownInEveryWidget(String text) {
    var value = Value.of(text);
    var field = new TextField(value);
    var wrapped = new Label(text).wrap();
    tester.show(
        new Scroll(
            new Column(
                field,
                new Label(text),
                new Label(text).marquee(),
                new Button(text, () -> {}),
                new Checkbox(text, Value.of(true)),
                new Dropdown(value, List.of(text)),
                new ListView<>(List.of(text)).detail(s -> s),
                new LogView(2).append(text).size(0, 20),
                wrapped)));
    tester.screen().toast(text);
    tester.tap(field);
    tester.type("!");
    tester.advance(Duration.ofMillis(40));
    tester.screen().ask(new Dialog(text, text).cancel(text));
    tester.click();

    assertThat(value.get()).hasSize(text.length() + 1);
    assertThat(wrapped.bounds().width).isEqualTo(135);
  }

  @Test
  void aWrongArgumentFailsWhereItIsGiven() {
    var value = Value.of(1.0);

    assertThatThrownBy(() -> new Slider(value, 5, 5, 1)).hasMessageContaining("must rise");
    assertThatThrownBy(() -> new Slider(value, 0, 5, 0)).hasMessageContaining("must be positive");
    assertThatThrownBy(() -> new Gauge(value, 0, 5).format("%d"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new Spacer().weight(Double.NaN)).hasMessageContaining("0 or more");
    assertThatThrownBy(() -> tester.screen().every(Duration.ZERO, () -> {}))
        .hasMessageContaining("must be positive");
  }

  private static void fail(String message) {
    throw new IllegalStateException(message);
  }
}
