package egx.kernel.bits;

import java.util.Arrays;

/** Transposes bits: from a set of points for each lane to a row of lanes for each point. */
public final class BitSlicer {
  private BitSlicer() {}

  /**
   * For each of the given bit positions, the lanes whose mask has it.
   *
   * @param masks {@code words} longs for each of {@code count} lanes
   */
  public static Lanes[] slice(long[] masks, int words, int count, int[] positions) {
    // Row i of a square first holds the masks of the lanes i, 64 + i, 128 + i, and so on.
    long[][] rows = new long[words * Long.SIZE][];
    Arrays.setAll(rows, i -> new long[Lanes.width(count)]);
    for (int i = 0; i < rows.length; i++) {
      long[] row = rows[i];
      for (int lane = i % Long.SIZE; lane < count; lane += Long.SIZE) {
        row[lane >>> 6] = masks[lane * words + i / Long.SIZE];
      }
    }
    int end = Arrays.stream(positions).max().orElse(0) + 1;
    // Ever smaller blocks on the two sides of the diagonal change places, in all squares at once.
    long low = 0xFFFFFFFFL;
    for (int half = 32; half > 0; half >>= 1, low ^= low << half) {
      for (int i = 0; (i & -half) < end; i = (i + half + 1) & ~half) {
        exchange(rows[i], rows[i + half], half, low);
      }
    }
    return Arrays.stream(positions).mapToObj(p -> Lanes.of(rows[p])).toArray(Lanes[]::new);
  }

  private static void exchange(long[] upper, long[] lower, int half, long low) {
    for (int i = 0; i < upper.length; i++) {
      long difference = (upper[i] >>> half ^ lower[i]) & low;
      upper[i] ^= difference << half;
      lower[i] ^= difference;
    }
  }
}
