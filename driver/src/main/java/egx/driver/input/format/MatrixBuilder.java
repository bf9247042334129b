package egx.driver.input.format;

import egx.driver.io.Text;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the rows of a matrix with their lines, so that a bad row can be named. */
public final class MatrixBuilder {
  final List<long[]> rows = new ArrayList<>();
  final List<Integer> lines = new ArrayList<>();

  public static MatrixBuilder fromRows(Collection<List<Token>> table) {
    MatrixBuilder matrix = new MatrixBuilder();
    table.forEach(matrix::add);
    return matrix;
  }

  /** Cuts the entries into the rows of a matrix whose size the given line has announced. */
  public static MatrixBuilder fromEntries(List<Token> entries, long rows, long columns, int line) {
    SizeLimit.check(rows, columns);
    if (rows < 1 || columns < 1 || entries.size() != rows * columns) {
      String cause = "a matrix of %d by %d is announced, but %d entries follow";
      throw new InputException(line, cause, rows, columns, entries.size());
    }
    MatrixBuilder matrix = new MatrixBuilder();
    for (int first = 0; first < entries.size(); first += (int) columns) {
      matrix.add(entries.subList(first, first + (int) columns));
    }
    return matrix;
  }

  public void add(List<Token> row) {
    add(row.stream().mapToLong(Token::toLong).toArray(), row.get(0).line());
  }

  public void add(long[] row, int line) {
    SizeLimit.check(rows.size() + 1L, row.length);
    rows.add(row);
    lines.add(line);
  }

  /** The rows or the columns. Ragged rows are refused, and so is an orientation that is open. */
  public long[][] points(Orientation orientation) {
    requireOneLength(orientation == Orientation.ROWS);
    if (orientation == Orientation.BY_FORMAT) {
      throw new InputException(
          lines.get(0),
          "a matrix does not say whether its rows or its columns are the generators; add --rows or"
              + " --columns");
    }
    long[][] matrix = rows.toArray(new long[0][]);
    return orientation == Orientation.ROWS ? matrix : Vectors.transpose(matrix);
  }

  private void requireOneLength(boolean areGenerators) {
    Map<Integer, Integer> lengths = new LinkedHashMap<>();
    rows.forEach(row -> lengths.merge(row.length, 1, Integer::sum));
    int usual = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (int i = 0; i < rows.size(); i++) {
      int length = rows.get(i).length;
      if (length != usual) {
        String row =
            areGenerators
                ? "generator " + (i + 1) + " has " + Text.count(length, "coordinate", "coordinates")
                : "row " + (i + 1) + " has " + Text.count(length, "entry", "entries");
        throw new InputException(lines.get(i), "%s, the others have %d", row, usual);
      }
    }
  }
}
