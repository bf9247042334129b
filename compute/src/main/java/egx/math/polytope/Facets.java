package egx.math.polytope;

import egx.math.budget.Budget;
import egx.math.lattice.Vectors;

/**
 * The facets of a polytope, from the boundary of a triangulation. So their cost follows the volume,
 * and no face of lower dimension is met.
 *
 * @param heights for each facet, the lattice height of each point over it
 * @param volumes for each facet, its volume in its own lattice
 */
public record Facets(long[][] heights, long[] volumes) {
  /** Finds the facets of distinct points of Z^n in no hyperplane, whether they span Z^n or not. */
  public static Facets of(long[][] points, Budget budget) {
    long[][] units = Vectors.identity(points[0].length + 1);
    return new Triangulation(Vectors.lifted(points), budget, units).facets();
  }

  /** Finds the facets faster, if the differences of the points span Z^n. */
  public static Facets ofSpanning(long[][] points, Budget budget) {
    return new Triangulation(Vectors.lifted(points), budget).facets();
  }

  /** The positions of the vertices, ascending. */
  public int[] vertices() {
    int count = heights[0].length;
    long[][] onFacets = Vectors.zeros(heights.length, count / Long.SIZE + 1);
    for (int f = 0; f < heights.length; f++) {
      for (int p = 0; p < count; p++) {
        onFacets[f][p / Long.SIZE] |= heights[f][p] == 0 ? 1L << p : 0;
      }
    }
    return DoubleDescription.vertices(onFacets, count);
  }
}
