package org.panel2d.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panel2d.endtoend.Benches.bench;
import static org.panel2d.endtoend.Benches.commands;
import static org.panel2d.endtoend.Benches.dot;
import static org.panel2d.endtoend.Benches.eventually;
import static org.panel2d.endtoend.Benches.rgb;
import static org.panel2d.endtoend.Benches.settings;
import static org.panel2d.endtoend.Benches.timeOf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panel2d.simulator.Rig;
import org.panel2d.simulator.Sent;
import org.panel2d.simulator.TestBench;

class UsmpTest {

  @Test
  void itPowersOnAndOffAsTheSheetSays() {
    var bench = bench("usmp-t035,refresh=off");
    Sent on = bench.sent();
    assertThat(commands(on)).containsExactly("3A: 70", "26: 00", "36: C0", "11", "29");
    assertThat(timeOf(on, 0x29).minus(timeOf(on, 0x11))).isGreaterThan(Duration.ofMillis(120));

    bench.draw(dot(0, 0));
    var lit = Duration.ofNanos(Rig.behind(bench).board().nanoTime());
    assertThat(lit).isGreaterThan(Duration.ofSeconds(1));

    bench.close();
    Sent off = bench.sent();
    assertThat(commands(off)).containsExactly("10");
    assertThat(timeOf(off, 0x10)).isGreaterThan(lit.plusSeconds(1));
    assertThat(Duration.ofNanos(Rig.behind(bench).board().nanoTime()))
        .isGreaterThan(timeOf(off, 0x10).plusMillis(200));
  }

  @Test
  void itsRefreshSequenceComesAgainAndAgain() {
    try (var bench = bench("usmp-t035,refresh=20ms")) {
      bench.draw(dot(0, 0));
      List<String> heard = new ArrayList<>();

      eventually(
          () -> heard.addAll(commands(bench.sent())) && Collections.frequency(heard, "11") >= 2);

      assertThat(heard).containsSequence("3A: 70", "26: 00", "36: C0", "20", "29", "11");
      assertThat(Rig.behind(bench).blankings()).isZero();
    }
  }

  @Test
  void theOtherDirectionTurnsThePicture() {
    try (var bench = TestBench.of(settings("usmp-t035"), settings("usmp-t035,madctl=0x00"))) {
      bench.draw(dot(0, 0));

      assertThat(rgb(bench, 239, 319)).isEqualTo(0xFFFFFF);
    }
  }
}
