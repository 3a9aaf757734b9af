package org.panel2d.awt.internal.window;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import org.panel2d.input.Input;

/** A US keyboard, for keys that come without a character: a robot's, and those of buttons. */
final class KeyLayout {
  /** The keys whose code is their character. */
  private static final String PLAIN = "1234567890-=[]\\;,./";

  private static final String SHIFTED = "!@#$%^&*()_+{}|:<>?";
  private static final String NUMPAD = "0123456789*+,-./";

  private KeyLayout() {}

  static char character(int code, int modifiers, boolean capsLock) {
    boolean shift = (modifiers & InputEvent.SHIFT_DOWN_MASK) != 0;
    if (code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z) {
      return shift != capsLock ? (char) code : Character.toLowerCase((char) code);
    }
    if (isOnNumpad(code)) {
      return NUMPAD.charAt(code - KeyEvent.VK_NUMPAD0);
    }
    int plain = PLAIN.indexOf(code);
    if (plain >= 0) {
      return (shift ? SHIFTED : PLAIN).charAt(plain);
    }
    return switch (code) {
      case KeyEvent.VK_BACK_QUOTE -> shift ? '~' : '`';
      case KeyEvent.VK_QUOTE -> shift ? '"' : '\'';
      default -> Input.Key.press(code).character();
    };
  }

  /** With Control a letter is its control character, which text components know not to insert. */
  static char controlled(char character, int modifiers) {
    boolean control = (modifiers & InputEvent.CTRL_DOWN_MASK) != 0;
    return control && character >= '@' && character <= 'z' ? (char) (character & 0x1F) : character;
  }

  /** The modifier that a key holds, or 0. */
  static int modifier(int code) {
    return switch (code) {
      case KeyEvent.VK_SHIFT -> InputEvent.SHIFT_DOWN_MASK;
      case KeyEvent.VK_CONTROL -> InputEvent.CTRL_DOWN_MASK;
      case KeyEvent.VK_ALT -> InputEvent.ALT_DOWN_MASK;
      case KeyEvent.VK_META -> InputEvent.META_DOWN_MASK;
      case KeyEvent.VK_ALT_GRAPH -> InputEvent.ALT_GRAPH_DOWN_MASK;
      default -> 0;
    };
  }

  static int location(int code) {
    if (modifier(code) != 0) {
      return KeyEvent.KEY_LOCATION_LEFT;
    }
    return isOnNumpad(code) ? KeyEvent.KEY_LOCATION_NUMPAD : KeyEvent.KEY_LOCATION_STANDARD;
  }

  private static boolean isOnNumpad(int code) {
    return code >= KeyEvent.VK_NUMPAD0 && code <= KeyEvent.VK_DIVIDE;
  }
}
