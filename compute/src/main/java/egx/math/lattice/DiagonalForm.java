package egx.math.lattice;

import java.util.Arrays;
import java.util.Collections;

/**
 * An integer matrix made diagonal by unimodular row and column operations. This is the Smith form
 * without its divisibility condition, which neither ranks nor quotient groups need.
 */
public final class DiagonalForm {
  private DiagonalForm() {}

  /** The non-zero diagonal entries, all positive. The matrix is overwritten. */
  public static long[] diagonal(long[][] matrix) {
    return diagonal(matrix, Vectors.zeros(matrix.length == 0 ? 0 : matrix[0].length, 0));
  }

  /**
   * Diagonalises, and repeats each column operation on the forms, one for each column. Starting
   * from the identity, form i ends as coordinate i of the diagonal basis.
   */
  static long[] diagonal(long[][] matrix, long[][] forms) {
    long[] diagonal = new long[Math.min(forms.length, matrix.length)];
    int rank = 0;
    int end = forms.length;
    while (rank < end && rank < matrix.length) {
      if (!Lattice.clearBelow(matrix, rank, rank)) {
        swapColumns(matrix, forms, rank, --end);
        continue;
      }
      int remainder = clearRight(matrix[rank], forms, rank);
      if (remainder < 0) {
        diagonal[rank] = matrix[rank][rank];
        rank++;
      } else {
        swapColumns(matrix, forms, rank, remainder);
      }
    }
    return Arrays.copyOf(diagonal, rank);
  }

  /** Reduces a row by its pivot, which is alone in its column. Returns a column left, or -1. */
  private static int clearRight(long[] row, long[][] forms, int pivot) {
    int remainder = -1;
    for (int j = pivot + 1; j < row.length; j++) {
      if (row[j] != 0) {
        long quotient = row[j] / row[pivot];
        row[j] -= quotient * row[pivot];
        Vectors.addMultiple(forms[j], Math.negateExact(quotient), forms[pivot]);
        remainder = row[j] != 0 ? j : remainder;
      }
    }
    return remainder;
  }

  private static void swapColumns(long[][] matrix, long[][] forms, int a, int b) {
    for (long[] row : matrix) {
      long entry = row[a];
      row[a] = row[b];
      row[b] = entry;
    }
    Collections.swap(Arrays.asList(forms), a, b);
  }
}
