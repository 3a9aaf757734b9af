package org.panel2d.simulator.internal.chip;

import java.util.Arrays;
import java.util.List;

/**
 * The command that a chip is taking in. One object serves them all, so decoding makes no garbage.
 */
public final class Instruction {
  /** Stands for the opcode of pixels that need no command, as on a paged OLED. */
  public static final int PIXELS = -1;

  static final int NONE = -2;

  /** Far above the longest table of any chip. Further parameters are dropped. */
  private static final int MAX_KEPT = 1024;

  private final int[] parameters = new int[MAX_KEPT];
  private int opcode = NONE;
  private int count;
  private long pixelBytes;
  private long time;
  private int hertz;

  void begin(int newOpcode, long now, int clock) {
    opcode = newOpcode;
    count = 0;
    pixelBytes = 0;
    time = now;
    hertz = clock;
  }

  void add(int parameter) {
    if (count < MAX_KEPT) {
      parameters[count++] = parameter;
    }
  }

  void addPixelBytes(int bytes) {
    pixelBytes += bytes;
  }

  int count() {
    return count;
  }

  int parameter(int index) {
    return parameters[index];
  }

  /** Two parameters as one number, the high byte first. */
  int pair(int index) {
    return parameters[index] << 8 | parameters[index + 1];
  }

  /** The opcode or register, or {@link #PIXELS}. */
  public int opcode() {
    return opcode;
  }

  /** A copy of the parameter bytes. */
  public List<Integer> parameters() {
    return Arrays.stream(parameters, 0, count).boxed().toList();
  }

  /** How many bytes of pixels followed. */
  public long pixelBytes() {
    return pixelBytes;
  }

  /** When the opcode arrived, in nanoseconds. */
  public long time() {
    return time;
  }

  /** The clock of the opcode, or 0 on a bus that has none. */
  public int hertz() {
    return hertz;
  }

  /** Writes a command as datasheets do, such as {@code 2A: 00 34 00 BA}. */
  public static String format(int opcode, List<Integer> parameters, long pixelBytes) {
    var text = new StringBuilder(opcode == PIXELS ? "data" : "%02X".formatted(opcode));
    if (!parameters.isEmpty() || pixelBytes > 0) {
      text.append(':');
    }
    parameters.forEach(parameter -> text.append(" %02X".formatted(parameter)));
    if (pixelBytes > 0) {
      text.append(' ').append(pixelBytes).append(pixelBytes == 1 ? " byte" : " bytes");
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return format(opcode, parameters(), pixelBytes);
  }
}
