package egx.driver.input.format;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Recognises rows of numbers that could be meant in two ways, and words their refusals. */
public final class Ambiguity {
  static final String VECTORS_OR_SEMIGROUPS =
      "these lists may be the generators of one semigroup (add --rows) or a semigroup each (put"
          + " each on a line of its own: a curve with increasing exponents as {0,1,3,4}, a"
          + " numerical semigroup as <3,5,7>)";
  static final String ONE_OR_SEVERAL =
      "only some of these generators have a comma between them, so they may be one semigroup (add"
          + " the other commas) or several (put each on one line)";

  public static final String NEEDS_BRACKETS =
      "numbers need these brackets: <3,5,7> for a numerical semigroup, {1,3,4} for a curve, or"
          + " [[3,0],[0,3]] for vectors";

  private static final Pattern SHORT_INTEGER = Pattern.compile("(?<![\\w.^])-?\\d{1,18}+");

  private Ambiguity() {}

  /** The integers of up to 18 digits in a text, for a first look at its form. */
  public static long[] integersIn(String text) {
    return SHORT_INTEGER
        .matcher(text)
        .results()
        .mapToLong(n -> Long.parseLong(n.group()))
        .toArray();
  }

  /** Whether each row increases as exponents do, and some row is more than a pair. */
  public static boolean mayBeCurves(List<long[]> rows) {
    return rows.stream().anyMatch(row -> row.length > 2)
        && rows.stream().allMatch(Ambiguity::increases);
  }

  /** Whether a row increases from 0 or more. */
  public static boolean increases(long[] row) {
    return IntStream.range(0, row.length).allMatch(i -> row[i] > (i == 0 ? -1 : row[i - 1]));
  }

  /** The different coordinate sums of some rows. */
  public static Set<Long> coordinateSums(List<long[]> rows) {
    return rows.stream().map(row -> Arrays.stream(row).sum()).collect(Collectors.toSet());
  }

  /**
   * Whether lines of numbers look more like a semigroup each than like vectors. Some lines may be
   * out of order if none has the marks of a vector: a repeated number, a late 0, or a common sum.
   *
   * @param announced whether a title speaks of several semigroups
   */
  static boolean mayBeSemigroups(List<long[]> rows, boolean announced) {
    List<long[]> sorted = rows.stream().filter(Ambiguity::increases).toList();
    boolean mostlySorted = 2 * sorted.size() >= rows.size() && mayBeCurves(sorted);
    return (rows.size() > 1 && mayBeCurves(rows))
        || ((mostlySorted || (announced && rows.get(0).length > 1))
            && coordinateSums(rows).size() > 1
            && rows.stream().allMatch(Ambiguity::mayBeExponents));
  }

  private static boolean mayBeExponents(long[] row) {
    return Arrays.stream(row).filter(x -> x > 0).distinct().count()
        == row.length - (row.length > 0 && row[0] == 0 ? 1 : 0);
  }

  /** Refuses a line of bare numbers that would be lost above a list or within a script. */
  public static void requireNoNumbers(List<Token> line) {
    List<Token> words = line.stream().filter(word -> !word.matches("[,;|]")).toList();
    if (!words.isEmpty() && words.stream().map(Token::text).allMatch(Token::isNumber)) {
      String cause =
          "these numbers may be generators (write them as a list) or a title (make it a comment)";
      throw line.get(0).refusal(cause);
    }
  }

  static void requireNoCurves(MatrixBuilder matrix, boolean announced, EntryDraft entry) {
    if (entry.isUnoriented() && !entry.polytope && mayBeSemigroups(matrix.rows, announced)) {
      throw new InputException(matrix.lines.get(0), VECTORS_OR_SEMIGROUPS);
    }
  }

  /** Refuses a first row 0, 1, 2 that alone spoils a common sum, since pandas names columns so. */
  static void requireNoColumnNumbers(MatrixBuilder matrix, EntryDraft entry) {
    List<long[]> rows = matrix.rows;
    if (entry.isUnoriented()
        && rows.size() > 3
        && rows.get(0).length > 1
        && Arrays.equals(rows.get(0), LongStream.range(0, rows.get(1).length).toArray())
        && coordinateSums(rows.subList(1, rows.size())).size() == 1
        && coordinateSums(rows).size() > 1) {
      String cause = "this line may be a generator (add --rows) or number the columns (delete it)";
      throw new InputException(matrix.lines.get(0), cause);
    }
  }
}
