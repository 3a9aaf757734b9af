package org.panel2d.awt;

import static java.awt.event.KeyEvent.VK_ENTER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.awt.Stage.bench;
import static org.panel2d.awt.Stage.drag;
import static org.panel2d.awt.Stage.eventually;
import static org.panel2d.awt.Stage.expect;
import static org.panel2d.awt.Stage.extentOf;
import static org.panel2d.awt.Stage.glassAt;
import static org.panel2d.awt.Stage.press;
import static org.panel2d.awt.Stage.show;
import static org.panel2d.awt.Stage.tap;
import static org.panel2d.awt.Stage.type;

import com.formdev.flatlaf.FlatDarkLaf;
import java.awt.Color;
import java.awt.Point;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.FocusManager;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import javax.swing.UIManager;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.junit.jupiter.api.Test;

/** Well-known Swing libraries, as they are published. */
@OnPanel("keyboard=off")
class LibraryTests {
  @Test
  void aFlatLafDialogTakesAnAnswer() throws Exception {
    assertThat(FlatDarkLaf.setup()).isTrue();
    assertThat(UIManager.getFont("defaultFont").getSize()).isLessThan(16);
    var answer = new AtomicReference<String>();
    var button = new JButton("Ask");
    button.addActionListener(event -> answer.set(JOptionPane.showInputDialog(button, "Name?")));
    JFrame frame = show(button, new JLabel("Below"));
    eventually(() -> assertThat(glassAt(315, 235).getGreen()).isBetween(50, 75));

    tap(button);
    expect(() -> FocusManager.getCurrentManager().getFocusOwner() instanceof JTextField, true);
    type("Ada");
    press(VK_ENTER);

    expect(answer::get, "Ada");
    expect(frame::isFocused, true);
  }

  @Test
  void aChartZoomsToWhatIsDragged() throws Exception {
    var series = new XYSeries("Line");
    series.add(0, 0);
    series.add(100, 100);
    JFreeChart chart =
        ChartFactory.createXYLineChart(null, null, null, new XYSeriesCollection(series));
    chart.getXYPlot().setBackgroundPaint(Color.YELLOW);
    show(new ChartPanel(chart));
    eventually(() -> assertThat(extentOf(Color.YELLOW).width).isGreaterThan(200));
    bench().sent();

    drag(new Point(100, 60), new Point(200, 160));

    expect(() -> chart.getXYPlot().getDomainAxis().getRange().getLength() < 50, true);
    assertThat(bench().sent().pixels()).isPositive();
  }
}
