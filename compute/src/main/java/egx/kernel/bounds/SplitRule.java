package egx.kernel.bounds;

import egx.kernel.hull.FaceQuotient;
import egx.kernel.hull.FacetHeights;
import egx.kernel.hull.Hull;
import egx.math.polytope.Face;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** Chooses the points on which to split intervals (Algorithm 11.11). No answer depends on it. */
final class SplitRule {
  /** For each facet, the sums of the vertices. */
  private final List<FacetSums> facets = new ArrayList<>();

  /** For each point, a cost that breaks ties in favour of those near the facets. A gap is 2^12. */
  private final int[] penalties;

  /** The faces on which some sets span a smaller group than others, smallest first. */
  private final List<FaceQuotient> twisted = new ArrayList<>();

  /** Each seed but 0 disturbs the choices in a way of its own. */
  SplitRule(Hull hull, long seed) {
    FacetHeights heights = hull.heights();
    penalties = new int[hull.points.length];
    BitSet vertices = new BitSet();
    vertices.set(0, hull.rays());
    for (Face facet : hull.polytope.facesOfRank(hull.rank() - 1)) {
      facets.add(FacetSums.ofNoPoints(hull.quotient(facet), heights).with(vertices));
    }
    Random random = new Random(seed);
    for (int p = 0; p < penalties.length; p++) {
      for (int f = 0; f < facets.size(); f++) {
        penalties[p] += (int) Math.sqrt(16.0 * heights.height(f, p));
      }
      penalties[p] += seed == 0 ? 0 : random.nextInt(1 << 15);
    }
    for (int rank = 2; rank <= hull.rank(); rank++) {
      for (Face face : hull.polytope.facesOfRank(rank)) {
        if (hull.quotient(face).torsion.order() > 1) {
          twisted.add(hull.quotient(face));
        }
      }
    }
  }

  /** A free point that enlarges the group of the least set on some face, or -1. */
  int pointEnlargingAGroup(Interval interval) {
    for (FaceQuotient face : twisted) {
      boolean[] group = group(face, interval.least());
      BitSet candidates = interval.free();
      for (int p = candidates.nextSetBit(0); p >= 0; p = candidates.nextSetBit(p + 1)) {
        candidates.set(p, !group[face.twistOfPoint[p]] && !face.isOff(p));
      }
      if (!candidates.isEmpty()) {
        return bestPoint(interval.least(), candidates);
      }
    }
    return -1;
  }

  /** The twists that the points of a set on a face generate (Lemma 6.3). */
  private static boolean[] group(FaceQuotient face, BitSet generators) {
    boolean[] members = new boolean[(int) face.torsion.order()];
    members[0] = true;
    for (int p = generators.nextSetBit(0); p >= 0; p = generators.nextSetBit(p + 1)) {
      int step = face.twistOfPoint[p];
      boolean enlarges = !members[step] && !face.isOff(p);
      for (int start = 0; enlarges && start < members.length; start++) {
        int next = members[start] ? face.torsion.minus(start, step) : 0;
        for (; !members[next]; next = face.torsion.minus(next, step)) {
          members[next] = true;
        }
      }
    }
    return members;
  }

  /** The candidate that leaves the fewest gaps when it joins the set. */
  int bestPoint(BitSet set, BitSet candidates) {
    List<FacetSums> sums = facets.stream().map(facet -> facet.with(set)).toList();
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int p = candidates.nextSetBit(0); p >= 0; p = candidates.nextSetBit(p + 1)) {
      long cost = penalties[p];
      for (FacetSums facet : sums) {
        cost += (long) facet.with(p).gaps() << 12;
      }
      best = cost < least ? p : best;
      least = Math.min(least, cost);
    }
    return best;
  }

  /**
   * The sums of some points, seen from one facet: their heights over it, and their twists. Holes
   * lie mostly at the <em>gaps</em>, which no sum reaches. Only the lowest heights are kept.
   *
   * @param words the number of words for each twist. They have one bit for each height.
   */
  private record FacetSums(FaceQuotient facet, FacetHeights heights, int words, long[] sums) {
    private static final int MAX_WORDS = 4;

    /** The empty sum alone. */
    static FacetSums ofNoPoints(FaceQuotient facet, FacetHeights heights) {
      int words = Math.min(MAX_WORDS, 1 + 4 * heights.highest(facet.facets[0]) / Long.SIZE);
      long[] sums = new long[words * (int) facet.torsion.order()];
      sums[0] = 1;
      return new FacetSums(facet, heights, words, sums);
    }

    FacetSums with(BitSet set) {
      FacetSums more = this;
      for (int p = set.nextSetBit(0); p >= 0; p = set.nextSetBit(p + 1)) {
        more = more.with(p);
      }
      return more;
    }

    /** The sums with any multiple of a point added, found by doubling. */
    FacetSums with(int point) {
      FacetSums more = this;
      int height = heights.height(facet.facets[0], point);
      int twist = facet.twistOfPoint[point];
      for (int round = 0; round < 10 && more.isGap(height, twist); round++) {
        more = more.plus(height, twist);
        height *= 2;
        twist = facet.torsion.minus(twist, facet.torsion.minus(0, twist));
      }
      return more;
    }

    private boolean isGap(int height, int twist) {
      return height < words * Long.SIZE
          && (sums[twist * words + height / Long.SIZE] >>> height & 1) == 0;
    }

    private FacetSums plus(int height, int twist) {
      FacetSums more = new FacetSums(facet, heights, words, sums.clone());
      int skipped = height / Long.SIZE;
      for (int to = 0; to < facet.torsion.order(); to++) {
        int from = facet.torsion.minus(to, twist) * words;
        long carry = 0;
        for (int word = skipped; word < words; word++) {
          long bits = sums[from + word - skipped];
          more.sums[to * words + word] |= bits << height | carry;
          carry = bits >>> 1 >>> ~height;
        }
      }
      return more;
    }

    /** The number of gaps. Twists that differ by a sum on the facet itself count once. */
    int gaps() {
      int gaps = 0;
      int onFacet = 0;
      for (int i = 0; i < sums.length; i++) {
        gaps += Long.bitCount(~sums[i]);
      }
      for (int i = 0; i < sums.length; i += words) {
        onFacet += (int) (sums[i] & 1);
      }
      return gaps / onFacet;
    }
  }
}
