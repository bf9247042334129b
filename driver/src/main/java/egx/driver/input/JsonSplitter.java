package egx.driver.input;

import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.EntryDraft.Format;
import egx.driver.input.format.JsonFormat;
import egx.driver.input.format.LabelFormat;
import egx.driver.input.format.Tokenizer;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Cuts JSON into its objects and labels. Any other value, such as null, is a refused entry. */
final class JsonSplitter {
  private static final Pattern NEXT_OBJECT =
      Pattern.compile("[,\\n]\\h*+\\{\\s*+" + JsonFormat.KEY);

  private final Consumer<EntryDraft> sink;
  private int line;

  /** The line of an array that is not closed yet, or 0. */
  private int openArray;

  private JsonSplitter(Consumer<EntryDraft> sink) {
    this.sink = sink;
  }

  static void split(Iterator<Chunk> chunks, Consumer<EntryDraft> sink) {
    JsonSplitter splitter = new JsonSplitter(sink);
    for (String unfinished = ""; chunks.hasNext(); ) {
      Chunk chunk = chunks.next();
      splitter.line = unfinished.isEmpty() ? chunk.line() : splitter.line;
      unfinished = splitter.splitValues(unfinished + chunk.plain(), !chunks.hasNext());
    }
    if (splitter.openArray > 0) {
      String cause = "the array of line %d is never closed; is the input cut short?";
      sink.accept(new EntryDraft(splitter.line, "", null).refuse(cause, splitter.openArray));
    }
  }

  /** Hands over the whole values, and returns the start of one that the next chunk continues. */
  private String splitValues(String text, boolean isLast) {
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == (openArray == 0 ? '[' : ']')) {
        openArray = openArray == 0 ? line : 0;
      } else if (next > ' ' && ",;".indexOf(next) < 0) {
        int last =
            next == '{'
                ? Tokenizer.JSON_OBJECT.findOutside("}", text, at + 1)
                : Tokenizer.JSON.findOutside(openArray == 0 ? ",\n" : ",\n]", text, at);
        boolean closed = last < text.length();
        String value = text.substring(at, closed && next == '{' ? last + 1 : last);
        if (value.length() > ChunkReader.MAX_CHARS) {
          throw ChunkReader.tooLong("the object of line " + line);
        } else if (!closed && !isLast) {
          return value;
        } else if (!closed && NEXT_OBJECT.matcher(value).find()) {
          String cause =
              "line %d: %s is never closed, and hides the entries after it; is a bracket or a quote"
                  + " missing?";
          throw new UsageException(Text.format(cause, line, Text.excerpt(value)));
        } else if (next == '{' || LabelFormat.matches(value)) {
          sink.accept(new EntryDraft(line, value, next == '{' ? Format.JSON : Format.LABEL));
        } else {
          String cause = "%s is not a JSON object";
          sink.accept(new EntryDraft(line, value, null).refuse(cause, Text.excerpt(value)));
        }
        line += (int) value.chars().filter(c -> c == '\n').count();
        at += value.length() - 1;
      }
      line += next == '\n' ? 1 : 0;
    }
    return "";
  }
}
