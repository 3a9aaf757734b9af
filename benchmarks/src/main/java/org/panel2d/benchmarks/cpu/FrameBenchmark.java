package org.panel2d.benchmarks.cpu;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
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
import org.panel2d.Display;
import org.panel2d.benchmarks.scenes.Painted;
import org.panel2d.drivers.Drivers;
import org.panel2d.internal.geometry.Orientation;
import org.panel2d.panel.Rotation;
import org.panel2d.panel.Size;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;

/**
 * A frame from {@code present} to the port: snapshot, rotate, compare, scroll, plan and encode. The
 * yardstick is the loop with which Java programs usually feed a panel.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class FrameBenchmark {

  /** A user interface, whose picture is 320x240 when it is turned. */
  @State(Scope.Thread)
  public static class Typical {
    @Param({"readouts", "sprites", "line chart", "level bars", "list"})
    public String scene;

    @Param({"0", "90"})
    public String rotate;

    FramePath path;

    @Setup
    public void open() {
      path = new FramePath(Settings.of("panel=st7789-240x320,rotate=" + rotate), frames(scene));
    }
  }

  /** Changes that are hard to plan, at the usual size and at ten times its pixels. */
  @State(Scope.Thread)
  public static class Hard {
    @Param({"noise", "sparse noise", "checkerboard", "diagonals"})
    public String pattern;

    @Param({"240x320", "768x1000"})
    public String size;

    FramePath path;

    @Setup
    public void open() {
      Settings settings = Settings.of("panel=st7789-240x320,size=" + size + ",ram=" + size);
      Size glass = settings.get(Setting.SIZE).orElseThrow();
      var blank =
          new BufferedImage(glass.width(), glass.height(), BufferedImage.TYPE_USHORT_565_RGB);
      var marked =
          new BufferedImage(glass.width(), glass.height(), BufferedImage.TYPE_USHORT_565_RGB);
      var random = new Random(1);
      short[] pixels = Player.pixels(marked);
      for (int i = 0; i < pixels.length; i++) {
        pixels[i] = (short) (isMarked(i % glass.width(), i / glass.width(), random) ? -1 : 0);
      }
      path = new FramePath(settings, List.of(blank, marked));
    }

    private boolean isMarked(int x, int y, Random random) {
      return switch (pattern) {
        case "noise" -> random.nextBoolean();
        case "sparse noise" -> random.nextInt(150) == 0;
        case "checkerboard" -> (x + y) % 2 == 0;
        default -> (x + y) % 48 == 0;
      };
    }
  }

  /** The same through a whole display and its thread, to count garbage with {@code -prof gc}. */
  @State(Scope.Thread)
  public static class Whole {
    @Param({"sprites", "scattered points", "list"})
    public String scene;

    Display display;
    Player player;

    @Setup
    public void open() {
      display = Drivers.open(Settings.of("panel=st7789-240x320,rotate=90"), new TimedPorts(false));
      player =
          new Player(
              display.surface(),
              new Orientation(new Size(240, 320), Rotation.DEG_90, false),
              frames(scene));
    }

    @TearDown
    public void close() {
      display.close();
    }
  }

  private static List<BufferedImage> frames(String scene) {
    return Painted.scenes().stream()
        .filter(s -> s.name().equals(scene))
        .findFirst()
        .orElseThrow()
        .frames();
  }

  /** A 320x240 picture, and room for its bytes. */
  @State(Scope.Thread)
  public static class Usual {
    final BufferedImage image = new BufferedImage(320, 240, BufferedImage.TYPE_INT_RGB);
    final byte[] bytes = new byte[2 * 320 * 240];

    @Setup
    public void paint() {
      image.setRGB(0, 0, 320, 240, new Random(1).ints(320 * 240).toArray(), 0, 320);
    }
  }

  @Benchmark
  public Object typical(Typical state) {
    return state.path.next();
  }

  @Benchmark
  public Object hard(Hard state) {
    return state.path.next();
  }

  @Benchmark
  public void wholeDisplay(Whole state) {
    state.player.next();
    state.display.present();
    state.display.flush();
  }

  /** As pi4j-drivers reads an image. */
  @Benchmark
  public byte[] getRgbAtOnce(Usual state) {
    int[] rgb = state.image.getRGB(0, 0, 320, 240, null, 0, 320);
    for (int i = 0; i < rgb.length; i++) {
      put(state.bytes, i, rgb[i]);
    }
    return state.bytes;
  }

  @Benchmark
  public byte[] getRgbByPixel(Usual state) {
    for (int y = 0; y < 240; y++) {
      for (int x = 0; x < 320; x++) {
        put(state.bytes, y * 320 + x, state.image.getRGB(x, y));
      }
    }
    return state.bytes;
  }

  private static void put(byte[] bytes, int index, int rgb) {
    int pixel = (rgb >> 8 & 0xF800) | (rgb >> 5 & 0x7E0) | (rgb >> 3 & 0x1F);
    bytes[2 * index] = (byte) (pixel >> 8);
    bytes[2 * index + 1] = (byte) pixel;
  }
}
