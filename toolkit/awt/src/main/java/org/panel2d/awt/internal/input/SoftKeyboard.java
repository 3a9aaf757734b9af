package org.panel2d.awt.internal.input;

import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.TextField;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.ServiceLoader;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.panel2d.Display;
import org.panel2d.awt.internal.screen.Glass;
import org.panel2d.awt.internal.window.WindowManager;
import org.panel2d.input.Input;
import org.panel2d.internal.service.OnScreenKeyboard;
import org.panel2d.panel.Size;
import org.panel2d.settings.Setting;

/**
 * Shows the on-screen keyboard at the bottom of the panel while a text component is typed into, and
 * lifts the picture so that this stays in sight.
 */
final class SoftKeyboard {
  /** The rows that stay free around what is being typed. */
  private static final int MARGIN = 2;

  private final Display display;
  private final Glass glass;
  private final WindowManager manager;
  private final String mode;
  private @Nullable OnScreenKeyboard keyboard;

  /** Its picture while it is shown. Replaced, never changed, as any thread may draw it. */
  private volatile @Nullable BufferedImage picture;

  /** The text that it last came up for by itself, and which the user may have put it away from. */
  private @Nullable Component followed;

  private boolean hasRealOne;

  SoftKeyboard(Display display, Glass glass, WindowManager manager) {
    this.display = display;
    this.glass = glass;
    this.manager = manager;
    mode = display.settings().get(Setting.KEYBOARD).orElse("auto");
    glass.overlay(this::paint);
    manager.frames().beforeEach(this::follow);
  }

  /** Whether it is at a point of the panel. */
  boolean covers(Point point) {
    BufferedImage shown = picture;
    return shown != null && point.y >= top(shown);
  }

  /** Takes an event of a press that began on it. */
  void point(Input.Pointer event) {
    BufferedImage shown = picture;
    if (shown != null) {
      steer(new Input.Pointer(event.action(), event.x(), event.y() - top(shown), event.button()));
    }
  }

  void tapped(Component component) {
    if (Controls.isEditableText(component) && (!hasRealOne || mode.equals("on"))) {
      show();
    }
  }

  void typedOnRealOne() {
    hasRealOne = true;
    if (mode.equals("auto")) {
      hide();
    }
  }

  /** Returns whether there is a keyboard to show. */
  boolean show() {
    if (keyboard == null && !mode.equals("off")) {
      keyboard =
          ServiceLoader.load(OnScreenKeyboard.class, SoftKeyboard.class.getClassLoader())
              .findFirst()
              .orElse(null);
    }
    if (keyboard != null && picture == null) {
      var panel = new Size(display.width(), display.height());
      repaint(keyboard, keyboard.open(panel, display.dotsPerInch(), this::type, this::hide));
    }
    return keyboard != null;
  }

  /** Returns whether it was shown. */
  boolean hide() {
    boolean shown = picture != null;
    if (shown) {
      picture = null;
      glass.lift(0);
      manager.frames().changed();
    }
    return shown;
  }

  /** Gives it input, and returns true, if it is shown. */
  boolean steer(Input input) {
    BufferedImage shown = picture;
    if (keyboard == null || shown == null) {
      return false;
    }
    keyboard.handle(input);
    if (picture != null) {
      repaint(keyboard, shown.getHeight());
    }
    return true;
  }

  private void type(Input.Key key) {
    manager.keyboard().key(key.code(), key.character(), key.pressed());
    Component focus = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    boolean oneLine = focus instanceof JTextField || focus instanceof TextField;
    if (oneLine && key.code() == KeyEvent.VK_ENTER && !key.pressed()) {
      hide();
    }
  }

  private void repaint(OnScreenKeyboard source, int height) {
    var image = new BufferedImage(display.width(), height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    source.paint(g);
    g.dispose();
    picture = image;
    manager.frames().changed();
  }

  private void follow() {
    Component focus = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    boolean typing = focus != null && Controls.isEditableText(focus) && focus.isShowing();
    if (!typing) {
      hide();
    } else if (mode.equals("on") && focus != followed) {
      show();
    }
    followed = typing && mode.equals("on") ? focus : null;
    BufferedImage shown = picture;
    if (focus != null && shown != null) {
      keepInSight(focus, top(shown));
    }
  }

  /** Shows all of the component if there is room, or else its caret. */
  private void keepInSight(Component focus, int room) {
    Rectangle part = glass.toPanel(Controls.visibleOnScreen(focus));
    if (part.height + 2 * MARGIN > room) {
      Rectangle caret = Controls.caretOf(focus);
      caret.translate(focus.getLocationOnScreen().x, focus.getLocationOnScreen().y);
      part = glass.toPanel(caret);
    }
    int least = part.y + part.height + MARGIN - room;
    int lift = Math.max(least, Math.min(glass.lift(), part.y - MARGIN));
    glass.lift(Math.max(0, Math.min(lift, display.height() - room)));
  }

  private void paint(Graphics2D g) {
    BufferedImage shown = picture;
    if (shown != null) {
      g.drawImage(shown, 0, top(shown), null);
    }
  }

  private int top(BufferedImage shown) {
    return display.height() - shown.getHeight();
  }
}
