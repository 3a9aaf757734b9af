package org.panel2d.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.awt.Stage.display;
import static org.panel2d.awt.Stage.drag;
import static org.panel2d.awt.Stage.eventually;
import static org.panel2d.awt.Stage.expect;
import static org.panel2d.awt.Stage.expectGlass;
import static org.panel2d.awt.Stage.extentOf;
import static org.panel2d.awt.Stage.get;
import static org.panel2d.awt.Stage.glassAt;
import static org.panel2d.awt.Stage.patch;
import static org.panel2d.awt.Stage.pause;
import static org.panel2d.awt.Stage.settle;
import static org.panel2d.awt.Stage.show;
import static org.panel2d.awt.Stage.showAwt;
import static org.panel2d.awt.Stage.tap;

import java.awt.Button;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Panel;
import java.awt.Point;
import java.awt.TextField;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JButton;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.panel2d.input.Input;

@OnPanel
class TouchTests {
  private static final int KEYBOARD_TOP = 240 - ThreeKeys.HEIGHT;

  @Test
  void aTapThatWobblesIsAClickAndTwoAreADoubleClick() throws Exception {
    var clicks = new CopyOnWriteArrayList<Integer>();
    JPanel content = patch(Color.RED, 1, 1);
    content.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            clicks.add(event.getClickCount());
          }
        });
    show(content);

    // On a busy machine two taps may be handled too far apart to count as one double click.
    eventually(
        () -> {
          clicks.clear();
          display().inject(Input.Pointer.press(100, 100));
          display().inject(Input.Pointer.drag(102, 101));
          display().inject(Input.Pointer.release(101, 102));
          tap(102, 101);
          settle();
          assertThat(clicks).containsExactly(1, 2);
        });
  }

  @Test
  void aSwipeScrollsAFormAndDoesNotPressTheButtonThatItBeganOn() throws Exception {
    var clicks = new AtomicInteger();
    var button = new JButton();
    button.setPreferredSize(new Dimension(200, 1000));
    button.addActionListener(event -> clicks.incrementAndGet());
    var pane = new JScrollPane(button);
    show(pane);

    drag(new Point(100, 200), new Point(100, 80));

    expect(pane.getViewport()::getViewPosition, new Point(0, 120));
    settle();
    assertThat(clicks).hasValue(0);
  }

  @Test
  void aLongPressOpensTheContextMenu() throws Exception {
    var menu = new JPopupMenu();
    menu.add(patch(Color.BLUE, 40, 40));
    JPanel content = patch(Color.RED, 1, 1);
    content.setComponentPopupMenu(menu);
    show(content);

    display().inject(Input.Pointer.press(100, 100));
    expectGlass(120, 120, Color.BLUE);
    display().inject(Input.Pointer.release(100, 100));

    settle();
    expect(menu::isVisible, true);
  }

  @Test
  void aTapThatTheProgramIsSlowToHandleIsNoLongPress() throws Exception {
    var clicked = new CopyOnWriteArrayList<Integer>();
    var list = new JList<>(new String[] {"item"});
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            pause(Duration.ofSeconds(1));
          }

          @Override
          public void mouseClicked(MouseEvent event) {
            clicked.add(event.getButton());
          }
        });
    show(list);

    tap(list);

    expect(() -> clicked, List.of(MouseEvent.BUTTON1));
  }

  @Test
  void theWheelScrollsWhatIsUnderIt() throws Exception {
    var pane = new JScrollPane(patch(Color.RED, 100, 1000));
    pane.getVerticalScrollBar().setUnitIncrement(10);
    show(pane);

    display().inject(new Input.Wheel(50, 50, 2));

    expect(pane.getVerticalScrollBar()::getValue, 60);
  }

  @Test
  void tappingAFieldBringsUpTheKeyboardAndLiftsTheFieldAboveIt() throws Exception {
    var field = new JTextField();
    field.setBackground(Color.YELLOW);
    field.setMaximumSize(new Dimension(320, 24));
    show(patch(Color.RED, 1, 1), field);
    eventually(() -> assertThat(extentOf(Color.YELLOW).y).isGreaterThan(KEYBOARD_TOP));

    tap(field);
    expectGlass(5, 235, Color.CYAN);
    assertThat(extentOf(Color.YELLOW).height).isGreaterThan(10);
    tap(5, 200);
    tap(5, 200);
    expect(field::getText, "xx");
    tap(300, 200);

    eventually(() -> assertThat(extentOf(Color.YELLOW).y).isGreaterThan(KEYBOARD_TOP));
  }

  @Test
  void theLiftedPictureFollowsTheCaretAndTapsFollowThePicture() throws Exception {
    var area = new JTextArea("line\n".repeat(14));
    area.setCaretColor(Color.RED);
    area.getCaret().setBlinkRate(0);
    show(area);

    tap(200, 200);
    expectGlass(5, 235, Color.CYAN);
    eventually(() -> assertThat(extentOf(Color.RED).height).isGreaterThan(10));
    int caret = get(area::getCaretPosition);
    tap(
        200,
        (int) extentOf(Color.RED).getCenterY() - area.getFontMetrics(area.getFont()).getHeight());

    expect(area::getCaretPosition, caret - "line\n".length());
  }

  @Test
  void theKeyboardServesAwtTextTooAndGoesWithTheFocus() throws Exception {
    var field = new TextField();
    var button = new Button();
    var row = new Panel(new GridLayout());
    row.add(field);
    row.add(button);
    showAwt(row);

    tap(field);
    expectGlass(5, 235, Color.CYAN);
    tap(5, 200);
    expect(field::getText, "x");
    tap(300, 20);

    eventually(() -> assertThat(extentOf(Color.CYAN).isEmpty()).isTrue());
  }

  @Test
  void theKeyboardsEnterPutsItAwayFromAFieldButNotFromAnArea() throws Exception {
    var entered = new AtomicInteger();
    var field = new JTextField();
    field.addActionListener(event -> entered.incrementAndGet());
    var area = new JTextArea();
    show(field, area);

    tap(area);
    tap(160, 200);
    tap(5, 200);
    expect(area::getText, "\nx");
    tap(300, 200);
    tap(field);
    expectGlass(5, 235, Color.CYAN);
    tap(160, 200);

    expect(entered::get, 1);
    expectGlass(5, 235, Color.WHITE);
  }

  @Test
  void textThatCannotBeEditedBringsUpNoKeyboard() throws Exception {
    var area = new JTextArea();
    area.setEditable(false);
    show(area);

    tap(area);
    settle();

    assertThat(glassAt(5, 235)).isEqualTo(Color.WHITE);
  }
}
