package org.panel2d.demos;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostTest {
  @TempDir Path proc;

  @Test
  void theLoadIsTheDifferenceOfTwoReadings() throws Exception {
    write("100 0 100 700 100 0 0 0 50 0", 1000, 10);
    var host = new Host(proc);
    write("130 0 110 740 110 5 5 0 80 0", 5000, 12);

    Host.Load load = host.load();

    assertThat(load.processor()).isEqualTo(0.5);
    assertThat(load.memory()).isEqualTo(0.75);
    assertThat(load.received()).isEqualTo(2000);
    assertThat(load.sent()).isEqualTo(200);
    assertThat(load.disk()).isBetween(0.0, 1.0);
  }

  @Test
  void aSystemWithoutProcReadsAsUnknown() {
    Host.Load load = new Host(proc).load();

    assertThat(List.of(load.processor(), load.memory(), load.received())).containsOnly(Double.NaN);
  }

  private void write(String ticks, int bytes, int seconds) throws IOException {
    Files.writeString(proc.resolve("stat"), "cpu  " + ticks + "\ncpu0 1 1 1 1 1 1 1 1 1 1\n");
    Files.writeString(
        proc.resolve("meminfo"), "MemTotal:  400 kB\nMemFree: 9 kB\nMemAvailable:   100 kB\n");
    Files.writeString(proc.resolve("uptime"), seconds + ".00 99.00\n");
    Files.writeString(
        Files.createDirectories(proc.resolve("net")).resolve("dev"),
        "Inter-| Receive\n    lo: %d 0 0 0 0 0 0 0 %d 0\n  eth0:%d 0 0 0 0 0 0 0 %d 0\n"
            .formatted(7 * bytes, 7 * bytes, bytes, bytes / 10));
  }
}
