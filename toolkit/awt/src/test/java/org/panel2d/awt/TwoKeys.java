package org.panel2d.awt;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import org.panel2d.input.Input;
import org.panel2d.internal.service.OnScreenKeyboard;
import org.panel2d.panel.Size;

/** A cyan on-screen keyboard. Its left half, or Enter, types an x; its right half puts it away. */
public final class TwoKeys implements OnScreenKeyboard {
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
      if (tap.x() >= width / 2) {
        hide.run();
      } else if (tap.y() < HEIGHT) {
        type();
      }
    } else if (input.equals(Input.Key.press(KeyEvent.VK_ENTER))) {
      type();
    }
  }

  private void type() {
    keys.accept(new Input.Key(KeyEvent.VK_X, 'x', true));
    keys.accept(new Input.Key(KeyEvent.VK_X, 'x', false));
  }
}
