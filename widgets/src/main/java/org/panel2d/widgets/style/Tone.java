package org.panel2d.widgets.style;

import java.util.Locale;

/** The role of a color. A {@link Theme} gives each its value. */
public enum Tone {
  /** Behind everything. */
  BACKGROUND,
  /** Cards, bars and dialogs. */
  SURFACE,
  /** The unfilled part of a slider or gauge, and plain buttons. */
  TRACK,
  /** The edge of a surface, and in a crisp theme of a track. */
  BORDER,
  /** Text and icons. */
  TEXT,
  /** Captions, hints and what is switched off. */
  MUTED,
  /** What is selected, filled or most important. */
  ACCENT,
  /** Text on the accent, or on one of the three signal colors. */
  ON_ACCENT,
  /** The handle of a switch, slider or dial. */
  KNOB,
  /** All is well. */
  GOOD,
  /** Needs attention. */
  WARNING,
  /** Has failed, or would destroy something. */
  DANGER,
  /** The ring around the widget that has the focus. */
  FOCUS;

  /** The key in a theme file, such as {@code on-accent}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
