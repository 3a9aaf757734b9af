package org.panel2d.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backend on a 32-bit ARM JVM under qemu-user, and its layouts against ARM's headers. */
class ArmIT {
  private static final String TOOL = Path.of("src/test/arm/arm-tool").toAbsolutePath().toString();

  @TempDir Path folder;

  private static String onArm(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>(List.of(TOOL, "java"));
    command.addAll(Host.javaArguments(main, arguments));
    return Host.output(command);
  }

  private Host.Result compile(String architecture, String source) throws IOException {
    Path file = Files.writeString(folder.resolve("abi.c"), source);
    return Host.run(List.of(TOOL, architecture, file.toString()));
  }

  @Test
  void theLayoutsOfA32BitJvmAreThoseOfArmhf() throws IOException {
    assertThat(compile("armhf", onArm(AbiAssertions.class))).isEqualTo(new Host.Result(0, ""));
  }

  @Test
  void theLayoutsOfA64BitJvmAreThoseOfArm64AndNotOfArmhf() throws Exception {
    assertThat(compile("arm64", AbiAssertions.source())).isEqualTo(new Host.Result(0, ""));
    assertThat(compile("armhf", AbiAssertions.source()).output())
        .contains("static assertion failed: \"sizeof(struct input_event)\"");
  }

  @Test
  void systemCallsGetTheirArgumentsOnA32BitJvm() throws IOException {
    Path file = Files.writeString(folder.resolve("memory"), "----");

    assertThat(onArm(ArmProbe.class, Host.pipe(folder).toString(), file.toString()))
        .isEqualTo(
            """
            arm 4
            FIONREAD 0 32
            Event[type=3, code=53, value=-2]
            Event[type=1, code=330, value=1]
            TIOCGPTN 0 true
            TCFLSH 0 -22
            address true
            munmap 0
            0x3c is in use by this program
            errno true
            """);
    assertThat(file).hasContent("made");
  }
}
