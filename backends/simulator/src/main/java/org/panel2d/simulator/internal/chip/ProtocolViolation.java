package org.panel2d.simulator.internal.chip;

/**
 * The host broke a rule of a datasheet or of the kernel. It is no {@code PanelException}, since
 * trying again would only hide it.
 */
public final class ProtocolViolation extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Makes one from a message that names the rule. */
  public ProtocolViolation(String rule) {
    super(rule);
  }
}
