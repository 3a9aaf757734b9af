package org.panel2d.awt.internal.window;

import static java.awt.event.KeyEvent.CHAR_UNDEFINED;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.HashSet;
import java.util.Set;
import org.panel2d.awt.internal.screen.Events;
import sun.awt.AWTAccessor;

/** Makes key events for the focused window, and keeps track of the modifiers and the locks. */
public final class Keyboard {
  private static final Set<Integer> LOCKS =
      Set.of(KeyEvent.VK_CAPS_LOCK, KeyEvent.VK_NUM_LOCK, KeyEvent.VK_SCROLL_LOCK);

  private final Focus focus;
  private final Set<Integer> locked = new HashSet<>();
  private volatile int modifiers;
  private long lastTime;

  Keyboard(Focus focus) {
    this.focus = focus;
  }

  /** The extended modifiers of the keys that are down. */
  public int modifiers() {
    return modifiers;
  }

  /** A key goes down or up. Without a character it types what it does on a US keyboard. */
  public void key(int code, char character, boolean pressed) {
    synchronized (Events.LOCK) {
      modifiers =
          pressed ? modifiers | KeyLayout.modifier(code) : modifiers & ~KeyLayout.modifier(code);
      if (pressed && LOCKS.contains(code)) {
        lock(code, !isLocked(code));
      }
      TopLevel<?> window = focus.focused();
      if (window == null || window.blocker() != null) {
        return;
      }
      Component owner = focus.getCurrentFocusOwner();
      Component source = owner == null ? window.target : owner;
      char plain =
          character != CHAR_UNDEFINED
              ? character
              : KeyLayout.character(code, modifiers, isLocked(KeyEvent.VK_CAPS_LOCK));
      char typed = KeyLayout.controlled(plain, modifiers);
      // AWT holds back the keys that follow a change of focus, and knows them by a later time.
      lastTime = Math.max(lastTime + 1, System.currentTimeMillis());
      int id = pressed ? KeyEvent.KEY_PRESSED : KeyEvent.KEY_RELEASED;
      var event =
          new KeyEvent(source, id, lastTime, modifiers, code, typed, KeyLayout.location(code));
      AWTAccessor.getKeyEventAccessor().setExtendedKeyCode(event, code);
      Events.post(event);
      if (pressed && typed != CHAR_UNDEFINED) {
        Events.post(
            new KeyEvent(
                source, KeyEvent.KEY_TYPED, lastTime, modifiers, KeyEvent.VK_UNDEFINED, typed));
      }
    }
  }

  /** Whether a lock key is on. */
  public boolean isLocked(int code) {
    synchronized (Events.LOCK) {
      return locked.contains(checkLock(code));
    }
  }

  /** Turns a lock key on or off. */
  public void lock(int code, boolean on) {
    synchronized (Events.LOCK) {
      locked.remove(checkLock(code));
      if (on) {
        locked.add(code);
      }
    }
  }

  private static int checkLock(int code) {
    if (code == KeyEvent.VK_KANA_LOCK) {
      throw new UnsupportedOperationException("there is no Kana lock");
    }
    if (!LOCKS.contains(code)) {
      throw new IllegalArgumentException(KeyEvent.getKeyText(code) + " is not a lock key");
    }
    return code;
  }
}
