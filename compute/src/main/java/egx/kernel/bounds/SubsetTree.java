package egx.kernel.bounds;

import egx.kernel.hull.HalfOpenSimplex;
import egx.kernel.membership.NarrowLocalization;
import egx.math.polytope.Face;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the hole complexes D0 of the least sets of an {@link IntervalBlock} (Definition 11.6), one
 * at a time. Each subset of the simplex that has occurred keeps its tables at hand.
 */
final class SubsetTree {
  /** A subset T of the simplex. Its child e is T + e. */
  final class Subset {
    final long mask;
    final int size;

    /** The lanes whose current complex has this subset. */
    long lanes;

    private final Face face;
    private final NarrowLocalization localization;
    private final @Nullable Subset[] children = new Subset[rank];
    private final @Nullable PointsAtRisk[] risks = new PointsAtRisk[rank];

    private Subset(long mask) {
      this.mask = mask;
      size = Long.bitCount(mask);
      face = simplex.face(mask);
      localization = block.least.narrowLocalization(face);
    }

    private Subset with(int e) {
      Subset child = children[e];
      if (child == null) {
        child = new Subset(mask | 1L << e);
        children[e] = child;
      }
      return child;
    }

    /** Takes lanes whose complex has T. Returns those in which T is at risk for the direction e. */
    long atRisk(long[] point, int degree, int e, long asked) {
      PointsAtRisk risk = risks[e];
      if (risk == null && !with(e).face.equals(face)) {
        risk = block.risk(face, with(e).face);
        risks[e] = risk;
      }
      return risk == null ? 0 : risk.lanesAtRisk(point, degree, asked);
    }
  }

  final HalfOpenSimplex simplex;

  private final IntervalBlock block;
  private final int rank;
  private final Subset empty;
  private final List<Subset> complex = new ArrayList<>();

  /** For each vertex, the lanes that have it in the current complex. */
  private final long[] ofVertex;

  SubsetTree(IntervalBlock block, HalfOpenSimplex simplex) {
    this.block = block;
    this.simplex = simplex;
    rank = simplex.vertices.length;
    ofVertex = new long[rank];
    empty = new Subset(0);
  }

  /** The hole complex of a point in these lanes, by rising size; empty if the point is no hole. */
  List<Subset> complexAt(long[] point, int degree, long lanes) {
    complex.clear();
    add(empty, point, degree, lanes);
    for (int i = 0; i < complex.size(); i++) {
      Subset subset = complex.get(i);
      for (int e = Long.SIZE - Long.numberOfLeadingZeros(subset.mask); e < rank; e++) {
        if (i == 0) {
          ofVertex[e] = add(subset.with(e), point, degree, subset.lanes);
        } else if ((subset.lanes & ofVertex[e]) != 0) {
          add(subset.with(e), point, degree, subset.lanes & ofVertex[e]);
        }
      }
    }
    block.least.budget.spend((long) rank * complex.size());
    return complex;
  }

  private long add(Subset subset, long[] point, int degree, long lanes) {
    subset.lanes = lanes & subset.localization.holeBits(point, degree);
    if (subset.lanes != 0) {
      complex.add(subset);
    }
    return subset.lanes;
  }
}
