package egx.math.homology;

import egx.math.budget.Budget;
import egx.math.lattice.Vectors;

/**
 * A homology group of a complex of free abelian groups, with coefficients in a field.
 *
 * @param dimension its dimension over the field asked for
 * @param rationalDimension its dimension in characteristic 0
 * @param torsionFree whether the dimension is the same in every characteristic
 */
public record Homology(long dimension, long rationalDimension, boolean torsionFree) {
  public static final Homology ZERO = new Homology(0, 0, true);

  /**
   * The homology at a group of rank {@code cells}, from the non-zero diagonal entries of the maps
   * into and out of it. Over a field, an entry adds to a map's rank unless it is 0 there.
   */
  public static Homology of(long cells, long[] into, long[] outOf, int characteristic) {
    long rational = cells - into.length - outOf.length;
    long dimension = rational;
    boolean torsionFree = true;
    for (long[] diagonal : new long[][] {into, outOf}) {
      for (long entry : diagonal) {
        if (entry != 1) {
          torsionFree = false;
          dimension += characteristic != 0 && entry % characteristic == 0 ? 1 : 0;
        }
      }
    }
    return new Homology(dimension, rational, torsionFree);
  }

  /** A zero matrix for a boundary map. It is charged to the budget, and refused if too large. */
  public static long[][] newBoundary(int rows, int columns, Budget budget) {
    long entries = (long) rows * columns;
    Budget.requireAtMost(entries, 25_000_000, "entries in a boundary matrix");
    budget.spend(entries);
    return Vectors.zeros(rows, columns);
  }

  /** Whether the group is zero over no field, or <em>persistent</em> (Definition 1.15). */
  public boolean isNeverZero() {
    return rationalDimension > 0;
  }

  /** Whether the group is zero over every field. */
  public boolean isAlwaysZero() {
    return rationalDimension == 0 && torsionFree;
  }
}
