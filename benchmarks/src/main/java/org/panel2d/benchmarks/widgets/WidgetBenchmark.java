package org.panel2d.benchmarks.widgets;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.panel2d.input.Input;
import org.panel2d.widgets.Grid;
import org.panel2d.widgets.Label;
import org.panel2d.widgets.ListView;
import org.panel2d.widgets.ScreenTester;
import org.panel2d.widgets.style.TextStyle;

/**
 * What one frame costs the UI thread on a 320x480 screen: input, layout, painting and presenting.
 * The display's sender runs beside it, and writes to no bus.
 */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class WidgetBenchmark {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 480;

  /** Moves a finger that holds the middle of a list by three pixels, to and fro. */
  @Benchmark
  public void scrollList(LongList list) {
    list.tester.input(Input.Pointer.drag(100, 100 + 3 * Math.abs(list.frame++ % 200 - 100)));
  }

  /** Changes the text of one label among 200. */
  @Benchmark
  public void changeOneLabel(ManyLabels labels) {
    labels.change();
    labels.tester.update();
  }

  /** The same change, with all 200 labels painted again. */
  @Benchmark
  public void repaintAllLabels(ManyLabels labels) {
    labels.change();
    labels.grid.repaint();
    labels.tester.update();
  }

  /** A list whose rows have equally long texts, however many there are. */
  @State(Scope.Thread)
  public static class LongList {
    @Param({"100", "1000000"})
    public int rows;

    private final ScreenTester tester = ScreenTester.of(WIDTH, HEIGHT);
    private int frame;

    @Setup
    public void show() {
      tester.show(ListView.of(rows, row -> "Row " + (1_000_000 + row)).scrollTo(rows / 2));
      tester.input(Input.Pointer.press(100, 250));
    }

    @TearDown
    public void close() {
      tester.close();
    }
  }

  /** A grid of 200 labels that fills the screen. */
  @State(Scope.Thread)
  public static class ManyLabels {
    private final ScreenTester tester = ScreenTester.of(WIDTH, HEIGHT);
    private final Grid grid = new Grid(8);
    private final Label changing = new Label("").font(TextStyle.SMALL);
    private int frame;

    @Setup
    public void show() {
      for (int i = 0; i < 200; i++) {
        grid.add(i == 100 ? changing : new Label("" + (1000 + i)).font(TextStyle.SMALL));
      }
      tester.show(grid.gap(0.3));
    }

    private void change() {
      changing.text("" + (1000 + frame++ % 1000));
    }

    @TearDown
    public void close() {
      tester.close();
    }
  }
}
