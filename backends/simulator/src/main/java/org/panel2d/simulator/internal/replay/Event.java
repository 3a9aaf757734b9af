package org.panel2d.simulator.internal.replay;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panel2d.internal.text.Spelling;

/**
 * One line of a trace: a time, a kind, and the words that follow. What is wrong with it is thrown
 * as an {@link IllegalArgumentException}.
 */
record Event(long nanos, String kind, List<String> words) {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern SECONDS = Pattern.compile("\\d{1,9}(\\.\\d{1,9})?");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final List<String> KINDS = List.of("gpio", "cs", "spi", "i2c", "mark");

  /** More than any event has; the rest of a long note stays in one piece. */
  private static final int MAX_WORDS = 100;

  static Event parse(String line) {
    List<String> words = List.of(SPACES.split(line, MAX_WORDS));
    if (words.size() < 2 || !SECONDS.matcher(words.get(0)).matches()) {
      throw new IllegalArgumentException(
          Spelling.quote(line)
              + " is no event; a trace has lines such as '4.139805 gpio 25 set 1'");
    }
    return new Event(
        new BigDecimal(words.get(0)).movePointRight(9).longValue(),
        oneOf(words.get(1), KINDS),
        words.subList(2, words.size()));
  }

  private static String oneOf(String word, List<String> choices) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (!choices.contains(lower)) {
      throw new IllegalArgumentException(
          Spelling.quote(word) + " should be one of " + String.join(", ", choices));
    }
    return lower;
  }

  /** Whether this is a mark that starts with the word. */
  boolean isMark(String first) {
    return kind.equals("mark") && !words.isEmpty() && word(0).equals(first);
  }

  String word(int index) {
    if (index >= words.size()) {
      throw new IllegalArgumentException("the " + kind + " event ends too soon");
    }
    return words.get(index).toLowerCase(Locale.ROOT);
  }

  String choice(int index, String... choices) {
    return oneOf(word(index), List.of(choices));
  }

  int number(int index, int max) {
    return whole(word(index), max);
  }

  /** The number in a word such as {@code hz=1000}. */
  int number(String key, int max) {
    return whole(
        field(key).orElseThrow(() -> new IllegalArgumentException(key + "= is missing")), max);
  }

  private static int whole(String text, int max) {
    if (!NUMBER.matcher(text).matches() || Integer.parseInt(text) > max) {
      throw new IllegalArgumentException(
          Spelling.quote(text) + " should be a whole number from 0 to " + max);
    }
    return Integer.parseInt(text);
  }

  /** The bytes that were sent, of which a transfer that only reads has none. */
  byte[] sent() {
    int length = number("len", TraceLines.MAX_LINE);
    if (field("tx").isEmpty() && (length == 0 || field("rx").isPresent())) {
      return new byte[0];
    }
    String hex = field("tx").orElse("");
    if (hex.length() != 2 * length || !hex.chars().allMatch(HexFormat::isHexDigit)) {
      throw new IllegalArgumentException(
          "len=%d calls for tx= with %d hexadecimal digits, not %s"
              .formatted(length, 2 * length, Spelling.quote(hex)));
    }
    return HexFormat.of().parseHex(hex);
  }

  private Optional<String> field(String key) {
    String prefix = key + "=";
    return words.stream()
        .filter(word -> word.regionMatches(true, 0, prefix, 0, prefix.length()))
        .map(word -> word.substring(prefix.length()))
        .findFirst();
  }
}
