package org.panel2d.benchmarks.cpu;

import java.awt.Color;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.panel2d.Display;
import org.panel2d.drivers.Drivers;
import org.panel2d.settings.Settings;

/**
 * Measures how busy the bus is kept while a program presents full frames faster than it can take.
 */
public final class BusyBus {
  private BusyBus() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws InterruptedException {
    for (String rotate : List.of("0", "90")) {
      var ports = new TimedPorts(true);
      try (Display display =
          Drivers.open(Settings.of("panel=st7789-240x320,rotate=" + rotate), ports)) {
        flood(display, Duration.ofSeconds(3)); // warms the compiler up
        long busy = ports.busy();
        long start = System.nanoTime();
        flood(display, Duration.ofSeconds(10));
        double share = (double) (ports.busy() - busy) / (System.nanoTime() - start);
        System.out.printf(
            Locale.ROOT, "rotate %s: the bus was busy %.1f%% of the time%n", rotate, 100 * share);
      }
    }
  }

  private static void flood(Display display, Duration time) throws InterruptedException {
    var random = new Random(1);
    for (long end = System.nanoTime() + time.toNanos(); System.nanoTime() - end < 0; ) {
      var color = new Color(random.nextInt());
      display.draw(
          g -> {
            g.setColor(color);
            g.fillRect(0, 0, display.width(), display.height());
          });
      Thread.sleep(8);
    }
  }
}
