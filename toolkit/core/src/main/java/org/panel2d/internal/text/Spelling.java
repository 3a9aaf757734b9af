package org.panel2d.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private static final int LONGEST_WORD = 64;

  private Spelling() {}

  /**
   * Returns {@code "; did you mean 'x'?"} for the nearest known word, or else {@code otherwise}.
   */
  public static String suggest(String word, Collection<String> known, String otherwise) {
    if (word.length() > LONGEST_WORD) {
      return otherwise;
    }
    String typed = word.toLowerCase(Locale.ROOT);
    List<String> family =
        known.stream().filter(candidate -> candidate.startsWith(typed + "-")).toList();
    if (family.size() > 1) {
      return "; choose from " + String.join(", ", family);
    }
    return known.stream()
        .filter(
            candidate ->
                distance(typed, candidate) <= Math.max(1, (candidate.length() + 1) / 3)
                    || (typed.length() > 2 && candidate.startsWith(typed)))
        .min(Comparator.comparingInt(candidate -> distance(typed, candidate)))
        .map(nearest -> "; did you mean '" + nearest + "'?")
        .orElse(otherwise);
  }

  /** Quotes a user's text for a one-line message: cut short, and with no control characters. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_WORD ? text.substring(0, LONGEST_WORD) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Edits from one word to the other, where swapping two neighbors counts as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
