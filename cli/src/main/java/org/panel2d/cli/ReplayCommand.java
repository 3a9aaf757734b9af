package org.panel2d.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.simulator.internal.replay.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    description = {
      "Decodes a wire trace to a list of commands, and to pictures.",
      "A trace of a real kernel needs --panel, and any wiring other than --dc 25 --reset 27."
    })
final class ReplayCommand extends PanelCommand {
  @Parameters(paramLabel = "TRACE", description = "From --trace, or from the kernel rig")
  private Path trace = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "For the pictures; TRACE-frames by default")
  private @Nullable Path folder;

  @Override
  void run() throws IOException {
    Settings settings = settings();
    Path pictures = folder != null ? folder : Path.of(trace.getFileName() + "-frames");
    Replay.Summary summary =
        Replay.run(trace, settings.without(Setting.SNAPSHOT), pictures, out()::println);
    out().printf("%d commands and %d frame marks%n", summary.commands(), summary.frames());
    Path last = summary.lastPicture();
    if (last == null) {
      out().println("The glass never showed a picture");
      return;
    }
    out().println("The last picture is in " + last);
    Optional<Path> snapshot = settings.get(Setting.SNAPSHOT);
    if (snapshot.isPresent()) {
      try {
        Files.write(snapshot.get(), Files.readAllBytes(last));
      } catch (IOException e) {
        throw new IOException("cannot write " + snapshot.get() + "; check its folder", e);
      }
    }
  }
}
