package org.panel2d.drivers.catalog;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The commands that set a controller up. */
public record Script(List<Command> commands) {
  static final Script EMPTY = new Script(List.of());

  /** Copies the commands. */
  public Script {
    commands = List.copyOf(commands);
  }

  /** The last command with one of these opcodes, which is the one that counts. */
  public Optional<Command> last(Integer... opcodes) {
    Set<Integer> wanted = Set.of(opcodes);
    return commands.stream().filter(c -> wanted.contains(c.opcode())).reduce((a, b) -> b);
  }

  /**
   * Puts {@code command} in the place of each with its opcode or one of {@code opposites}, or at
   * the end if there is none. Waits stay where they are.
   */
  public Script with(Command command, Integer... opposites) {
    Predicate<Command> replaced =
        c -> c.opcode() == command.opcode() || List.of(opposites).contains(c.opcode());
    return commands.stream().anyMatch(replaced)
        ? map(c -> replaced.test(c) ? command.waiting(c.delayMillis()) : c)
        : new Script(Stream.concat(commands.stream(), Stream.of(command)).toList());
  }

  /** Leaves out these opcodes, and the waits after them. */
  public Script without(Integer... opcodes) {
    Set<Integer> unwanted = Set.of(opcodes);
    return new Script(commands.stream().filter(c -> !unwanted.contains(c.opcode())).toList());
  }

  /** Changes every command. */
  public Script map(UnaryOperator<Command> change) {
    return new Script(commands.stream().map(change).toList());
  }
}
