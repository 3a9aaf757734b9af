package org.panel2d.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panel2d.cli.Run;

/**
 * Runs Jazzer on each parser for a bounded number of inputs. What it finds is left in target/fuzz.
 */
@Tag("endurance")
class FuzzIT {
  /** By default a count bounds the run, so that a faster machine tries the same inputs. */
  private static final String BOUND =
      System.getProperty("fuzzSeconds") == null
          ? "-runs=1500"
          : "-max_total_time=" + Integer.getInteger("fuzzSeconds");

  @ParameterizedTest
  @EnumSource(Parser.class)
  void anyInputIsReadOrRefusedClearly(Parser parser) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target/fuzz", parser.name()).toAbsolutePath());
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<byte[]> seeds = parser.seeds(folder);
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed" + i), seeds.get(i));
    }

    Run run =
        Run.java(
            folder,
            "-Xmx256m",
            "-Djava.awt.headless=true",
            "-Dparser=" + parser.name(),
            "-cp",
            System.getProperty("java.class.path"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + Parser.class.getName(),
            "--instrumentation_includes=org.panel2d.**",
            "--custom_hook_includes=org.panel2d.**",
            "-seed=1",
            "-timeout=20",
            "-max_len=8192",
            BOUND,
            corpus);

    assertThat(run.status()).as(run.err().replaceAll("(?m)^(#|INFO).*\n", "")).isZero();
    assertThat(run.err()).containsPattern("Done \\d+ runs");
    System.out.println(parser + ": " + run.err().replaceAll("(?s).*(Done \\d+ runs).*", "$1"));
  }
}
