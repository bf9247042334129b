package egx.enumerate;

import egx.compute.internal.BulkSolver;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.polytope.Cone;
import java.util.Arrays;

/** A set of points in convex position that is first in its orbit, with the points in its hull. */
public final class HullClass {
  private final int[] vertices;
  private final int[] inside;
  private final int rank;

  /**
   * Ranks the other points of the hull: those on more facets first, then those nearer to a vertex,
   * then by number. The early ones shape the holes, and are the same throughout a block. Labels
   * depend on this ranking, so it must never change.
   */
  HullClass(Points points, int[] vertices, Cone cone, int[] others) {
    this.vertices = vertices;
    rank = cone.rank();
    long[][] keys = new long[others.length][];
    for (int i = 0; i < others.length; i++) {
      long[] point = points.get(others[i]);
      long facets = 0;
      for (long[] normal : cone.normals()) {
        facets += Vectors.dot(normal, point) == 0 ? 1 : 0;
      }
      long nearest = Long.MAX_VALUE;
      for (int vertex : vertices) {
        long[] offset = Vectors.minus(point, points.get(vertex));
        nearest = Math.min(nearest, Vectors.dot(offset, offset));
      }
      keys[i] = new long[] {-facets, nearest, others[i]};
    }
    Arrays.sort(keys, Arrays::compare);
    inside = new int[others.length];
    Arrays.setAll(inside, i -> (int) keys[i][2]);
  }

  public int[] vertices() {
    return vertices;
  }

  /** The other points of the hull, in their ranking. */
  int[] inside() {
    return inside;
  }

  /** For each point number up to the given count, its place in {@link #inside}. */
  int[] places(int pointCount) {
    int[] places = new int[pointCount];
    for (int i = 0; i < inside.length; i++) {
      places[inside[i]] = i;
    }
    return places;
  }

  /** The solver for the blocks of this hull. */
  public BulkSolver solver(Points points, BulkSolver.Settings settings) {
    int[] numbers = Arrays.copyOf(vertices, vertices.length + inside.length);
    System.arraycopy(inside, 0, numbers, vertices.length, inside.length);
    return new BulkSolver(points.get(numbers), numbers, rank, vertices.length, settings);
  }

  int rank() {
    return rank;
  }
}
