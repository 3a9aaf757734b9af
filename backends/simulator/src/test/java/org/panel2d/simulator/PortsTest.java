package org.panel2d.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.panel2d.simulator.Host.I2C;
import static org.panel2d.simulator.Host.SPI4;
import static org.panel2d.simulator.Host.ST7789;
import static org.panel2d.simulator.Host.START;
import static org.panel2d.simulator.Host.bytes;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.panel2d.panel.PanelException;
import org.panel2d.port.EventPort;
import org.panel2d.port.InputPins;
import org.panel2d.port.InputPins.Edge;
import org.panel2d.port.OutputPins;
import org.panel2d.simulator.internal.port.Faults;

/** Faults, inputs, and lines that modules share. */
@Timeout(120)
class PortsTest {
  private static final Duration FOREVER = Duration.ofDays(1);

  private final Host host = new Host(SPI4 + ST7789 + "te=5,reset=27,backlight=18").send(START);
  private final Faults faults = host.board.faults();

  private static void assertFails(String cause, Runnable action) {
    assertThatExceptionOfType(PanelException.class)
        .isThrownBy(action::run)
        .withMessageContaining(cause);
  }

  @Test
  void aTransferMayFailInTheMiddleOfAPixelWhichBreaksNoRule() {
    long before = faults.transfers();
    faults.failOnce(4, 3);

    assertFails("spi 0.0", () -> host.send("2C: F800 07E0"));
    assertThat(faults.transfers() - before).isEqualTo(4);
    assertThat(host.glass()).startsWith("R?");
    assertThat(host.send("2C: F800 07E0").glass()).startsWith("RG");
  }

  @Test
  void aLastingFaultFailsEveryTransferUntilItIsHealed() {
    faults.failFrom(1);
    assertFails("GPIO", () -> host.line(25, true));
    assertFails("spi 0.0", () -> host.spi().write(bytes("28"), 0, 1, 1000));
    assertThat(host.module.isVisible()).isTrue();
    assertThat(faults.failures()).isEqualTo(2);

    faults.heal();
    assertThat(host.send("28").module.isVisible()).isFalse();
  }

  @Test
  void anOledStillAwaitsTheArgumentsThatAFaultCutOff() {
    var oled = new Host(I2C + "controller=ssd1306,size=128x64");
    oled.board.faults().failOnce(1, 2);

    assertFails("0x3c", () -> oled.send("81 FF"));
    assertThat(oled.send("AF").commands()).containsExactly("81: AF");
  }

  @Test
  void anI2cAddressWithNobodyThereIsNamed() {
    assertFails("0x3d", () -> host.ports.i2c(Path.of("/dev/i2c-1"), 0x3D).write(new byte[1], 0, 1));
  }

  @Test
  void aLineServesOnePortAtATimeAndKeepsItsLevelAfterwards() {
    int before = host.board.openPorts();
    OutputPins backlight = host.ports.outputs(List.of(18), 0);
    assertFails("GPIO 18 is in use", () -> host.ports.outputs(List.of(17, 18), 0));
    assertThat(host.board.openPorts()).isEqualTo(before + 1);

    backlight.close();
    backlight.close();
    assertThat(host.board.openPorts()).isEqualTo(before);
    assertThat(host.module.backlight()).isZero();
    assertFails("closed", () -> backlight.set(1, 1));
  }

  @Test
  void noiseBehindADarkBacklightIsNotSeen() {
    var careful = new Host(SPI4 + ST7789 + "backlight=18").line(18, false).send(START);
    careful.send("2A: 0000 0003, 2C: " + "0000".repeat(12)).line(18, true);

    assertThat(careful.module.isVisible()).isTrue();
    assertThat(careful.module.showedNoise()).isFalse();
  }

  @Test
  void aSharedResetLineBlanksBothModules() {
    var sub = new Host(I2C + "controller=ssd1301,size=96x39,reset=27", host.board).send("AF");
    assertThat(sub.ports.gpioChip()).isEqualTo(host.ports.gpioChip());

    host.reset();
    assertThat(List.of(host.module.blankings(), sub.module.blankings())).containsOnly(1L);
  }

  @Test
  void theTearingLinePulsesSixtyTimesInAVirtualSecondWhileItIsOn() {
    InputPins te = host.ports.inputs(List.of(5), false, Duration.ZERO);
    assertThat(te.await(FOREVER)).isNull();

    host.send("35: 00");
    long start = host.board.nanoTime();
    int pulses = 0;
    while (pulses < 60) {
      pulses += te.await(FOREVER).high() ? 1 : 0;
    }
    assertThat(host.board.nanoTime() - start).isBetween(983_000_000L, 1_001_000_000L);
    assertThat(te.levels()).isOne();

    host.module.silenceTearing(true);
    start = host.board.nanoTime();
    assertThat(te.await(Duration.ofMillis(50))).isNull();
    assertThat(host.board.nanoTime() - start).isEqualTo(50_000_000);
  }

  @Test
  void aButtonsEdgesQueueUp() {
    InputPins buttons = host.ports.inputs(List.of(6, 16), true, Duration.ZERO);
    host.board.drive(16, false);
    host.board.drive(16, false);
    assertThat(buttons.levels()).isEqualTo(0b01);
    host.board.drive(16, true);

    assertThat(buttons.await(FOREVER)).isEqualTo(new Edge(1, false));
    assertThat(buttons.await(FOREVER)).isEqualTo(new Edge(1, true));
    assertThat(buttons.await(Duration.ZERO)).isNull();
  }

  @Test
  void inputDevicesWaitQuietlyUntilTheyAreClosed() {
    InputPins buttons = host.ports.inputs(List.of(6), true, Duration.ZERO);
    EventPort events = host.ports.events(Path.of("/dev/input/event0"));
    var edge = CompletableFuture.supplyAsync(() -> buttons.await(FOREVER));
    var event = CompletableFuture.supplyAsync(events::next);
    assertThat(List.of(edge, event)).noneMatch(CompletableFuture::isDone);

    buttons.close();
    events.close();
    assertThat(edge.join()).isNull();
    assertThat(event.join()).isNull();
  }

  @Test
  void aTouchChipReadsAsUntouchedAndCostsThePanelNothing() {
    long before = host.board.nanoTime();
    byte[] pressure = bytes("B1 0000 C0 0000");
    host.ports.spi(Path.of("/dev/spidev0.1"), 0).exchange(pressure, 2_000_000);

    assertThat(pressure).isEqualTo(bytes("00 0000 00 7FF8"));
    assertThat(host.board.nanoTime()).isEqualTo(before);
  }
}
