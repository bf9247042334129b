package egx.compute.bulk;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.lattice.Vec;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.polytope.Cone;
import egx.compute.internal.variety.VarietyLabel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A variety in short coordinates of its lattice, widest first, for a picture.
 *
 * @param missing the other lattice points of the hull
 * @param vertices indices of points
 * @param facets each as an inner normal, followed by the constant that makes it 0 on the facet
 */
public record Sketch(long[][] points, long[][] missing, int[] vertices, long[][] facets) {
  private static final int MAX_BOX = 200_000;
  private static final int MAX_POINTS = 5_000;

  /** The sketch of the variety with this label, which must not be a point. */
  public static Sketch of(String variety) {
    return Budget.checked(() -> of(shortened(VarietyLabel.points(variety))));
  }

  private static Sketch of(long[][] points) {
    long[][] lifted = Vectors.lifted(points);
    Cone cone = Cone.of(lifted, Budget.unlimited());
    long[] sides =
        Arrays.stream(Vectors.transpose(points)).mapToLong(row -> width(row) + 1).toArray();
    long box = Arrays.stream(sides).reduce(1, Math::multiplyExact);
    Budget.requireAtMost(box, MAX_BOX, "lattice points around it to draw");
    Set<Vec> present = Arrays.stream(lifted).map(Vec::new).collect(Collectors.toSet());
    List<long[]> missing = new ArrayList<>();
    for (long index = 0; index < box; index++) {
      long[] point = new long[sides.length + 1];
      long digits = index;
      for (int j = 0; j < sides.length; j++) {
        point[j] = digits % sides[j];
        digits /= sides[j];
      }
      point[sides.length] = 1;
      if (cone.contains(point) && !present.contains(new Vec(point))) {
        missing.add(Arrays.copyOf(point, sides.length));
      }
    }
    Budget.requireAtMost(missing.size(), MAX_POINTS, "lattice points to draw");
    return new Sketch(points, missing.toArray(new long[0][]), cone.rays(), cone.normals());
  }

  /**
   * Subtracts multiples of each coordinate from the others, as long as the points draw together.
   */
  private static long[][] shortened(long[][] points) {
    long[][] rows = Vectors.transpose(points);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (long[] row : rows) {
        for (long[] other : rows) {
          long square = covariance(other, other);
          long product = covariance(row, other);
          if (!Arrays.equals(row, other) && Math.absExact(product) > square / 2) {
            Vectors.addMultiple(
                row, -Math.floorDiv(Math.addExact(product, square / 2), square), other);
            changed = true;
          }
        }
      }
    }
    Arrays.sort(rows, Comparator.comparingLong(row -> -width(row)));
    return VarietyLabel.fromZero(Vectors.transpose(rows));
  }

  /** Times the square of the number of points, which keeps it whole. */
  private static long covariance(long[] a, long[] b) {
    return Math.subtractExact(
        Math.multiplyExact(Vectors.dot(a, b), a.length),
        Math.multiplyExact(Vectors.sum(a), Vectors.sum(b)));
  }

  private static long width(long[] row) {
    return Arrays.stream(row).max().orElseThrow() - Arrays.stream(row).min().orElseThrow();
  }

  /** The facets that hold both of two points. */
  public List<long[]> facetsThrough(int first, int second) {
    long[][] ends = Vectors.lifted(new long[][] {points[first], points[second]});
    return Arrays.stream(facets)
        .filter(facet -> Vectors.isZero(Vectors.apply(ends, facet)))
        .toList();
  }
}
