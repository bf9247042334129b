package egx.driver.input;

import egx.compute.bulk.Generators;
import egx.driver.io.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A matrix as it is read, with the line of each row. */
final class Rows {
  private static final Pattern INTEGER = Pattern.compile("([+-]?\\d+)(\\.00?)?");
  private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d(\\.\\d{1,30})?[eE]\\+?\\d\\d?");
  private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d[\\d.,/⁄]*([eE][+-]?\\d+)?");

  private final List<long[]> rows = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  /** Whether the text is a number of any kind, allowed or not. */
  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** An entry of a generator. A spreadsheet's 4.0 is 4, but 4.000 may be four thousand. */
  static long entry(String text, int line) {
    if (!text.isEmpty() && text.length() < 19 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return Long.parseLong(text);
    }
    if (SCIENTIFIC.matcher(text).matches() && new BigDecimal(text).scale() >= 0) {
      // As NumPy saves integers. With fewer digits than places it may have been rounded.
      return entry(new BigDecimal(text).stripTrailingZeros().toPlainString(), line);
    }
    Matcher integer = INTEGER.matcher(text);
    if (!integer.matches()) {
      if (text.isEmpty()) {
        throw new InputException(line, "an entry is missing");
      }
      throw isNumber(text)
          ? new InputException(line, Text.excerpt(text) + " is not an integer")
          : new InputException.StrayWord(line, text, "a number");
    }
    try {
      // The least long has no negative.
      return -Math.negateExact(Long.parseLong(integer.group(1)));
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InputException(line, Text.excerpt(text) + " does not fit in 64 bits");
    }
  }

  /** The entries, cut into rows of this length. */
  static Rows of(List<Token> entries, long count, long length, int line) {
    Sizes.check(count, length, line);
    if (count < 1
        || length < 1
        || entries.size() / length != count
        || entries.size() % length != 0) {
      throw new InputException(
          line,
          "a matrix of "
              + count
              + " by "
              + length
              + " is announced, but "
              + entries.size()
              + " entries follow");
    }
    Rows matrix = new Rows();
    for (int first = 0; first < entries.size(); first += (int) length) {
      matrix.add(entries.subList(first, first + (int) length));
    }
    return matrix;
  }

  void add(List<Token> row) {
    add(row.stream().mapToLong(Token::value).toArray(), row.get(0).line());
  }

  void add(long[] row, int line) {
    Sizes.check(rows.size() + 1L, row.length, line);
    rows.add(row);
    lines.add(line);
  }

  /** The generators; an orientation that is still open is refused. */
  long[][] generators(Orientation orientation, int firstLine) {
    if (rows.isEmpty()) {
      throw new InputException(firstLine, "there are no generators");
    }
    requireOneLength(orientation == Orientation.ROWS);
    long[][] matrix = rows.toArray(new long[0][]);
    if (orientation == Orientation.BY_FORMAT) {
      throw new InputException(
          lines.get(0),
          "a matrix does not say whether its rows or its columns are the generators; add --rows or"
              + " --columns");
    }
    return orientation == Orientation.ROWS ? matrix : Generators.transpose(matrix);
  }

  private void requireOneLength(boolean generators) {
    Map<Integer, Integer> lengths = new LinkedHashMap<>();
    rows.forEach(row -> lengths.merge(row.length, 1, Integer::sum));
    int usual = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).length != usual) {
        throw new InputException(
            lines.get(i),
            (generators ? "generator " : "row ")
                + (i + 1)
                + " has "
                + (generators
                    ? Text.count(rows.get(i).length, "coordinate", "coordinates")
                    : Text.count(rows.get(i).length, "entry", "entries"))
                + ", the others have "
                + usual);
      }
    }
  }
}
