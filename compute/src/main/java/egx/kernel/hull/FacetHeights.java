package egx.kernel.hull;

import egx.math.budget.Budget;
import egx.math.lattice.Vectors;

/** The lattice height of each point of a hull over each facet. */
public final class FacetHeights {
  private static final int MAX_ENTRIES = 10_000_000;

  private final int words;
  private final int[][] heights;
  private final int[] highest;
  private final long[][] atMost;

  FacetHeights(long[][] normals, long[][] points) {
    words = (points.length + Long.SIZE - 1) / Long.SIZE;
    heights = new int[normals.length][points.length];
    highest = new int[normals.length];
    atMost = new long[normals.length][];
    long entries = 0;
    for (int f = 0; f < normals.length; f++) {
      for (int p = 0; p < points.length; p++) {
        heights[f][p] = Math.toIntExact(Vectors.dot(normals[f], points[p]));
        highest[f] = Math.max(highest[f], heights[f][p]);
      }
      entries += (highest[f] + 1L) * words;
      Budget.requireAtMost(entries, MAX_ENTRIES, "lattice layers over the facets");
      long[] table = new long[(highest[f] + 1) * words];
      for (int p = 0; p < points.length; p++) {
        table[heights[f][p] * words + p / Long.SIZE] |= 1L << p;
      }
      for (int i = words; i < table.length; i++) {
        table[i] |= table[i - words];
      }
      atMost[f] = table;
    }
  }

  /** The number of words in a set of points of the hull, with a bit for each. */
  public int words() {
    return words;
  }

  public int height(int facet, int point) {
    return heights[facet][point];
  }

  public int highest(int facet) {
    return highest[facet];
  }

  /** The points at most {@code height} over the facet, as the given word of their set. */
  public long wordAtMost(int facet, long height, int word) {
    return atMost[facet][(int) Math.min(height, highest[facet]) * words + word];
  }
}
