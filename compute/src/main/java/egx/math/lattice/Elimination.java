package egx.math.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fraction-free Gauss-Jordan elimination (Bareiss) on a matrix with entries of any size. They stay
 * in a {@link Tableau} until one does not fit in 64 bits. Then the pivots are repeated in big
 * integers.
 */
public final class Elimination {
  private final long[][] given;
  private final List<int[]> history = new ArrayList<>();
  private final Tableau small;
  private BigInteger @Nullable [][] large;
  private BigInteger largePivot = BigInteger.ONE;

  /** Starts from these rows, which it never changes. */
  public Elimination(long[][] rows) {
    given = rows;
    small = new Tableau(Vectors.copy(rows), 0);
  }

  public BigInteger get(int row, int column) {
    return large == null ? BigInteger.valueOf(small.rows[row][column]) : large[row][column];
  }

  public int sign(int row, int column) {
    return large == null ? Long.signum(small.rows[row][column]) : large[row][column].signum();
  }

  /** The first column from {@code from} on in which a row is not zero, or -1. */
  int nextEntry(int row, int from) {
    for (int column = from; column < given[row].length; column++) {
      if (sign(row, column) != 0) {
        return column;
      }
    }
    return -1;
  }

  /** Brings the matrix to reduced echelon form. Returns the pivot column of each row, or -1. */
  public int[] reduce() {
    int[] pivots = new int[given.length];
    for (int row = 0; row < pivots.length; row++) {
      pivots[row] = nextEntry(row, 0);
      if (pivots[row] >= 0) {
        pivot(row, pivots[row]);
      }
    }
    return pivots;
  }

  /** The sign of a minor of size 2. */
  public int signOfMinor(int top, int bottom, int left, int right) {
    if (large == null) {
      long[][] m = small.rows;
      return Vectors.compareProducts(
          m[top][left], m[bottom][right], m[top][right], m[bottom][left]);
    }
    return large[top][left]
        .multiply(large[bottom][right])
        .compareTo(large[top][right].multiply(large[bottom][left]));
  }

  /**
   * Clears a column but for its entry in one row, which becomes positive. Every other row is scaled
   * by a positive number, and gains a multiple of that row.
   */
  public void pivot(int row, int column) {
    if (large != null) {
      pivot(large, row, column);
      return;
    }
    history.add(new int[] {row, column});
    try {
      small.pivot(row, column);
    } catch (ArithmeticException e) {
      large = BigVectors.fromLongs(given);
      history.forEach(place -> pivot(place[0], place[1]));
    }
  }

  private void pivot(BigInteger[][] rows, int row, int column) {
    BigInteger[] own = rows[row];
    if (own[column].signum() < 0) {
      Arrays.setAll(own, j -> own[j].negate());
    }
    for (int i = 0; i < rows.length; i++) {
      BigInteger[] other = rows[i];
      BigInteger factor = other[column];
      for (int j = 0; j < own.length && i != row; j++) {
        other[j] = BigVectors.minor(other[j], own[column], factor, own[j]).divide(largePivot);
      }
    }
    largePivot = own[column];
  }
}
