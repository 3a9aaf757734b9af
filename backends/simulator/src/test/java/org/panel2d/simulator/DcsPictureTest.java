package org.panel2d.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.simulator.Host.SPI4;
import static org.panel2d.simulator.Host.ST7789;
import static org.panel2d.simulator.Host.START;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panel2d.panel.Window;

/** What a DCS chip shows and answers, for bytes taken from the datasheets. */
class DcsPictureTest {
  private static final String WHOLE = "2A: 0000 0003, 2B: 0000 0002, ";
  private static final String STRIPES =
      WHOLE + "2C: " + "F800".repeat(4) + "07E0".repeat(4) + "001F".repeat(4);
  private static final String DEM135 = "controller=st7789,ram=240x320,size=135x240,offset=52,40,";

  private final Host host = new Host(SPI4 + ST7789);

  @Test
  void ramStartsAsTheSameNoiseEachTime() {
    assertThat(host.send(START).glass()).isEqualTo("???? ???? ????");
    assertThat(host.color(1, 1)).isEqualTo(new Host(SPI4 + ST7789).send(START).color(1, 1));
    assertThat(host.module.showedNoise()).isTrue();
  }

  @Test
  void theDem135240aSheetsOwnInitShowsAPositivePictureInItsCorners() {
    var dem = new Host(SPI4 + DEM135 + "invert=on");
    dem.send("11, 120 ms, 36: 00, 3A: 05, B2: 1F 1F 00 33 33, B7: 65, BB: 28, C0: 2C, C2: 01");
    dem.send("C3: 13, C4: 20, C6: 05, D0: A4 A1, D6: A1, E4: 22 00 00, 21, 29");
    dem.send("2A: 00 34 00 BF, 2B: 00 28 01 17, 2C: F800, 2A: 00 BA, 2B: 01 17, 2C: 001F");

    assertThat(dem.color(0, 0)).isEqualTo(0xFF0000);
    assertThat(dem.color(134, 239)).isEqualTo(0x0000FF);
  }

  @ParameterizedTest
  @CsvSource({
    "00, 52, 40, 0, 0",
    "60, 40, 53, 134, 0",
    "C0, 53, 40, 134, 239",
    "A0, 40, 52, 0, 239"
  })
  void thePublishedOffsetsOfEachMadctlHitACorner(String madctl, int column, int row, int x, int y) {
    var dem = new Host(SPI4 + DEM135).send(START + ", 36: " + madctl);
    dem.send("2A: %1$04X %1$04X, 2B: %2$04X %2$04X, 2C: 07E0".formatted(column, row));

    assertThat(dem.color(x, y)).isEqualTo(0x00FF00);
    assertThat(dem.sent().windows()).containsExactly(new Window(x, y, 1, 1));
  }

  @Test
  void aGlassIsUprightAtItsOwnMadctl() {
    var turned = new Host(SPI4 + ST7789 + "madctl=0x60").send(START + ", 36: 60, " + STRIPES);

    assertThat(turned.glass()).isEqualTo("RRRR GGGG BBBB");
  }

  @ParameterizedTest
  @CsvSource({
    "rotate=90, RGB RGB RGB RGB",
    "rotate=180, BBBB GGGG RRRR",
    "'rotate=90,mirror=on', BGR BGR BGR BGR"
  })
  void thePictureIsSeenAsItsProgramDrewIt(String view, String seen) {
    assertThat(new Host(SPI4 + ST7789 + view).send(START + "," + STRIPES).glass()).isEqualTo(seen);
  }

  @ParameterizedTest
  @CsvSource({
    "03, 1234 56, 112233, 445566",
    "55, 18C3 FFFF, 181818, FFFFFF",
    "66, FF 83 07 00 40 C0, FF8204, 0041C3"
  })
  void eachFormatFillsItsLowBitsWithItsHighOnes(String colmod, String data, String a, String b) {
    host.send(START + ", 3A: " + colmod + ", 2C: " + data + ", 00");

    assertThat("%06X %06X".formatted(host.color(0, 0), host.color(1, 0))).isEqualTo(a + " " + b);
  }

  @Test
  void twelveBitPixelsPackAcrossRowsAndMayEndOnASpareNibble() {
    host.send(START + ", 3A: 03, 2A: 0000 0000, 2B: 0000 0002, 2C: F00 0F0 00F 0, 00");

    assertThat(host.glass()).isEqualTo("R??? G??? B???");
  }

  @ParameterizedTest
  @CsvSource({
    "color-order=bgr, 00, B",
    "color-order=bgr, 36: 08, R",
    "color-order=rgb, C0: 0C, B",
    "color-order=rgb, 'C0: 0C, 36: 08', R",
    "invert=on, 20, C",
    "invert=on, 21, R",
    "invert=off, 21, C"
  })
  void redLooksRedOnlyWhenTheChipSuitsItsGlass(String glass, String commands, String seen) {
    var other = new Host(SPI4 + ST7789 + glass).send(START + "," + commands + "," + STRIPES);

    assertThat(other.glass()).startsWith(seen);
  }

  @Test
  void aWriteThatStopsEarlyIsReportedAsFarAsItWent() {
    host.send(START + "," + WHOLE + "2C: " + "FFFF".repeat(9));

    assertThat(host.glass()).isEqualTo("#### #### #???");
    assertThat(host.sent().windows())
        .containsExactly(new Window(0, 0, 4, 2), new Window(0, 2, 1, 1));
  }

  @Test
  void ramwrRewindsWhileRamwrcAndAPauseResume() {
    host.send(START + "," + WHOLE + "2C: FFFF, 2C: F8, : 00, 3C: 07E0, 3C: 001F");

    assertThat(host.glass()).startsWith("RGB?");
  }

  @ParameterizedTest
  @CsvSource({
    "'33: 0000 0003 013D, 37: 0001', GGGG BBBB RRRR",
    "'33: 0001 0002 013D, 37: 0002', RRRR BBBB GGGG",
    "'33: 0000 0003 013D, 37: 0001, 13', RRRR GGGG BBBB",
    "'36: 10, 33: 013D 0003 0000, 37: 013E', BBBB RRRR GGGG",
    "37: 0001, GGGG BBBB ????",
    "'30: 0001 0001, 12', .... GGGG ....",
    "'30: 0002 0000, 12', RRRR .... BBBB",
    "28, .... .... ....",
    "10, .... .... ...."
  })
  void modesChangeWhatIsSeenOfTheSameRam(String commands, String seen) {
    host.send("3A: 55, " + STRIPES + "," + START + "," + commands);

    assertThat(host.glass()).isEqualTo(seen);
    assertThat(host.module.showedNoise()).isEqualTo(seen.contains("?"));
  }

  @Test
  void scrollingMovesSidewaysOnAGlassThatIsMountedSideways() {
    var turned =
        new Host(SPI4 + ST7789 + "madctl=0x20").send(START + ", 36: 20, " + WHOLE.strip() + "00");
    turned.send("2C: F800 07E0 001F FFFF, 33: 0000 0004 013C, 37: 0001");

    assertThat(turned.glass()).startsWith("GB#R");
    assertThat(turned.commands()).endsWith("2C: 8 bytes", "33: 00 00 00 04 01 3C", "37: 00 01");
  }

  @Test
  void idleModeKeepsOnlyTheTopBitOfEachColor() {
    assertThat(host.send(START + ", 39, 2C: 8000 7BEF").glass()).startsWith("R.");
  }

  @Test
  void readsAnswerWithTheSheetsDummyClock() {
    assertThat(host.read(0x0A, 1)).isEqualTo("08");
    assertThat(host.read(0x04, 4)).isEqualTo("42 C2 A9 00"); // 85 85 52, one clock late
    assertThat(host.read(0xDC, 1)).isEqualTo("52");
    host.send(START + ", 36: 48, 21");
    assertThat(host.read(0x0A, 1)).isEqualTo("9C");
    assertThat(host.read(0x0B, 1)).isEqualTo("48");
    assertThat(host.read(0x0C, 1)).isEqualTo("55");
    assertThat(host.read(0x09, 5)).isEqualTo("52 29 92 00 00"); // A4 53 24 00
  }

  @Test
  void onlyTheResetLineClearsMadctlAndColmodAndNeitherResetClearsRam() {
    var wired = new Host(SPI4 + ST7789 + "reset=27").send(START + "," + STRIPES);
    wired.send("36: 08, 01, 5 ms");
    assertThat(wired.read(0x0B, 1) + wired.read(0x0C, 1) + wired.read(0x0A, 1)).isEqualTo("085508");

    wired.reset().send("120 ms");
    assertThat(wired.read(0x0B, 1) + wired.read(0x0C, 1)).isEqualTo("0066");
    assertThat(wired.send(START).glass()).isEqualTo("RRRR GGGG BBBB");
    assertThat(wired.module.resets()).isEqualTo(2);
  }
}
