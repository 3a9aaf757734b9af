package org.panel2d.simulator.internal.chip;

/**
 * Solomon's SSD1301, after the table in the Tianma sheet. Its multiplex ratio is the value plus 2,
 * of which one is the icon line, so it drives as many ordinary lines as its successors do.
 */
final class Ssd1301 extends PagedOled {

  /** The sheet rates no clock, and the module has only I2C. */
  Ssd1301(Glass glass, Surroundings world) {
    super("ssd1301", glass, 9, Integer.MAX_VALUE, false, world);
  }

  @Override
  int ownArguments(int opcode) {
    return switch (opcode) {
      case 0xD0, 0xD1, 0xE0, 0xE2, 0xEE -> 0;
      case 0xAA, 0xAB, 0xD8 -> 1;
      default -> UNKNOWN;
    };
  }

  @Override
  void executeOwn(int opcode) {
    if (opcode == 0xE2) {
      reset();
    } else if (instruction.count() == 1
        && !isListed(opcode, instruction.parameter(0))
        && !isCut()) {
      broken("%s is forbidden, as the chip's table does not list that value", instruction);
    }
  }

  private static boolean isListed(int opcode, int value) {
    return switch (opcode) {
      case 0xAA -> (value & 0x7F) >= 0x41 && (value & 0x7F) <= 0x43;
      case 0xAB -> value == 0x88 || value == 0xA1;
      case 0xD8 -> value == 0x00 || value == 0x05;
      case 0xD9 -> value >= 0x20 && ((value & 0xF) == 8 || (value & 0xF) == 3);
      case 0xDA -> (value & 0x11) == 0x10;
      default -> true;
    };
  }
}
