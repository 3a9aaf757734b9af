import java.io.File;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Fails unless a snapshot has about a word's worth of lit pixels. */
class ShowsText {
  public static void main(String[] args) throws IOException {
    var glass = ImageIO.read(new File(args[0]));
    int[] pixels = glass.getRGB(0, 0, glass.getWidth(), glass.getHeight(), null, 0, glass.getWidth());
    long lit = IntStream.of(pixels).filter(pixel -> (pixel & 0xFFFFFF) != 0).count();
    if (lit < 40 || lit > 400) {
      throw new AssertionError("the glass shows " + lit + " lit pixels, which is no word");
    }
  }
}
