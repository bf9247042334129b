package egx.driver.present.picture;

import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.polytope.LatticePoints;
import egx.math.symmetry.VarietyLabel;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A variety in short coordinates of its lattice, widest first, for a picture.
 *
 * @param missing the other lattice points of the hull
 * @param hull the cone over the points, whose rays are named by their indices
 */
record VarietySketch(long[][] points, long[][] missing, Cone hull) {
  private static final int MAX_BOX = 200_000;
  private static final int MAX_POINTS = 5_000;

  /** The sketch of the variety with this label, which must not be a point. */
  static VarietySketch of(String variety) {
    return Budget.checked(() -> of(shortened(VarietyLabel.parse(variety))));
  }

  private static VarietySketch of(long[][] points) {
    long[][] lifted = Vectors.lifted(points);
    Cone cone = Cone.of(lifted, Budget.unlimited());
    long box =
        Arrays.stream(Vectors.transpose(points))
            .mapToLong(row -> width(row) + 1)
            .reduce(1, Math::multiplyExact);
    Budget.requireAtMost(box, MAX_BOX, "lattice points around it to draw");
    long[][] missing =
        Arrays.stream(LatticePoints.inHull(points, MAX_BOX, Budget.unlimited()))
            .filter(point -> Arrays.stream(lifted).noneMatch(own -> Arrays.equals(own, point)))
            .map(point -> Arrays.copyOf(point, point.length - 1))
            .toArray(long[][]::new);
    Budget.requireAtMost(missing.length, MAX_POINTS, "lattice points to draw");
    return new VarietySketch(points, missing, cone);
  }

  /** Subtracts multiples of each coordinate from the others, while the points draw together. */
  private static long[][] shortened(long[][] points) {
    long[][] rows = Vectors.transpose(points);
    Vectors.shorten(rows, rows, VarietySketch::covariance);
    Arrays.sort(rows, Comparator.comparingLong(row -> -width(row)));
    return VarietyLabel.fromZero(Vectors.transpose(rows));
  }

  /** The covariance of two coordinates, times the square of their length, which keeps it whole. */
  private static long covariance(long[] a, long[] b) {
    return Math.subtractExact(
        Math.multiplyExact(Vectors.dot(a, b), a.length),
        Math.multiplyExact(Vectors.sum(a), Vectors.sum(b)));
  }

  private static long width(long[] row) {
    return Arrays.stream(row).max().orElseThrow() - Arrays.stream(row).min().orElseThrow();
  }
}
