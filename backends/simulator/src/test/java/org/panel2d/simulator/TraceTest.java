package org.panel2d.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.panel2d.simulator.Host.SPI4;
import static org.panel2d.simulator.Host.ST7789;
import static org.panel2d.simulator.Host.START;
import static org.panel2d.simulator.Host.assertBreaks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.panel.PanelException;

/** The files that a simulated run leaves. */
class TraceTest {
  @TempDir Path folder;

  @Test
  void aTraceHasTheKernelRigsFormatAndKeepsUsersTextOnItsLine() throws IOException {
    Path trace = folder.resolve("wire.trace");
    var host = new Host(SPI4 + ST7789 + "panel=my 1%\n0.1 gpio,trace=" + trace);
    host.send("1000 ms, 3A: 55").ports.frameSent(1);
    host.read(0x0C, 1);
    assertBreaks("non-volatile", () -> host.send("FE"));
    host.ports.close();

    assertThat(Files.readString(trace))
        .isEqualTo(
            """
            0.000000 mark settings panel=my+1%25%0A0.1+gpio controller=st7789 bus=spi4 size=4x3 \
            ram=240x320 spi=/dev/spidev0.0 dc=25
            1.000003 gpio 25 output 0
            1.000025 cs 0.0 0
            1.000025 spi 0.0 ok mode=0 hz=4000000 bits=8 len=1 tx=3a
            1.000025 cs 0.0 1
            1.000028 gpio 25 set 1
            1.000050 cs 0.0 0
            1.000050 spi 0.0 ok mode=0 hz=4000000 bits=8 len=1 tx=55
            1.000050 cs 0.0 1
            1.000050 mark frame 1
            1.000053 gpio 25 set 0
            1.000077 cs 0.0 0
            1.000077 spi 0.0 ok mode=0 hz=4000000 bits=8 len=2 tx=0c00 rx=0055
            1.000077 cs 0.0 1
            1.000102 cs 0.0 0
            1.000102 spi 0.0 ok mode=0 hz=4000000 bits=8 len=1 tx=fe
            1.000102 cs 0.0 1
            """);
  }

  @Test
  void theSnapshotIsTakenBeforeThePowerOffAndNotAtOpening() throws IOException {
    Path snapshot = Files.writeString(folder.resolve("glass.png"), "an older picture");
    var host = new Host(SPI4 + ST7789 + "rotate=180,snapshot=" + snapshot);
    assertThat(snapshot).hasContent("an older picture");

    host.send(START + ", 2C: F800").ports.closing();
    host.send("28").ports.close();
    assertThat(Host.text(ImageIO.read(snapshot.toFile()))).isEqualTo("???? ???? ???R");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trace", "snapshot"})
  void aFileThatCannotBeWrittenFailsAtOpening(String key) {
    assertThatExceptionOfType(PanelException.class)
        .isThrownBy(() -> new Host(SPI4 + ST7789 + key + "=" + folder.resolve("absent/file")))
        .withMessageContainingAll("cannot write the " + key, "its folder does not exist");
    assertThatExceptionOfType(PanelException.class)
        .isThrownBy(() -> new Host(SPI4 + ST7789 + key + "=" + folder))
        .withMessageContaining("choose another place");
  }
}
