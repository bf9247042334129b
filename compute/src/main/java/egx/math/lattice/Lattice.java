package egx.math.lattice;

import java.util.Arrays;

/**
 * The subgroup of Z^n that some vectors generate.
 *
 * @param basis in Hermite normal form, so no entry in a pivot column is negative
 * @param pivots for each vector of the basis, the column of its first entry
 */
public record Lattice(long[][] basis, int[] pivots) {
  /** The lattice that the vectors generate. */
  public static Lattice spannedBy(long[][] vectors) {
    try {
      return within64Bits(vectors);
    } catch (ArithmeticException e) {
      return within64Bits(BigVectors.hermite(vectors));
    }
  }

  /** The lattice that the vectors generate, or an exception if 64 bits do not suffice. */
  static Lattice within64Bits(long[][] vectors) {
    long[][] rows = Vectors.copy(vectors);
    int width = rows.length == 0 ? 0 : rows[0].length;
    int[] pivots = new int[width];
    int rank = 0;
    for (int column = 0; column < width && rank < rows.length; column++) {
      if (pivot(rows, rank, column)) {
        pivots[rank++] = column;
      }
    }
    return new Lattice(Arrays.copyOf(rows, rank), Arrays.copyOf(pivots, rank));
  }

  /**
   * Takes one step of the Hermite form, by unimodular operations on the rows. The column gets a
   * positive entry in row top, zeros below, and remainders above. False if the column is zero from
   * row top on.
   */
  public static boolean pivot(long[][] rows, int top, int column) {
    if (!clearBelow(rows, top, column)) {
      return false;
    }
    for (int i = 0; i < top; i++) {
      reduceBy(rows[i], rows[top], column);
    }
    return true;
  }

  /** Euclid's algorithm on one column; false if it is zero from row top on. */
  public static boolean clearBelow(long[][] rows, int top, int column) {
    boolean done = false;
    while (!done) {
      int best = -1;
      long least = 0;
      for (int i = top; i < rows.length && least != 1; i++) {
        long size = Math.absExact(rows[i][column]);
        if (size != 0 && (best < 0 || size < least)) {
          best = i;
          least = size;
        }
      }
      if (best < 0) {
        return false;
      }
      long[] pivot = rows[best][column] < 0 ? Vectors.times(-1, rows[best]) : rows[best];
      rows[best] = rows[top];
      rows[top] = pivot;
      done = true;
      for (int i = top + 1; i < rows.length; i++) {
        reduceBy(rows[i], pivot, column);
        done &= rows[i][column] == 0;
      }
    }
    return true;
  }

  private static long reduceBy(long[] row, long[] pivot, int column) {
    if (row[column] == 0) {
      return 0;
    }
    long quotient = pivot[column] == 1 ? row[column] : Math.floorDiv(row[column], pivot[column]);
    Vectors.addMultiple(row, Math.negateExact(quotient), pivot);
    return quotient;
  }

  public int rank() {
    return basis.length;
  }

  /** The canonical representative of the vector's class modulo the lattice. */
  public long[] reduce(long[] vector) {
    long[] rest = vector.clone();
    for (int i = 0; i < basis.length; i++) {
      reduceBy(rest, basis[i], pivots[i]);
    }
    return rest;
  }

  public boolean contains(long[] vector) {
    return Vectors.isZero(reduce(vector));
  }

  /** The coordinates in the basis of vectors that lie in the lattice. */
  public long[][] coordinates(long[][] vectors) {
    long[][] result = Vectors.zeros(vectors.length, basis.length);
    for (int k = 0; k < vectors.length; k++) {
      long[] rest = vectors[k].clone();
      for (int i = 0; i < basis.length; i++) {
        result[k][i] = reduceBy(rest, basis[i], pivots[i]);
      }
      if (!Vectors.isZero(rest)) {
        throw new IllegalStateException("a vector is outside the lattice");
      }
    }
    return result;
  }

  /** The vector with these coordinates. */
  public long[] embed(long[] coordinates) {
    return Vectors.combine(coordinates, basis);
  }

  /** The coordinates of homogeneous vectors in the affine lattice that they span. */
  public static long[][] affineCoordinates(long[][] vectors) {
    return coordinatesFromForms(Vectors.transpose(Lattice.spannedBy(vectors).coordinates(vectors)));
  }

  /**
   * Affine coordinates of some points, from a row for each of some linear forms with its values on
   * them. The forms must span all forms. The rows are overwritten.
   */
  public static long[][] coordinatesFromForms(long[][] forms) {
    for (long[] form : forms) {
      for (int p = form.length - 1; p >= 0; p--) {
        form[p] = Math.subtractExact(form[p], form[0]);
      }
    }
    return Vectors.transpose(Lattice.spannedBy(forms).basis());
  }
}
