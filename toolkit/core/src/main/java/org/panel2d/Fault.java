package org.panel2d;

import org.panel2d.panel.PanelException;

/** Something that went wrong with a running panel. */
public final class Fault {
  private final PanelException cause;
  private final boolean recovered;

  Fault(PanelException cause, boolean recovered) {
    this.cause = cause;
    this.recovered = recovered;
  }

  /** What went wrong. */
  public PanelException cause() {
    return cause;
  }

  /** Whether the glass shows the right picture again. If not, another fault tells when it does. */
  public boolean recovered() {
    return recovered;
  }

  @Override
  public String toString() {
    return (recovered ? "recovered: " : "down: ") + cause.getMessage();
  }
}
