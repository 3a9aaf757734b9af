package org.panel2d.simulator.internal.chip;

/** Solomon's SSD1351 color OLED: one-byte addresses, and arguments that come as data. */
final class Ssd1351 extends Chip {
  private static final int RATED_HERTZ = 20_000_000;
  private static final int COLUMNS = 0x15;
  private static final int WRITE = 0x5C;
  private static final int ROWS = 0x75;
  private static final int REMAP = 0xA0;
  private static final int ALL_OFF = 0xA4;
  private static final int ALL_ON = 0xA5;
  private static final int NORMAL = 0xA6;
  private static final int INVERSE = 0xA7;

  private final PixelShifter shifter = new PixelShifter();
  private boolean on;
  private int mode;
  private int remap;
  private int lines;
  private int startLine;
  private int lineOffset;

  Ssd1351(Glass glass, Surroundings world) {
    super("ssd1351", glass, new Memory(glass.ram(), false), world);
  }

  @Override
  void defaults() {
    on = false;
    mode = NORMAL;
    remap = 0x40;
    lines = memory.rows();
    startLine = 0;
    lineOffset = 0;
    shifter.clear();
    cursor.cover(memory.columns(), memory.rows());
  }

  @Override
  public void command(int opcode, int hertz) {
    finish();
    begin(opcode, hertz);
    if (on) {
      caughtUp();
    }
    requireClock(hertz, RATED_HERTZ);
    switch (opcode) {
      case WRITE -> cursor.resume(); // The address commands move the cursor; this one does not.
      case ALL_OFF, ALL_ON, NORMAL, INVERSE -> mode = opcode;
      case 0xAE, 0xAF -> on = opcode == 0xAF;
      default -> {}
    }
  }

  private void finish() {
    int spare = shifter.clear();
    int ended = instruction.opcode();
    if (isCut()) {
      return;
    }
    if (spare > 0) {
      broken("command 5C ended with a partial pixel");
    }
    if ((ended == COLUMNS || ended == ROWS) && instruction.count() != 2) {
      broken("command %02X takes 2 arguments, sent as data, not %d", ended, instruction.count());
    }
  }

  @Override
  public void data(int value, int hertz) {
    if (instruction.opcode() == WRITE) {
      countPixelBytes(1, hertz);
      shiftIn(value);
    } else if (instruction.opcode() == Instruction.NONE) {
      broken("data byte %02X follows no command", value);
    } else {
      requireClock(hertz, RATED_HERTZ);
      instruction.add(value);
      if (instruction.count() == 1) {
        firstArgument(value);
      } else if (instruction.opcode() == COLUMNS) {
        cursor.right = value;
      } else if (instruction.opcode() == ROWS) {
        cursor.bottom = value;
      }
    }
  }

  private void firstArgument(int value) {
    switch (instruction.opcode()) {
      case COLUMNS -> {
        cursor.left = value;
        cursor.x = value;
        return;
      }
      case ROWS -> {
        cursor.top = value;
        cursor.y = value;
        return;
      }
      case REMAP -> remap = value;
      case 0xA1 -> startLine = value & 0x7F;
      case 0xA2 -> lineOffset = value & 0x7F;
      case 0xCA -> lines = (value & 0x7F) + 1;
      default -> {}
    }
    layoutChanged();
  }

  private void shiftIn(int value) {
    if ((remap & 1) != 0 || remap >= 0xC0) {
      broken("pixels are not modeled with A0: %02X, only row by row in 16 or 18 bits", remap);
    }
    boolean deep = remap >= 0x80;
    // In 18 bits, each byte has its color in the low six.
    int color = shifter.shiftIn(deep ? value << 2 & 0xFF : value, 8, deep ? 24 : 16);
    if (color != PixelShifter.INCOMPLETE) {
      store(column(cursor.x), cursor.y, color);
    }
  }

  private int column(int address) {
    return (remap & 2) == 0 ? address : memory.columns() - 1 - address;
  }

  @Override
  void written(int left, int top, int right, int bottom) {
    super.written(column(left), top, column(right), bottom);
  }

  @Override
  public boolean isShowing() {
    return on && mode != ALL_OFF;
  }

  @Override
  int pixel(int x, int y) {
    if (y >= lines) {
      return Memory.BLACK;
    }
    if (mode == ALL_ON) {
      return Memory.WHITE;
    }
    int line = ((remap & 0x10) != 0 ? y : lines - 1 - y) + glass.offset().y();
    int cell = memory.get(x + glass.offset().x(), (line + startLine + lineOffset) % memory.rows());
    return glass.tint(cell, (remap & 4) != 0, mode == INVERSE);
  }

  @Override
  public String nameOf(int opcode) {
    return switch (opcode) {
      case COLUMNS -> "columns";
      case ROWS -> "rows";
      case WRITE -> "write RAM";
      case REMAP -> "remap and depth";
      case ALL_OFF -> "all off";
      case ALL_ON -> "all on";
      case NORMAL -> "normal";
      case INVERSE -> "inverse";
      case 0xAE -> "display off";
      case 0xAF -> "display on";
      default -> "";
    };
  }
}
