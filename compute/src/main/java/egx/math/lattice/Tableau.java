package egx.math.lattice;

import java.util.Arrays;

/**
 * The tableau of the simplex method. Each column is a vector, in the coordinates of a basis among
 * the columns and times the volume of that basis. An overflow leaves the tableau unusable.
 */
public final class Tableau {
  public final long[][] rows;

  /** For each row, the column that is its basis vector; -1 until it has one. */
  public final int[] basic;

  /** For each column, its row if it is in the basis, else -1. */
  public final int[] rowOf;

  /** The absolute value of the determinant of the basis. */
  public long volume = 1;

  private final int[] changing;

  /** Takes over the rows. Each gets a basis vector among the first columns, if there is one. */
  public Tableau(long[][] rows, int candidates) {
    this.rows = rows;
    basic = new int[rows.length];
    rowOf = new int[rows[0].length];
    changing = new int[rows[0].length];
    Arrays.fill(basic, -1);
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < rows.length; row++) {
      int best = -1;
      for (int j = 0; j < candidates; j++) {
        long size = Math.absExact(rows[row][j]);
        best = size != 0 && (best < 0 || size < Math.abs(rows[row][best])) ? j : best;
      }
      if (best >= 0) {
        pivot(row, best);
      }
    }
  }

  /** The tableau of some vectors and then some others, with a basis among the former. */
  public static Tableau of(long[][] vectors, long[]... others) {
    return new Tableau(Vectors.transpose(Vectors.concat(vectors, others)), vectors.length);
  }

  /** Puts a column in the basis, in place of the basis vector of a row. */
  public void pivot(int row, int column) {
    long[] own = rows[row];
    boolean negative = own[column] < 0;
    long pivot = Math.absExact(own[column]);
    // Where the pivot row is 0, a column is only rescaled. A basic column has just one entry.
    int count = 0;
    for (int j = 0; j < own.length; j++) {
      if (own[j] != 0 || (pivot != volume && rowOf[j] < 0)) {
        changing[count++] = j;
        own[j] = negative ? Math.negateExact(own[j]) : own[j];
      }
    }
    Bareiss step = Bareiss.dividingBy(volume);
    for (int i = 0; i < rows.length; i++) {
      long[] other = rows[i];
      long factor = other[column];
      if (i != row && (factor != 0 || pivot != volume)) {
        for (int k = 0; k < count; k++) {
          int j = changing[k];
          other[j] = step.minor(pivot, other[j], factor, own[j]);
        }
        if (basic[i] >= 0) {
          other[basic[i]] = pivot;
        }
      }
    }
    if (basic[row] >= 0) {
      rowOf[basic[row]] = -1;
    }
    basic[row] = column;
    rowOf[column] = row;
    volume = pivot;
  }
}
