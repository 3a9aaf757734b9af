package org.panel2d.panel;

import java.util.function.Consumer;
import org.panel2d.input.Input;

/**
 * A glass with its controller, as a display drives it. Coordinates are the unrotated glass's.
 *
 * <p>The display calls one method at a time, though not always from the same thread. A transfer
 * that fails throws {@link PanelException}; the display then calls {@link #restore} or {@link
 * #start} and sends everything again.
 */
public interface Panel extends AutoCloseable {

  /** The size of the glass. */
  Size size();

  /** The format of the pixels that {@link #write} takes. */
  PixelFormat format();

  /** What sending costs now. Asked once a frame, so it may follow measurements. */
  Costs costs();

  /** Resets and initializes the controller, whose memory is unknown afterward. */
  void start();

  /**
   * Sends one window.
   *
   * @param pixels the whole memory behind the glass, row after row; not to be changed or kept
   */
  void write(int x, int y, int width, int height, int[] pixels);

  /** The grid that windows keep to, except where the glass ends: 1x8 for memory in pages. */
  default Size alignment() {
    return new Size(1, 1);
  }

  /** Whether one window may be taller than the {@link #alignment}. */
  default boolean spansPages() {
    return true;
  }

  /** Whether {@link #scroll} may be used now, with an offset other than 0. */
  default boolean canScroll() {
    return false;
  }

  /** Makes glass row {@code top + i} show memory row {@code top + (i + offset) % height}. */
  default void scroll(int top, int height, int offset) {
    throw new UnsupportedOperationException("this panel does not scroll");
  }

  /** Comes before the first transfer of a frame; a frame that sends nothing has none. */
  default void beginFrame() {}

  /** Comes after every frame, also one that sent nothing. */
  default void endFrame() {}

  /** The bytes sent so far, commands included, or 0 if they are not counted. */
  default long bytesSent() {
    return 0;
  }

  /** The clock that transfers take time on. A simulated panel has its own. */
  default long nanoTime() {
    return System.nanoTime();
  }

  /**
   * Sets how bright the glass is, from 0 to 1. It is 0 from {@link #start} until a whole picture is
   * there.
   */
  default void brightness(double level) {}

  /** Blanks the glass and saves power. Nothing is written until {@link #wake}. */
  default void sleep() {}

  /**
   * Ends sleep.
   *
   * @return whether the controller's memory is sure to have survived
   */
  default boolean wake() {
    return true;
  }

  /** Sends the controller's settings again, without a reset or anything else that would show. */
  default void restore() {}

  /** Asks the controller whether it is still as it was set up. */
  default Health health() {
    return Health.UNKNOWN;
  }

  /** The controller's other commands. */
  default Controller controller() {
    return new Controller() {};
  }

  /** Says where the user's input goes, in the picture's coordinates. Called once. */
  default void listen(Consumer<Input> listener) {}

  /** Powers the panel off in its datasheet's order, whether it is awake or asleep. */
  default void stop() {}

  /** Frees what the panel holds, also if it never started. The glass stays as it is. */
  @Override
  void close();

  /** What a controller says of itself. */
  enum Health {
    /** It runs as it was set up. */
    GOOD,
    /** It has lost its settings, as after a brown-out. */
    LOST,
    /** The chip or its wiring cannot say. */
    UNKNOWN
  }
}
