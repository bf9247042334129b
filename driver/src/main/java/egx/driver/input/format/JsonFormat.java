package egx.driver.input.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a JSON object with generators or a label, such as egx itself prints. */
public final class JsonFormat {
  /** The keys of an object, or the columns of a table, that can give a semigroup. */
  public static final List<String> SEMIGROUP_KEYS =
      List.of("generators", "points", "label", "variety");

  /** The start of a key, as opposed to a number in quotes. */
  public static final String KEY = "(?:[\"'][A-Za-z_]|\"[^\"\\n]*+\"\\s*+:)";

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private static final Pattern OBJECT = Pattern.compile("[\\s\\x{FEFF}]*+\\{\\s*+" + KEY);
  private static final Pattern END = Pattern.compile("[\\s,;]*+");
  private static final Pattern LIST =
      Pattern.compile(
          "(\\[(?:\\s*+(?:\\w++|\\{})\\s*+,)*+\\s*+\\{\\s*+|\\{\\h*+\\n\\s*+)"
              + KEY
              + "|\\[(?:\\s*+\\w++\\s*+,)*+\\s*+\"(?:v\\d++|d\\d++a\\d++|w[0-9a-f]{8})-");

  private JsonFormat() {}

  public static boolean isSemigroupKey(String key) {
    return SEMIGROUP_KEYS.stream().anyMatch(key::equalsIgnoreCase);
  }

  public static boolean startsObject(String text) {
    return OBJECT.matcher(text).lookingAt();
  }

  /** Whether a text starts an array of objects or labels, or an object that spans lines. */
  public static boolean startsList(String text) {
    return LIST.matcher(text).lookingAt();
  }

  /** Reads the first of generators, label, variety and points, and keeps the other keys. */
  public static long[][] read(String text, EntryDraft entry) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    String list;
    try (JsonParser json = FACTORY.createParser(text)) {
      list = readFields(json, text, fields, entry);
    } catch (IOException e) {
      JsonLocation place = e instanceof JsonProcessingException bad ? bad.getLocation() : null;
      int line = entry.line + (place == null ? 0 : Math.max(0, place.getLineNr() - 1));
      throw new InputException(line, "this is not valid JSON: %s", Text.excerpt(text));
    }
    entry.caption = EntryMetadata.fromFields(fields);
    if (list != null) {
      return ListFormat.read(list, entry);
    }
    for (String key : List.of("label", "variety")) {
      String label = Typography.withoutLookAlikes(String.valueOf(fields.get(key)));
      if (LabelFormat.isSelfContained(label)
          || (entry.within != null && LabelFormat.matches(label))) {
        return LabelFormat.read(label, entry);
      }
    }
    Object points = fields.remove("points");
    list = points instanceof String written ? written : JsonText.toJson(points);
    entry.require(
        ListFormat.NESTED.matcher(list).lookingAt(),
        "the object has no key generators, and no label of a class or a variety");
    entry.caption = EntryMetadata.fromFields(fields);
    // The newer files of polymake are JSON.
    entry.startsWithOne = String.valueOf(fields.get("_type")).startsWith("polytope::Polytope");
    entry.polytope |= entry.startsWithOne;
    return ListFormat.read(list, entry);
  }

  /** Fills in the fields, and returns the text of the generators on its own lines, or null. */
  private static @Nullable String readFields(
      JsonParser json, String text, Map<String, @Nullable Object> fields, EntryDraft entry)
      throws IOException {
    String list = null;
    json.nextToken();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (!key.equalsIgnoreCase("generators") || value == JsonToken.VALUE_NULL) {
        key = SEMIGROUP_KEYS.stream().filter(key::equalsIgnoreCase).findFirst().orElse(key);
        fields.put(key, JsonText.read(json));
      } else {
        entry.require(list == null, "the object has the key generators twice");
        JsonLocation start = json.currentTokenLocation();
        int end = (int) json.skipChildren().currentLocation().getCharOffset();
        list = "\n".repeat(start.getLineNr() - 1);
        list +=
            value == JsonToken.START_ARRAY
                ? text.substring((int) start.getCharOffset(), end)
                : Typography.withoutLookAlikes(json.getText());
      }
    }
    String rest = text.substring((int) json.currentLocation().getCharOffset());
    entry.require(
        END.matcher(rest).matches(),
        "more follows the object; put each semigroup on a line of its own");
    return list;
  }
}
