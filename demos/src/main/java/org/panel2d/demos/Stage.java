package org.panel2d.demos;

import java.time.Duration;
import java.util.function.Consumer;
import org.panel2d.Display;
import org.panel2d.settings.Settings;
import org.panel2d.widgets.Screen;

/** Opens a demo's displays, and ends it when its time is up. */
record Stage(Duration time, Consumer<Display> opened) {

  Display open(Settings settings) {
    Display display = Display.open(settings);
    opened.accept(display);
    return display;
  }

  void show(Settings settings, Consumer<Screen> demo) throws InterruptedException {
    try (Display display = open(settings);
        Screen screen = Screen.open(display)) {
      demo.accept(screen);
      play(screen);
    }
  }

  void play(Screen screen) throws InterruptedException {
    screen.after(time, screen::close);
    screen.await();
  }
}
