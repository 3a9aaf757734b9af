package org.panel2d.awt;

import static java.awt.event.KeyEvent.VK_DOWN;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_LEFT;
import static java.awt.event.KeyEvent.VK_UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.awt.Stage.eventually;
import static org.panel2d.awt.Stage.expect;
import static org.panel2d.awt.Stage.expectGlass;
import static org.panel2d.awt.Stage.extentOf;
import static org.panel2d.awt.Stage.glassAt;
import static org.panel2d.awt.Stage.onEventThread;
import static org.panel2d.awt.Stage.open;
import static org.panel2d.awt.Stage.patch;
import static org.panel2d.awt.Stage.press;
import static org.panel2d.awt.Stage.show;
import static org.panel2d.awt.Stage.showAwt;
import static org.panel2d.awt.Stage.turn;

import java.awt.Canvas;
import java.awt.Color;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.junit.jupiter.api.Test;

@OnPanel("encoder=5,6,13")
class KeypadTests {
  @Test
  void anEncoderMovesTheFocusAndItsClickPresses() throws Exception {
    var first = new JCheckBox();
    var second = new JCheckBox();
    var third = new JCheckBox();
    show(first, second, third);

    turn(2);
    press(VK_ENTER);
    turn(-1);
    press(VK_ENTER);

    expect(
        () -> List.of(first.isSelected(), second.isSelected(), third.isSelected()),
        List.of(false, true, true));
  }

  @Test
  void aClickStartsAndEndsAdjustingASlider() throws Exception {
    var slider = new JSlider(0, 100, 50);
    var button = new JButton();
    show(slider, button);

    press(VK_ENTER);
    turn(3);
    expect(slider::getValue, 53);
    eventually(
        () -> assertThat(glassAt(0, 0)).isEqualTo(glassAt(1, 1)).isNotEqualTo(glassAt(3, 3)));
    press(VK_ENTER);
    turn(1);

    expect(button::isFocusOwner, true);
    expect(slider::getValue, 53);
  }

  @Test
  void anEncoderPicksFromAComboBoxAndCountsInASpinner() throws Exception {
    var combo = new JComboBox<>(new String[] {"a", "b", "c"});
    var spinner = new JSpinner();
    show(combo, spinner);

    press(VK_ENTER);
    turn(2);
    press(VK_ENTER);
    turn(1);
    press(VK_ENTER);
    turn(4);

    expect(combo::getSelectedItem, "c");
    expect(spinner::getValue, 4);
  }

  @Test
  void anEncoderReachesEveryRadioButton() throws Exception {
    var group = new ButtonGroup();
    JRadioButton[] radios = {new JRadioButton("", true), new JRadioButton(), new JRadioButton()};
    Stream.of(radios).forEach(group::add);
    show(radios);

    turn(2);
    press(VK_ENTER);

    expect(radios[2]::isSelected, true);
  }

  @Test
  void turningPastTheLastComponentLeadsThroughTheMenusAndOutAgain() throws Exception {
    var wanted = new JCheckBoxMenuItem("Wanted");
    var bar = new JMenuBar();
    bar.add(new JMenu("File")).add("Open");
    bar.add(new JMenu("View")).add(wanted);
    var first = new JCheckBox();
    JFrame frame = show(first, new JButton());
    onEventThread(
        () -> {
          frame.setJMenuBar(bar);
          frame.validate();
        });

    turn(3);
    press(VK_ENTER);
    expect(wanted::isSelected, true);
    turn(4);
    press(VK_ENTER);

    expect(first::isSelected, true);
  }

  @Test
  void arrowsMoveWithinAListAndLeaveItAtItsEnd() throws Exception {
    var list = new JList<>(new String[] {"a", "b"});
    var box = new JCheckBox();
    show(list, box);

    press(VK_DOWN, VK_DOWN, VK_DOWN, VK_ENTER);

    expect(box::isSelected, true);
    expect(list::getSelectedValue, "b");
  }

  @Test
  void aProgramThatBindsTheArrowsKeepsThem() throws Exception {
    var heard = new AtomicInteger();
    var first = new JButton();
    JPanel game = patch(Color.RED, 50, 50);
    game.registerKeyboardAction(
        event -> heard.incrementAndGet(),
        KeyStroke.getKeyStroke(VK_DOWN, 0),
        JComponent.WHEN_IN_FOCUSED_WINDOW);
    show(first, new JButton(), game);

    press(VK_DOWN, VK_DOWN);

    expect(heard::get, 2);
    expect(first::isFocusOwner, true);
  }

  @Test
  void aLoneCanvasHearsTheEncoderAsArrows() throws Exception {
    var heard = new CopyOnWriteArrayList<Integer>();
    var canvas = new Canvas();
    canvas.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            heard.add(event.getKeyCode());
          }
        });
    showAwt(canvas);
    canvas.requestFocus();
    expect(canvas::isFocusOwner, true);

    turn(1);
    turn(-1);
    press(VK_ENTER, VK_LEFT);

    expect(() -> heard, List.of(VK_DOWN, VK_UP, VK_ENTER, VK_LEFT));
  }

  @Test
  void enterOnAFieldBringsUpTheKeyboardAndEscapePutsItAway() throws Exception {
    var field = new JTextField();
    show(field, new JButton());

    press(VK_ENTER);
    expectGlass(5, 235, Color.CYAN);
    press(VK_ENTER, VK_ESCAPE);

    expect(field::getText, "x");
    eventually(() -> assertThat(extentOf(Color.CYAN).isEmpty()).isTrue());
  }

  @Test
  void escapeClosesADialog() throws Exception {
    JDialog dialog = open(new JDialog(show(new JButton()), true));

    press(VK_ESCAPE);

    expect(dialog::isVisible, false);
  }
}
