package example;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Robot;
import java.awt.Toolkit;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JPanel;

/** Prints its arguments, and paints its frame red in the event in which it exits. */
public final class Hasty {
  public static void main(String[] args) throws Exception {
    System.out.println(List.of(args));
    var panel = new JPanel();
    var frame = new JFrame();
    frame.add(panel);
    frame.setVisible(true);
    new Robot().waitForIdle();
    EventQueue.invokeLater(
        () -> {
          panel.setBackground(Color.RED);
          panel.paintImmediately(panel.getVisibleRect());
          Toolkit.getDefaultToolkit().sync();
          System.exit(7);
        });
  }
}
