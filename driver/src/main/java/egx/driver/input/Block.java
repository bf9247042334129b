package egx.driver.input;

import egx.driver.io.Text;
import egx.driver.io.UsageException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the input, in two forms that have the same lines.
 *
 * @param line the number of its first line
 * @param raw as the user wrote it, which names need
 * @param plain without comments and the marks of a web page, and with plain characters for
 *     look-alikes
 */
record Block(int line, String raw, String plain) {
  private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+");
  private static final Pattern QUOTED =
      Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'");
  private static final Pattern BREAKS = Pattern.compile("\\\\.|[\\x{85}\\x{2028}\\x{2029}]");
  private static final Pattern MARKS = Pattern.compile("\\\\.|[^\\p{ASCII}]|[#%/*`]|-(?=-)");

  /** One line in both forms. */
  record Line(int number, String raw, String plain) {
    Line cut(int longest) {
      return new Line(
          number,
          raw.substring(0, Math.min(longest, raw.length())),
          plain.substring(0, Math.min(longest, plain.length())));
    }
  }

  /** They are made as they are asked for. */
  static Iterator<Block> of(Iterator<String> pieces) {
    return new Iterator<>() {
      private long line = 1;
      private @Nullable Boolean isPage;
      private @Nullable Boolean isJson;

      @Override
      public boolean hasNext() {
        return pieces.hasNext();
      }

      @Override
      public Block next() {
        String piece = pieces.next();
        String raw =
            withLineFeeds(
                isAscii(piece) ? piece : protect(piece, BREAKS, Boolean.TRUE.equals(isJson)));
        String plain = plain(raw);
        if (isJson == null && !plain.isBlank()) {
          isJson = JsonFormat.isList(plain.stripLeading());
        }
        if (!plain.equals(raw)) {
          plain = plain(protect(raw, MARKS, Boolean.TRUE.equals(isJson)));
        }
        int first = (int) line;
        line += raw.chars().filter(c -> c == '\n').count();
        if (line > Integer.MAX_VALUE) {
          throw new UsageException(
              "a file has more than "
                  + Text.number(Integer.MAX_VALUE)
                  + " lines; split it, and give the folder");
        }
        return new Block(first, raw, plain);
      }

      private String plain(String raw) {
        String text = normalize(raw);
        if (isPage == null) {
          isPage = Html.isPage(text);
        }
        return Comments.strip(isPage ? Html.strip(text) : text);
      }
    };
  }

  Stream<Line> allLines() {
    List<String> written = raw.lines().toList();
    List<String> read = plain.lines().toList();
    return IntStream.range(0, written.size())
        .mapToObj(k -> new Line(line + k, written.get(k), k < read.size() ? read.get(k) : ""));
  }

  /** Those that are more than a blank or a comment. */
  Stream<Line> lines() {
    return allLines().filter(own -> !own.plain.isBlank());
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 128);
  }

  /** A text in JSON is the user's own. In escapes, it passes the steps below unchanged. */
  private static String protect(String text, Pattern characters, boolean isJson) {
    return Arrays.stream(text.split("\n", -1))
        .map(
            line ->
                isJson || JsonFormat.isObject(line)
                    ? QUOTED
                        .matcher(line)
                        .replaceAll(
                            quoted ->
                                Matcher.quoteReplacement(
                                    characters.matcher(quoted.group()).replaceAll(Block::escape)))
                    : line)
        .collect(Collectors.joining("\n"));
  }

  private static String escape(MatchResult found) {
    return found.group().startsWith("\\")
        ? "$0"
        : found
            .group()
            .chars()
            .mapToObj(c -> "\\\\u" + HexFormat.of().toHexDigits((char) c))
            .collect(Collectors.joining());
  }

  static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace("\032", "")
        .replace("\uFEFF", "")
        .replace('\u0085', '\n')
        .replace('\u2028', '\n')
        .replace('\u2029', '\n');
  }

  /** Replaces the look-alikes that word processors and PDF files bring by plain characters. */
  static String normalize(String text) {
    return isAscii(text)
        ? text
        : Normalizer.normalize(SUPERSCRIPTS.matcher(text).replaceAll("^$0"), Normalizer.Form.NFKC)
            .replaceAll("[\\x{200B}-\\x{200F}\\x{2060}\\x{00AD}]", "")
            .replaceAll("[−‐‑‒–—]", "-")
            .replaceAll("[⟨〈]", "<")
            .replaceAll("[⟩〉]", ">")
            .replaceAll("[“”„]", "\"")
            .replaceAll("[·⋅∗]", "*");
  }
}
