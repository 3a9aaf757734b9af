package org.panel2d.panel;

import org.jspecify.annotations.Nullable;

/** A device could not be opened or stopped answering. The message names the cause and the cure. */
public class PanelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes one from a message that a user can act on. */
  public PanelException(String message) {
    super(message);
  }

  /** Makes one that keeps what went wrong below. */
  public PanelException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
