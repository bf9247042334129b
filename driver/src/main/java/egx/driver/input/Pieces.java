package egx.driver.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.driver.io.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a text of any length, a piece at a time. A piece ends with a line, or with an object of a
 * JSON array.
 */
final class Pieces implements Iterator<String> {
  /** The most that is held at once: one line, one entry, or the input of analyze. */
  static final int MOST = 64 << 20;

  /** The first bytes of such a file. */
  static final String PARQUET = "50415231";

  private static final int USUAL = 1 << 20;
  private static final int LONGEST_COMMENT = 8 << 20;
  private static final Pattern NEXT_OBJECT = Pattern.compile("\\}\\s*+,\\s*+\\{\\s*+[\"']");

  private final Reader reader;

  /**
   * Whether the reader gives the bytes themselves, since only a whole piece shows their encoding.
   */
  private final boolean bytes;

  private final Consumer<String> seen;
  private final StringBuilder held = new StringBuilder();
  private final char[] buffer = new char[1 << 13];
  private boolean ended;
  private @Nullable Boolean isArray;

  private Pieces(Reader reader, boolean bytes, Consumer<String> seen) {
    this.seen = seen;
    this.reader = reader;
    this.bytes = bytes;
  }

  static Pieces of(String text) {
    return new Pieces(new StringReader(text), false, piece -> {});
  }

  /**
   * Decodes by the byte-order mark or the zero bytes; what is not UTF-8 is taken as Windows-1252.
   */
  static Pieces of(InputStream source, Consumer<String> seen) throws IOException {
    PushbackInputStream in = Source.peekable(source);
    String start = Source.peek(in);
    if (start.startsWith("504b0304") || start.startsWith("d0cf11e0")) {
      throw new UsageException(
          "the input is a spreadsheet or an archive, not text; save it as CSV");
    }
    if (start.startsWith(PARQUET)) {
      throw new UsageException(
          "the input is Parquet, which only egx batch reads, from a file that is not compressed"
              + " again");
    }
    Charset charset =
        start.matches("(fffe0000|0000feff).*")
            ? Charset.forName("UTF-32")
            : start.matches("(fffe|feff|00..).*")
                ? StandardCharsets.UTF_16
                : start.matches("..00.*") ? StandardCharsets.UTF_16LE : StandardCharsets.ISO_8859_1;
    return new Pieces(
        new InputStreamReader(in, charset), charset.equals(StandardCharsets.ISO_8859_1), seen);
  }

  static UsageException tooLong(String what) {
    return new UsageException(
        what
            + " is larger than 64 MiB; only a list with one semigroup to a line, row or JSON object"
            + " may be longer, in egx batch");
  }

  @Override
  public boolean hasNext() {
    fill(0);
    return !held.isEmpty();
  }

  @Override
  public String next() {
    for (int wanted = USUAL; wanted <= MOST; wanted *= 2) {
      fill(wanted);
      int cut = ended ? held.length() : lastCut();
      if (ended || (cut > 0 && (wanted >= LONGEST_COMMENT || !isInComment(cut)))) {
        String piece = held.substring(0, cut);
        held.delete(0, cut);
        if (piece.indexOf(0) >= 0) {
          throw new UsageException("the input is not text");
        }
        String text = bytes ? decode(piece.getBytes(StandardCharsets.ISO_8859_1)) : piece;
        seen.accept(text);
        return text;
      }
    }
    throw tooLong("a line of the input");
  }

  private void fill(int wanted) {
    try {
      while (!ended && held.length() <= wanted) {
        int count = reader.read(buffer);
        ended = count < 0;
        held.append(buffer, 0, Math.max(0, count));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** 0 if there is none. */
  private int lastCut() {
    if (isArray == null) {
      isArray = JsonFormat.isList(held.substring(0, USUAL).replaceFirst("^[\\s\\P{ASCII}]++", ""));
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

  private static String decode(byte[] piece) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(piece)).toString();
    } catch (CharacterCodingException e) {
      return new String(piece, Charset.forName("windows-1252"));
    }
  }
}
