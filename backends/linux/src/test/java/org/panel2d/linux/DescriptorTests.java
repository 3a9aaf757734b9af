package org.panel2d.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class DescriptorTests {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void makeFile() throws IOException {
    file = Files.createFile(folder.resolve("bus"));
  }

  private static Descriptor open(Path path) {
    return Descriptor.open(path, Abi.O_RDWR, DeviceKind.I2C);
  }

  @Test
  void aChildProcessInheritsNothing() {
    try (Descriptor descriptor = open(file)) {
      String info = SystemFiles.read(Path.of("/proc/self/fdinfo/" + descriptor.number()));
      String flags = info.replaceFirst("(?s).*flags:\\s+(\\d+).*", "$1");

      assertThat(Integer.parseInt(flags, 8) & Abi.O_CLOEXEC).isNotZero();
    }
  }

  @Test
  void aClosedDescriptorCannotReachTheNextOwnerOfItsNumber() {
    Descriptor first = open(file);
    first.close();

    try (Descriptor second = open(file)) {
      first.close();

      assertThat(second.sync()).isZero();
      assertThatThrownBy(first::sync).hasMessage(file + " is closed");
    }
  }

  @Test
  void eachPartOfADeviceHasOneHolderUntilItCloses() {
    try (Descriptor second = open(file)) {
      try (Descriptor first = open(file)) {
        first.claim(0x3C, "0x3c");
        second.claim(0x3D, "0x3d");

        assertThatThrownBy(() -> second.claim(0x3C, "0x3c"))
            .hasMessageStartingWith("0x3c is in use by this program;");
      }
      second.claim(0x3C, "0x3c");
    }
  }

  @Test
  void aRefusalNamesTheProcessAndEndsWithIt() throws Exception {
    Process holder = new ProcessBuilder(Host.java(Claimant.class, file.toString())).start();
    try (Descriptor ours = open(file)) {
      assertThat(holder.getInputStream().read()).isEqualTo('!');

      assertThatThrownBy(() -> ours.claim(0, "it"))
          .hasMessage(
              "it is in use by another panel2d program (process %d); stop it first", holder.pid());

      holder.destroyForcibly().waitFor();
      ours.claim(0, "it");
    } finally {
      holder.destroyForcibly();
    }
  }

  static final class Claimant {
    private Claimant() {}

    public static void main(String[] arguments) throws IOException {
      open(Path.of(arguments[0])).claim(0, "it");
      System.out.println('!');
      System.in.readAllBytes();
    }
  }
}
