package org.panel2d.simulator.internal.trace;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.panel2d.panel.PanelException;

/** Writes pictures, and says plainly why a file cannot be written. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Fails now if the file could not be written later. It leaves the file as it is. */
  public static void check(String what, Path file) {
    try {
      boolean existed = Files.exists(file) || Files.isSymbolicLink(file);
      Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE).close();
      if (!existed) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw cannotWrite(what, file, e);
    }
  }

  /** Writes a PNG file. */
  public static void write(String what, Path file, BufferedImage picture) {
    try {
      Files.write(file, png(picture));
    } catch (IOException e) {
      throw cannotWrite(what, file, e);
    }
  }

  /** Encodes in memory, since ImageIO's cache files cannot be had while the JVM shuts down. */
  public static byte[] png(BufferedImage picture) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(picture, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The error for a file that could not be written. */
  public static PanelException cannotWrite(String what, Path file, IOException cause) {
    String why;
    if (cause instanceof NoSuchFileException) {
      why = "its folder does not exist; create it";
    } else if (cause instanceof AccessDeniedException) {
      why = "no permission; choose another place";
    } else {
      String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
      why = (reason == null ? "something else is in its way" : reason) + "; choose another place";
    }
    return new PanelException("cannot write the " + what + " " + file + ": " + why, cause);
  }
}
