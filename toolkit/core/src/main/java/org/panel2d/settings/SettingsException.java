package org.panel2d.settings;

import org.jspecify.annotations.Nullable;

/** A setting, or a file of them, is wrong. The message names the place, the cause and the cure. */
public class SettingsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes one from a message that a user can act on. */
  public SettingsException(@Nullable String message) {
    // It quotes users' text, which must not break the line or steer a terminal.
    super(message == null ? null : message.replaceAll("\\p{Cc}", "?"));
  }
}
