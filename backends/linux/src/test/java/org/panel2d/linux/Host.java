package org.panel2d.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.panel2d.port.Clock;

/** What tests need of the machine that they run on. */
final class Host {
  private Host() {}

  /** A command that runs a test class in a new JVM. */
  static List<String> java(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaArguments(main, arguments));
    return command;
  }

  static List<String> javaArguments(Class<?> main, String... arguments) {
    String flags = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED";
    List<String> words = new ArrayList<>(List.of(flags.split(" ")));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    words.addAll(List.of(arguments));
    return words;
  }

  /** What a command printed, on either stream, and its exit status. */
  record Result(int status, String output) {}

  static Result run(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Result(process.waitFor(), output);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The output of a command that must succeed. */
  static String output(List<String> command) {
    Result result = run(command);
    assertThat(result.status()).as(result.output()).isZero();
    return result.output();
  }

  static Path pipe(Path folder) {
    Path pipe = folder.resolve("pipe");
    output(List.of("mkfifo", pipe.toString()));
    return pipe;
  }

  /** What this process's descriptors lead to. */
  static List<String> openFiles() {
    return SystemFiles.list(Path.of("/proc/self/fd"), "*").stream()
        .flatMap(
            link -> {
              try {
                return Stream.of(Files.readSymbolicLink(link).toString());
              } catch (IOException listingsOwn) {
                return Stream.empty();
              }
            })
        .toList();
  }

  static void await(BooleanSupplier condition) {
    long end = System.nanoTime() + Duration.ofMinutes(3).toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        throw new AssertionError("waited in vain");
      }
      Clock.SYSTEM.sleep(Duration.ofMillis(10));
    }
  }
}
