package org.panel2d.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library on a kernel with 9-bit SPI words, a raised bufsiz and a framebuffer of 32 bits. */
class KernelOptionsIT {
  private static Boot boot;

  @BeforeAll
  static void boot() throws IOException {
    String[] options = {"--spi-9bit", "--spi-bufsiz", "10000", "--fb", "240x320-32"};
    boot = Boot.run(Boot.folder("options"), Host.java(PanelScenes.class), options);
  }

  @Test
  void nineBitWordsGoAsTheyAreWhereTheControllerHasThem() throws IOException {
    boot.assertGlassShows("nine-bit", PanelScenes.THREE_WIRE);

    assertThat(boot.wires("nine-bit"))
        .filteredOn(event -> event.startsWith("spi"))
        .allMatch(event -> event.contains(" bits=9 "));
  }

  @ParameterizedTest
  @CsvSource({
    "full-frame, '" + PanelScenes.FULL_FRAME + "'",
    "three-bytes, '" + PanelScenes.THREE_BYTES + "'"
  })
  void aRaisedBufsizMakesLongerMessages(String scene, String settings) throws IOException {
    boot.assertGlassShows(scene, settings);

    assertThat(Collections.max(boot.spiLengths(scene))).isBetween(9900, 10000);
  }

  @Test
  void theUsmpGetsPixelsByFramebufferAndCommandsByNineBitWords() throws IOException {
    boot.assertFramebufferShows("usmp", 240, 4);

    assertThat(boot.notes("usmp")).singleElement().asString().containsOnlyDigits();
    assertThat(boot.replay("usmp", "usmp", PanelScenes.USMP))
        .filteredOn(line -> line.contains("-- the glass"))
        .extracting(line -> line.replaceFirst(".*-- ", ""))
        .containsExactly("the glass lights up", "the glass goes dark");
  }
}
