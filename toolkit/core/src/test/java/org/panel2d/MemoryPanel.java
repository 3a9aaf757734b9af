package org.panel2d;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.panel2d.panel.Costs;
import org.panel2d.panel.Panel;
import org.panel2d.panel.PixelFormat;
import org.panel2d.panel.Size;
import org.panel2d.settings.Settings;

/** A panel that is only its memory, with a gate at which a test can hold a frame up. */
final class MemoryPanel implements Panel {
  final int[] memory = new int[64 * 48];
  final List<String> calls = new CopyOnWriteArrayList<>();
  final Semaphore arrived = new Semaphore(0);
  final Semaphore gate = new Semaphore(Integer.MAX_VALUE);
  volatile RuntimeException failure;
  volatile Runnable afterFrame = () -> {};

  private final PixelFormat format;

  MemoryPanel(PixelFormat format) {
    this.format = format;
  }

  Display open(String pairs) {
    return Display.open(this, Settings.of(pairs));
  }

  int at(int x, int y) {
    return memory[y * 64 + x];
  }

  @Override
  public Size size() {
    return new Size(64, 48);
  }

  @Override
  public PixelFormat format() {
    return format;
  }

  @Override
  public Costs costs() {
    return new Costs(10, 0, 0, 1);
  }

  @Override
  public void start() {
    calls.add("start");
  }

  @Override
  public void beginFrame() {
    arrived.release();
    gate.acquireUninterruptibly();
  }

  @Override
  public void write(int x, int y, int width, int height, int[] pixels) {
    if (failure != null) {
      throw failure;
    }
    calls.add("write");
    for (int row = y; row < y + height; row++) {
      System.arraycopy(pixels, row * 64 + x, memory, row * 64 + x, width);
    }
  }

  @Override
  public void endFrame() {
    afterFrame.run();
  }

  @Override
  public void sleep() {
    calls.add("sleep");
  }

  @Override
  public void brightness(double level) {
    calls.add("brightness " + level);
  }

  @Override
  public void stop() {
    calls.add("stop");
  }

  @Override
  public void close() {
    calls.add("close");
  }
}
