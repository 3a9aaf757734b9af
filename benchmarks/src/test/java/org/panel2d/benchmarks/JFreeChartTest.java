package org.panel2d.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.data.category.DefaultCategoryDataset;
import org.junit.jupiter.api.Test;
import org.panel2d.simulator.Sent;
import org.panel2d.simulator.TestBench;

/** Code that has never heard of panel2d, and only takes a Graphics2D. */
class JFreeChartTest {

  @Test
  void aChartReachesTheGlassAndANewValueSendsOnlyItsBar() {
    var data = new DefaultCategoryDataset();
    data.addValue(9, "kWh", "Mon");
    data.addValue(4, "kWh", "Tue");
    JFreeChart chart = ChartFactory.createBarChart("Energy", null, null, data);
    var area = new Rectangle(296, 222);
    try (var bench = TestBench.of("dem296222a")) {
      bench.draw(g -> chart.draw(g, area));
      data.setValue(5, "kWh", "Tue");

      Sent sent = bench.draw(g -> chart.draw(g, area));

      assertThat(sent.windows()).hasSize(1);
      assertThat(sent.pixels()).isBetween(500L, 2500L);
      bench.assertGlassShowsSurface();
    }
  }
}
