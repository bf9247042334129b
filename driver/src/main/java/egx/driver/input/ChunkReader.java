package egx.driver.input;

import egx.driver.input.format.JsonFormat;
import egx.driver.io.UsageException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a text of any length, a chunk at a time. A chunk ends with a line, or with an object of a
 * JSON array.
 */
final class ChunkReader implements Closeable {
  /** The most characters that are held at once: in a line, an entry, or the input of analyze. */
  static final int MAX_CHARS = 64 << 20;

  private static final String PARQUET = "50415231";
  private static final String ZIP_OR_OFFICE = "(504b0304|d0cf11e0).*";

  private static final int USUAL_CHARS = 1 << 20;
  private static final int LONGEST_COMMENT = 8 << 20;
  private static final Pattern NEXT_OBJECT = Pattern.compile("\\}\\s*+,\\s*+(\\{\\s*+[\"']|null)");

  private final Reader reader;
  private final Consumer<String> checksum;
  private final StringBuilder held = new StringBuilder();
  private final char[] buffer = new char[1 << 13];
  private long charactersRead;
  private boolean ended;
  private @Nullable Boolean isArray;

  private ChunkReader(Reader reader, Consumer<String> checksum) {
    this.checksum = checksum;
    this.reader = reader;
  }

  static ChunkReader of(String text) {
    return new ChunkReader(new StringReader(text), chunk -> {});
  }

  /**
   * Opens the text of a file, which may be compressed.
   *
   * @param checksum receives each chunk, since a stored batch knows its input by a checksum
   */
  static ChunkReader open(BufferedInputStream source, String name, Consumer<String> checksum)
      throws IOException {
    BufferedInputStream in = DecompressingStream.wrap(source, name);
    String start = magicNumber(in);
    if (start.matches(ZIP_OR_OFFICE)) {
      throw new UsageException(
          "the input is a spreadsheet or an archive, not text; save it as CSV");
    }
    if (start.startsWith(PARQUET)) {
      throw new UsageException(
          "the input is Parquet, which only egx batch reads, from a file that is not compressed"
              + " again");
    }
    // Stored checksums cover this byte-order mark, which the reader drops.
    checksum.accept(start.startsWith("efbbbf") ? "\uFEFF" : "");
    // This reader takes any text: as UTF-8, unless a byte-order mark says UTF-16 or UTF-32.
    return new ChunkReader(XmlStreamReader.builder().setInputStream(in).get(), checksum);
  }

  static boolean isParquet(BufferedInputStream in) throws IOException {
    return magicNumber(in).startsWith(PARQUET);
  }

  /** The first ten bytes in hexadecimal. They stay in the stream. */
  static String magicNumber(BufferedInputStream in) throws IOException {
    in.mark(10);
    byte[] start = in.readNBytes(10);
    in.reset();
    return HexFormat.of().formatHex(start);
  }

  String readAll() throws IOException {
    try {
      String text =
          rest().takeWhile(c -> charactersRead <= MAX_CHARS).collect(Collectors.joining());
      refuseIfTooLong();
      return text;
    } catch (OutOfMemoryError e) {
      refuseIfTooLong();
      throw e;
    }
  }

  /**
   * Counts the rest of the text without holding it. A small heap is full before the limit is
   * reached, and the advice to give Java more would not help a text that passes the limit.
   */
  void refuseIfTooLong() throws IOException {
    held.setLength(0);
    held.trimToSize();
    if (charactersRead > MAX_CHARS || charactersRead + reader.skip(MAX_CHARS + 1L) > MAX_CHARS) {
      throw tooLong("the input");
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  static UsageException tooLong(String what) {
    return new UsageException(
        what
            + " is larger than 64 MiB; only a list with one semigroup to a line, row or JSON object"
            + " may be longer, in egx batch");
  }

  /** The chunks that have not been taken yet. */
  Stream<String> rest() {
    return Stream.iterate(next(), chunk -> !chunk.isEmpty(), chunk -> next());
  }

  boolean hasNext() {
    fill(0);
    return !held.isEmpty();
  }

  /** The next chunk; empty at the end of the text. */
  String next() {
    for (int wanted = USUAL_CHARS; wanted <= MAX_CHARS; wanted *= 2) {
      fill(wanted);
      int cut = ended ? held.length() : lastCut();
      if (ended || (cut > 0 && (wanted >= LONGEST_COMMENT || !isInComment(cut)))) {
        String chunk = held.substring(0, cut);
        held.delete(0, cut);
        if (chunk.indexOf(0) >= 0) {
          throw new UsageException(
              "the input is not text: it holds a zero byte; if it is meant to be, save it as"
                  + " UTF-8");
        }
        checksum.accept(chunk);
        return chunk;
      }
    }
    throw tooLong("a line of the input");
  }

  private void fill(int wanted) {
    while (!ended && held.length() <= wanted) {
      int count = Uncheck.apply(reader::read, buffer);
      ended = count < 0;
      charactersRead += Math.max(0, count);
      held.append(buffer, 0, Math.max(0, count));
    }
  }

  /** The last index at which a chunk may end; 0 if there is none. */
  private int lastCut() {
    if (isArray == null) {
      isArray =
          JsonFormat.startsList(
              held.substring(0, USUAL_CHARS).replaceFirst("^[\\s\\P{ASCII}]++", ""));
    }
    int cut = Math.max(held.lastIndexOf("\n"), held.lastIndexOf("\r", held.length() - 2)) + 1;
    for (Matcher object = NEXT_OBJECT.matcher(held).region(cut, held.length());
        isArray && object.find(); ) {
      cut = object.start() + 1;
    }
    return cut;
  }

  private boolean isInComment(int cut) {
    return held.lastIndexOf("/*", cut - 1) > held.lastIndexOf("*/", cut - 1)
        || held.lastIndexOf("-*", cut - 1) > held.lastIndexOf("*-", cut - 1);
  }
}
