package org.panel2d.simulator.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.panel2d.simulator.internal.chip.Chip;
import org.panel2d.simulator.internal.chip.Instruction;
import org.panel2d.simulator.internal.chip.Probe;

/** Puts what is decoded into words: a line for each command, and notes between them. */
final class Listing implements Probe {
  private static final int MAX_NOTE = 200;

  private final Chip chip;
  private final Consumer<String> out;
  private final List<String> notes = new ArrayList<>();
  private long commands;

  Listing(Chip chip, Consumer<String> out) {
    this.chip = chip;
    this.out = out;
  }

  long commands() {
    return commands;
  }

  @Override
  public void command(Instruction instruction) {
    commands++;
    print(
        instruction.time(), "%-24s  %s".formatted(instruction, chip.nameOf(instruction.opcode())));
  }

  @Override
  public void resetting() {
    note("the chip resets");
  }

  @Override
  public void lit() {
    note("the glass lights up");
  }

  @Override
  public void darkened() {
    note("the glass goes dark");
  }

  /** Keeps a note until the command that led to it is listed. It cannot steer a terminal. */
  void note(String text) {
    String brief = text.length() > MAX_NOTE ? text.substring(0, MAX_NOTE) + "..." : text;
    String plain = brief.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    if (!notes.contains(plain)) {
      notes.add(plain);
    }
  }

  /** Prints the notes that one event gave rise to. */
  void endEvent(long nanos) {
    if (!notes.isEmpty()) {
      chip.settle();
      notes.forEach(note -> print(nanos, "-- " + note));
      notes.clear();
    }
  }

  private void print(long nanos, String text) {
    out.accept(String.format(Locale.ROOT, "%11.6f  %s", nanos / 1e9, text).stripTrailing());
  }
}
