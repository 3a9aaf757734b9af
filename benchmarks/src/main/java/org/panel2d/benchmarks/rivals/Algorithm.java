package org.panel2d.benchmarks.rivals;

/** A way to send one frame's changes. It may keep the controller's state from frame to frame. */
public interface Algorithm {
  /** Sends all that changed, and whatever else it sends along. */
  void send(Change change, Wire wire);
}
