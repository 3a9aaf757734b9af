package org.panel2d.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panel2d.settings.Setting;
import picocli.CommandLine.Model.OptionSpec;

/** The command line's own words, for the tests of the whole project. */
public final class Commands {
  private Commands() {}

  /** Each command, alone and with each option that is no setting. */
  public static List<String> withOptions() {
    Set<String> settings =
        Setting.all().stream().map(setting -> "--" + setting.key()).collect(Collectors.toSet());
    List<String> words = new ArrayList<>();
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              words.add(name);
              for (OptionSpec option : command.getCommandSpec().options()) {
                Stream.of(option.names())
                    .filter(word -> !settings.contains(word) && !option.inherited())
                    .forEach(word -> words.add(name + " " + word));
              }
            });
    return words;
  }
}
