package egx.compute.bulk;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.polytope.Cone;

/** The immutable convex hull of points that have one coordinate sum, grown a point at a time. */
public final class ConvexHull {
  private final Cone cone;

  private ConvexHull(Cone cone) {
    this.cone = cone;
  }

  /** The hull of no point, in a space of dimension {@code coordinates}. */
  public static ConvexHull empty(int coordinates) {
    return new ConvexHull(Cone.origin(coordinates));
  }

  /** The hull of distinct points, each named by its index. */
  public static ConvexHull of(long[][] points) {
    return new ConvexHull(Cone.of(points, Budget.unlimited()));
  }

  /** The hull with one more point, which must lie outside this one. */
  public ConvexHull with(long[] point, int name) {
    return new ConvexHull(cone.with(point, name));
  }

  /** One more than the dimension. */
  public int rank() {
    return cone.rank();
  }

  /** The names of the vertices, in the order in which they were added. */
  public int[] vertices() {
    return cone.rays().clone();
  }

  public boolean contains(long[] point) {
    return cone.contains(point);
  }

  /** The number of facets on which a point of the hull lies. */
  public int facetsThrough(long[] point) {
    int count = 0;
    for (long[] normal : cone.normals()) {
      count += Vectors.dot(normal, point) == 0 ? 1 : 0;
    }
    return count;
  }
}
