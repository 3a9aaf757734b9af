package org.panel2d.cli;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs an unmodified Swing or AWT program on the panel.")
final class RunCommand extends PanelCommand {
  @Parameters(
      paramLabel = "PROGRAM",
      arity = "1..*",
      description = "A jar, or with -cp a main class. All that follows is the program's.")
  private List<String> words = List.of();

  @Option(
      names = {"-cp", "-classpath", "--class-path"},
      paramLabel = "PATH",
      description = "The program's class path")
  private @Nullable String classPath;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      converter = Seconds.class,
      description = "Stops the program after this long, with status 0")
  private @Nullable Duration seconds;

  /** The JVM is the program's, so its properties stay as they are. */
  @Override
  void prepareJvm() {}

  @Override
  void run() {
    status = QuickRun.launch(settingsWithPanel(), classPath, words, seconds);
  }
}
