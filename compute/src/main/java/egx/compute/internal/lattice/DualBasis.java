package egx.compute.internal.lattice;

import java.util.Arrays;

/**
 * Coordinates with respect to a basis of Q^n, scaled to integers.
 *
 * @param forms form i is {@code volume} on basis vector i and 0 on the others
 * @param volume the absolute value of the determinant
 */
public record DualBasis(long[][] forms, long volume) {
  /** Fraction-free Gauss-Jordan elimination (Bareiss), in place; every division is exact. */
  public static DualBasis of(long[][] basis) {
    int n = basis.length;
    long[][] rows = new long[n][2 * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] = basis[j][i];
      }
      rows[i][n + i] = 1;
    }
    long previous = 1;
    for (int k = 0; k < n; k++) {
      int found = k;
      while (rows[found][k] == 0) {
        found++;
      }
      long[] pivot = rows[found][k] < 0 ? Vectors.times(-1, rows[found]) : rows[found];
      rows[found] = rows[k];
      rows[k] = pivot;
      for (int i = 0; i < n; i++) {
        if (i != k && (rows[i][k] != 0 || pivot[k] != previous)) {
          eliminate(rows[i], pivot, k, previous);
        }
      }
      previous = pivot[k];
    }
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.copyOfRange(rows[i], n, 2 * n);
    }
    return new DualBasis(rows, previous);
  }

  private static void eliminate(long[] row, long[] pivot, int column, long previous) {
    for (int j = column + 1; j < row.length; j++) {
      long entry =
          Math.subtractExact(
              Math.multiplyExact(pivot[column], row[j]), Math.multiplyExact(row[column], pivot[j]));
      row[j] = previous == 1 || entry == 0 ? entry : entry / previous;
    }
  }
}
