package org.panel2d.demos;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.panel2d.Display;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/** The demos by name. Listing them does not start AWT. */
public enum Demo {
  CLOCK("A clock in plain Java2D"),
  SWING("An ordinary Swing program");

  private final String description;

  Demo(String description) {
    this.description = description;
  }

  /** The demo for a user who names none. It ends by itself. */
  public static Demo standard() {
    return CLOCK;
  }

  /**
   * Finds a demo by the name that {@link #toString} gives.
   *
   * @throws SettingsException if there is none
   */
  public static Demo named(String name) {
    for (Demo demo : values()) {
      if (demo.name().equalsIgnoreCase(name.strip())) {
        return demo;
      }
    }
    throw new SettingsException(
        "there is no such demo; choose from "
            + Stream.of(values()).map(Demo::toString).collect(joining(", ")));
  }

  /** What the demo shows, in a line. */
  public String description() {
    return description;
  }

  /** The main class of a demo that runs through the AWT port and not through {@link #run}. */
  public Optional<String> mainClass() {
    return this == SWING ? Optional.of("org.panel2d.demos.SwingDemo") : Optional.empty();
  }

  /** The panel that the demo is made for, if it is made for one. */
  public Optional<String> panel() {
    return Optional.empty();
  }

  /**
   * Runs the demo until the time is up or its display is closed.
   *
   * @param arguments what followed the demo's name on the command line
   * @param opened told of each display as it opens; all are closed on return
   * @throws SettingsException if the settings or the arguments are wrong
   */
  public void run(
      Settings settings, Optional<Duration> time, List<String> arguments, Consumer<Display> opened)
      throws InterruptedException {
    if (!arguments.isEmpty()) {
      throw new SettingsException("the " + this + " demo takes no arguments");
    }
    try (Display display = Display.open(settings)) {
      opened.accept(display);
      Clock.run(display, time.orElse(Duration.ofSeconds(5)));
    }
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
