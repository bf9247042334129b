package egx.math.semigroup;

import egx.math.budget.BadInputException;
import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.Relations;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.Normality;
import egx.math.symmetry.LinearSymmetries;
import egx.math.symmetry.VarietyLabel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks and measures a list of points whose subsets a sweep takes as generators. */
public final class PointConfiguration {
  /** The work allowed for finding the symmetries, about half a minute. */
  private static final long SEARCH_STEPS = 5_000_000_000L;

  private PointConfiguration() {}

  /** The rank of the points. They are refused unless distinct, with some linear form 1 on all. */
  public static int checkedRank(long[][] given) {
    long[][] points = Generators.checkedPoints(given);
    Map<VectorKey, Integer> seen = new HashMap<>();
    for (int p = 0; p < points.length; p++) {
      Integer first = seen.putIfAbsent(new VectorKey(points[p]), p);
      if (first != null) {
        throw new BadInputException(
            "point " + (p + 1) + " repeats point " + (first + 1) + "; list each point once");
      }
    }
    int rank = rank(points);
    if (rank == 0 || rank(Vectors.lifted(compact(points))) > rank) {
      throw new BadInputException(
          "the points are not homogeneous, as no linear form is 1 on all of them; append a"
              + " coordinate 1 to each, or add --polytope for all lattice points of their hull");
    }
    return rank;
  }

  /**
   * The points in the basis of their lattice that puts them, as columns, in Hermite form. Its
   * entries depend on their relations alone, however large their own coordinates are.
   */
  public static long[][] compact(long[][] points) {
    long[][] inLattice = Budget.checked(() -> Lattice.spannedBy(points).coordinates(points));
    return Vectors.transpose(
        Budget.checked(() -> Lattice.spannedBy(Vectors.transpose(inLattice)).basis()));
  }

  /**
   * Points of N^rank with one coordinate sum whose relations are spanned, over Q, by these rows of
   * sum 0. Empty if there is no row or they are dependent, if two points are equal, or if the
   * degree is higher than this.
   */
  public static Optional<long[][]> withRelations(long[][] rows, long maxDegree) {
    if (rows.length == 0 || rows[0].length < rows.length + 2 || rank(rows) < rows.length) {
      return Optional.empty();
    }
    long[][] forms = new Relations(Vectors.transpose(rows)).shortBasis();
    long[][] points = Lattice.affineCoordinates(Vectors.transpose(forms));
    return Vectors.distinct(points).length == points.length
            && Normality.volume(Vectors.lifted(points), Budget.unlimited()) <= maxDegree
        ? Optional.of(Generators.homogenize(VarietyLabel.fromZero(points)))
        : Optional.empty();
  }

  private static int rank(long[][] points) {
    return Budget.checked(() -> Lattice.spannedBy(points).rank());
  }

  /** The squared diagonal of the box around the points, which bounds each squared distance. */
  public static long squaredDiameter(long[][] points) {
    long[][] moved = Budget.checked(() -> VarietyLabel.fromZero(points));
    long[] diagonal = Arrays.stream(moved).reduce(moved[0], Vectors::lcm);
    return Budget.checked(() -> Vectors.dot(diagonal, diagonal));
  }

  /** The {@link LinearSymmetries#chain} of points that have a {@link #checkedRank}. */
  public static Optional<List<List<int[]>>> symmetries(long[][] points, long most) {
    Budget budget = Budget.unlimited();
    String refusal = "the search for their symmetries takes too long";
    return budget.require(
        SEARCH_STEPS, () -> new LinearSymmetries(points, budget).chain(most), refusal);
  }
}
