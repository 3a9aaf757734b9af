package org.panel2d.input;

import java.awt.event.KeyEvent;

/** Something that the user did. Later releases may add kinds, so ignore those you do not know. */
public interface Input {

  /**
   * A finger or a mouse, in the picture's pixels whatever the rotation.
   *
   * @param button which one went down or up; for a move, the one that is held or {@link
   *     Button#NONE}. A finger is {@link Button#PRIMARY}.
   */
  record Pointer(Action action, int x, int y, Button button) implements Input {

    /** What the pointer did. */
    public enum Action {
      PRESS,
      MOVE,
      RELEASE
    }

    /** A mouse button. */
    public enum Button {
      NONE,
      PRIMARY,
      MIDDLE,
      SECONDARY
    }

    /** A finger comes down. */
    public static Pointer press(int x, int y) {
      return new Pointer(Action.PRESS, x, y, Button.PRIMARY);
    }

    /** A finger moves while it is down. */
    public static Pointer drag(int x, int y) {
      return new Pointer(Action.MOVE, x, y, Button.PRIMARY);
    }

    /** A finger lifts. */
    public static Pointer release(int x, int y) {
      return new Pointer(Action.RELEASE, x, y, Button.PRIMARY);
    }
  }

  /**
   * A key of a keyboard, or a button that stands for one. Shift, Control and Alt are keys like any
   * other. A held keyboard key repeats its press; a held button does not.
   *
   * @param code one of the {@code VK_} constants of {@link KeyEvent}
   * @param character what the key types with the modifiers now held, or {@link
   *     KeyEvent#CHAR_UNDEFINED}
   */
  record Key(int code, char character, boolean pressed) implements Input {

    /** A key goes down. Enter, Tab, Space, Backspace, Escape and Delete carry their character. */
    public static Key press(int code) {
      return new Key(code, characterOf(code), true);
    }

    /** A key comes up. */
    public static Key release(int code) {
      return new Key(code, characterOf(code), false);
    }

    private static char characterOf(int code) {
      return switch (code) {
        case KeyEvent.VK_ENTER,
            KeyEvent.VK_TAB,
            KeyEvent.VK_SPACE,
            KeyEvent.VK_BACK_SPACE,
            KeyEvent.VK_ESCAPE,
            KeyEvent.VK_DELETE ->
            (char) code;
        default -> KeyEvent.CHAR_UNDEFINED;
      };
    }
  }

  /** A rotary encoder turned, clockwise if {@code steps} is positive. Its click is Enter. */
  record Turn(int steps) implements Input {}

  /** A mouse wheel turned with the pointer at (x, y), toward the user if positive. */
  record Wheel(int x, int y, int steps) implements Input {}
}
