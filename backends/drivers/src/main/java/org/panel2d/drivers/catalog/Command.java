package org.panel2d.drivers.catalog;

import java.util.List;
import java.util.stream.IntStream;

/** One step of a {@link Script}: an opcode with its parameters, and a wait after it. */
public record Command(int opcode, List<Integer> parameters, int delayMillis) {

  /** Copies the parameters, and rejects what is not a byte. */
  public Command {
    parameters = List.copyOf(parameters);
    if (opcode >> 8 != 0 || parameters.stream().anyMatch(value -> value >> 8 != 0)) {
      throw new IllegalArgumentException("an opcode and its parameters are bytes, from 0 to 255");
    }
  }

  /** A command with no wait. */
  public static Command of(int opcode, int... parameters) {
    return new Command(opcode, IntStream.of(parameters).boxed().toList(), 0);
  }

  /** A command whose parameters are 16-bit values, high byte first. */
  public static Command ofWords(int opcode, int... words) {
    return of(opcode, IntStream.of(words).flatMap(w -> IntStream.of(w >> 8, w & 0xFF)).toArray());
  }

  /** The same command with another wait. */
  public Command waiting(int millis) {
    return new Command(opcode, parameters, millis);
  }

  /** The parameters as one number, the first one highest. */
  public int value() {
    return parameters.stream().reduce(0, (high, low) -> high << 8 | low);
  }

  /** The opcode and then the parameters. */
  public byte[] bytes() {
    byte[] bytes = new byte[1 + parameters.size()];
    bytes[0] = (byte) opcode;
    for (int i = 0; i < parameters.size(); i++) {
      bytes[1 + i] = parameters.get(i).byteValue();
    }
    return bytes;
  }
}
