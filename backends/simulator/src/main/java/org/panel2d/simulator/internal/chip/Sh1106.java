package org.panel2d.simulator.internal.chip;

/** Sino Wealth's SH1106: pages only, and a converter that runs unless it is switched off. */
final class Sh1106 extends PagedOled {
  private boolean converting;

  Sh1106(Glass glass, Surroundings world) {
    super("sh1106", glass, 8, 4_000_000, true, world);
  }

  @Override
  void defaults() {
    super.defaults();
    converting = true;
  }

  @Override
  int ownArguments(int opcode) {
    return switch (opcode) {
      case 0x30, 0x31, 0x32, 0x33, 0xE0, 0xEE -> 0;
      case 0xAD, 0xD5, 0xDB -> 1;
      default -> UNKNOWN;
    };
  }

  @Override
  void executeOwn(int opcode) {
    if (opcode == 0xAD) {
      converting = (instruction.parameter(0) & 1) != 0;
    }
  }

  @Override
  public boolean isShowing() {
    return super.isShowing() && converting;
  }
}
