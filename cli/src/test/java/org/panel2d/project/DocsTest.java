package org.panel2d.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panel2d.drivers.catalog.Catalog;
import org.panel2d.settings.Setting;

class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern SAMPLE = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public |final )*(?:class|record) (\\w+)");

  /** What a sample that is only statements may take for granted. */
  private static final String FRAME =
      Stream.of(
                  "org.panel2d.*",
                  "org.panel2d.awt.*",
                  "org.panel2d.controller.*",
                  "org.panel2d.drivers.*",
                  "org.panel2d.fonts.*",
                  "org.panel2d.input.*",
                  "org.panel2d.panel.*",
                  "org.panel2d.pi4j.*",
                  "org.panel2d.port.*",
                  "org.panel2d.settings.*",
                  "org.panel2d.simulator.*",
                  "org.panel2d.widgets.*",
                  "org.panel2d.widgets.style.*",
                  "java.awt.Color",
                  "java.awt.Font",
                  "java.awt.Graphics2D",
                  "java.time.*",
                  "java.nio.file.*",
                  "java.util.*")
              .map(name -> "import " + name + ";")
              .collect(joining())
          + "class Sample { Display display; void run() throws Exception {\n%s}}";

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everySampleCompiles(Path page) throws IOException {
    for (MatchResult sample : SAMPLE.matcher(Files.readString(page)).results().toList()) {
      Matcher type = TYPE.matcher(sample.group(1));
      boolean whole = sample.group(1).contains("import ") && type.find();
      Path source = folder.resolve((whole ? type.group(1) : "Sample") + ".java");
      Files.writeString(source, whole ? sample.group(1) : FRAME.formatted(sample.group(1)));
      var errors = new ByteArrayOutputStream();

      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(
                  null,
                  errors,
                  errors,
                  "-proc:none",
                  "-encoding",
                  "UTF-8",
                  "-d",
                  folder.toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  source.toString());

      assertThat(status).as(errors.toString(UTF_8)).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhereAndTheReadmeLeadsEverywhere(Path page) throws IOException {
    assertThat(
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)))
                .filter(Files::notExists))
        .isEmpty();
    if (!page.endsWith("README.md")) {
      assertThat(ROOT.resolve("README.md"))
          .content(UTF_8)
          .contains("(docs/" + page.getFileName() + ")");
    }
  }

  @Test
  void everySettingIsDescribed() throws IOException {
    assertThat(Files.readString(ROOT.resolve("docs/settings.md")))
        .contains(Setting.all().stream().map(setting -> "`" + setting.key() + "`").toList());
  }

  @Test
  void theCatalogueIsListedWithAllThatIsUnconfirmed() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/panels.md"));

    Stream.concat(
            Catalog.panels().stream().map(Catalog::panel),
            Catalog.boards().stream().map(Catalog::board))
        .forEach(
            sheet -> {
              assertThat(page).contains("`" + sheet.id() + "`");
              sheet
                  .all("unconfirmed")
                  .forEach(fact -> assertThat(page).contains(fact.split(": ", 2)[1]));
            });
  }
}
