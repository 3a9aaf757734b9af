package org.panel2d.demos;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 5, unit = TimeUnit.MINUTES)
class TailTest {
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Tail tail = new Tail(lines::add);

  @Test
  void cutsAStreamIntoLinesOfBoundedLength() throws Exception {
    tail.readAll(
        new ByteArrayInputStream(("größe\r\n" + "x".repeat(99_999) + "\nlast").getBytes(UTF_8)));

    assertThat(lines).containsExactly("größe", "x".repeat(4096), "last");
  }

  @Test
  void followsAFileThatGrowsIsEmptiedAndIsReplaced(@TempDir Path directory) throws Exception {
    Path file = Files.writeString(directory.resolve("log"), "x".repeat(99_999) + "\nfirst\nsec");
    var follower =
        new FutureTask<>(
            () -> {
              tail.follow(file.toFile());
              return true;
            });
    new Thread(follower).start();
    try {
      assertThat(lines.take()).isEqualTo("first");

      Files.writeString(file, "ond\n", StandardOpenOption.APPEND);
      assertThat(lines.take()).isEqualTo("second");

      Files.writeString(file, "emptied\n");
      assertThat(lines.take()).isEqualTo("emptied");

      Files.move(
          Files.writeString(directory.resolve("new"), "replaced by more\n"),
          file,
          StandardCopyOption.ATOMIC_MOVE);
      assertThat(lines.take()).isEqualTo("replaced by more");
    } finally {
      follower.cancel(true);
    }
  }
}
