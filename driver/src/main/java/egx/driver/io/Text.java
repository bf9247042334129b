package egx.driver.io;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Numbers, times and generators as users read them. */
public final class Text {
  private Text() {}

  /** Fills a template in the same way in every locale, so that %,d gives 1,234. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String template, @Nullable Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  /** A number with thousands separators. */
  public static String number(Number value) {
    return format("%,d", value);
  }

  /** A number in full up to 20 digits, and otherwise like 1.7e136. */
  public static String magnitude(BigInteger value) {
    String digits = value.toString();
    return digits.length() <= 20
        ? number(value)
        : digits.charAt(0) + "." + digits.charAt(1) + "e" + (digits.length() - 1);
  }

  /** A number with a noun whose plural ends in s. */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String singular, String plural) {
    return number(count) + " " + (count == 1 ? singular : plural);
  }

  public static String duration(double seconds) {
    return seconds < 120
        ? Math.round(seconds) + " s"
        : seconds < 7200 ? Math.round(seconds / 60) + " min" : format("%,.1f h", seconds / 3600);
  }

  public static String bytes(double bytes) {
    String[] units = {"kB", "MB", "GB", "TB", "PB"};
    int unit =
        (int) Math.max(0, Math.min(units.length - 1, Math.log10(Math.max(bytes, 1)) / 3 - 1));
    return format("%,.1f %s", bytes / Math.pow(1000, unit + 1), units[unit]);
  }

  /** Generators as JSON, such as [[4,0],[3,1]]. */
  public static String generators(long[][] generators) {
    return nested(generators, "[", "]");
  }

  /** Reads back what {@link #generators} wrote, so that stored runs need no reader of input. */
  public static long[][] parseGenerators(String text) {
    try {
      if (text.startsWith("[[") && text.endsWith("]]")) {
        return Arrays.stream(text.substring(2, text.length() - 2).split("],\\[", -1))
            .map(row -> Arrays.stream(row.split(",", -1)).mapToLong(Long::parseLong).toArray())
            .toArray(long[][]::new);
      }
    } catch (NumberFormatException e) {
      // The complaint below covers it.
    }
    throw new IllegalStateException(
        excerpt(text) + " is not a list of generators as egx writes it");
  }

  /** A list of lists between the given brackets. */
  public static String nested(long[][] rows, String open, String close) {
    StringBuilder all = new StringBuilder(open);
    for (int i = 0; i < rows.length; i++) {
      all.append(i == 0 ? "" : ",").append(open);
      for (int j = 0; j < rows[i].length; j++) {
        (j == 0 ? all : all.append(',')).append(rows[i][j]);
      }
      all.append(close);
    }
    all.append(close);
    return all.toString();
  }

  public static String joined(long[] row, String separator) {
    return Arrays.stream(row).mapToObj(Long::toString).collect(Collectors.joining(separator));
  }

  /** Users' text without the control characters that a terminal would act on. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] =
          Character.isISOControl(characters[i]) && characters[i] != '\n' ? ' ' : characters[i];
    }
    return new String(characters);
  }

  /** The candidate of least edit distance. Edits count less if it holds the word or starts it. */
  public static String nearest(String word, List<String> candidates) {
    return Collections.min(candidates, Comparator.comparingInt(name -> distance(word, name)));
  }

  private static int distance(String word, String name) {
    boolean isPart = name.contains(word) || (name.length() > 1 && word.startsWith(name));
    return LevenshteinDistance.getDefaultInstance().apply(word, name) / (isPart ? 4 : 1);
  }

  /** The start of a long text, for a message. */
  public static String excerpt(String text) {
    String line = text.strip().replace('\n', ' ');
    return "'" + (line.length() > 40 ? line.substring(0, 40) + "..." : line) + "'";
  }
}
