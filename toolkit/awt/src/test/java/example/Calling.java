package example;

import org.panel2d.awt.AwtPort;
import org.panel2d.panel.PanelException;

/** Makes the one call, and goes on as {@link Red}. */
public final class Calling {
  public static void main(String[] args) throws Exception {
    try {
      AwtPort.install();
    } catch (PanelException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
    Red.main(args);
  }
}
