package egx.driver.input;

import egx.driver.input.format.EntryDraft;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive lines of the input, in two forms that have the same line breaks.
 *
 * @param line the number of the first line
 * @param raw the text as the user wrote it, which names need
 * @param plain the text without comments, markup and look-alikes
 */
record Chunk(int line, String raw, String plain) {
  /** A chunk for each line. */
  Stream<Chunk> lines() {
    List<String> written = raw.lines().toList();
    List<String> cleaned = plain.lines().toList();
    return IntStream.range(0, written.size())
        .mapToObj(
            k -> new Chunk(line + k, written.get(k), k < cleaned.size() ? cleaned.get(k) : ""));
  }

  /** The plain text as an entry; the format is null unless it is known. */
  EntryDraft entry(EntryDraft.@Nullable Format format) {
    return new EntryDraft(line, plain, format);
  }

  /** Whether there is more than blanks and comments. */
  boolean hasContent() {
    return !plain.isBlank();
  }

  /** The first characters, at most so many. */
  Chunk prefix(int length) {
    return new Chunk(
        line,
        raw.substring(0, Math.min(length, raw.length())),
        plain.substring(0, Math.min(length, plain.length())));
  }
}
