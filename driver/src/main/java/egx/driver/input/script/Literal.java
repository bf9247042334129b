package egx.driver.input.script;

import egx.driver.input.format.InputException;
import egx.driver.input.format.MatrixBuilder;
import egx.driver.input.format.Orientation;
import egx.driver.input.format.Token;
import egx.driver.input.format.TokenList;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list, a matrix or some monomials in a script, before a call or the user says how to read them.
 *
 * @param rows the numbers; none for monomials
 * @param monomials the text of the monomials; empty for numbers
 */
record Literal(Literal.Shape shape, long[][] rows, String monomials, int line) {
  /** FLAT is a list of numbers, LIST a list of vectors, and INTMAT a matrix of Singular. */
  enum Shape {
    FLAT,
    LIST,
    MATRIX,
    INTMAT,
    MONOMIALS
  }

  Literal(Shape shape, MatrixBuilder matrix, int line) {
    this(shape, matrix.points(Orientation.ROWS), "", line);
  }

  static Literal flat(List<Token> numbers) {
    return new Literal(Shape.FLAT, MatrixBuilder.fromRows(List.of(numbers)), numbers.get(0).line());
  }

  /** Monomials, without the variables that a map sends to them. */
  static Literal ofMonomials(TokenList list) {
    String text = list.text().replaceAll("\\w++=>", "");
    return new Literal(Shape.MONOMIALS, new long[0][], text, list.line());
  }

  boolean isMonomials() {
    return shape == Shape.MONOMIALS;
  }

  /** Macaulay2's # of a list of numbers or vectors; null for anything else. */
  @Nullable Long length() {
    int length = shape == Shape.LIST ? rows.length : shape == Shape.FLAT ? rows[0].length : -1;
    return length < 0 ? null : Long.valueOf(length);
  }

  Literal withShape(Shape other) {
    return isMonomials() ? this : new Literal(other, rows, "", line);
  }

  Literal transposed() {
    Shape matrix = shape == Shape.INTMAT ? shape : Shape.MATRIX;
    return isMonomials() ? this : new Literal(matrix, Vectors.transpose(rows), "", line);
  }

  /** The entries as a matrix. The size gives its number of rows, and perhaps of columns. */
  Literal reshaped(List<Token> size, int at) {
    List<Token> entries =
        Arrays.stream(rows)
            .flatMapToLong(Arrays::stream)
            .mapToObj(x -> new Token(Long.toString(x), at))
            .toList();
    long height = size.get(0).toLong();
    long width = size.size() > 1 ? size.get(1).toLong() : entries.size() / Math.max(1, height);
    if (size.size() > 2 || (shape != Shape.FLAT && rows.length != height)) {
      throw new InputException(at, "the size of the matrix does not fit its entries");
    }
    return new Literal(Shape.MATRIX, MatrixBuilder.fromEntries(entries, height, width, at), at);
  }

  long[][] points(Orientation orientation) {
    MatrixBuilder matrix = new MatrixBuilder();
    Arrays.stream(rows).forEach(row -> matrix.add(row, line));
    return matrix.points(orientation);
  }
}
