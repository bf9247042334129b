package egx.driver.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import egx.driver.io.Text;
import java.io.IOException;

/** A JSON object with the key generators, such as egx itself prints. */
final class JsonFormat {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();

  private JsonFormat() {}

  /** The text of that key's value, on the lines where it stood. */
  static String generatorsOf(String text, int line) {
    String found = null;
    try (JsonParser json = FACTORY.createParser(text)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        boolean wanted = json.currentName().equalsIgnoreCase("generators");
        JsonToken value = json.nextToken();
        int start = (int) json.currentTokenLocation().getCharOffset();
        String breaks = "\n".repeat(json.currentTokenLocation().getLineNr() - 1);
        json.skipChildren();
        if (wanted && found != null) {
          throw new InputException(line, "the object has the key generators twice");
        }
        if (wanted) {
          found =
              breaks
                  + (value == JsonToken.START_ARRAY
                      ? text.substring(start, (int) json.currentLocation().getCharOffset())
                      : json.getText());
        }
      }
      if (!text.substring((int) json.currentLocation().getCharOffset()).matches("[\\s,;]*")) {
        throw new InputException(
            line, "more follows the object; put each semigroup on a line of its own");
      }
    } catch (IOException e) {
      int within =
          e instanceof JsonProcessingException bad && bad.getLocation() != null
              ? Math.max(1, bad.getLocation().getLineNr())
              : 1;
      throw new InputException(line + within - 1, "this is not valid JSON: " + Text.excerpt(text));
    }
    if (found == null) {
      throw new InputException(line, "the object has no key generators");
    }
    return found;
  }
}
