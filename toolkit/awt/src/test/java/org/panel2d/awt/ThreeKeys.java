package org.panel2d.awt;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import org.panel2d.input.Input;
import org.panel2d.internal.service.OnScreenKeyboard;
import org.panel2d.panel.Size;

/** A cyan on-screen keyboard of three keys: x, Enter, and one that puts it away. Enter types x. */
public final class ThreeKeys implements OnScreenKeyboard {
  static final int HEIGHT = 100;

  private int width;
  private Consumer<Input.Key> keys;
  private Runnable hide;

  @Override
  public int open(Size screen, double dotsPerInch, Consumer<Input.Key> keys, Runnable hide) {
    this.width = screen.width();
    this.keys = keys;
    this.hide = hide;
    return HEIGHT;
  }

  @Override
  public void paint(Graphics2D g) {
    g.setColor(Color.CYAN);
    g.fillRect(0, 0, width, HEIGHT);
  }

  @Override
  public void handle(Input input) {
    if (input instanceof Input.Pointer tap && tap.action() == Input.Pointer.Action.RELEASE) {
      switch (3 * tap.x() / width) {
        case 0 -> type(KeyEvent.VK_X, 'x');
        case 1 -> type(KeyEvent.VK_ENTER, '\n');
        default -> hide.run();
      }
    } else if (input.equals(Input.Key.press(KeyEvent.VK_ENTER))) {
      type(KeyEvent.VK_X, 'x');
    }
  }

  private void type(int code, char character) {
    keys.accept(new Input.Key(code, character, true));
    keys.accept(new Input.Key(code, character, false));
  }
}
