package org.panel2d.demos;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.panel2d.widgets.Dial;
import org.panel2d.widgets.ScreenTester;
import org.panel2d.widgets.style.Theme;

class StoriesTest {
  private final ScreenTester tester = ScreenTester.of(240, 240);

  @AfterEach
  void close() {
    tester.close();
  }

  @Test
  void theThermostatHasItsDialOnASmallOled() {
    try (var tester = ScreenTester.of(128, 64)) {
      Thermostat.start(tester.screen());
      tester.click();
      tester.turn(1);
      assertThat(tester.focused()).containsInstanceOf(Dial.class);
      assertThat(tester.shows("22.0°")).isTrue();
    }
  }

  @Test
  void theRoomWarmsToTheTarget() {
    Thermostat.start(tester.screen());
    assertThat(tester.shows("19.4°")).isTrue();

    tester.turn(1);
    tester.click();
    tester.turn(1);
    tester.advance(Duration.ofMinutes(1));

    assertThat(tester.shows("42%")).as("the humidity at 22 degrees").isTrue();
  }

  @Test
  void aMessageThatIsReadInsideIsCountedOnTheLid() {
    var phone = new Phone();
    try (var lid = ScreenTester.of(96, 39)) {
      phone.showMain(tester.screen());
      phone.showLid(lid.screen());
      assertThat(lid.shows("2 unread")).isTrue();

      tester.click();
      tester.click();

      assertThat(lid.shows("1 unread")).isTrue();
    }
  }

  @Test
  void theGallerySwitchesTheTheme() {
    Gallery.start(tester.screen());

    tester.tap("Pick");
    tester.tap("Light");

    assertThat(tester.screen().style().theme()).isEqualTo(Theme.LIGHT);
  }
}
