package org.panel2d.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panel2d.awt.Stage.eventually;
import static org.panel2d.awt.Stage.expect;
import static org.panel2d.awt.Stage.extentOf;
import static org.panel2d.awt.Stage.glassAt;
import static org.panel2d.awt.Stage.patch;
import static org.panel2d.awt.Stage.show;
import static org.panel2d.awt.Stage.tap;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

@OnPanel("screen=1280x480")
class VirtualScreenTests {
  @Test
  void theProgramSeesTheLargerScreenAndThePanelShowsAllOfIt() throws Exception {
    JFrame frame = show(patch(Color.RED, 1, 1));

    assertThat(Toolkit.getDefaultToolkit().getScreenSize()).isEqualTo(new Dimension(1280, 480));
    assertThat(frame.getSize()).isEqualTo(new Dimension(1280, 480));
    eventually(() -> assertThat(extentOf(Color.RED)).isEqualTo(new Rectangle(0, 60, 320, 120)));
  }

  @Test
  void aThinLineIsAveragedAndNeverLost() throws Exception {
    show(
        new JComponent() {
          @Override
          protected void paintComponent(Graphics g) {
            g.setColor(Color.BLACK);
            g.fillRect(0, 0, 1280, 480);
            g.setColor(Color.WHITE);
            for (int phase = 0; phase < 4; phase++) {
              g.fillRect(400 + 4 * phase + phase, 0, 1, 480);
            }
          }
        });

    for (int x = 100; x < 104; x++) {
      int column = x;
      eventually(() -> assertThat(glassAt(column, 120).getGreen()).isCloseTo(64, within(3)));
    }
    assertThat(glassAt(104, 120)).isEqualTo(Color.BLACK);
  }

  @Test
  void aTapIsMappedBackToTheLargerScreen() throws Exception {
    var tapped = new AtomicReference<Point>();
    JPanel content = patch(Color.RED, 1, 1);
    content.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            tapped.set(event.getPoint());
          }
        });
    show(content);

    tap(300, 70);

    expect(tapped::get, new Point(1202, 42));
  }
}
