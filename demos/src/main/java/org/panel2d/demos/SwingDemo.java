package org.panel2d.demos;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Toolkit;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.plaf.FontUIResource;

/** A tea timer: an ordinary Swing program, which knows nothing of panels. */
public final class SwingDemo {
  private static final Color GREEN = new Color(0x188a5a);

  private final JLabel time = new JLabel("", SwingConstants.CENTER);
  private final JProgressBar progress = new JProgressBar();
  private final JSlider minutes = new JSlider(1, 6, 3);
  private final JComboBox<String> tea = new JComboBox<>(new String[] {"Green", "Black", "Herbal"});
  private final JTextField guest = new JTextField("Ada");
  private final JCheckBox announce = new JCheckBox("Announce", true);
  private final JButton start = new JButton("Stop");
  private final Timer timer = new Timer(1000, e -> tick());

  private SwingDemo() {}

  /** Shows the timer, on a desktop or on a panel. */
  public static void main(String[] args) {
    SwingUtilities.invokeLater(
        () -> {
          int height = Toolkit.getDefaultToolkit().getScreenSize().height;
          var font = new FontUIResource(Font.DIALOG, Font.PLAIN, height < 200 ? 9 : 11);
          for (String kind : List.of("Button", "CheckBox", "ComboBox", "Label", "TextField")) {
            UIManager.put(kind + ".font", font);
          }
          new SwingDemo().show(height);
        });
  }

  private void show(int screenHeight) {
    minutes.addChangeListener(e -> reset());
    tea.addActionListener(e -> minutes.setValue(3 + tea.getSelectedIndex()));
    start.addActionListener(e -> run(!timer.isRunning()));
    start.setMargin(new Insets(1, 2, 1, 2));
    time.setFont(new Font(Font.DIALOG, Font.BOLD, Math.max(16, Math.min(42, screenHeight / 6))));
    time.setOpaque(true);
    time.setBackground(GREEN.darker());
    time.setForeground(Color.WHITE);
    progress.setForeground(GREEN);
    reset();

    var content = new JPanel(new BorderLayout(2, screenHeight < 100 ? 1 : 4));
    content.add(time, BorderLayout.CENTER);
    if (screenHeight < 100) {
      content.add(start, BorderLayout.EAST);
      content.add(progress, BorderLayout.SOUTH);
    } else {
      content.setBorder(BorderFactory.createEmptyBorder(5, 5, 5, 5));
      content.add(
          screenHeight < 200
              ? stack(progress, minutes, tea, start)
              : stack(progress, minutes, tea, guest, announce, start),
          BorderLayout.SOUTH);
    }

    var frame = new JFrame("Tea");
    frame.setContentPane(content);
    frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
    frame.setSize(240, 320);
    frame.setVisible(true);
    run(true);
  }

  private static JPanel stack(JComponent... rows) {
    var panel = new JPanel(new GridLayout(0, 1, 0, 4));
    List.of(rows).forEach(panel::add);
    return panel;
  }

  private void run(boolean running) {
    start.setText(running ? "Stop" : "Start");
    if (running) {
      timer.start();
    } else {
      timer.stop();
    }
  }

  private void reset() {
    progress.setMaximum(60 * minutes.getValue());
    showLeft(progress.getMaximum());
  }

  private void tick() {
    showLeft(progress.getValue() - 1);
    if (progress.getValue() == 0) {
      run(false);
      reset();
      if (announce.isSelected()) {
        JOptionPane.showMessageDialog(time, "Tea, " + guest.getText() + "!");
      }
    }
  }

  private void showLeft(int seconds) {
    progress.setValue(seconds);
    time.setText("%d:%02d".formatted(seconds / 60, seconds % 60));
  }
}
