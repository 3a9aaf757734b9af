package org.panel2d.drivers.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.drivers.input.Calibration.Formula;
import org.panel2d.panel.Position;
import org.panel2d.panel.Size;
import org.panel2d.settings.Settings;
import org.panel2d.settings.SettingsException;

class CalibrationFileTests {
  private static final Size GLASS = new Size(240, 320);
  private static final String TEXT =
      "version = 1\nx = 0 -0.0625 250\ny = 0.08 0 -4.5\nsize = 240x320\n";
  private static final Calibration STORED =
      new Calibration(GLASS, new Formula(0, -0.0625, 250), new Formula(0.08, 0, -4.5));

  @TempDir Path folder;

  @Test
  void writingMakesTheFolderReplacesTheFileAndLeavesNoDraft() throws IOException {
    Path file = folder.resolve("new/touch");

    CalibrationFile.write(
        file, Calibration.spanning(GLASS, new Position(0, 0), new Position(9, 9)));
    Object before = Files.getAttribute(file, "fileKey");
    CalibrationFile.write(file, STORED);

    assertThat(CalibrationFile.read(file, GLASS)).isEqualTo(STORED);
    assertThat(Files.getAttribute(file, "fileKey")).as("not written in place").isNotEqualTo(before);
    assertThat(file.getParent().toFile().list()).containsExactly("touch");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileSavedOnWindowsReadsTheSame(String charset) throws IOException {
    String saved = "\uFEFF" + TEXT.toUpperCase(Locale.ROOT).replace("\n", " \r\n\r\n");
    Path file = Files.write(folder.resolve("touch"), saved.getBytes(Charset.forName(charset)));

    assertThat(CalibrationFile.read(file, GLASS)).isEqualTo(STORED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          version = 1    | version = 2 | line 1: version is '2', but this panel2d reads version 1
          version = 1    | ""          | has no 'version'
          size = 240x320 | ""          | has no 'size'
          240x320        | 240x32      | line 4: size is '240x32', but this glass is 240x320
          0.08           | 0,08        | line 3: y is '0,08 0 -4.5', but it takes three numbers
          0.08           | NaN         | but it takes three numbers
          -4.5           | ""          | but it takes three numbers
          0.08           | 0           | x and y put every touch on one line
          y =            | x =         | line 3: x is '0.08 0 -4.5', but an earlier line sets it too
          y =            | z =         | line 3: 'z = 0.08 0 -4.5' is no part of a calibration
          """)
  void aMistakeNamesItsPlaceAndTheCure(String right, String wrong, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("touch"), TEXT.replace(right, wrong));

    assertThatThrownBy(() -> CalibrationFile.read(file, GLASS))
        .isInstanceOf(SettingsException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message)
        .hasMessageEndingWith("run 'panel2d calibrate'");
  }

  @Test
  void onlyANamedFileMustExist() {
    Settings named = Settings.none().with("calibration", folder.resolve("none").toString());

    assertThat(CalibrationFile.find(Settings.of("panel=input-test"), GLASS)).isEmpty();
    assertThatThrownBy(() -> CalibrationFile.find(named, GLASS))
        .hasMessageContaining("none does not exist");
  }

  @Test
  void eachPanelHasItsOwnUsualPlace() {
    assertThat(CalibrationFile.place(Settings.of("panel=ILI9341-240x320")))
        .endsWithRaw(Path.of("panel2d/ili9341-240x320.calibration"));
    assertThat(CalibrationFile.place(Settings.of("panel=../mine.panel")))
        .endsWithRaw(Path.of("panel2d/mine.panel.calibration"));
  }
}
