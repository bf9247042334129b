package egx.driver.input.format;

import egx.compute.TooLargeException;
import egx.driver.io.Text;
import egx.math.semigroup.Generators;

/** Refuses an entry that is too large while it is read, before it costs time and memory. */
public final class SizeLimit {
  /** The entries of the largest matrix, and room for names and headings. */
  public static final int MAX_WORDS =
      (Generators.MAX_COUNT + 100) * (Generators.MAX_COORDINATES + 10);

  private static final String MARKS = ",;|&()[]{}<>=";

  private SizeLimit() {}

  /** Whether a text has few enough words, marks and lines. */
  public static boolean fits(String text) {
    int words = 0;
    int marks = 0;
    int lines = 0;
    boolean inWord = false;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      boolean isMark = MARKS.indexOf(next) >= 0;
      boolean isWord = !isMark && next > ' ';
      words += isWord && !inWord ? 1 : 0;
      marks += isMark ? 1 : 0;
      lines += next == '\n' ? 1 : 0;
      inWord = isWord;
    }
    return words <= MAX_WORDS && marks <= MAX_WORDS && lines <= MAX_WORDS;
  }

  public static void check(String text) {
    if (!fits(text)) {
      throw exceeded();
    }
  }

  /** Refuses a matrix that is too large whether it is read by rows or by columns. */
  public static void check(long rows, long columns) {
    if (Math.max(rows, columns) > Generators.MAX_COUNT + 1
        || Math.min(rows, columns) > Generators.MAX_COORDINATES + 1) {
      throw exceeded();
    }
  }

  private static TooLargeException exceeded() {
    String limit = "too large: more than %,d generators, or more than %d coordinates";
    return new TooLargeException(
        Text.format(limit, Generators.MAX_COUNT, Generators.MAX_COORDINATES));
  }
}
