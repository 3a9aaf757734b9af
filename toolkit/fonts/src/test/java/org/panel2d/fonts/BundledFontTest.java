package org.panel2d.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BundledFontTest {
  @ParameterizedTest
  @EnumSource(BundledFont.class)
  void coversEuropeanTextAndComesWithItsLicense(BundledFont bundled) {
    Font font = bundled.at(13);
    String family = font.getFamily().split(" ", -1)[0];

    assertThat(font.getSize()).isEqualTo(13);
    assertThat(font.canDisplayUpTo("Größe 21.5° µΩ Жук €…")).isEqualTo(-1);
    assertThat(BundledFont.class.getResource("LICENSE-" + family + ".txt")).isNotNull();
  }
}
