package org.panel2d.benchmarks.scenes;

import java.awt.AWTException;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.UIManager;
import org.panel2d.Display;
import org.panel2d.awt.AwtPort;
import org.panel2d.settings.Settings;

/** Runs three Swing programs on the port, and writes a PNG of each step to standard output. */
public final class SwingRecorder {
  private final Display display;
  private final Robot robot;
  private final DataOutputStream out = new DataOutputStream(System.out);

  private SwingRecorder(Display display) throws AWTException {
    this.display = display;
    this.robot = new Robot();
  }

  /** Takes no arguments. */
  public static void main(String[] args) throws Exception {
    var recorder =
        new SwingRecorder(
            AwtPort.install(Settings.of("io=sim,keyboard=off,panel=" + Recorded.PANEL)));
    UIManager.put("TextField.caretBlinkRate", 0); // or no two recordings would be the same
    recorder.form();
    recorder.table();
    recorder.list();
    System.exit(0);
  }

  private void form() throws Exception {
    var form = new JPanel(new GridLayout(0, 2, 6, 22));
    for (String name : List.of("Name", "Street", "City")) {
      form.add(new JLabel(name));
      form.add(new JTextField());
    }
    List.of(
            new JCheckBox("Notify"),
            new JSlider(0, 10, 2),
            new JButton("Cancel"),
            new JButton("Save"))
        .forEach(form::add);
    String keys = "ADA BYRON\tMILL LANE\tLONDON\t \t''''''\t\t";
    record(
        form,
        n -> () -> {},
        n -> {
          char key = keys.charAt(n % keys.length());
          int code = key == '\'' ? KeyEvent.VK_RIGHT : key;
          robot.keyPress(code);
          robot.keyRelease(code);
        });
  }

  private void table() throws Exception {
    var table = new JTable(16, 3);
    var random = new Random(1);
    IntStream.range(0, 48).forEach(i -> table.setValueAt(random.nextInt(9000), i / 3, i % 3));
    Runnable update =
        () ->
            IntStream.range(0, 5)
                .forEach(
                    i ->
                        table.setValueAt(
                            random.nextInt(9000), random.nextInt(16), random.nextInt(3)));
    record(new JScrollPane(table), n -> update, n -> {});
  }

  private void list() throws Exception {
    String[] rows =
        IntStream.range(0, 200)
            .mapToObj(i -> "Track " + i + " of album " + i * 7919 % 97 + ", " + i * 37 % 300 + " s")
            .toArray(String[]::new);
    var pane = new JScrollPane(new JList<>(rows));
    var page = new JPanel(new BorderLayout());
    page.add(new JLabel("Library"), BorderLayout.NORTH);
    page.add(pane);
    page.add(new JButton("Play"), BorderLayout.SOUTH);
    record(page, n -> () -> pane.getVerticalScrollBar().setValue(17 * n), n -> {});
  }

  private void record(JComponent content, IntFunction<Runnable> program, IntConsumer user)
      throws Exception {
    var frame = new JFrame();
    EventQueue.invokeAndWait(
        () -> {
          frame.add(content);
          frame.setSize(Scene.WIDTH, Scene.HEIGHT);
          frame.setVisible(true);
        });
    robot.waitForIdle();
    for (int n = 0; n < Scene.FRAMES; n++) {
      EventQueue.invokeAndWait(program.apply(n));
      user.accept(n);
      robot.waitForIdle();
      Toolkit.getDefaultToolkit().sync();
      var png = new ByteArrayOutputStream();
      ImageIO.write(display.surface(), "png", png);
      out.writeInt(png.size());
      png.writeTo(out);
    }
    out.flush();
    EventQueue.invokeAndWait(frame::dispose);
  }
}
