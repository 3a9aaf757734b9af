package org.panel2d.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** How a command ended. */
public record Run(int status, String out, String err) {
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** Runs a command in this JVM. */
  static Run of(Object... words) {
    String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Main.commandLine(args)
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(args);
    return new Run(status, out.toString(), err.toString());
  }

  /** Starts a JVM in a folder, which also takes its output. */
  public static Process start(Path folder, Map<String, String> environment, Object... words)
      throws IOException {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(JAVA, "-XX:+UseSerialGC"), Stream.of(words))
                .map(Object::toString)
                .toList());
    builder.environment().remove("DISPLAY");
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().putAll(environment);
    return builder
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("out.log").toFile())
        .redirectError(folder.resolve("err.log").toFile())
        .start();
  }

  public static Run await(Path folder, Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the JVM ended").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(
        process.exitValue(), text(folder.resolve("out.log")), text(folder.resolve("err.log")));
  }

  /** Runs a JVM in a folder. */
  public static Run java(Path folder, Object... words) throws IOException, InterruptedException {
    return await(folder, start(folder, Map.of(), words));
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
