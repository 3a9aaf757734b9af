package org.panel2d.simulator.internal.chip;

/** Solomon's SSD1306: a window that wraps by itself, and a charge pump that must be started. */
final class Ssd1306 extends PagedOled {
  private static final int HORIZONTAL = 0;
  private static final int PAGES = 2;

  private int mode;
  private boolean pumping;

  Ssd1306(Glass glass, Surroundings world) {
    super("ssd1306", glass, 8, 10_000_000, true, world);
  }

  @Override
  void defaults() {
    super.defaults();
    mode = PAGES;
    pumping = false;
  }

  @Override
  int ownArguments(int opcode) {
    return switch (opcode) {
      case 0x2E -> 0;
      case 0x20, 0x8D, 0xD5, 0xDB -> 1;
      case 0x21, 0x22 -> 2;
      default -> UNKNOWN;
    };
  }

  @Override
  void executeOwn(int opcode) {
    switch (opcode) {
      case 0x20 -> mode = instruction.parameter(0) & 3;
      case 0x21 -> {
        cursor.left = instruction.parameter(0) & 0x7F;
        cursor.right = instruction.parameter(1) & 0x7F;
        cursor.x = cursor.left;
      }
      case 0x22 -> {
        cursor.top = instruction.parameter(0) & 7;
        cursor.bottom = instruction.parameter(1) & 7;
        cursor.y = cursor.top;
      }
      case 0x8D -> pumping = (instruction.parameter(0) & 4) != 0;
      default -> {}
    }
  }

  @Override
  public void data(int value, int hertz) {
    if (mode != HORIZONTAL && mode != PAGES) {
      broken("pixels are modeled only in the horizontal and page addressing modes");
    }
    super.data(value, hertz);
  }

  @Override
  boolean isPageMode() {
    return mode == PAGES;
  }

  @Override
  public boolean isShowing() {
    return super.isShowing() && pumping;
  }
}
