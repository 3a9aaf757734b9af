package org.panel2d.benchmarks.cpu;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.panel2d.Display;
import org.panel2d.benchmarks.rivals.Diozero;
import org.panel2d.benchmarks.rivals.Link;
import org.panel2d.benchmarks.scenes.Painted;
import org.panel2d.drivers.Drivers;
import org.panel2d.panel.Size;

/** A frame for an SSD1306, through panel2d and through diozero. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class OledBenchmark {
  private final List<BufferedImage> frames =
      Painted.scenes().get(0).monochrome(new Size(128, 64)).frames();
  private final Display display = Drivers.open(Link.I2C.settings(), new TimedPorts(false));
  private final Diozero diozero = new Diozero();

  private int step;

  private BufferedImage next() {
    step = (step + 1) % frames.size();
    return frames.get(step);
  }

  @Benchmark
  public void panel2d() {
    byte[] bits = bits(next());
    System.arraycopy(bits, 0, bits(display.surface()), 0, bits.length);
    display.present();
    display.flush();
  }

  private static byte[] bits(BufferedImage image) {
    return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }

  @Benchmark
  public double diozero() {
    return diozero.show(next());
  }

  @TearDown
  public void close() {
    display.close();
  }
}
