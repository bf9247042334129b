package egx.driver.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import egx.driver.io.Text;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** JSON objects with generators or a label, such as egx itself prints. */
final class JsonFormat {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();

  /** An array of objects, or an object that spans lines, which others may follow. */
  private static final Pattern LIST =
      Pattern.compile("(\\[\\s*+\\{\\s*+|\\{\\h*+\\n\\s*+)[\"'][A-Za-z_]");

  private JsonFormat() {}

  static boolean isList(String head) {
    return LIST.matcher(head).lookingAt();
  }

  /** Each object is a part. The first thing that is none ends the reading, with a refusal. */
  static void split(String text, Consumer<Part> sink) {
    int line = 1;
    int open = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '{') {
        String object = text.substring(at, endOfObject(text, at));
        sink.accept(new Part(line, object, JsonFormat::read));
        line += (int) object.chars().filter(c -> c == '\n').count();
        at += object.length() - 1;

      } else if (next == (open == 0 ? '[' : ']')) {
        open = open == 0 ? line : 0;
      } else if (next > ' ' && next != ',' && next != ';') {
        String rest = text.substring(at);
        sink.accept(
            Part.refused(
                line,
                rest,
                Text.excerpt(rest) + " is not a JSON object; nothing is read from here on"));
        return;
      }
      line += next == '\n' ? 1 : 0;
    }
    if (open > 0) {
      sink.accept(
          Part.refused(
              line, "", "the array of line " + open + " is never closed; is the input cut short?"));
    }
  }

  private static int endOfObject(String text, int start) {
    int depth = 0;
    char quote = 0;
    for (int at = start; at < text.length(); at++) {
      char next = text.charAt(at);
      if (quote != 0) {
        at += next == '\\' ? 1 : 0;
        quote = next == quote || next == '\n' ? 0 : quote;
      } else if (next == '"' || next == '\'') {
        quote = next;
      } else if (next == '{') {
        depth++;
      } else if (next == '}' && --depth == 0) {
        return at + 1;
      }
    }
    return text.length();
  }

  /** The key generators says most, then label, then variety. */
  static long[][] read(String text, Reading reading) {
    int line = reading.line;
    String label = null;
    String found = null;
    try (JsonParser json = FACTORY.createParser(text)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        boolean wanted = json.currentName().equalsIgnoreCase("generators");
        JsonToken value = json.nextToken();
        int start = (int) json.currentTokenLocation().getCharOffset();
        String breaks = "\n".repeat(json.currentTokenLocation().getLineNr() - 1);
        if (value == JsonToken.VALUE_STRING
            && (json.currentName().equals("label")
                || (label == null && json.currentName().equals("variety")))
            && Labels.standsAlone(json.getText())) {
          label = json.getText();
        }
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
    if (found != null) {
      return ListFormat.read(found, reading);
    }
    if (label == null) {
      throw new InputException(
          line, "the object has no key generators, and no label of a class or a variety");
    }
    return Labels.read(label, reading);
  }
}
