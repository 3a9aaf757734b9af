package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.endtoend.Benches.bench;
import static org.panel2d.endtoend.Benches.commands;
import static org.panel2d.endtoend.Benches.dot;
import static org.panel2d.endtoend.Benches.fill;

import java.awt.Color;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' profile files, in the forms that they already have. */
class OwnPanelsTest {
  private static final String FACTS = "controller = st7789\nsize = 240x135\noffset = 40,53\n";
  private static final String INIT =
      """
      # landscape, as the kernel's driver had it
      command 0x01
      delay 150
      command 17     # sleep out
      delay 0b1010
      command 0x36 0x00
      command 0x3A 0o125
      command 0x36 0x60
      command 0x21
      command 0x29
      """;

  @TempDir Path folder;

  @Test
  void anInitMayStandInTheProfile() throws IOException {
    assertRuns(Files.writeString(folder.resolve("my.panel"), FACTS + INIT).toString());
  }

  @Test
  void anInitMayBeAMipiDbiCmdText() throws IOException {
    Files.writeString(folder.resolve("init.txt"), INIT);

    assertRuns(Files.writeString(folder.resolve("my.panel"), FACTS + "init = init.txt").toString());
  }

  @Test
  void anInitMayBeFirmwareWithOrWithoutAProfile() throws IOException {
    byte[] firmware =
        HexFormat.of()
            .parseHex(
                "4d495049204442490000000000000001"
                    + "0100"
                    + "000196"
                    + "1100"
                    + "00010a"
                    + "360100"
                    + "3a0155"
                    + "360160"
                    + "2100"
                    + "2900");
    Path file = Files.write(folder.resolve("panel.bin"), firmware);

    assertRuns(
        Files.writeString(folder.resolve("my.panel"), FACTS + "init = panel.bin").toString());
    assertRuns(file + ",controller=st7789,size=240x135,offset=40,53");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aProfileMayComeFromNotepad(String charset) throws IOException {
    String saved = "\uFEFF" + ("  " + FACTS + INIT).toUpperCase(Locale.ROOT).replace("\n", " \r\n");

    assertRuns(
        Files.write(folder.resolve("my.panel"), saved.getBytes(Charset.forName(charset)))
            .toString());
  }

  private static void assertRuns(String setup) {
    try (var bench = bench(setup)) {
      assertThat(commands(bench.sent()))
          .containsSubsequence("01", "11", "3A: 55", "36: 60", "21", "29");

      assertThat(commands(bench.draw(dot(0, 0)))).startsWith("2A: 00 28 00 28", "2B: 00 35 00 35");
      bench.assertGlassShowsSurface();
    }
  }

  @Test
  void aProfileMayStartFromTheCatalogue() throws IOException {
    Path file =
        Files.writeString(folder.resolve("my.panel"), "based-on = ili9341-240x320\ninvert = on");
    try (var bench = bench(file.toString())) {
      assertThat(commands(bench.sent())).contains("EF: 03 80 02", "21").doesNotContain("20");
    }
  }

  @Test
  void itsCommandsThenFollowTheCataloguesOwn() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my.panel"), "based-on = st7789-240x240\ncommand 0xBB 0x19");
    try (var bench = bench(file + ",contrast=0.5")) {
      assertThat(commands(bench.sent()))
          .containsExactly("11", "3A: 55", "36: 00", "21", "13", "BB: 19", "51: 80", "53: 24");
    }
  }

  @Test
  void aScriptThatTurnsTheColorBitRoundIsUnderstood() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my.panel"),
            "controller = st7789\nsize = 240x240\ncommand 0xC0 0x0C\ncommand 0x36 0x08");
    try (var bench = bench(file.toString())) {
      assertThat(commands(bench.sent())).contains("36: 08");
      bench.draw(fill(Color.RED));
      bench.assertGlassShowsSurface();
    }
  }
}
