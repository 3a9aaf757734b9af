package org.panel2d.simulator.internal.port;

import java.util.List;
import org.panel2d.panel.PanelException;
import org.panel2d.port.Port;

/** A port that holds some things of a board until it is closed. */
abstract class SimulatedPort implements Port {
  final Board board;
  private final List<String> held;
  private volatile boolean closed;

  SimulatedPort(Board board, List<String> held) {
    this.board = board;
    this.held = held;
    board.take(held);
  }

  static List<String> gpio(List<Integer> lines) {
    return lines.stream().map(line -> "GPIO " + line).toList();
  }

  final boolean isClosed() {
    return closed;
  }

  final void requireOpen() {
    if (closed) {
      throw new PanelException("the port of " + String.join(", ", held) + " is closed");
    }
  }

  /** Frees what else the port has, with the board locked. */
  void closed() {}

  @Override
  public final void close() {
    synchronized (board) {
      if (!closed) {
        closed = true;
        board.release(held);
        closed();
      }
    }
  }
}
