package org.panel2d.port;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** GPIO inputs that were requested together. Bit i stands for the i-th line of the request. */
public interface InputPins extends Port {

  /** The levels now. */
  int levels();

  /**
   * Waits for the next edge on any of the lines. Edges queue up while nobody waits. Closing the
   * port from another thread ends the wait.
   *
   * @return null if the time ran out or the port was closed
   */
  @Nullable Edge await(Duration timeout);

  /** The line at {@code index} in the request went high or low. */
  record Edge(int index, boolean high) {}
}
