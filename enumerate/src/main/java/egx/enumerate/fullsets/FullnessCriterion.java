package egx.enumerate.fullsets;

import egx.math.lattice.Vectors;
import egx.math.symmetry.RelationTarget;

/**
 * Tells whether an extension of a full set is full again, from the facets of the old set alone
 * (Theorem 13.15). It seeks a missing lattice point y + Σ a_j·q_j at each critical number t = i/d.
 */
final class FullnessCriterion {
  private FullnessCriterion() {}

  static boolean isFull(FullSet old, RelationTarget x, long[] m) {
    // Bit d is set for each positive m_j = d and each height −d. All are at most the new degree,
    // which is below 64.
    long denominators = 0;
    for (long factor : m) {
      denominators |= factor > 1 ? 1L << factor : 0;
    }
    for (long height : x.heights()) {
      denominators |= height < -1 ? 1L << -height : 0;
    }
    for (int d = 2; denominators >>> d != 0 && d < Long.SIZE; d++) {
      if (hasMultiple(denominators, d)) {
        for (int i = 1; i < d; i++) {
          if (hasNewPoint(old, x, m, i, d)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static boolean hasMultiple(long numbers, int d) {
    int multiple = d;
    while (multiple < Long.SIZE && (numbers >>> multiple & 1) == 0) {
      multiple += d;
    }
    return multiple < Long.SIZE;
  }

  /** Whether some y in Y(i/d) has an interval J(y, a) that contains neither 0 nor 1. */
  private static boolean hasNewPoint(FullSet old, RelationTarget x, long[] m, int i, int d) {
    long degree = 1;
    boolean fitsAtZero = true;
    boolean fitsAtOne = true;
    for (long factor : m) {
      long a = -Math.floorDiv(i * factor, d);
      degree -= a;
      fitsAtZero &= a >= 0;
      fitsAtOne &= a + factor >= 0;
    }
    // With t = i/d, the fractional parts of the t·m_j must not add up to more than the degree 1.
    // Their sum is 1 + t·deg x less the degree of y.
    if (degree * d < i * x.degree() || Vectors.gcd(i, d) > 1) {
      return false;
    }
    long[] floors = new long[x.heights().length];
    for (int f = 0; f < floors.length; f++) {
      floors[f] = -Math.floorDiv(-i * x.heights()[f], d);
    }
    boolean atZero = fitsAtZero;
    boolean atOne = fitsAtOne;
    NearPoints.Visitor isKnownPoint =
        (heights, unused) ->
            (atZero && !Vectors.hasNegativeEntry(heights))
                || (atOne && Vectors.divides(x.heights(), heights));
    return old.room(degree, floors) >= 0
        && !old.nearPoints().allMatchAbove(degree, floors, isKnownPoint);
  }
}
