package org.panel2d.simulator.internal.chip;

import org.panel2d.panel.Size;

/**
 * What the one-bit OLED chips share. A byte of data is eight rows of one column, and a command's
 * arguments come as commands. The cursor counts columns and pages.
 */
abstract class PagedOled extends Chip {
  static final int UNKNOWN = -1;
  private static final int LINES = 64;

  private final int ratedHertz;
  private final boolean mountedFlipped;
  private int awaited;

  private boolean on;
  private boolean allOn;
  private boolean inverted;
  private boolean columnsFlipped;
  private boolean linesFlipped;
  private int lines;
  private int startLine;
  private int lineOffset;

  /** A glass that is {@code mountedFlipped} is upright at A1 and C8. */
  PagedOled(
      String name, Glass glass, int pages, int hertz, boolean mountedFlipped, Surroundings world) {
    super(name, glass, new Memory(new Size(glass.ram().width(), 8 * pages), true), world);
    this.ratedHertz = hertz;
    this.mountedFlipped = mountedFlipped;
  }

  /** How many arguments a command of this chip's own takes, or {@link #UNKNOWN}. */
  abstract int ownArguments(int opcode);

  /** Carries out a command of this chip's own, now that its arguments are in. */
  abstract void executeOwn(int opcode);

  /** Whether the cursor stays in its page, and the page and nibble commands move it. */
  boolean isPageMode() {
    return true;
  }

  @Override
  void defaults() {
    awaited = 0;
    on = false;
    allOn = false;
    inverted = false;
    columnsFlipped = false;
    linesFlipped = false;
    lines = LINES;
    startLine = 0;
    lineOffset = 0;
    cursor.cover(memory.columns(), memory.rows() / 8);
  }

  /** A failed transfer does not end a command: the next bytes are taken for its arguments. */
  @Override
  public final void command(int value, int hertz) {
    if (awaited > 0) {
      instruction.add(value);
      awaited--;
    } else {
      begin(value, hertz);
      if (isShowing()) {
        caughtUp();
      }
      int arguments = arguments(value);
      if (arguments == UNKNOWN) {
        broken("command %02X is forbidden, as the chip's table does not list it", value);
        return;
      }
      awaited = arguments;
    }
    requireClock(hertz, ratedHertz);
    if (awaited == 0) {
      execute(instruction.opcode());
    }
  }

  private int arguments(int opcode) {
    if (opcode < 0x20 || (opcode & 0xC0) == 0x40 || (opcode & 0xF0) == 0xC0 || isPage(opcode)) {
      return 0;
    }
    return switch (opcode) {
      case 0xA0, 0xA1, 0xA4, 0xA5, 0xA6, 0xA7, 0xAE, 0xAF, 0xE3 -> 0;
      case 0x81, 0xA8, 0xD3, 0xD9, 0xDA -> 1;
      default -> ownArguments(opcode);
    };
  }

  private boolean isPage(int opcode) {
    return opcode >= 0xB0 && opcode < 0xB0 + memory.rows() / 8;
  }

  private void execute(int opcode) {
    if (opcode < 0x20 || isPage(opcode)) {
      move(opcode);
    } else if ((opcode & 0xC0) == 0x40) {
      startLine = opcode & 0x3F;
      layoutChanged();
    } else if ((opcode & 0xF0) == 0xC0) {
      linesFlipped = (opcode & 8) != 0;
      layoutChanged();
    } else {
      switch (opcode) {
        case 0xA0, 0xA1 -> columnsFlipped = opcode == 0xA1;
        case 0xA4, 0xA5 -> allOn = opcode == 0xA5;
        case 0xA6, 0xA7 -> inverted = opcode == 0xA7;
        case 0xAE, 0xAF -> on = opcode == 0xAF;
        case 0xA8 -> {
          lines = (instruction.parameter(0) & 0x3F) + 1;
          layoutChanged();
        }
        case 0xD3 -> {
          lineOffset = instruction.parameter(0) & 0x3F;
          layoutChanged();
        }
        default -> executeOwn(opcode);
      }
    }
  }

  private void move(int opcode) {
    if (!isPageMode()) {
      return;
    }
    int nibble = opcode & 0xF;
    switch (opcode >> 4) {
      case 0 -> cursor.x = (cursor.x & 0xF0) | nibble;
      case 1 -> cursor.x = nibble << 4 | (cursor.x & 0xF);
      default -> cursor.y = nibble;
    }
    cursor.resume();
  }

  @Override
  public void data(int value, int hertz) {
    if (awaited > 0) {
      awaited = 0;
      if (!isCut()) {
        broken("pixels came before the arguments of command %02X", instruction.opcode());
      }
    }
    if (instruction.opcode() != Instruction.PIXELS) {
      begin(Instruction.PIXELS, hertz);
    }
    countPixelBytes(1, hertz);
    if (isPageMode()) {
      cursor.left = 0;
      cursor.right = memory.columns() - 1;
      cursor.top = cursor.y;
      cursor.bottom = cursor.y;
    } else {
      cursor.resume();
    }
    int column = column(cursor.x);
    int top = 8 * cursor.y;
    for (int bit = 1; bit < 8; bit++) {
      memory.set(column, top + bit, (value >> bit & 1) * Memory.WHITE);
    }
    store(column, top, (value & 1) * Memory.WHITE);
  }

  /** The remap acts as data is written, so RAM is kept here in the glass's own direction. */
  private int column(int address) {
    return columnsFlipped == mountedFlipped ? address : memory.columns() - 1 - address;
  }

  @Override
  final void written(int left, int top, int right, int bottom) {
    super.written(column(left), 8 * top, column(right), 8 * bottom + 7);
  }

  @Override
  public boolean isShowing() {
    return on;
  }

  @Override
  final int pixel(int x, int y) {
    if (y >= lines) {
      return Memory.BLACK;
    }
    if (allOn) {
      return Memory.WHITE;
    }
    int line = (linesFlipped == mountedFlipped ? y : lines - 1 - y) + glass.offset().y();
    int cell = memory.get(x + glass.offset().x(), (line + startLine + lineOffset) % LINES);
    return glass.tint(cell, false, inverted);
  }

  @Override
  public String nameOf(int opcode) {
    return switch (opcode >> 4) {
      case 0x0 -> "column, low nibble";
      case 0x1 -> "column, high nibble";
      case 0x4, 0x5, 0x6, 0x7 -> "start line";
      case 0xB -> "page";
      case 0xC -> "scan direction";
      default ->
          switch (opcode) {
            case 0x20 -> "addressing mode";
            case 0x21 -> "columns";
            case 0x22 -> "pages";
            case 0x81 -> "contrast";
            case 0xA0, 0xA1 -> "segment remap";
            case 0xA4 -> "show RAM";
            case 0xA5 -> "all on";
            case 0xA6 -> "normal";
            case 0xA7 -> "inverse";
            case 0xA8 -> "multiplex ratio";
            case 0xAE -> "display off";
            case 0xAF -> "display on";
            case 0xD3 -> "display offset";
            default -> "";
          };
    };
  }
}
