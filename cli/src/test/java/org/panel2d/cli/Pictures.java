package org.panel2d.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadataNode;

/** Image files as cameras and editors write them. */
final class Pictures {
  private Pictures() {}

  /** Red and green above, blue and white below. */
  static BufferedImage quarters(int width, int height, int type) {
    var image = new BufferedImage(width, height, type);
    Graphics2D g = image.createGraphics();
    List<Color> colors = List.of(Color.RED, Color.GREEN, Color.BLUE, Color.WHITE);
    for (int i = 0; i < 4; i++) {
      g.setColor(colors.get(i));
      g.fillRect(i % 2 * width / 2, i / 2 * height / 2, (width + 1) / 2, (height + 1) / 2);
    }
    return image;
  }

  /** Names the colors in the middle of each quarter, such as {@code RGBW}; K is black. */
  static String quarters(BufferedImage image) {
    var names = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      var color =
          new Color(
              image.getRGB(
                  (1 + i % 2 * 2) * image.getWidth() / 4, (1 + i / 2 * 2) * image.getHeight() / 4));
      names.append(
          "KBGCRMYW"
              .charAt(
                  color.getRed() / 128 * 4 + color.getGreen() / 128 * 2 + color.getBlue() / 128));
    }
    return names.toString();
  }

  static Path write(RenderedImage image, Path file) throws IOException {
    String name = file.getFileName().toString();
    assertThat(ImageIO.write(image, name.substring(name.lastIndexOf('.') + 1), file.toFile()))
        .isTrue();
    return file;
  }

  /** Every sample of every pixel as given. */
  static BufferedImage flat(int colorSpace, boolean alpha, int dataType, int... samples) {
    var model =
        new ComponentColorModel(
            ColorSpace.getInstance(colorSpace),
            alpha,
            false,
            alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            dataType);
    var raster = model.createCompatibleWritableRaster(16, 16);
    IntStream.range(0, 256).forEach(i -> raster.setPixel(i % 16, i / 16, samples));
    return new BufferedImage(model, raster, false, null);
  }

  /** Puts a segment, given in hexadecimal, right after the start of a JPEG. */
  static Path withSegment(Path jpeg, String marker, String content) throws IOException {
    byte[] old = Files.readAllBytes(jpeg);
    var bytes = new ByteArrayOutputStream();
    bytes.write(
        HexFormat.of()
            .parseHex("ffd8%s%04x%s".formatted(marker, content.length() / 2 + 2, content)));
    bytes.write(old, 2, old.length - 2);
    return Files.write(jpeg, bytes.toByteArray());
  }

  static Path withOrientation(Path jpeg, int orientation) throws IOException {
    return withSegment(
        jpeg,
        "ffe1",
        "4578696600004d4d002a000000080001011200030000000100%02x000000000000"
            .formatted(orientation));
  }

  /** Cyan, magenta, yellow and no ink, stored inverted under Adobe's mark as Photoshop does. */
  static Path cmyk(Path file) throws IOException {
    var raster = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 64, 64, 4, null);
    for (int i = 0; i < 64 * 64; i++) {
      int[] ink = {255, 255, 255, 255};
      int quarter = i % 64 / 32 + i / 64 / 32 * 2;
      ink[quarter] = quarter == 3 ? 255 : 0;
      raster.setPixel(i % 64, i / 64, ink);
    }
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (var out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(new IIOImage(raster, null, null));
    }
    return withSegment(file, "ffee", "41646f626500640000000000");
  }

  /** The quarters, and then a patch over each of the top two. */
  static Path animation(Path file, String firstPatchDisposal) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (var out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      frame(writer, quarters(40, 40, BufferedImage.TYPE_INT_RGB), 0, "doNotDispose");
      frame(writer, patch(Color.YELLOW), 0, firstPatchDisposal);
      frame(writer, patch(Color.CYAN), 20, "none");
      writer.endWriteSequence();
    }
    return file;
  }

  private static BufferedImage patch(Color color) {
    var image = new BufferedImage(20, 20, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(color);
    g.fillRect(0, 0, 20, 20);
    return image;
  }

  private static void frame(ImageWriter writer, BufferedImage image, int x, String disposal)
      throws IOException {
    var metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    var root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
    set(root, "ImageDescriptor", "imageLeftPosition", x);
    set(root, "ImageDescriptor", "imageWidth", image.getWidth());
    set(root, "ImageDescriptor", "imageHeight", image.getHeight());
    set(root, "GraphicControlExtension", "disposalMethod", disposal);
    set(root, "GraphicControlExtension", "delayTime", 2);
    metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
    writer.writeToSequence(new IIOImage(image, null, metadata), null);
  }

  private static void set(IIOMetadataNode root, String node, String attribute, Object value) {
    ((IIOMetadataNode) root.getElementsByTagName(node).item(0))
        .setAttribute(attribute, value.toString());
  }
}
