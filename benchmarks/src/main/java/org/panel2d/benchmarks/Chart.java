package org.panel2d.benchmarks;

import java.awt.Color;
import java.awt.Font;
import java.io.File;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;
import org.panel2d.fonts.BundledFont;

/** The mean bus time of each algorithm on one link, as bars. */
final class Chart {
  private Chart() {}

  static void draw(List<Result> results, File file) throws IOException {
    Map<String, ToDoubleFunction<Result>> bars = new LinkedHashMap<>();
    bars.put("panel2d", Result::scrolling);
    bars.put("panel2d, scroll off", Result::ours);
    bars.put("offline optimum", Result::optimum);
    bars.put("floor", Result::floor);
    results.get(0).rivals().keySet().forEach(name -> bars.put(name, result -> result.rival(name)));
    var data = new DefaultCategoryDataset();
    bars.entrySet().stream()
        .map(bar -> Map.entry(bar.getKey(), Result.geometricMean(results, bar.getValue()) / 1e6))
        .sorted(Map.Entry.comparingByValue())
        .forEach(bar -> data.addValue(bar.getValue(), "", bar.getKey()));

    String title =
        "Modeled bus time on %s, geometric mean of %d scenes"
            .formatted(results.get(0).link(), results.size());
    JFreeChart chart =
        ChartFactory.createBarChart(
            title,
            null,
            "milliseconds a frame",
            data,
            PlotOrientation.HORIZONTAL,
            false,
            false,
            false);
    chart.getTitle().setFont(BundledFont.SANS_MEDIUM.at(18));
    style(chart.getCategoryPlot());
    ChartUtils.saveChartAsPNG(file, chart, 800, 440);
  }

  private static void style(CategoryPlot plot) {
    var renderer =
        new BarRenderer() {
          @Override
          public Color getItemPaint(int row, int column) {
            String name = plot.getDataset().getColumnKey(column).toString();
            boolean yardstick = name.equals("floor") || name.equals("offline optimum");
            return new Color(
                name.startsWith("panel2d") ? 0xE8702A : yardstick ? 0xC8CED6 : 0x5B7590);
          }
        };
    Font font = BundledFont.SANS.at(14);
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator(
            "{2}", new DecimalFormat("0.0", DecimalFormatSymbols.getInstance(Locale.ROOT))));
    renderer.setDefaultItemLabelsVisible(true);
    renderer.setDefaultItemLabelFont(font);
    renderer.setDefaultPositiveItemLabelPosition(
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    plot.setRenderer(renderer);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    plot.getDomainAxis().setTickLabelFont(font);
    plot.getRangeAxis().setTickLabelFont(font);
    plot.getRangeAxis().setLabelFont(font);
    plot.getRangeAxis().setUpperMargin(0.1);
  }
}
