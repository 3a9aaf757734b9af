package org.panel2d.demos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panel2d.Display;
import org.panel2d.Statistics;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

/** The demos as the command runs them, in the simulator. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class DemoTest {
  private static final Optional<Duration> BRIEFLY = Optional.of(Duration.ofMillis(50));

  @TempDir Path directory;
  private final List<Display> displays = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(value = Demo.class, mode = EnumSource.Mode.EXCLUDE, names = "SWING")
  void runsForItsTimeAndLeavesAPicture(Demo demo) throws Exception {
    List<String> arguments =
        demo == Demo.LOG
            ? List.of(Files.writeString(directory.resolve("log"), "hi\n").toString())
            : List.of();

    demo.run(settings("dem135240a"), BRIEFLY, arguments, displays::add);

    assertThat(displays).hasSize(1).noneMatch(Display::isOpen);
    assertThat(colors("glass.png")).isGreaterThan(10);
  }

  @Test
  void theStandardDemoEndsByItselfAndSendsLittle() throws Exception {
    Demo.standard().run(settings("afr240240a0r"), Optional.empty(), List.of(), displays::add);

    Statistics sent = displays.get(0).statistics();
    assertThat(sent.frames()).isGreaterThan(1);
    assertThat(sent.pixelsSent()).isLessThan(240 * 320 + sent.frames() * 240 * 240 / 4);
  }

  @Test
  void thePhoneLightsBothScreens() throws Exception {
    Settings settings =
        settings(Demo.PHONE.panel().orElseThrow()).with("buttons", "5:up").with("theme", "light");

    Demo.PHONE.run(settings, BRIEFLY, List.of(), displays::add);

    assertThat(displays).extracting(Display::width).containsExactly(128, 96);
    assertThat(colors("glass.png")).isGreaterThan(10);
    assertThat(colors("glass-sub.png")).isEqualTo(2);
  }

  @Test
  void wrongUsageIsRefusedBeforeAPanelIsOpened() {
    Settings settings = settings("dem135240a");

    assertThatThrownBy(() -> Demo.named("clok"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("clock");
    assertThatThrownBy(() -> Demo.CLOCK.run(settings, BRIEFLY, List.of("x"), displays::add))
        .hasMessageContaining("no arguments");
    for (Path file : List.of(directory, directory.resolve("missing"))) {
      assertThatThrownBy(
              () -> Demo.LOG.run(settings, BRIEFLY, List.of(file.toString()), displays::add))
          .isInstanceOf(SettingsException.class)
          .hasMessageContaining(
              Files.exists(file) ? "cannot read " + file : file + " does not exist");
    }
    assertThat(displays).isEmpty();
  }

  @Test
  void aFaultyThemeClosesTheDisplay() {
    Settings settings = settings("dem135240a").with("theme", "drak");

    assertThatThrownBy(() -> Demo.GALLERY.run(settings, BRIEFLY, List.of(), displays::add))
        .isInstanceOf(SettingsException.class);
    assertThat(displays).noneMatch(Display::isOpen);
  }

  @Test
  void theSwingDemoKnowsNothingOfPanel2d() throws Exception {
    String source =
        Files.readString(
            Path.of(
                "src/main/java", Demo.SWING.mainClass().orElseThrow().replace('.', '/') + ".java"));

    assertThat(source).contains("static void main").doesNotContain("import org.panel2d");
  }

  private Settings settings(String panel) {
    return Settings.none()
        .with("panel", panel)
        .with("io", "sim")
        .with("snapshot", directory.resolve("glass.png").toString());
  }

  private long colors(String file) throws IOException {
    BufferedImage glass = ImageIO.read(directory.resolve(file).toFile());
    return IntStream.of(
            glass.getRGB(0, 0, glass.getWidth(), glass.getHeight(), null, 0, glass.getWidth()))
        .distinct()
        .count();
  }
}
