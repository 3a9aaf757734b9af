package org.panel2d.drivers.input;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.panel2d.input.Input;
import org.panel2d.input.Input.Turn;
import org.panel2d.port.InputPins;
import org.panel2d.port.Ports;

/**
 * A quadrature encoder whose contacts A and B close to ground; A leads when it turns clockwise.
 *
 * <p>The lines are not debounced, which would lose fast turns. A bouncing contact counts back and
 * forth, and only arriving at a detent makes a step.
 */
final class Encoder implements Device {
  /** The pull-ups charge a module's filter: 50 kilohms and 100 nF make 5 ms. */
  private static final Duration CHARGING = Duration.ofMillis(20);

  private final InputPins pins;
  private final int edgesPerDetent;
  private final Consumer<Input> listener;
  private final int rest;
  private int levels;
  private int edges;

  Encoder(Ports ports, List<Integer> lines, int edgesPerDetent, Consumer<Input> listener) {
    this.pins = ports.inputs(lines.subList(0, 2), true, Duration.ZERO);
    this.edgesPerDetent = edgesPerDetent;
    this.listener = listener;
    try {
      ports.clock().sleep(CHARGING);
      this.rest = pins.levels();
    } catch (RuntimeException e) {
      pins.close();
      throw e;
    }
    this.levels = rest;
  }

  @Override
  public void read() {
    for (var edge = pins.await(FOREVER); edge != null; edge = pins.await(FOREVER)) {
      int contact = 1 << edge.index();
      if (edge.high() != ((levels & contact) != 0)) {
        levels ^= contact;
        boolean contactsDiffer = Integer.bitCount(levels) == 1;
        count(contactsDiffer == (edge.index() == 0) ? 1 : -1);
      }
    }
  }

  private void count(int direction) {
    edges += direction;
    if (isAtDetent()) {
      if (edges != 0) {
        listener.accept(new Turn(Integer.signum(edges)));
      }
      edges = 0;
    }
  }

  private boolean isAtDetent() {
    return switch (edgesPerDetent) {
      case 4 -> levels == rest;
      case 2 -> levels == rest || levels == (rest ^ 0b11);
      default -> true;
    };
  }

  @Override
  public void close() {
    pins.close();
  }
}
