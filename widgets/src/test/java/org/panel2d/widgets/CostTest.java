package org.panel2d.widgets;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.time.Duration;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panel2d.input.Input;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.TestBench;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Theme;
import org.panel2d.widgets.style.Tone;

/** What changes cost on the wires of a simulated panel, and in painting. */
class CostTest {
  // With hardware scroll, a window's place in memory is not its place on the glass.
  private TestBench bench = TestBench.of(Settings.of("panel=st7789-240x320,scroll=off"));
  private ScreenTester tester = ScreenTester.on(bench.display());
  private final AtomicInteger paints = new AtomicInteger();
  private final Widget neighbor = new Canvas((g, size) -> paints.incrementAndGet()).weight(1);

  @AfterEach
  void close() {
    tester.close();
    bench.close();
  }

  @ParameterizedTest
  @EnumSource(Specimen.class)
  void aTypicalChangeSendsOnlyTheWidgetsOwnPixels(Specimen specimen) {
    Specimen.Made made = specimen.make();
    show(
        new Column(
            new Spacer(), new Row(new Spacer(), made.widget().weight(5), new Spacer()), neighbor));

    made.change().run();
    tester.advance(Duration.ofMillis(300));

    assertSentOnlyWithin(made.widget().bounds());
    assertThat(paints).hasValue(0);
  }

  @ParameterizedTest
  @EnumSource(
      value = Specimen.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"SPINNER", "MARQUEE"})
  void aWidgetAtRestLeavesTheScreenIdle(Specimen specimen) {
    Specimen.Made made = specimen.make();
    show(made.widget());
    made.change().run();
    tester.settle();

    assertThat(tester.isIdle()).isTrue();
  }

  @Test
  void aSpinnerOutOfSightLeavesTheScreenIdle() {
    Widget spinner = new Spinner();
    show(new Column(spinner));
    assertThat(tester.isIdle()).isFalse();

    spinner.visible(false);
    tester.settle();
    assertThat(tester.isIdle()).isTrue();

    spinner.visible(true);
    tester.update();
    assertThat(tester.isIdle()).isFalse();
  }

  @Test
  void aSetterThatChangesNothingPresentsNothing() {
    var value = Value.of(3.0);
    var label = new Label("Same");
    var gauge = new Gauge(value, 0, 10);
    var button = new Button("Same", () -> {});
    Chart chart = Chart.line(4).set(1, 2);
    Group column = new Column(label, gauge, button, chart);
    show(column);
    long frames = bench.display().statistics().frames();

    label
        .text("Same")
        .tone(Tone.TEXT)
        .font(TextStyle.BODY)
        .align(Align.START)
        .visible(true)
        .weight(0);
    button.text("Same").tone(Tone.ACCENT).enabled(true);
    gauge.caption("").tone(Tone.ACCENT);
    column.gap(1).padding(0).align(Align.FILL);
    chart.set(1, 2);
    value.set(3.0);
    tester.screen().theme(Theme.DARK);
    tester.settle();

    assertThat(bench.sent().bytes()).isZero();
    assertThat(bench.display().statistics().frames()).isEqualTo(frames);
  }

  @Test
  void oneDigitOfALabelCostsAFewHundredBytes() {
    var label = new Label("21.5");
    show(new Column(label, neighbor).card());

    label.text("21.6");
    tester.update();

    assertThat(bench.sent().bytes()).isBetween(20L, 250L);
  }

  @Test
  void aSampleOfAStripChartSendsAFractionOfTheChart() {
    Chart chart = Chart.strip(60).range(-1, 1);
    IntStream.range(0, 90).forEach(i -> chart.add(Math.sin(i / 4.0)));
    show(new Column(chart));

    chart.add(Math.sin(90 / 4.0));
    tester.update();

    assertThat(bench.sent().pixels()).isBetween(1L, (long) chart.width() * chart.height() / 10);
  }

  @Test
  void aToastSendsOnlyTheBottomOfTheScreen() {
    show(neighbor);
    tester.screen().toast("Saved");
    tester.settle();

    assertSentOnlyWithin(new Rectangle(80, 270, 80, 50));
  }

  @Test
  void aChangeInADialogSendsOnlyItsOwnPixels() {
    var label = new Label("10 s");
    tester.screen().ask(new Dialog("Wait", label).cancel("Stop"));
    show(neighbor);

    label.text("9 s");
    tester.update();

    assertSentOnlyWithin(label.bounds());
  }

  @Test
  void aKeyOfTheKeyboardSendsOnlyItselfAndTheText() {
    var field = new TextField(Value.of("Ad"));
    show(new Column(field));
    tester.tap(field);
    bench.sent();

    tester.tap(25, 250);

    assertThat(tester.shows("Ada")).isTrue();
    assertThat(bench.sent().pixels()).isBetween(1L, 1800L);
  }

  @Test
  void theControllerScrollsALog() {
    letTheControllerScroll();
    var log = new LogView(100);
    IntStream.range(0, 60).forEach(i -> log.append(noise(i)));
    show(log);

    log.append(noise(60));
    tester.update();

    assertThat(bench.sent().pixels()).isBetween(1L, 240L * 30);
    bench.assertGlassShowsSurface();
  }

  @Test
  void theControllerScrollsAList() {
    letTheControllerScroll();
    show(ListView.of(1000, CostTest::noise));
    tester.input(Input.Pointer.press(100, 200));
    tester.input(Input.Pointer.drag(100, 180));
    bench.sent();

    tester.input(Input.Pointer.drag(100, 172));

    assertThat(bench.sent().pixels()).isBetween(1L, 240L * 30);
    bench.assertGlassShowsSurface();
  }

  @Test
  void aListAsksOnlyForTheRowsInView() {
    Set<Integer> asked = new HashSet<>();
    ListView<Boolean> list = ListView.of(Integer.MAX_VALUE, asked::add);
    show(list.scrollTo(Integer.MAX_VALUE));

    assertThat(asked).hasSizeLessThan(14).contains(Integer.MAX_VALUE - 1);
  }

  private void letTheControllerScroll() {
    close();
    bench = TestBench.of(Settings.of("panel=st7789-240x320,scroll=on"));
    tester = ScreenTester.on(bench.display());
  }

  private static String noise(int seed) {
    return new Random(seed).ints(24, 'a', 'z').mapToObj(Character::toString).collect(joining());
  }

  private void show(Widget content) {
    tester.show(content);
    tester.advance(Duration.ofMillis(300));
    bench.sent();
    paints.set(0);
  }

  private void assertSentOnlyWithin(Rectangle bounds) {
    assertThat(bench.sent().windows())
        .isNotEmpty()
        .allMatch(w -> bounds.contains(w.x(), w.y(), w.width(), w.height()), "within " + bounds);
    bench.assertGlassShowsSurface();
  }
}
