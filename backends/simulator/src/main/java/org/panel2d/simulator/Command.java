package org.panel2d.simulator;

import java.time.Duration;
import java.util.List;
import org.panel2d.simulator.internal.chip.Instruction;

/**
 * A command as the chip received it.
 *
 * @param opcode the opcode or register, or {@link #PIXELS}
 * @param parameters its bytes; a 16-bit register's value is two, the high one first
 * @param pixelBytes how many bytes of pixels followed
 * @param time when it arrived, on the virtual clock
 * @param hertz the SPI clock of the opcode, or 0 on another bus
 */
public record Command(
    int opcode, List<Integer> parameters, long pixelBytes, Duration time, int hertz) {

  /** Stands for the opcode of pixels that need no command, as on a one-bit OLED. */
  public static final int PIXELS = Instruction.PIXELS;

  /** Copies the parameters. */
  public Command {
    parameters = List.copyOf(parameters);
  }

  /** As datasheets write it: {@code 29}, {@code 2A: 00 34 00 BA}, or {@code 2C: 480 bytes}. */
  @Override
  public String toString() {
    return Instruction.format(opcode, parameters, pixelBytes);
  }
}
