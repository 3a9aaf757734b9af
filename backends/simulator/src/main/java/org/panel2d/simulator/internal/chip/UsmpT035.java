package org.panel2d.simulator.internal.chip;

import static org.panel2d.simulator.internal.chip.VirtualTime.LONG_AGO;

/** The USMP-T035: video from a framebuffer, and twelve commands on a serial port. */
final class UsmpT035 extends VideoPanel {
  private boolean awake;
  private boolean on;
  private boolean inverted;
  private int madctl;
  private boolean awaitingParameter;

  private long poweredAt = LONG_AGO;
  private long sleepInAt = LONG_AGO;
  private long sleepOutAt = LONG_AGO;
  private long wokeAt = LONG_AGO;

  UsmpT035(Glass glass, Surroundings world) {
    super("usmp-t035", glass, world);
  }

  @Override
  void defaults() {
    awake = false;
    on = false;
    inverted = false;
    madctl = 0;
    awaitingParameter = false;
    forgetWaits();
  }

  @Override
  void reset() {
    super.reset();
    poweredAt = now();
  }

  @Override
  void forgetWaits() {
    poweredAt = LONG_AGO;
    sleepInAt = LONG_AGO;
    sleepOutAt = LONG_AGO;
    wokeAt = LONG_AGO;
  }

  @Override
  public void command(int opcode, int hertz) {
    if (awaitingParameter && !isCut()) {
      broken("command %02X lacks its parameter", instruction.opcode());
    }
    awaitingParameter = false;
    begin(opcode, hertz);
    if (awake && on) {
      caughtUp();
    }
    requireWait(poweredAt, 2, "power came on");
    requireWait(sleepOutAt, 10, "SLPOUT");
    switch (Dcs.of(opcode)) {
      case NOP, RDID1 -> {}
      case SWRESET -> {
        if (awake) {
          broken("SWRESET is allowed only in sleep");
        }
        beginReset();
        defaults();
      }
      case SLPIN -> {
        sleepInAt = awake ? now() : sleepInAt;
        awake = false;
      }
      case SLPOUT -> {
        wokeAt = awake || isResetUnnoticed() ? wokeAt : now();
        sleepOutAt = now();
        sleepInAt = LONG_AGO;
        awake = true;
      }
      case INVOFF, INVON -> inverted = opcode == 0x21;
      case DISPOFF -> on = false;
      case DISPON -> {
        requireWait(wokeAt, 120, "SLPOUT");
        on = true;
      }
      case GAMSET, COLMOD, MADCTL -> awaitingParameter = true;
      default -> broken("command %02X is forbidden, as the sheet does not list it", opcode);
    }
  }

  @Override
  public void data(int value, int hertz) {
    if (!awaitingParameter) {
      broken("parameter %02X follows no command that takes one", value);
      return;
    }
    awaitingParameter = false;
    instruction.add(value);
    Dcs command = Dcs.of(instruction.opcode());
    boolean listed =
        switch (command) {
          case COLMOD -> value == 0x70;
          case MADCTL -> value == 0x00 || value == 0xC0;
          default -> value == 0x00;
        };
    if (!listed) {
      broken("%s is forbidden, as the sheet does not list that value", instruction);
    } else if (command == Dcs.MADCTL) {
      madctl = value;
    }
  }

  @Override
  public void blank(boolean blank) {
    if (blank) {
      requireRest("video stopped");
    }
    super.blank(blank);
  }

  @Override
  public void powerOff() {
    requireRest("power went off");
  }

  private void requireRest(String event) {
    if (now() - sleepInAt < 200 * MILLIS) {
      broken("%s less than 200 ms after SLPIN", event);
    }
  }

  @Override
  public boolean isShowing() {
    return super.isShowing() && awake && on;
  }

  @Override
  int pixel(int x, int y) {
    int cell =
        madctl == (glass.madctl() & 0xC0)
            ? super.pixel(x, y)
            : super.pixel(size().width() - 1 - x, size().height() - 1 - y);
    return glass.tint(cell, false, inverted);
  }

  @Override
  public String nameOf(int opcode) {
    return Dcs.nameOf(opcode);
  }
}
