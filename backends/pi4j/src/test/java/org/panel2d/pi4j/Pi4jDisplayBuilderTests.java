package org.panel2d.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.Display;
import org.panel2d.Fault;
import org.panel2d.panel.PanelException;
import org.panel2d.settings.Setting;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;
import org.panel2d.simulator.internal.replay.Replay;

class Pi4jDisplayBuilderTests {
  private static final String DEM = "panel=dem135240a,dc=25,reset=27,backlight=18";

  @TempDir Path folder;
  private final Pi4jBench bench = new Pi4jBench();

  private Pi4jDisplayBuilder dem() {
    return Pi4jDisplayBuilder.of("dem135240a")
        .spi(bench.spi(32_000_000))
        .dc(bench.pin(25))
        .reset(bench.pin(27))
        .backlight(bench.pin(18));
  }

  private static void cross(Display display) {
    display.draw(
        g -> {
          g.drawLine(0, 0, display.width(), display.height());
          g.drawLine(0, 9, display.width(), 9);
        });
    display.flush();
  }

  private void assertGlassShows(Display display, String wiring) throws IOException {
    Path trace = Files.write(folder.resolve("trace"), bench.trace);
    Path last = Replay.run(trace, Settings.of(wiring), folder, line -> {}).lastPicture();

    assertThat(pixels(ImageIO.read(last.toFile()))).isEqualTo(pixels(display.surface()));
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFrameArrivesWhateverPi4jReturnsForSuccess(boolean zero) throws IOException {
    bench.zeroMeansSuccess = zero;
    try (Display display = dem().set("rotate", "90").open()) {
      cross(display);

      assertGlassShows(display, DEM + ",rotate=90");
      assertThat(bench.trace).noneMatch(event -> event.contains(" eio "));
      assertThat(display.settings().get(Setting.CLOCK)).contains(32_000_000);
    }
  }

  @Test
  void aFailureThatPi4jOnlyReturnsIsReportedAndRepaired() throws IOException {
    List<Fault> faults = new CopyOnWriteArrayList<>();
    try (Display display = dem().open()) {
      display.onFault(faults::add);
      display.present();
      display.flush();

      bench.failures.set(1);
      cross(display);

      assertGlassShows(display, DEM);
      assertThat(faults).singleElement().matches(Fault::recovered);
    }
  }

  @Test
  void anOledRunsOnABorrowedI2cDevice() throws IOException {
    try (Display display = Pi4jDisplayBuilder.of("ssd1306-128x64").i2c(bench.i2c(0x3D)).open()) {
      cross(display);

      assertGlassShows(display, "panel=ssd1306-128x64,i2c=/dev/i2c-1,i2c-address=0x3d");
    }
  }

  @Test
  void aSilentI2cDeviceIsNamedByItsAddress() {
    bench.failures.set(Integer.MAX_VALUE);

    assertThatThrownBy(() -> Pi4jDisplayBuilder.of("ssd1306-128x64").i2c(bench.i2c(0x3D)).open())
        .isInstanceOf(PanelException.class)
        .hasMessageContaining("address 0x3d on I2C bus 1");
  }

  @Test
  void incompleteWiringIsRefusedBeforeAnythingIsSent() {
    assertThatThrownBy(() -> Pi4jDisplayBuilder.of("dem135240a").open())
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("call either spi or i2c");
    assertThatThrownBy(() -> Pi4jDisplayBuilder.of("dem135240a").spi(bench.spi(1_000_000)).open())
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("dc");
    assertThat(bench.trace).isEmpty();
  }

  @Test
  void theBackendRefusesADeviceThatPi4jCannotName() {
    assertThatThrownBy(() -> Display.open(Settings.of(DEM + ",io=pi4j,spi=/dev/spidev10.0")))
        .isInstanceOf(SettingsException.class)
        .hasMessage("Pi4J opens only /dev/spidev0.0 to 6.2, not /dev/spidev10.0; use io=linux");
  }
}
