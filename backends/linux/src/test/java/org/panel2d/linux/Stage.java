package org.panel2d.linux;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.panel2d.Display;
import org.panel2d.panel.PanelException;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/**
 * What a program needs inside the kernel rig. It plays named scenes and leaves notes, pictures and
 * marks in the trace, which the tests outside judge through {@link Boot}.
 */
final class Stage {
  private static final Path OUT = Path.of(System.getenv("KERNEL_RIG_OUT"));
  private static final List<String> NOTES = new CopyOnWriteArrayList<>();
  private static String scene = "";

  interface Action {
    void run() throws Exception;
  }

  private Stage() {}

  static void scene(String name, Action action) throws IOException {
    scene = name;
    control("mark scene " + name);
    NOTES.clear();
    attempt(action);
    Files.write(OUT.resolve(name + ".txt"), NOTES);
  }

  /** Notes what an action throws, if anything. */
  static void attempt(Action action) {
    try {
      action.run();
    } catch (PanelException | SettingsException e) {
      note(e.getClass().getSimpleName() + ": " + e.getMessage());
    } catch (Exception | AssertionError e) {
      note(e);
      e.printStackTrace();
    }
  }

  static void note(Object observation) {
    NOTES.add(String.valueOf(observation));
  }

  static void awaitNotes(int count) {
    Host.await(() -> NOTES.size() >= count);
  }

  /** Plays the other side of the wires. */
  static void control(String command) {
    try (var out = new FileOutputStream("/proc/kernel-rig/control")) {
      out.write(command.getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Display open(String settings) {
    return Display.open(Settings.of(settings));
  }

  static void show(Display display, long seed) {
    display.draw(g -> Pictures.paint(g, display.width(), display.height(), seed));
    display.flush();
  }

  /** Shows a picture and then a small change, and keeps the result as what the glass must show. */
  static void showAndChange(Display display, String name) throws IOException {
    show(display, 1);
    display.draw(Pictures::change);
    display.flush();
    keep(display, name);
  }

  static void keep(Display display, String name) throws IOException {
    ImageIO.write(display.surface(), "png", OUT.resolve(name + ".png").toFile());
  }

  /** The whole life of a display, as one scene. */
  static void panel(String name, String settings) throws IOException {
    scene(
        name,
        () -> {
          try (Display display = open(settings)) {
            showAndChange(display, scene);
          }
        });
  }

  static Path file(String name) {
    return OUT.resolve(name);
  }
}
