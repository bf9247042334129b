package egx.driver.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of one entry, or of one script.
 *
 * @param format null if the text itself must show it
 * @param notes what was passed over around it
 */
record Part(int line, String text, @Nullable Format format, List<String> notes) {
  /** Reads the points of one entry. */
  interface Format {
    long[][] read(String text, Reading reading);
  }

  Part(int line, String text, @Nullable Format format) {
    this(line, text, format, List.of());
  }

  static Part refused(int line, String text, String cause) {
    return new Part(
        line,
        text,
        (unread, reading) -> {
          throw new InputException(line, cause);
        });
  }
}
