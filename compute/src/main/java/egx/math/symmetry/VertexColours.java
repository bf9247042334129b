package egx.math.symmetry;

import egx.math.budget.Budget;
import egx.math.lattice.Hashes;
import java.util.Arrays;

/**
 * Gives the vertices of a point set <em>colours</em>, which every isomorphism keeps. They are
 * hashes of the heights over the facets, and wrap on purpose. Two that agree by chance only cost
 * time, but the {@link NormalForm} depends on them, so they must never change. Other points have
 * colour 0.
 *
 * @param heights for each facet, the lattice height of each point over it
 * @param off for each facet, the points that are not on it
 */
record VertexColours(long[][] heights, int[][] off, int[] vertices, Budget budget) {
  private static final int ROUNDS = 2;

  static VertexColours of(long[][] heights, int[] vertices, Budget budget) {
    int[][] off = new int[heights.length][];
    int[] points = new int[heights[0].length];
    for (int f = 0; f < off.length; f++) {
      int count = 0;
      for (int p = 0; p < points.length; p++) {
        points[count] = p;
        count += heights[f][p] == 0 ? 0 : 1;
      }
      off[f] = Arrays.copyOf(points, count);
    }
    return new VertexColours(heights, off, vertices, budget);
  }

  /** The colour of each point, before any vertex is singled out. */
  long[] first() {
    long[] colours = new long[heights[0].length];
    for (int vertex : vertices) {
      colours[vertex] = 1;
    }
    return refined(colours);
  }

  /** The colours once one more vertex has been given a colour of its own. */
  long[] singlingOut(int vertex, long[] colours) {
    long[] next = colours.clone();
    next[vertex] = Hashes.recolour(next[vertex], 1);
    return refined(next);
  }

  private long[] refined(long[] colours) {
    for (int round = 0; round < ROUNDS && hasTies(colours); round++) {
      refine(colours);
    }
    return colours;
  }

  private boolean hasTies(long[] colours) {
    for (int i = 0; i < vertices.length; i++) {
      for (int j = 0; j < i; j++) {
        if (colours[vertices[i]] == colours[vertices[j]]) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Colours each facet by its points, and then each vertex by the facets. Each sum is taken as if
   * all heights were 0, and then corrected for the other heights.
   */
  private void refine(long[] colours) {
    budget.spend((long) off.length * colours.length / 2);
    long[] onFacet = new long[colours.length];
    long allOnFacet = 0;
    for (int p = 0; p < colours.length; p++) {
      onFacet[p] = Hashes.recolour(colours[p], 0);
      allOnFacet += onFacet[p];
    }
    long[] sums = new long[colours.length];
    long common = 0;
    for (int f = 0; f < off.length; f++) {
      long colour = allOnFacet;
      for (int p : off[f]) {
        colour += Hashes.recolour(colours[p], heights[f][p]) - onFacet[p];
      }
      long flat = Hashes.recolour(colour, 0);
      common += flat;
      for (int p : off[f]) {
        sums[p] += Hashes.recolour(colour, heights[f][p]) - flat;
      }
    }
    for (int vertex : vertices) {
      colours[vertex] = Hashes.recolour(colours[vertex], common + sums[vertex]);
    }
  }
}
