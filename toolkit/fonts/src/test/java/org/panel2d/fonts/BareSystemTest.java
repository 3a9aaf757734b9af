package org.panel2d.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.panel2d.fonts.internal.FontFiles;
import org.panel2d.internal.service.FontFallback;

/** Each case is a child JVM of the JDK that runs the build, on a system made bare for it. */
@EnabledOnOs(OS.LINUX)
class BareSystemTest {
  private static final String ALL_DRAWN = "plain=true bold=true fixed=true swing=true";

  @TempDir Path home;

  @Test
  void withoutTheFallbackTextFailsOnASystemWithNoFonts() throws Exception {
    assertThat(run(noFonts(), "draw")).contains("Fontconfig head is null");
  }

  @Test
  void textWorksWithNoFonts() throws Exception {
    assertThat(run(noFonts(), "install", "draw")).isEqualTo("fallback=true\n" + ALL_DRAWN);
    assertThat(home.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void textWorksWithNoFontconfig() throws Exception {
    Files.createFile(home.resolve("libfontconfig.so.1"));

    assertThat(run(Map.of("LD_LIBRARY_PATH", home.toString()), "install", "draw"))
        .isEqualTo("fallback=true\n" + ALL_DRAWN);
  }

  @Test
  void aBundledFontNeedsNoPreparation() throws Exception {
    assertThat(run(noFonts(), "bundled")).isEqualTo("bundled=true");
  }

  @Test
  void aSystemWithAFontIsLeftAloneUnlessFontconfigIsMissing() throws Exception {
    Map<String, String> environment = noFonts();
    try (var font = FontFiles.open("DejaVuSans.ttf")) {
      Files.copy(font, Files.createDirectories(home.resolve("fonts/truetype")).resolve("a.TTF"));
    }
    String libraries = output(new ProcessBuilder("/sbin/ldconfig", "-p"));

    assertThat(run(environment, "install"))
        .isEqualTo("fallback=" + !libraries.contains("libfontconfig.so.1"));
  }

  @Test
  void installingDoesNotStartAwt() throws Exception {
    assertThat(run(noFonts(), "install", "libraries")).isEqualTo("fallback=true\nawt=false");
  }

  @Test
  void anUnwritableTemporaryDirectoryNamesTheCure() throws Exception {
    Files.createFile(home.resolve("tmp"));

    assertThat(run(noFonts(), "install")).contains("cannot unpack a font", "-Djava.io.tmpdir=DIR");
  }

  private Map<String, String> noFonts() throws Exception {
    Path file = home.resolve("fonts.conf");
    Files.writeString(
        file,
        "<fontconfig><dir>%s/fonts</dir><cachedir>%s/cache</cachedir></fontconfig>"
            .formatted(home, home));
    return Map.of("FONTCONFIG_FILE", file.toString());
  }

  private String run(Map<String, String> environment, String... steps) throws Exception {
    if (Files.notExists(home.resolve("tmp"))) {
      Files.createDirectory(home.resolve("tmp"));
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-Duser.home=" + home, "-Djava.io.tmpdir=" + home.resolve("tmp")));
    command.addAll(
        List.of("-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path")));
    command.add(Program.class.getName());
    command.addAll(List.of(steps));
    var builder = new ProcessBuilder(command);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().putAll(environment);
    return output(builder);
  }

  private String output(ProcessBuilder builder) throws Exception {
    Path output = home.resolve("output");
    Process child = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(child.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      child.destroyForcibly();
    }
    return Files.readString(output).strip();
  }

  static final class Program {
    public static void main(String[] steps) throws Exception {
      for (String step : steps) {
        System.out.println(
            switch (step) {
              case "install" -> install();
              case "bundled" -> "bundled=" + (ink(BundledFont.SANS.at(14)) > 20);
              case "libraries" ->
                  "awt=" + Files.readString(Path.of("/proc/self/maps")).contains("libawt");
              default -> draw();
            });
      }
    }

    private static String install() {
      ServiceLoader.load(FontFallback.class).findFirst().orElseThrow().install();
      return "fallback=" + (System.getProperty("sun.awt.fontconfig") != null);
    }

    private static String draw() {
      long plain = ink(new Font(Font.DIALOG, Font.PLAIN, 14));
      var label = new JLabel("Hello");
      var fixed = label.getFontMetrics(new Font(Font.MONOSPACED, Font.PLAIN, 14));
      return "plain=%s bold=%s fixed=%s swing=%s"
          .formatted(
              plain > 20,
              ink(new Font(Font.SERIF, Font.BOLD, 14)) > plain,
              fixed.stringWidth("iii") == fixed.stringWidth("WWW"),
              label.getPreferredSize().width > 20);
    }

    private static long ink(Font font) {
      var image = new BufferedImage(60, 20, BufferedImage.TYPE_INT_ARGB);
      Graphics2D g = image.createGraphics();
      g.setFont(font);
      g.drawString("Hello", 0, 15);
      return Arrays.stream(image.getRGB(0, 0, 60, 20, null, 0, 60)).filter(p -> p != 0).count();
    }
  }
}
