package org.panel2d.awt.internal.widget;

/**
 * Text and a selection in it.
 *
 * @param anchor the end of the selection that stays as the caret moves
 */
record Edit(String text, int anchor, int caret) {
  Edit {
    anchor = Math.max(0, Math.min(anchor, text.length()));
    caret = Math.max(0, Math.min(caret, text.length()));
  }

  int start() {
    return Math.min(anchor, caret);
  }

  int end() {
    return Math.max(anchor, caret);
  }

  String selection() {
    return text.substring(start(), end());
  }

  Edit selecting(int from, int to) {
    return new Edit(text, from, to);
  }

  Edit movedTo(int position, boolean extend) {
    return selecting(extend ? anchor : position, position);
  }

  /** With the selection replaced, and the caret after what is new. */
  Edit typing(String typed) {
    int after = start() + typed.length();
    return new Edit(text.substring(0, start()) + typed + text.substring(end()), after, after);
  }

  /** Without the selection, or if there is none, without what lies up to {@code position}. */
  Edit deletingTo(int position) {
    return (anchor == caret ? movedTo(position, true) : this).typing("");
  }

  /** The position a character or a word away from the caret, backward if direction is -1. */
  int beside(int direction, boolean word) {
    int at = caret;
    if (word) {
      return past(past(at, direction, false), direction, true);
    }
    boolean atEnd = direction < 0 ? at == 0 : at == text.length();
    return atEnd ? at : text.offsetByCodePoints(at, direction);
  }

  Edit selectingWord() {
    return selecting(past(caret, -1, true), past(caret, 1, true));
  }

  /** The position beyond a run of characters that are, or are not, those of words. */
  private int past(int from, int direction, boolean inWord) {
    int at = from;
    int ahead = direction < 0 ? -1 : 0;
    while (at + ahead >= 0
        && at + ahead < text.length()
        && Character.isLetterOrDigit(text.charAt(at + ahead)) == inWord) {
      at += direction;
    }
    return at;
  }
}
