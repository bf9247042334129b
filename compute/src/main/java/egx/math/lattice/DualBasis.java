package egx.math.lattice;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Coordinates with respect to a basis of Q^n, scaled to integers.
 *
 * @param forms form i is {@code volume} on basis vector i and 0 on the others
 * @param volume the absolute value of the determinant
 */
public record DualBasis(long[][] forms, long volume) {
  /** Inverts a basis: the forms are the coordinates of the unit vectors. */
  public static DualBasis of(long[][] basis) {
    int n = basis.length;
    Tableau tableau = Tableau.of(basis, Vectors.identity(n));
    long[][] forms = new long[n][];
    Arrays.setAll(forms, i -> Arrays.copyOfRange(tableau.rows[tableau.rowOf[i]], n, 2 * n));
    return new DualBasis(forms, tableau.volume);
  }

  /**
   * Passes each lattice point of a half-open parallelepiped, with its scaled coordinates. The
   * action may keep both arrays.
   *
   * @param basis the basis to which this is dual
   * @param open the coordinates that lie in (0, 1]; the others lie in [0, 1)
   */
  public void forEachPoint(long[][] basis, boolean[] open, BiConsumer<long[], long[]> action) {
    long[][] hermite = volume == 1 ? basis : Lattice.spannedBy(basis).basis();
    for (long index = 0; index < volume; index++) {
      // The box under the diagonal of the Hermite form has one point of each class.
      long[] point = new long[basis.length];
      long digits = index;
      for (int j = 0; digits != 0; j++) {
        point[j] = digits % hermite[j][j];
        digits /= hermite[j][j];
      }
      long[] scaled = Vectors.apply(forms, point);
      for (int i = 0; i < basis.length; i++) {
        long excess = Math.floorDiv(open[i] ? Math.subtractExact(scaled[i], 1) : scaled[i], volume);
        Vectors.addMultiple(point, Math.negateExact(excess), basis[i]);
        scaled[i] -= excess * volume;
      }
      action.accept(point, scaled);
    }
  }
}
