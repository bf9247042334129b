package egx.driver.query;

import egx.driver.io.Console;
import egx.driver.io.JsonText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The ways to print the result of a query. */
public enum OutputFormat {
  TABLE,
  CSV,
  /** One object a line, which egx analyze and egx batch read back. */
  JSON,
  /** The names of the columns and then each row, as one JSON list a line. */
  ARRAYS,
  /** A tabular that needs no package. */
  LATEX,
  MARKDOWN;

  /** Runs the query and prints its rows as they come. */
  public void print(SqlEngine engine, String sql, Console console) {
    List<String> keys = new ArrayList<>();
    switch (this) {
      case CSV -> engine.query(sql, line -> console.lineOrStop(csv(line)));
      case ARRAYS -> engine.query(sql, line -> console.lineOrStop(JsonText.withBareNaN(line)));
      case JSON -> engine.query(sql, line -> printObject(keys, line, console));
      default -> new TablePrinter(this, console).print(engine, sql);
    }
  }

  /** A value as the text of one cell. */
  static String text(@Nullable Object value) {
    boolean nested = value instanceof List<?> || value instanceof Map<?, ?>;
    return nested ? JsonText.toJson(value) : Objects.toString(value, "");
  }

  /** The first line sets the keys. A name that occurs again gets the number of its column. */
  private static void printObject(List<String> keys, List<@Nullable Object> line, Console console) {
    if (keys.isEmpty()) {
      line.forEach(
          name -> keys.add(name + (keys.contains("" + name) ? "_" + (keys.size() + 1) : "")));
      return;
    }
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      object.put(keys.get(i), line.get(i));
    }
    console.lineOrStop(JsonText.toJson(object));
  }

  private static String csv(List<@Nullable Object> values) {
    StringJoiner line = new StringJoiner(",");
    for (Object value : values) {
      String text = text(value);
      // A spreadsheet would run text that starts like a formula.
      if (value instanceof String && !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0) {
        text = "'" + text;
      }
      boolean quoted = text.chars().anyMatch(c -> c == ',' || c == '"' || c == ';' || c < ' ');
      line.add(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }
    return line.toString();
  }
}
