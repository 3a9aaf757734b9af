package org.panel2d.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The table of modules in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.panel2d");

  private static final String CORE_API = "~ ~.input ~.panel ~.settings";
  private static final String CORE = CORE_API + " ~.internal..";
  private static final String DRIVERS = "~.port ~.controller ~.drivers..";

  static Stream<Arguments> modules() {
    return Stream.of(
        Arguments.of(CORE, ""),
        Arguments.of("~.fonts..", CORE),
        Arguments.of("~.awt..", CORE + " javax.. sun.."),
        Arguments.of(DRIVERS, CORE),
        Arguments.of("~.linux..", CORE + " " + DRIVERS + " com.sun.jna.. com.jogamp.common.nio"),
        Arguments.of("~.pi4j..", CORE + " " + DRIVERS + " ~.linux.. com.pi4j.."),
        Arguments.of(
            "~.simulator..", CORE + " ~.port ~.drivers javax.imageio.. com.sun.net.httpserver"),
        Arguments.of("~.widgets..", CORE + " ~.fonts javax.imageio.."),
        Arguments.of("~.demos..", CORE_API + " ~.fonts ~.widgets ~.widgets.style javax.swing.."));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("modules")
  void aModuleUsesOnlyWhatItMay(String own, String others) {
    classes()
        .that()
        .resideInAnyPackage(packages(own))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages(own + " java.. org.jspecify.. " + others))
        .check(ALL);
  }

  @Test
  void theChipModelsShareNothingWithTheDrivers() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("~.simulator.internal.chip ~.simulator.internal.bus"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("~.drivers.. ~.controller ~.internal.frame"))
        .check(ALL);
  }

  @Test
  void thereAreNoPackageCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
  }

  private static String[] packages(String names) {
    return names.strip().replace("~", "org.panel2d").split(" ");
  }
}
