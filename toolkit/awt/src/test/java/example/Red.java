package example;

import java.awt.Color;
import java.awt.Robot;
import java.util.List;
import javax.swing.JFrame;

/** Prints its arguments and shows a red frame; then ends as its first argument says. */
public final class Red extends JFrame {
  private static final long serialVersionUID = 1;

  public static void main(String[] args) throws Exception {
    System.out.println(List.of(args));
    var frame = new Red();
    frame.getContentPane().setBackground(Color.RED);
    frame.setVisible(true);
    new Robot().waitForIdle();
    switch (args[0]) {
      case "exit" -> System.exit(7);
      case "dispose" -> frame.dispose();
      case "throw" -> {
        frame.dispose();
        throw new IllegalStateException("from the program");
      }
      default -> {}
    }
  }
}
