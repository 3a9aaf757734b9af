package org.panel2d.simulator.internal.port;

import org.panel2d.panel.PanelException;

/**
 * Makes transfers fail. A transfer is an SPI or I2C message to a panel, a call that sets GPIO
 * lines, or a write to a framebuffer. The next one is number 1.
 */
public final class Faults {
  /** Stands for a transfer that does not fail. */
  static final int NONE = -1;

  private long transfers;
  private long failing = Long.MAX_VALUE;
  private boolean lasting;
  private int bytesFirst;
  private long failures;

  Faults() {}

  /** Fails the {@code n}-th transfer from now, before any of it arrives. */
  public void failOnce(long n) {
    failOnce(n, 0);
  }

  /**
   * Fails the {@code n}-th transfer from now after some of its bytes, though never after all. A
   * GPIO call has no bytes, and changes nothing.
   */
  public synchronized void failOnce(long n, int afterBytes) {
    failing = transfers + n;
    bytesFirst = afterBytes;
    lasting = false;
  }

  /** Fails the {@code n}-th transfer from now and all that follow, until {@link #heal}. */
  public void failFrom(long n) {
    failFrom(n, 0);
  }

  /** The same, each after some of its bytes. */
  public synchronized void failFrom(long n, int afterBytes) {
    failOnce(n, afterBytes);
    lasting = true;
  }

  /** Lets all further transfers succeed. */
  public synchronized void heal() {
    failing = Long.MAX_VALUE;
  }

  /** How many transfers were tried so far. */
  public synchronized long transfers() {
    return transfers;
  }

  /** How many of them failed. */
  public synchronized long failures() {
    return failures;
  }

  /** Counts a transfer, and returns how many of its bytes arrive if it fails, or {@link #NONE}. */
  synchronized int next(int length) {
    transfers++;
    if (transfers == failing || (lasting && transfers > failing)) {
      failures++;
      return Math.max(0, Math.min(bytesFirst, length - 1));
    }
    return NONE;
  }

  static PanelException error(String what) {
    return new PanelException(what + " failed: input/output error (injected); check the wiring");
  }
}
