package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.Command;
import org.panel2d.simulator.Sent;
import org.panel2d.simulator.TestBench;

/** What the end-to-end tests share. */
final class Benches {
  /** Held, because the logging system keeps loggers only weakly. */
  private static final Logger LOG = Logger.getLogger("org.panel2d");

  static {
    LOG.setLevel(Level.SEVERE); // these tests cause faults by the thousand
  }

  private Benches() {}

  static Settings settings(String panelAndPairs) {
    return Settings.of("panel=" + panelAndPairs);
  }

  /** Opens {@code "dem135240a,rotate=90"} and the like. */
  static TestBench bench(String panelAndPairs) {
    return TestBench.of(settings(panelAndPairs));
  }

  static Consumer<Graphics2D> box(Color color, int x, int y, int width, int height) {
    return g -> {
      g.setColor(color);
      g.fillRect(x, y, width, height);
    };
  }

  static Consumer<Graphics2D> fill(Color color) {
    return box(color, 0, 0, 4096, 4096);
  }

  static Consumer<Graphics2D> dot(int x, int y) {
    return box(Color.WHITE, x, y, 1, 1);
  }

  static List<String> commands(Sent sent) {
    return sent.commands().stream().map(Command::toString).toList();
  }

  static List<Integer> opcodes(Sent sent) {
    return sent.commands().stream().map(Command::opcode).toList();
  }

  static Duration timeOf(Sent sent, int opcode) {
    return sent.commands().stream()
        .filter(c -> c.opcode() == opcode)
        .findFirst()
        .orElseThrow()
        .time();
  }

  static int rgb(TestBench bench, int x, int y) {
    return bench.glass().getRGB(x, y) & 0xFFFFFF;
  }

  /** Waits for something that a display's own thread brings about. */
  static void eventually(BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() - end).as("the time left for the condition").isNegative();
      LockSupport.parkNanos(2_000_000);
    }
  }
}
