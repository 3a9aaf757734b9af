package org.panel2d.widgets.style;

/** The role of a text. A {@link Style} gives each its typeface. */
public enum TextStyle {
  /** Captions and axes. */
  SMALL,
  /** Most text. */
  BODY,
  /** Buttons and emphasis. */
  STRONG,
  /** Headings. */
  TITLE,
  /** The one reading that a screen is about. */
  HUGE,
  /** Logs, in characters of equal width. */
  CODE
}
