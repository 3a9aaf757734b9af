package org.panel2d.simulator.internal.chip;

import static java.util.Map.entry;
import static org.panel2d.simulator.internal.chip.VirtualTime.LONG_AGO;

import java.util.Arrays;
import java.util.Map;

/**
 * Hitachi's HD66766: 16-bit registers behind an index, each sent as two bytes, the high one first.
 */
final class Hd66766 extends Chip {
  private static final int OSCILLATOR = 0x00;
  private static final int OUTPUT = 0x01;
  private static final int WAVEFORM = 0x02;
  private static final int POWER = 0x03;
  private static final int ENTRY = 0x05;
  private static final int DISPLAY = 0x07;
  private static final int COLUMNS = 0x16;
  private static final int ROWS = 0x17;
  private static final int MASK = 0x20;
  private static final int ADDRESS = 0x21;
  private static final int RAM = 0x22;
  private static final int COUNT_UP = 0x0030;

  private static final Map<Integer, String> NAMES =
      Map.ofEntries(
          entry(OSCILLATOR, "start oscillation"),
          entry(OUTPUT, "driver output"),
          entry(WAVEFORM, "driving waveform"),
          entry(POWER, "power 1"),
          entry(0x04, "contrast"),
          entry(ENTRY, "entry mode"),
          entry(0x06, "compare"),
          entry(DISPLAY, "display control"),
          entry(0x0B, "frame cycle"),
          entry(0x0C, "power 2"),
          entry(0x11, "vertical scroll"),
          entry(0x14, "first screen"),
          entry(0x15, "second screen"),
          entry(COLUMNS, "columns"),
          entry(ROWS, "rows"),
          entry(MASK, "write mask"),
          entry(ADDRESS, "RAM address"),
          entry(RAM, "RAM data"));

  private final int[] registers = new int[0x40];
  private boolean oscillating;
  private long startedAt = LONG_AGO;
  private int highByte = -1;
  private boolean highByteIsData;

  Hd66766(Glass glass, Surroundings world) {
    super("hd66766", glass, new Memory(glass.ram(), false), world);
  }

  @Override
  void defaults() {
    Arrays.fill(registers, 0);
    registers[OUTPUT] = memory.rows() / 8 - 1;
    registers[ENTRY] = COUNT_UP;
    cursor.cover(memory.columns(), memory.rows());
    oscillating = false;
    highByte = -1;
    forgetWaits();
  }

  @Override
  void forgetWaits() {
    startedAt = LONG_AGO;
  }

  @Override
  public void command(int value, int hertz) {
    pair(false, value);
  }

  @Override
  public void data(int value, int hertz) {
    pair(true, value);
  }

  private void pair(boolean isData, int value) {
    int high = highByte;
    if (high >= 0 && isData == highByteIsData) {
      highByte = -1;
      word(isData, high << 8 | value, 0);
      return;
    }
    highByte = value;
    highByteIsData = isData;
    if (high >= 0) {
      broken("RS changed after half a word; an index, a value and a pixel each take two bytes");
    }
  }

  @Override
  public void word(boolean isData, int value, int hertz) {
    int index = instruction.opcode();
    if (!isData) {
      select(value & 0x7F);
    } else if (index == RAM) {
      writePixel(value);
    } else if (nameOf(index).isEmpty()) {
      broken("value %04X follows no index of a register", value);
    } else {
      requireWait(startedAt, 10, "the oscillator started");
      instruction.add(value >> 8);
      instruction.add(value & 0xFF);
      write(index, value);
    }
  }

  private void select(int index) {
    begin(index, 0);
    if (nameOf(index).isEmpty()) {
      broken("there is no register R%02X", index);
    }
  }

  private void write(int index, int value) {
    registers[index] = value;
    switch (index) {
      case OSCILLATOR -> {
        if ((value & 1) != 0 && !oscillating) {
          oscillating = true;
          startedAt = isResetUnnoticed() ? LONG_AGO : now();
        }
      }
      case OUTPUT -> layoutChanged();
      case WAVEFORM -> {
        if ((value & 0x400) != 0) {
          reset();
        }
      }
      case POWER -> oscillating &= (value & 1) == 0;
      case COLUMNS -> {
        cursor.left = value & 0xFF;
        cursor.right = value >> 8;
      }
      case ROWS -> {
        cursor.top = value & 0xFF;
        cursor.bottom = value >> 8;
      }
      case ADDRESS -> {
        cursor.x = value & 0xFF;
        cursor.y = value >> 8;
        cursor.resume();
      }
      default -> {}
    }
    if (isShowing()) {
      caughtUp();
    }
  }

  private void writePixel(int value) {
    requireWait(startedAt, 10, "the oscillator started");
    if (registers[ENTRY] != COUNT_UP || registers[MASK] != 0) {
      broken("pixels are modeled only with R05 = 0030 and R20 = 0000");
    }
    countPixelBytes(2, 0);
    store(cursor.x, cursor.y, Memory.from565(value));
  }

  @Override
  public boolean isShowing() {
    boolean driven = (registers[POWER] & 0xC) != 0 && (registers[POWER] & 3) == 0;
    return oscillating && driven && (registers[DISPLAY] & 3) == 3;
  }

  @Override
  int pixel(int x, int y) {
    int output = registers[OUTPUT];
    int lines = 8 * ((output & 0x1F) + 1);
    int column = x + glass.offset().x();
    int line = y + glass.offset().y();
    if (line >= lines) {
      return Memory.BLACK;
    }
    int cell =
        (registers[DISPLAY] & 8) != 0
            ? Memory.WHITE
            : memory.get(
                (output & 0x100) == 0 ? column : memory.columns() - 1 - column,
                (output & 0x200) == 0 ? line : lines - 1 - line);
    return glass.tint(cell, false, (registers[DISPLAY] & 4) != 0);
  }

  @Override
  public String nameOf(int index) {
    return index >= 0x30 && index <= 0x3F ? "palette" : NAMES.getOrDefault(index, "");
  }
}
