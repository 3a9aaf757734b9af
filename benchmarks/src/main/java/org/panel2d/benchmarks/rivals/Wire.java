package org.panel2d.benchmarks.rivals;

import org.panel2d.panel.Window;

/** Adds up what a rival sends. */
public final class Wire {
  private final Link link;

  private long bytes;
  private double nanos;

  /** Starts at nothing. */
  public Wire(Link link) {
    this.link = link;
  }

  Link link() {
    return link;
  }

  /** A DCS command with so many bytes of parameters or pixels. */
  void command(int following) {
    bytes += 1 + following;
    nanos += link.run(1) + (following == 0 ? 0 : link.run(following));
  }

  void window(Window window) {
    window(window, true, true);
  }

  void window(Window window, boolean columns, boolean rows) {
    bytes += (columns ? 5 : 0) + (rows ? 5 : 0) + 1 + 2L * window.pixels();
    nanos += link.window(window.y(), window.width(), window.height(), columns, rows);
  }

  /** The bytes so far, at 16 bits a pixel. */
  public long bytes() {
    return bytes;
  }

  /** The bus time so far. */
  public double nanos() {
    return nanos;
  }
}
