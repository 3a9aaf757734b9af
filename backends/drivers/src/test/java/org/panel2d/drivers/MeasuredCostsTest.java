package org.panel2d.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panel2d.Display;
import org.panel2d.settings.Settings;

class MeasuredCostsTest {

  /** Two dots with 1,000 pixels between them, which take 260 µs to send. */
  @ParameterizedTest
  @CsvSource({"2000, 2", "20000, 2", "300000, 1"})
  void thePlannerFollowsTheLatencyOfThePort(long nanosAMessage, long windows) {
    try (Display display =
        Drivers.open(Settings.of("panel=st7789-240x240"), new RecordingPorts(nanosAMessage))) {
      for (int frame = 0; frame < 60; frame++) {
        dots(display, frame, 0);
      }

      assertThat(dots(display, 100, 31)).isEqualTo(windows);
    }
  }

  @Test
  void aFastPortGetsFinerWindowsThanTheReferenceLinkWould() {
    try (Display display =
        Drivers.open(Settings.of("panel=st7789-240x240"), new RecordingPorts(2000))) {
      dots(display, 0, 0);
      assertThat(dots(display, 1, 12)).isOne();

      for (int frame = 2; frame < 60; frame++) {
        dots(display, frame, 0);
      }

      assertThat(dots(display, 100, 12)).isEqualTo(2);
    }
  }

  private static long dots(Display display, int at, int apart) {
    long before = display.statistics().windows();
    display.draw(
        g -> {
          g.fillRect(at, at, 1, 1);
          g.fillRect(at + apart, at + apart, 1, 1);
        });
    display.flush();
    return display.statistics().windows() - before;
  }
}
