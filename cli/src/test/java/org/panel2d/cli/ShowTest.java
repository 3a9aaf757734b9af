package org.panel2d.cli;

import static java.awt.image.BufferedImage.TYPE_INT_RGB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.cli.Pictures.animation;
import static org.panel2d.cli.Pictures.cmyk;
import static org.panel2d.cli.Pictures.flat;
import static org.panel2d.cli.Pictures.quarters;
import static org.panel2d.cli.Pictures.withOrientation;
import static org.panel2d.cli.Pictures.write;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShowTest {
  @TempDir Path folder;

  private BufferedImage shown(String panel, Path... images) throws IOException {
    Path glass = folder.resolve("glass.png");
    Object[] options = {
      "show",
      "--io",
      "sim",
      "--panel",
      panel,
      "--snapshot",
      glass,
      "--trace",
      folder.resolve("wire")
    };
    Run run = Run.of(Stream.concat(Stream.of(options), Stream.of(images)).toArray());
    assertThat(run.err()).isEmpty();
    return ImageIO.read(glass.toFile());
  }

  private BufferedImage shown(Path image) throws IOException {
    return shown("st7789-240x240", image);
  }

  @Test
  void eachImageIsAFrameAndOnlyItsDifferenceIsSent() throws IOException {
    var a = new BufferedImage(135, 240, TYPE_INT_RGB);
    a.setRGB(0, 0, 135, 240, new Random(1).ints(135 * 240).toArray(), 0, 135);
    Path first = write(a, folder.resolve("a b.png"));
    a.setRGB(7, 9, ~a.getRGB(7, 9));
    Path second = write(a, folder.resolve("@b.png"));

    BufferedImage glass = shown("dem135240a", first, first, second);

    assertThat(topBits(glass)).isEqualTo(topBits(a));
    Run replay = Run.of("replay", folder.resolve("wire"), "--out", folder.resolve("frames"));
    assertThat(replay.out())
        .containsSubsequence(
            "64800 bytes", "frame 1", "frame 2", "00 3B 00 3B", "2 bytes", "frame 3")
        .doesNotContain("SLPIN");
    assertThat(topBits(ImageIO.read(folder.resolve("frames/last.png").toFile())))
        .isEqualTo(topBits(a));
  }

  private static int[] topBits(BufferedImage image) {
    return IntStream.of(image.getRGB(0, 0, 135, 240, null, 0, 135))
        .map(rgb -> rgb & 0xF8FCF8)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"png, 1", "png, 2", "png, 13", "jpg, 1", "bmp, 5", "bmp, 13", "gif, 13"})
  void theUsualFormatsAreFitted(String extension, int type) throws IOException {
    assertThat(
            quarters(
                shown(write(quarters(1000, 1000, type), folder.resolve("image." + extension)))))
        .isEqualTo("RGBW");
  }

  @Test
  void anotherShapeIsCenteredOnBlack() throws IOException {
    BufferedImage glass = shown(write(quarters(24, 12, TYPE_INT_RGB), folder.resolve("wide.png")));

    assertThat(IntStream.of(59, 60, 179, 180).map(y -> glass.getRGB(0, y) & 0xFFFFFF))
        .containsExactly(0, 0xFF0000, 0x0000FF, 0);
  }

  static Stream<Arguments> midGrayInEveryKindOfPng() {
    return Stream.of(
        Arguments.of(flat(ColorSpace.CS_GRAY, false, DataBuffer.TYPE_BYTE, 0x84)),
        Arguments.of(flat(ColorSpace.CS_GRAY, false, DataBuffer.TYPE_USHORT, 0x8484)),
        Arguments.of(flat(ColorSpace.CS_GRAY, true, DataBuffer.TYPE_BYTE, 0xFF, 0x84)),
        Arguments.of(flat(ColorSpace.CS_GRAY, true, DataBuffer.TYPE_USHORT, 0x8484, 0xFFFF)),
        Arguments.of(flat(ColorSpace.CS_sRGB, true, DataBuffer.TYPE_BYTE, 0xFF, 0xFF, 0xFF, 0x84)),
        Arguments.of(
            flat(ColorSpace.CS_sRGB, false, DataBuffer.TYPE_USHORT, 0x8484, 0x8484, 0x8484)),
        Arguments.of(
            flat(
                ColorSpace.CS_sRGB, true, DataBuffer.TYPE_USHORT, 0xFFFF, 0xFFFF, 0xFFFF, 0x8484)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("midGrayInEveryKindOfPng")
  void grayAlphaAndSixteenBitsKeepTheirBrightness(BufferedImage image) throws IOException {
    assertThat(shown(write(image, folder.resolve("gray.png"))).getRGB(120, 120) & 0xFFFFFF)
        .isEqualTo(0x848684);
  }

  @ParameterizedTest
  @CsvSource({
    "1, RGBW", "2, GRWB", "3, WBGR", "4, BWRG", "5, RBGW", "6, BRWG", "7, WGBR", "8, GWRB"
  })
  void aPhotoIsTurnedUpright(int orientation, String expected) throws IOException {
    BufferedImage stored =
        orientation < 5 ? quarters(270, 480, TYPE_INT_RGB) : quarters(480, 270, TYPE_INT_RGB);

    BufferedImage glass =
        shown(
            "dem135240a", withOrientation(write(stored, folder.resolve("photo.jpg")), orientation));

    assertThat(quarters(glass)).isEqualTo(expected);
    assertThat(glass.getRGB(0, 0) & 0x808080).as("it fills the glass").isNotZero();
  }

  @Test
  void aCmykJpegHasItsInks() throws IOException {
    assertThat(quarters(shown(cmyk(folder.resolve("print.jpg"))))).isEqualTo("CMYW");
  }

  @ParameterizedTest
  @CsvSource({"doNotDispose, YCBW", "restoreToPrevious, RCBW", "restoreToBackgroundColor, KCBW"})
  void anAnimationPlaysEveryFrame(String disposal, String last) throws IOException {
    assertThat(quarters(shown(animation(folder.resolve("moving.gif"), disposal)))).isEqualTo(last);
    assertThat(Files.readString(folder.resolve("wire")))
        .contains("mark frame 3")
        .doesNotContain("mark frame 4");
  }

  @ParameterizedTest
  @CsvSource({
    "text, is not an image",
    "empty, is not an image",
    "cut, cannot read the image",
    "missing, does not exist",
    "folder, is not a file",
    "huge, past the limit"
  })
  void aFileThatIsNoImageStopsAllBeforeThePanelIsTouched(String kind, String message)
      throws IOException {
    Path good = write(quarters(99, 99, TYPE_INT_RGB), folder.resolve("good.png"));
    Path bad = folder.resolve("bad.png");
    byte[] png = Files.readAllBytes(good);
    switch (kind) {
      case "text" -> Files.writeString(bad, "hello");
      case "empty" -> Files.createFile(bad);
      case "cut" -> Files.write(bad, Arrays.copyOf(png, png.length / 2));
      case "folder" -> Files.createDirectory(bad);
      case "huge" ->
          Files.write(bad, ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000).array());
      default -> {}
    }

    Run run = Run.of("show", "--trace", folder.resolve("wire"), good, bad);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains(bad.toString(), message);
    assertThat(folder.resolve("wire")).doesNotExist();
  }
}
