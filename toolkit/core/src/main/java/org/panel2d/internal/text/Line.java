package org.panel2d.internal.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a user's file that is neither blank nor a comment, with the spaces around it gone. */
public record Line(String file, int number, String text) {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("([^=:\\s]+)\\s*+[=:]\\s*+(.*)", Pattern.DOTALL);
  static final Pattern COMMENT = Pattern.compile("\\s#(\\s|$)");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1(\\s++#.*)?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([:=#! \\\\])");

  /** A key, in lower case, and its value. */
  public record Assignment(String key, String value) {}

  /** Names the place, as the start of a message: {@code my.panel, line 3}. */
  public String where() {
    return file + ", line " + number;
  }

  /**
   * Reads the line as {@code key = value} or {@code key: value}. The value may be in quotes. A
   * comment may follow it after a {@code #} that stands between spaces, so {@code #ff8800} stays.
   */
  public Optional<Assignment> assignment() {
    Matcher parts = ASSIGNMENT.matcher(text);
    return parts.matches()
        ? Optional.of(
            new Assignment(parts.group(1).toLowerCase(Locale.ROOT), value(parts.group(2))))
        : Optional.empty();
  }

  private static String value(String written) {
    Matcher quoted = QUOTED.matcher(written);
    if (quoted.matches()) {
      return quoted.group(2);
    }
    Matcher comment = COMMENT.matcher(written);
    String value = comment.find() ? written.substring(0, comment.start()) : written;
    return ESCAPE.matcher(value.strip()).replaceAll("$1"); // as Properties.store writes them
  }
}
