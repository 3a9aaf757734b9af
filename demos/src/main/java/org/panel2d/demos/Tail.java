package org.panel2d.demos;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Consumer;

/** Cuts a stream into lines of UTF-8, and follows a file as it grows, is emptied or is replaced. */
final class Tail {
  private static final int LONGEST_LINE = 4096;
  private static final int HISTORY_BYTES = 32 * 1024;

  private final Consumer<String> lines;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private boolean skipping;

  Tail(Consumer<String> lines) {
    this.lines = lines;
  }

  void readAll(InputStream in) throws IOException {
    read(in);
    if (line.size() > 0) {
      endLine();
    }
  }

  /** Follows a regular file until the thread is interrupted, and reads a pipe to its end. */
  void follow(File file) throws IOException, InterruptedException {
    if (!file.isFile()) {
      try (var in = new FileInputStream(file)) {
        readAll(in);
      }
      return;
    }
    long position = Math.max(0, file.length() - HISTORY_BYTES);
    skipping = position > 0;
    Object identity = null;
    while (true) {
      try (var in = new FileInputStream(file)) {
        var now = Files.readAttributes(file.toPath(), BasicFileAttributes.class);
        if (now.size() < position || (identity != null && !identity.equals(now.fileKey()))) {
          position = 0;
        }
        identity = now.fileKey();
        position = in.skip(position) + read(in);
      } catch (FileNotFoundException | NoSuchFileException e) {
        position = 0; // It is being rotated, and will be back.
      }
      Thread.sleep(100);
    }
  }

  private long read(InputStream in) throws IOException {
    byte[] buffer = new byte[8192];
    long total = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          endLine();
        } else if (buffer[i] != '\r' && line.size() < LONGEST_LINE) {
          line.write(buffer[i]);
        }
      }
      total += count;
    }
    return total;
  }

  private void endLine() {
    if (!skipping) {
      lines.accept(line.toString(UTF_8));
    }
    skipping = false;
    line.reset();
  }
}
