package org.panel2d.linux;

/**
 * One thing that the {@link Doctor} found.
 *
 * @param subject a setting or a part of the system, in a word or two
 * @param message one line; for anything but good news, the cause and the cure
 */
public record Finding(Status status, String subject, String message) {

  /** How much a finding matters. */
  public enum Status {
    /** It works. */
    OK,
    /** It may not matter, or could be better. */
    NOTE,
    /** A panel will not work until this is cured. */
    PROBLEM
  }
}
