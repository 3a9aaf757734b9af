package org.panel2d.drivers.chip;

import java.time.Duration;
import org.panel2d.drivers.bus.WiredBus;
import org.panel2d.drivers.catalog.Command;
import org.panel2d.drivers.catalog.Setup;
import org.panel2d.settings.Setting;

/** What Solomon's OLED controllers and their clones share. Brightness is a current in the chip. */
abstract class Oled extends Chip {
  static final int NORMAL = 0xA6;
  static final int INVERSE = 0xA7;
  static final int OFF = 0xAE;
  static final int ON = 0xAF;

  private final int currentOpcode;
  private final int currentSteps;

  private int fullCurrent;
  private double level;

  /** Takes the command that sets the current, and its highest value. */
  Oled(WiredBus bus, Setup setup, int currentOpcode, int currentSteps) {
    super(bus, setup);
    this.currentOpcode = currentOpcode;
    this.currentSteps = currentSteps;
    this.fullCurrent = script.last(currentOpcode).map(Command::value).orElse(currentSteps / 2 + 1);
    setup
        .settings()
        .get(Setting.CONTRAST)
        .ifPresent(full -> fullCurrent = scale(full, currentSteps));
    // The glass stays dark until there is a picture.
    script =
        script.without(ON).with(Command.of(inverts(false) ? INVERSE : NORMAL), NORMAL, INVERSE);
  }

  @Override
  public void start() {
    // As long as the slowest chip needs that may share the line: the HD66766 beside an SSD1301.
    bus.reset(Duration.ofMillis(210), Duration.ofMillis(50));
    level = 0;
    run(script);
  }

  @Override
  public void restore() {
    run(script.without(OFF, currentOpcode));
    brightness(level);
  }

  @Override
  public void brightness(double wanted) {
    level = wanted;
    if (wanted > 0) {
      send(Command.of(currentOpcode, scale(wanted, fullCurrent)));
    }
    send(Command.of(wanted > 0 ? ON : OFF));
  }

  @Override
  public void sleep() {
    brightness(0);
  }

  @Override
  public void stop() {
    sleep();
  }

  @Override
  public void negative(boolean on) {
    keep(Command.of(inverts(on) ? INVERSE : NORMAL), NORMAL, INVERSE);
  }

  @Override
  public void contrast(double full) {
    fullCurrent = scale(full, currentSteps);
    brightness(level);
  }
}
