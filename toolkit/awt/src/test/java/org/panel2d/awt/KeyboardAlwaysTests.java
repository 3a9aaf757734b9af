package org.panel2d.awt;

import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_SPACE;
import static java.awt.event.KeyEvent.VK_TAB;
import static org.panel2d.awt.Stage.expect;
import static org.panel2d.awt.Stage.expectGlass;
import static org.panel2d.awt.Stage.patch;
import static org.panel2d.awt.Stage.press;
import static org.panel2d.awt.Stage.settle;
import static org.panel2d.awt.Stage.show;
import static org.panel2d.awt.Stage.tap;
import static org.panel2d.awt.Stage.type;

import java.awt.Color;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

@OnPanel("keyboard=on")
class KeyboardAlwaysTests {
  @Test
  void theKeyboardComesAndGoesWithTheFocusAndStaysAwayWhenPutAway() throws Exception {
    var field = new JTextField();
    show(new JButton("First"), field, patch(Color.RED, 300, 200));
    expectGlass(5, 235, Color.RED);

    press(VK_TAB);
    expectGlass(5, 235, Color.CYAN);
    type("a");
    tap(5, 200);
    tap(300, 200);
    type("b");

    expect(field::getText, "axb");
    expectGlass(5, 235, Color.RED);
  }

  @Test
  void aKeyboardThatWasTypedOnWorksAsOnADesktop() throws Exception {
    var first = new JCheckBox();
    show(first, new JCheckBox());

    type("a");
    press(VK_DOWN, VK_ENTER, VK_SPACE);
    settle();

    expect(first::isFocusOwner, true);
    expect(first::isSelected, true);
  }
}
