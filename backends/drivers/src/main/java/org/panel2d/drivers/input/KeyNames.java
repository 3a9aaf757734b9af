package org.panel2d.drivers.input;

import java.awt.event.KeyEvent;
import java.util.Map;
import java.util.TreeMap;
import org.panel2d.internal.text.Spelling;
import org.panel2d.settings.SettingsException;

/** The names of keys in the {@code buttons} setting. */
final class KeyNames {
  private static final Map<String, Integer> WORDS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("up", KeyEvent.VK_UP),
              Map.entry("down", KeyEvent.VK_DOWN),
              Map.entry("left", KeyEvent.VK_LEFT),
              Map.entry("right", KeyEvent.VK_RIGHT),
              Map.entry("enter", KeyEvent.VK_ENTER),
              Map.entry("escape", KeyEvent.VK_ESCAPE),
              Map.entry("tab", KeyEvent.VK_TAB),
              Map.entry("space", KeyEvent.VK_SPACE),
              Map.entry("backspace", KeyEvent.VK_BACK_SPACE),
              Map.entry("delete", KeyEvent.VK_DELETE),
              Map.entry("home", KeyEvent.VK_HOME),
              Map.entry("end", KeyEvent.VK_END),
              Map.entry("page-up", KeyEvent.VK_PAGE_UP),
              Map.entry("page-down", KeyEvent.VK_PAGE_DOWN),
              Map.entry("shift", KeyEvent.VK_SHIFT),
              Map.entry("control", KeyEvent.VK_CONTROL),
              Map.entry("alt", KeyEvent.VK_ALT)));

  private KeyNames() {}

  /** The {@code VK_} code for a name in lower case. */
  static int code(String name) {
    if (name.matches("[a-z0-9]")) {
      return Character.toUpperCase(name.charAt(0));
    }
    if (name.matches("f([1-9]|1[0-2])")) {
      return KeyEvent.VK_F1 + Integer.parseInt(name.substring(1)) - 1;
    }
    Integer code = WORDS.get(name);
    if (code == null) {
      String all = "; use a letter, a digit, f1 to f12, " + String.join(", ", WORDS.keySet());
      throw new SettingsException(
          "buttons names the unknown key "
              + Spelling.quote(name)
              + Spelling.suggest(name, WORDS.keySet(), all));
    }
    return code;
  }
}
