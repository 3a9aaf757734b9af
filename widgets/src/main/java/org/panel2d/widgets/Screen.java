package org.panel2d.widgets;

import java.awt.Rectangle;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.panel2d.Display;
import org.panel2d.Subscription;
import org.panel2d.panel.PanelException;
import org.panel2d.panel.PixelFormat;
import org.panel2d.panel.Size;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;
import org.panel2d.widgets.style.Style;
import org.panel2d.widgets.style.TextStyle;
import org.panel2d.widgets.style.Theme;

/**
 * Shows a tree of widgets on a display, and runs the UI thread that lays them out, paints them and
 * calls their handlers. The thread sleeps while nothing changes.
 *
 * <p>Any thread may call any method. {@link #show}, {@link #ask} and {@link #theme} wait until the
 * UI thread has made the change, unless the caller is the UI thread of another screen.
 */
public final class Screen implements AutoCloseable {
  private static final Duration TOAST_TIME = Duration.ofMillis(2500);

  final Loop loop;
  final Root root = new Root();
  final Focus focus = new Focus(root);

  private final Display display;
  private final Renderer renderer;
  private final Subscription input;
  private final Subscription closing;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
  private volatile Style style;

  /** Makes one whose UI thread is the caller's, until the loop is given another. */
  Screen(Display display, LongSupplier clock) {
    Settings settings = display.settings();
    Theme standard = display.pixelFormat() == PixelFormat.MONO ? Theme.MONO : Theme.DARK;
    this.display = display;
    this.loop = new Loop(clock);
    this.style = fit(settings.get(Setting.THEME).map(Theme::named).orElse(standard));
    this.renderer = new Renderer(display.width(), display.height());
    style.typeface(TextStyle.BODY); // A JVM that cannot draw text should fail here, and once.
    focus.show(settings.has(Setting.BUTTONS) || settings.has(Setting.ENCODER));
    root.attach(this);
    input = display.onInput(new Inputs(this));
    closing = display.onClose(() -> loop.post(loop::stop));
  }

  /**
   * Opens the display of the user's settings, as {@link Display#open()} does, and later closes it.
   */
  public static Screen open() {
    Display display = Display.open();
    try {
      return start(display, true);
    } catch (RuntimeException e) {
      try (display) {
        throw e;
      }
    }
  }

  /**
   * Starts an empty screen on a display, which the caller closes after the screen. Its theme is
   * that of the {@code theme} setting; without one it is dark, or mono on a monochrome panel.
   *
   * @throws SettingsException if that theme is missing or faulty
   */
  public static Screen open(Display display) {
    return start(display, false);
  }

  private static Screen start(Display display, boolean ownsDisplay) {
    var screen = new Screen(display, System::nanoTime);
    var thread = new UiThread(() -> screen.run(ownsDisplay));
    screen.loop.runOn(thread);
    thread.start();
    return screen;
  }

  /** The display that the screen paints on. */
  public Display display() {
    return display;
  }

  /** The theme, as fitted to the display. */
  public Style style() {
    return style;
  }

  /** Fills the screen with a widget, in place of the one before. */
  public void show(Widget content) {
    call(() -> root.show(content));
  }

  /** Shows a dialog over everything else, until the user answers or dismisses it. */
  public void ask(Dialog dialog) {
    dialog.openOn(this);
  }

  /** Shows a short message for a moment. It takes no input, and the caller does not wait. */
  public void toast(String message) {
    var toast = new Toast(message);
    post(
        () -> {
          root.toast(toast);
          after(TOAST_TIME, () -> root.disown(toast));
        });
  }

  /** Changes the theme. */
  public void theme(Theme theme) {
    call(
        () -> {
          if (!theme.equals(style.theme())) {
            style = fit(theme);
            root.invalidateAll();
            root.repaint();
          }
        });
  }

  private Style fit(Theme theme) {
    return new Style(theme, new Size(display.width(), display.height()), display.dotsPerInch());
  }

  /** Runs a task on the UI thread, soon. */
  public void post(Runnable task) {
    loop.post(task);
  }

  /** Runs a task on the UI thread after a delay, unless the result is closed before. */
  public Subscription after(Duration delay, Runnable task) {
    return loop.at(loop.now() + Loop.nanos(delay), task);
  }

  /**
   * Runs a task on the UI thread once a period, without drift. Turns that it misses are skipped.
   */
  public Subscription every(Duration period, Runnable task) {
    long nanos = Loop.nanos(period);
    if (nanos == 0) {
      throw new IllegalArgumentException("a period must be positive, not " + period);
    }
    long start = loop.now();
    return loop.repeat(
        () -> start + ((loop.now() - start) / nanos + 1) * nanos,
        () -> {
          loop.guard(task);
          return true;
        });
  }

  /**
   * Calls {@code step} on the UI thread once a frame with the eased progress, and last with exactly
   * 1. Progress follows the clock, so a slow panel shows fewer steps and still ends on time.
   */
  public Subscription animate(Duration time, Easing easing, DoubleConsumer step) {
    long start = loop.now();
    long length = Loop.nanos(time);
    return loop.repeat(
        () -> loop.next(Loop.FRAME),
        () -> {
          long passed = loop.now() - start;
          step.accept(passed >= length ? 1 : easing.at((double) passed / length));
          return passed < length;
        });
  }

  /** Says who is told when a handler or a painter throws. By default it is logged. */
  public void onError(Consumer<? super Throwable> reporter) {
    loop.reportTo(reporter);
  }

  /**
   * Waits until the screen or its display is closed.
   *
   * @throws PanelException if the panel failed, which also ends the screen
   */
  public void await() throws InterruptedException {
    if (loop.isCurrent()) {
      throw new IllegalStateException("the UI thread cannot wait for its own screen");
    }
    try {
      ended.get();
    } catch (ExecutionException e) {
      throw new AssertionError("the end of a screen is never exceptional", e);
    }
    rethrow();
  }

  /** Paints what is left to paint and ends the UI thread. Closing again does nothing. */
  @Override
  public void close() {
    if (loop.isCurrent()) {
      loop.stop();
    } else {
      loop.post(loop::stop);
      ended.join();
      rethrow();
    }
  }

  private void rethrow() {
    RuntimeException e = failure.getAndSet(null);
    if (e != null) {
      throw e;
    }
  }

  /** Runs a change on the UI thread and waits, so that its caller sees what it throws. */
  void call(Runnable change) {
    if (loop.isCurrent()) {
      change.run();
      return;
    }
    if (Thread.currentThread() instanceof UiThread) {
      post(change); // Two screens that waited for each other would both stand still.
      return;
    }
    try {
      CompletableFuture.anyOf(CompletableFuture.runAsync(change, loop::post), ended).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void run(boolean ownsDisplay) {
    try (Display unused = ownsDisplay ? display : null) {
      while (loop.await() && display.isOpen()) {
        long start = loop.now();
        step();
        // A sensor or a log that never rests must not keep a processor painting.
        TimeUnit.NANOSECONDS.sleep(start + Loop.FRAME / 2 - loop.now());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      // Ctrl-C closes the display in mid-frame, which is no failure.
      failure.set(e instanceof IllegalStateException && !display.isOpen() ? null : e);
    } finally {
      end();
    }
  }

  void end() {
    loop.stop();
    input.close();
    closing.close();
    root.detach();
    ended.complete(true);
  }

  /** Runs what is due, then lays out and paints what that changed. */
  void step() {
    loop.runDue();
    loop.guard(
        () -> {
          layOut();
          renderer.ring(focus.ring());
        });
    renderer.render(root, display);
  }

  void layOut() {
    root.place(0, 0, display.width(), display.height());
    root.closeOrphans();
    focus.repair();
    // Scrolling to the focus, or a widget that follows its own size, needs a second pass.
    root.place(0, 0, display.width(), display.height());
  }

  void damage(Rectangle area) {
    renderer.damage(area);
  }

  private static final class UiThread extends Thread {
    UiThread(Runnable work) {
      super(work, "panel2d-widgets");
      setDaemon(true);
    }
  }
}
