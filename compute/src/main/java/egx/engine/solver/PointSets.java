package egx.engine.solver;

import egx.kernel.bits.Lanes;
import java.util.Arrays;

/**
 * Sets of numbered points, one in each lane, as a view of the caller's masks. Set i is the {@code
 * words} longs from index i·words on, with bit p for point p.
 */
public record PointSets(long[] masks, int words, int size) {

  boolean contains(int lane, int point) {
    return (masks[lane * words + point / Long.SIZE] >>> point & 1) != 0;
  }

  /** For each set, the number of its points less a constant. */
  int[] sizesLess(int constant) {
    int[] sizes = new int[size];
    Arrays.fill(sizes, -constant);
    for (int word = 0; word < words; word++) {
      for (int lane = 0; lane < size; lane++) {
        sizes[lane] += Long.bitCount(masks[lane * words + word]);
      }
    }
    return sizes;
  }

  /** For each of these points, the lanes that have it. The masks are transposed in squares. */
  public Lanes[] lanesWith(int[] points) {
    // Row i of a square first holds the masks of the lanes i, 64 + i, 128 + i, and so on.
    long[][] rows = new long[words * Long.SIZE][];
    Arrays.setAll(rows, i -> new long[Lanes.width(size)]);
    for (int i = 0; i < rows.length; i++) {
      long[] row = rows[i];
      for (int lane = i % Long.SIZE; lane < size; lane += Long.SIZE) {
        row[lane >>> 6] = masks[lane * words + i / Long.SIZE];
      }
    }
    int end = Arrays.stream(points).max().orElse(0) + 1;
    // Ever smaller blocks on the two sides of the diagonal change places, in all squares at once.
    long low = 0xFFFFFFFFL;
    for (int half = 32; half > 0; half >>= 1, low ^= low << half) {
      for (int i = 0; (i & -half) < end; i = (i + half + 1) & ~half) {
        exchange(rows[i], rows[i + half], half, low);
      }
    }
    return Arrays.stream(points).mapToObj(p -> Lanes.of(rows[p])).toArray(Lanes[]::new);
  }

  private static void exchange(long[] upper, long[] lower, int half, long low) {
    for (int i = 0; i < upper.length; i++) {
      long difference = (upper[i] >>> half ^ lower[i]) & low;
      upper[i] ^= difference << half;
      lower[i] ^= difference;
    }
  }

  PointSets range(int from, int to) {
    return new PointSets(Arrays.copyOfRange(masks, from * words, to * words), words, to - from);
  }
}
