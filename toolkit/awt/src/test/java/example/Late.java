package example;

import javax.swing.JLabel;

/** Makes the call too late. */
public final class Late {
  public static void main(String[] args) throws Exception {
    System.out.println(new JLabel("Early").getText());
    Calling.main(args);
  }
}
