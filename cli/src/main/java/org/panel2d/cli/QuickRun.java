package org.panel2d.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.panel2d.awt.internal.Launcher;
import org.panel2d.internal.text.TextFile;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/**
 * Runs the plainest form of the run command without picocli, which takes a fifth of a Swing
 * program's start: {@code run --KEY VALUE... [-cp PATH] PROGRAM...}, naming a panel or a board.
 * Anything else, and every mistake in an option, is left to {@link RunCommand}.
 */
final class QuickRun {
  private QuickRun() {}

  /** The exit status, or nothing if the arguments are not of that form. */
  static OptionalInt attempt(List<String> args) {
    if (args.isEmpty() || !args.get(0).equals("run")) {
      return OptionalInt.empty();
    }
    Settings settings;
    String classPath = null;
    int at = 1;
    try {
      settings = Settings.system();
      for (; at + 1 < args.size() && !args.get(at + 1).startsWith("-"); at += 2) {
        if (args.get(at).equals("-cp")) {
          classPath = args.get(at + 1);
        } else if (isSetting(args.get(at))) {
          settings = settings.with(args.get(at).substring(2), args.get(at + 1));
        } else {
          break;
        }
      }
    } catch (SettingsException e) {
      return OptionalInt.empty();
    }
    boolean named = settings.has(Setting.PANEL) || settings.has(Setting.BOARD);
    if (!named || at == args.size() || args.get(at).startsWith("-")) {
      return OptionalInt.empty();
    }
    try {
      return OptionalInt.of(launch(settings, classPath, args.subList(at, args.size()), null));
    } catch (RuntimeException e) {
      return OptionalInt.of(
          Failure.report(new PrintWriter(System.err, false, Charset.defaultCharset()), e));
    }
  }

  private static boolean isSetting(String option) {
    return Setting.all().stream().anyMatch(setting -> option.equals("--" + setting.key()));
  }

  /** Runs a program, the first of {@code words}, and returns its exit status. */
  static int launch(
      Settings settings, @Nullable String classPath, List<String> words, @Nullable Duration limit) {
    List<String> arguments = words.subList(1, words.size());
    if (arguments.stream().anyMatch(word -> word.matches("--(panel|board|seconds|snapshot)"))) {
      System.err.println(
          "panel2d: options after "
              + words.get(0)
              + " go to the program; panel2d's come before it");
    }
    return classPath == null
        ? Launcher.runJar(
            settings, TextFile.path(words.get(0), SettingsException::new), arguments, limit)
        : Launcher.runClass(settings, classPath, words.get(0), arguments, limit);
  }
}
