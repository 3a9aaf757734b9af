package org.panel2d.cli;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --seconds}. */
final class Seconds implements ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    if (!text.matches("\\d{1,9}|\\d{0,9}\\.\\d{1,9}")) {
      throw new TypeConversionException("it takes a number of seconds, such as 5 or 0.5");
    }
    return Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000));
  }
}
