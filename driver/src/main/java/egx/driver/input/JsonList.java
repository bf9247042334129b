package egx.driver.input;

import egx.driver.io.Text;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts JSON into its objects. The first thing that is none ends the reading, with a refusal. */
final class JsonList {
  private final Consumer<Part> sink;
  private int line;

  /** The line of an array that is not closed yet, or 0. */
  private int open;

  private JsonList(Consumer<Part> sink) {
    this.sink = sink;
  }

  static void split(Stream<Block> stream, Consumer<Part> sink) {
    JsonList list = new JsonList(sink);
    String begun = "";
    for (Iterator<Block> blocks = stream.iterator(); blocks.hasNext() && begun != null; ) {
      Block block = blocks.next();
      list.line = begun.isEmpty() ? block.line() : list.line;
      begun = list.add(begun + block.plain(), !blocks.hasNext());
    }
    if (begun != null && list.open > 0) {
      sink.accept(
          Part.refused(
              list.line,
              "",
              "the array of line " + list.open + " is never closed; is the input cut short?"));
    }
  }

  /** Gives the start of an object that the next block goes on with, or null to end the reading. */
  private @Nullable String add(String text, boolean isLast) {
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '{') {
        int end = endOfObject(text, at);
        String object = text.substring(at, end < 0 ? text.length() : end);
        if (object.length() > Pieces.MOST) {
          throw Pieces.tooLong("the object of line " + line);
        }
        if (end < 0 && !isLast) {
          return object;
        }
        sink.accept(new Part(line, object, Part.Format.JSON));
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
        return null;
      }
      line += next == '\n' ? 1 : 0;
    }
    return "";
  }

  /** -1 if it is not closed. */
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
    return -1;
  }
}
