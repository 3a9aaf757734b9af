package org.panel2d.awt;

import static java.awt.event.KeyEvent.VK_1;
import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_C;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ESCAPE;
import static java.awt.event.KeyEvent.VK_Q;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_TAB;
import static java.awt.event.KeyEvent.VK_V;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.panel2d.awt.Stage.display;
import static org.panel2d.awt.Stage.drag;
import static org.panel2d.awt.Stage.expect;
import static org.panel2d.awt.Stage.glassAt;
import static org.panel2d.awt.Stage.middleOf;
import static org.panel2d.awt.Stage.onEventThread;
import static org.panel2d.awt.Stage.patch;
import static org.panel2d.awt.Stage.press;
import static org.panel2d.awt.Stage.pressWith;
import static org.panel2d.awt.Stage.settle;
import static org.panel2d.awt.Stage.show;
import static org.panel2d.awt.Stage.type;

import java.awt.Color;
import java.awt.Desktop;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Robot;
import java.awt.SplashScreen;
import java.awt.SystemTray;
import java.awt.Taskbar;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.dnd.DragSourceAdapter;
import java.awt.dnd.DragSourceDropEvent;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDropEvent;
import java.awt.event.InputEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.panel2d.input.Input;
import org.panel2d.settings.Settings;

@OnPanel("keyboard=off")
class ToolkitTests {
  @Test
  void swingTextTakesKeysWithModifiersAndTheClipboard() throws Exception {
    var from = new JTextField();
    var to = new JTextField();
    show(from, to);

    type("ab");
    pressWith(VK_SHIFT, VK_C, VK_1);
    pressWith(VK_CONTROL, VK_A, VK_C);
    press(VK_TAB);
    pressWith(VK_CONTROL, VK_V, VK_V);

    expect(to::getText, "abC!abC!");
  }

  @Test
  void aRobotClicksTypesAndSeesTheScreen() throws Exception {
    var field = new JTextField();
    field.setBackground(new Color(0x123456));
    show(new JButton("First"), field);
    Point middle = middleOf(field);
    var robot = new Robot();

    robot.mouseMove(middle.x, middle.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
    robot.keyPress(VK_Q);
    robot.keyRelease(VK_Q);

    expect(field::getText, "q");
    assertThat(MouseInfo.getPointerInfo().getLocation()).isEqualTo(middle);
    assertThat(robot.getPixelColor(middle.x, middle.y)).isEqualTo(new Color(0x123456));
  }

  @Test
  void anItemIsDraggedFromAListIntoText() throws Exception {
    var list = new JList<>(new String[] {"dragged"});
    list.setDragEnabled(true);
    list.setSelectedIndex(0);
    var area = new JTextArea();
    show(list, area);

    drag(middleOf(list), middleOf(area));

    expect(area::getText, "dragged");
  }

  @Test
  void aTargetThatOnlyCopiesTakesWhatCouldAlsoBeMoved() throws Exception {
    var drops = new AtomicInteger();
    var text = new JTextArea("dragged");
    text.setDragEnabled(true);
    JPanel target = patch(Color.RED, 100, 100);
    var listener =
        new DropTargetAdapter() {
          @Override
          public void drop(DropTargetDropEvent event) {
            drops.incrementAndGet();
          }
        };
    target.setDropTarget(new DropTarget(target, DnDConstants.ACTION_COPY, listener));
    show(text, target);
    onEventThread(text::selectAll);

    drag(new Point(10, 8), middleOf(target));

    expect(drops::get, 1);
  }

  @Test
  void aDragTellsItsSourceHowItEnded() throws Exception {
    var ends = new CopyOnWriteArrayList<Boolean>();
    JPanel source = patch(Color.RED, 100, 100);
    var target = new JTextArea();
    var listener =
        new DragSourceAdapter() {
          @Override
          public void dragDropEnd(DragSourceDropEvent event) {
            ends.add(event.getDropSuccess());
          }
        };
    new DragSource()
        .createDefaultDragGestureRecognizer(
            source,
            DnDConstants.ACTION_COPY,
            gesture -> gesture.startDrag(null, new StringSelection("x"), listener));
    show(source, target);
    Point over = middleOf(target);

    drag(new Point(10, 10), new Point(200, 10));
    display().inject(Input.Pointer.press(10, 10));
    display().inject(Input.Pointer.drag(over.x, over.y));
    press(VK_ESCAPE);
    display().inject(Input.Pointer.release(over.x, over.y));
    drag(new Point(10, 10), over);

    expect(() -> ends, List.of(false, false, true));
    expect(target::getText, "x");
  }

  @Test
  void whatAPanelLacksIsReportedAsTheAwtSpecifies() throws Exception {
    assertThat(GraphicsEnvironment.isHeadless()).isFalse();
    assertThat(Desktop.isDesktopSupported()).isFalse();
    assertThat(Taskbar.isTaskbarSupported()).isFalse();
    assertThat(SystemTray.isSupported()).isFalse();
    assertThatExceptionOfType(UnsupportedOperationException.class).isThrownBy(Desktop::getDesktop);
    assertThatExceptionOfType(UnsupportedOperationException.class)
        .isThrownBy(SystemTray::getSystemTray);
    assertThat(SplashScreen.getSplashScreen()).isNull();
    assertThat(Toolkit.getDefaultToolkit().getPrintJob(new Frame(), "", null)).isNull();
  }

  @Test
  void everyLookAndFeelThatIsOfferedWorks() throws Exception {
    JFrame frame = show(new JButton("Button"), patch(Color.RED, 50, 50));
    assertThat(UIManager.getInstalledLookAndFeels())
        .extracting(UIManager.LookAndFeelInfo::getName)
        .contains("Metal", "Nimbus");

    for (var look : UIManager.getInstalledLookAndFeels()) {
      onEventThread(
          () -> {
            UIManager.setLookAndFeel(look.getClassName());
            SwingUtilities.updateComponentTreeUI(frame);
          });
      settle();
      assertThat(glassAt(5, 235)).isEqualTo(Color.RED);
    }
    onEventThread(() -> UIManager.setLookAndFeel(UIManager.getCrossPlatformLookAndFeelClassName()));
  }

  @Test
  void noX11LibraryIsLoaded() throws Exception {
    show(new JLabel("Text needs the font libraries"));

    assertThat(Files.readString(Path.of("/proc/self/maps")))
        .contains("libawt_headless")
        .doesNotContain("libawt_xawt", "libX11");
  }

  @Test
  void installingAgainReturnsTheDisplayInUse() {
    assertThat(AwtPort.install(Settings.of("panel=ssd1306-128x64"))).isSameAs(display());
  }
}
