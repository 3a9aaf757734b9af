package org.panel2d.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Tone;

/** What a program meets when it puts controls together. */
class FormTest {
  private final ScreenTester tester = ScreenTester.of(240, 135);
  private final Value<Integer> count = Value.of(4);
  private final Value<String> word = Value.of("Low");

  @AfterEach
  void close() {
    tester.close();
  }

  @Test
  void wholeNumbersAreSetAsIntegers() {
    tester.show(
        new Column(
            new Stepper(count, 0, 10, 2), new Slider(count, 0, 10, 2), new Dial(count, 0, 10, 2)));
    tester.click();
    tester.turn(1);
    assertThat(count.get()).isEqualTo(6);
    assertThat(tester.shows("6")).isTrue();
    tester.tap(238, 40);
    assertThat(count.get()).isEqualTo(10);
  }

  @Test
  void mistakesFailWhereTheyAreMade() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Stepper(count, 0, 9, 1).format("%d"))
        .withMessageContaining("'%.0f'");
    assertThatIllegalArgumentException().isThrownBy(() -> ListView.of(-1, row -> row));
    assertThatNullPointerException().isThrownBy(() -> new Label("").tone((Tone) null));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void enterOnARealKeyboardEndsTheText(boolean keyboardIsUp) {
    List<String> entered = new ArrayList<>();
    var field = new TextField(word).onEnter(entered::add);
    tester.show(field);
    if (keyboardIsUp) {
      tester.tap(field);
    }
    tester.type("er");
    tester.press(KeyEvent.VK_ENTER);
    assertThat(entered).containsExactly("Lower");
    assertThat(tester.focused()).contains(field);
  }

  @Test
  void aListOrKeyboardGoesAwayWithItsControl() {
    var next = new Button("Next", () -> {});
    var field = new TextField(word);
    tester.show(new Dropdown(word, List.of("Low", "High")));
    tester.click();
    assertThat(tester.shows("High")).isTrue();
    tester.show(new Column(field, next));
    assertThat(tester.shows("High")).isFalse();
    tester.tap(field);
    field.enabled(false);
    assertThat(tester.focused()).contains(next);
  }

  @Test
  void aLoneControlOnALongPageLeavesTheTurnsToScrolling() {
    tester.show(new Scroll(new Column(new Label("").size(0, 400), new Stepper(count, 0, 9, 1))));
    for (int i = 0; i < 8; i++) {
      tester.turn(1);
    }
    tester.settle();
    assertThat(tester.shows("4")).isTrue();
    tester.click();
    tester.turn(1);
    assertThat(count.get()).isEqualTo(5);
  }

  @Test
  void theTesterFindsTheRowsInView() {
    tester.show(ListView.of(100, row -> "Row " + row).onPick(word::set));
    tester.tap("Row 2");
    assertThat(word.get()).isEqualTo("Row 2");
    assertThat(tester.shows("Row 50")).isFalse();
    tester.show(
        new Table<>(List.of("Pump", "Fan"))
            .column("Letters", 1, Align.END, String::length)
            .onPick(word::set));
    tester.tap("3");
    assertThat(word.get()).isEqualTo("Fan");
  }

  @Test
  void aControlOfOnesOwnLearnsTheSpeedOfASwipe() {
    List<Long> speeds = new ArrayList<>();
    tester.show(
        new Control(Control.Use.PRESS) {
          @Override
          protected Dimension measure(int availableWidth) {
            return new Dimension();
          }

          @Override
          protected void paint(Pen pen) {}

          @Override
          protected boolean grab(int x, int y, boolean horizontal) {
            return horizontal;
          }

          @Override
          protected void drop(double speedX, double speedY) {
            speeds.addAll(List.of(Math.round(speedX), Math.round(speedY)));
          }
        });
    tester.drag(200, 50, 100, 60, Duration.ofMillis(100));
    assertThat(speeds).containsExactly(-1000L, 100L);
  }
}
