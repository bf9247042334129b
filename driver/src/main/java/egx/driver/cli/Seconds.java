package egx.driver.cli;

import egx.driver.io.Text;
import java.time.Duration;
import picocli.CommandLine;

/** Reads a time limit in seconds. */
final class Seconds implements CommandLine.ITypeConverter<Duration> {
  @Override
  public Duration convert(String text) {
    double seconds = text.matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
    if (seconds < 0.001 || seconds > 1e9) {
      throw new CommandLine.TypeConversionException(
          "give seconds from 0.001 to 1000000000, not " + Text.excerpt(text));
    }
    return Duration.ofMillis(Math.round(seconds * 1000));
  }
}
