package org.panel2d.widgets.internal;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.panel2d.input.Input;
import org.panel2d.widgets.style.Align;
import org.panel2d.widgets.style.Icon;
import org.panel2d.widgets.style.Pen;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Tone;

/**
 * The keys of the on-screen keyboard, and its shift state and cursor. A screen that is too low for
 * four rows gets one row, which slides to keep the cursor in view.
 */
public final class KeyPad {
  private static final int ROWS = 4;
  private static final int COLUMNS = 10;

  /** Small letters, capitals, and two pages of symbols. */
  private static final List<String> PAGES =
      List.of(
          "qwertyuiopasdfghjklzxcvbnm",
          "QWERTYUIOPASDFGHJKLZXCVBNM",
          "1234567890-/:;()$&@,?!'\"+_",
          "[]{}#%^*+=\\|~<>`€£°äöüéèñß");

  private enum Role {
    CHARACTER,
    SHIFT,
    ERASE,
    SYMBOLS,
    HIDE,
    SPACE,
    PERIOD,
    ENTER
  }

  /** A key. Its left edge and its span are in columns. */
  private record Key(Role role, int character, int row, double left, double span) {}

  private static final List<Key> KEYS = keys();

  private final Consumer<Input.Key> typed;
  private final Runnable hide;
  private boolean shifted;
  private boolean symbols;
  private int cursor;

  /** Makes one that hands each press and release to {@code typed}. */
  public KeyPad(Consumer<Input.Key> typed, Runnable hide) {
    this.typed = typed;
    this.hide = hide;
  }

  private static List<Key> keys() {
    List<Key> keys = new ArrayList<>();
    IntStream.range(0, 10).forEach(i -> keys.add(new Key(Role.CHARACTER, i, 0, i, 1)));
    IntStream.range(0, 9).forEach(i -> keys.add(new Key(Role.CHARACTER, 10 + i, 1, i + 0.5, 1)));
    keys.add(new Key(Role.SHIFT, 0, 2, 0, 1.5));
    IntStream.range(0, 7).forEach(i -> keys.add(new Key(Role.CHARACTER, 19 + i, 2, i + 1.5, 1)));
    keys.add(new Key(Role.ERASE, 0, 2, 8.5, 1.5));
    keys.add(new Key(Role.SYMBOLS, 0, 3, 0, 2));
    keys.add(new Key(Role.HIDE, 0, 3, 2, 1.5));
    keys.add(new Key(Role.SPACE, 0, 3, 3.5, 3.5));
    keys.add(new Key(Role.PERIOD, 0, 3, 7, 1));
    keys.add(new Key(Role.ENTER, 0, 3, 8, 2));
    return List.copyOf(keys);
  }

  /** The height that suits a screen of this height. */
  public static int height(Style style, int screenHeight) {
    int field = style.controlHeight() + 2 * style.gap();
    if (screenHeight < field + lowest(style)) {
      return style.controlHeight() + 2;
    }
    return Math.max(lowest(style), Math.min(ROWS * style.em(2.1), screenHeight / 2));
  }

  /** The least height of four rows. */
  private static int lowest(Style style) {
    return ROWS * style.em(1.2) + 3;
  }

  /** Whether the keys stand in one row at this size. */
  public static boolean isStrip(Style style, Dimension size) {
    return size.height < lowest(style);
  }

  /** Where a key is, with the gap around it. */
  public Rectangle bounds(int index, Style style, Dimension size) {
    if (isStrip(style, size)) {
      int pitch = style.em(1.35);
      int shift =
          Math.max(
              0,
              Math.min(
                  cursor * pitch - (size.width - pitch) / 2, KEYS.size() * pitch - size.width));
      return new Rectangle(index * pitch - shift, 1, pitch, size.height - 1);
    }
    Key key = KEYS.get(index);
    int left = 1 + (int) (key.left() * (size.width - 2) / COLUMNS);
    int right = 1 + (int) ((key.left() + key.span()) * (size.width - 2) / COLUMNS);
    int pitch = (size.height - 3) / ROWS;
    return new Rectangle(left, 2 + key.row() * pitch, right - left, pitch);
  }

  /** The key nearest to a point. */
  public int keyAt(int x, int y, Style style, Dimension size) {
    Comparator<Integer> byDistance =
        Comparator.comparingDouble(
            index -> {
              Rectangle box = bounds(index, style, size);
              return Math.hypot(
                  Math.max(0, Math.abs(x + 0.5 - box.getCenterX()) - box.width / 2.0),
                  Math.max(0, Math.abs(y + 0.5 - box.getCenterY()) - box.height / 2.0));
            });
    return IntStream.range(0, KEYS.size()).boxed().min(byDistance).orElseThrow();
  }

  /** The key that a click presses. */
  public int cursor() {
    return cursor;
  }

  /** Moves the cursor by so many keys, around the ends. */
  public void move(int steps) {
    cursor = Math.floorMod((long) cursor + steps, KEYS.size());
  }

  /** Presses a key and lets it go. The cursor moves to it. */
  public void press(int index) {
    cursor = index;
    Key key = KEYS.get(index);
    switch (key.role()) {
      case SHIFT -> shifted = !shifted;
      case SYMBOLS -> {
        symbols = !symbols;
        shifted = false;
      }
      case HIDE -> hide.run();
      case ERASE -> type('\b');
      case ENTER -> type('\n');
      case SPACE -> type(' ');
      case PERIOD -> type('.');
      case CHARACTER -> {
        char character = character(key);
        shifted &= symbols;
        type(character);
      }
    }
  }

  private void type(char character) {
    // For these, AWT's key code is the code of the capital.
    boolean named =
        character < 0x7f
            && (Character.isLetterOrDigit(character) || "\b\n ,-./;=[\\]".indexOf(character) >= 0);
    int code = named ? Character.toUpperCase(character) : KeyEvent.VK_UNDEFINED;
    typed.accept(new Input.Key(code, character, true));
    typed.accept(new Input.Key(code, character, false));
  }

  private char character(Key key) {
    return PAGES.get((symbols ? 2 : 0) + (shifted ? 1 : 0)).charAt(key.character());
  }

  /** Paints all keys, and lights the one of index {@code lit} if there is one. */
  public void paint(Pen pen, Style style, Dimension size, int lit) {
    pen.color(Tone.SURFACE).box(0, 0, size.width, size.height, 0);
    pen.color(Tone.BORDER).box(0, 0, size.width, 1, 0);
    for (int i = 0; i < KEYS.size(); i++) {
      Key key = KEYS.get(i);
      Rectangle box = bounds(i, style, size);
      boolean bright =
          i == lit
              || (key.role() == Role.SHIFT && shifted)
              || (key.role() == Role.ENTER && !style.isCrisp());
      pen.color(
          Tone.SURFACE,
          Tone.TRACK,
          key.role() == Role.CHARACTER || key.role() == Role.SPACE ? 1 : 0.5);
      if (bright) {
        pen.color(Tone.ACCENT);
      }
      pen.box(
          box.x + 1,
          box.y + 1,
          box.width - (size.width < 200 ? 1 : 2),
          box.height - 2,
          style.radius() / 2);
      paintLegend(pen.color(bright ? Tone.ON_ACCENT : Tone.TEXT), style, key, box);
    }
  }

  private void paintLegend(Pen pen, Style style, Key key, Rectangle box) {
    int size = Math.min(style.iconSize(), box.width - 3);
    boolean narrow = box.width < style.em(1.6);
    var wide = new Rectangle(box.x - box.width, box.y, 3 * box.width + 1, box.height);
    switch (key.role()) {
      case SHIFT -> pen.icon(Icon.SHIFT, size, box);
      case ERASE -> pen.icon(Icon.BACKSPACE, size, box);
      case HIDE -> pen.icon(Icon.DOWN, size, box);
      case ENTER -> pen.icon(Icon.ENTER, size, box);
      case SPACE -> pen.box(box.x + box.width / 4, box.y + box.height * 2 / 3, box.width / 2, 1, 0);
      case PERIOD -> pen.text(".", TextStyle.BODY, Align.CENTER, wide);
      case SYMBOLS ->
          pen.text(
              (symbols ? "abc" : "123").substring(0, narrow ? 1 : 3),
              TextStyle.SMALL,
              Align.CENTER,
              wide);
      case CHARACTER ->
          pen.text(String.valueOf(character(key)), TextStyle.BODY, Align.CENTER, wide);
    }
  }
}
