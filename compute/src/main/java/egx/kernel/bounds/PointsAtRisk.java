package egx.kernel.bounds;

import egx.kernel.hull.FacetHeights;
import egx.kernel.hull.Hull;
import egx.kernel.membership.NarrowLocalization;
import egx.kernel.membership.RecursionLimitException;
import egx.kernel.membership.WordMemo;
import egx.math.lattice.Vectors;
import egx.math.polytope.Face;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For faces F ⊂ F', finds the intervals in which a point is <em>at risk</em>. They include all in
 * which some set has the point in B_F' but not in B_F (Lemma 11.4). The rules are those of
 * Definition 11.3, where B0 and B1 are the semigroups of the least and the largest set.
 */
public final class PointsAtRisk {
  /**
   * The steps of the recursion from a point.
   *
   * @param degree that of the point, which each step lowers by 1
   * @param fitting for each word, the points that can be subtracted within the cones of F' and of F
   */
  private record Steps(long[] point, int degree, long number, long[] fitting) {}

  private final IntervalBlock block;
  private final Hull hull;
  private final FacetHeights heights;
  private final long[] mayHave;

  /** The localisations B0_F, B0_F' and B1_F'. */
  private final NarrowLocalization surely;

  private final NarrowLocalization surelyLarger;
  private final NarrowLocalization possiblyLarger;

  /** The facets through F, with the {@link #shared} ones through F' first. */
  private final int[] facets;

  private final int shared;

  /** For each point, the lanes that may have it, and whose least set lacks it in B_F'. */
  private final long[] mayNeed;

  /** The lanes whose least and largest sets span the same group on F'. */
  private final long sameGroup;

  /** The points that some lane may need, as words. */
  private final long[] needed;

  /** For each point met, the lanes in which it is not at risk. */
  private final WordMemo safe;

  /**
   * The table for rule 1, if F is empty and F' is a vertex. For each ray in the direction of the
   * vertex, it has a degree from which on no point is at risk.
   */
  private final @Nullable WordMemo safeFrom;

  /** The degree of the point that was asked about, which is a reach for the whole recursion. */
  private int reach;

  /** The degree of the point at the bottom of the stack. */
  private int firstDegree;

  PointsAtRisk(IntervalBlock block, Face face, Face larger) {
    this.block = block;
    hull = block.least.hull;
    heights = hull.heights();
    mayHave = block.most.hasWord;
    surely = block.least.narrowLocalization(face);
    surelyLarger = block.least.narrowLocalization(larger);
    possiblyLarger = block.most.narrowLocalization(larger);
    safe = new WordMemo(surely);
    safeFrom = Long.bitCount(larger.vertices) == 1 ? new WordMemo(surelyLarger) : null;
    int[] through = surelyLarger.quotient.facets;
    shared = through.length;
    facets =
        IntStream.concat(Arrays.stream(through), Arrays.stream(surely.quotient.facets))
            .distinct()
            .toArray();
    mayNeed = new long[mayHave.length];
    for (int p = 0; p < mayNeed.length; p++) {
      boolean off = mayHave[p] != 0 && surelyLarger.quotient.isOff(p);
      mayNeed[p] = off ? mayHave[p] & surelyLarger.holeBits(hull.points[p], 1) : 0;
    }
    needed = surelyLarger.pointsOffFace(p -> mayNeed[p] != 0);
    long growing = 0;
    for (int twist = 0; twist < surelyLarger.membersOnFace.length; twist++) {
      growing |= possiblyLarger.membersOnFace[twist].word & ~surelyLarger.membersOnFace[twist].word;
    }
    sameGroup = ~growing;
  }

  /**
   * Takes a point of the cone, and open lanes whose least set lacks it in B_F. Returns those in
   * which the point is at risk.
   */
  long lanesAtRisk(long[] point, int degree, long asked) {
    if ((asked & surelyLarger.holeBits(point, degree)) == 0) {
      return asked;
    }
    long number = surely.classNumber(point, degree);
    long known = safe.get(number);
    if (known < 0) {
      reach = degree;
      RecursionLimitException.complete(block.least, () -> startAt(point, degree, number));
      known = safe.get(number);
    }
    return asked & ~known;
  }

  private void startAt(long[] point, int degree, long number) {
    firstDegree = degree;
    decideAndRemember(point, degree, number);
  }

  /** The lanes in which a point of the cone of F is at risk. */
  private long risk(long[] point, int degree) {
    long number = surely.classNumber(point, reach);
    long known = safe.get(number);
    if (known < 0 && firstDegree - degree > hull.maxDepth) {
      throw new RecursionLimitException(() -> startAt(point, degree, number));
    }
    return known < 0 ? decideAndRemember(point, degree, number) : ~known;
  }

  /** Decides a new point with this class number, by rule 1 if it applies. */
  private long decideAndRemember(long[] point, int degree, long number) {
    long ray = safeFrom == null ? 0 : surelyLarger.classNumber(point, reach);
    long from = safeFrom == null ? -1 : safeFrom.get(ray);
    long risk = 0;
    if (from < 0 || degree < from) {
      risk = decide(point, degree, number);
      if (risk == 0 && safeFrom != null) {
        safeFrom.put(ray, degree);
      }
    }
    safe.put(number, ~risk & Long.MAX_VALUE);
    return risk;
  }

  /**
   * Rules 2 and 3 of Definition 11.3. They settle the lanes in which, at the larger face, the least
   * set has the point or the largest set lacks it.
   */
  private long decide(long[] point, int degree, long number) {
    long doubtful = surelyLarger.holeBits(point, reach) & block.open;
    long risk = doubtful == block.open ? 0 : surely.holeBits(point, reach) & block.open & ~doubtful;
    doubtful &= doubtful == 0 ? 0 : ~possiblyLarger.holeBits(point, reach);
    return doubtful == 0 ? risk : risk | byGenerators(point, degree, number, doubtful);
  }

  /** The given lanes in which the point is at risk by rules 5 and 6 of Definition 11.3. */
  private long byGenerators(long[] point, int degree, long number, long lanes) {
    long[] height = new long[facets.length];
    int lowest = -1;
    for (int f = 0; f < facets.length; f++) {
      height[f] = Vectors.dot(hull.normals()[facets[f]], point);
      if (f < shared && height[f] > 0 && (lowest < 0 || height[f] < height[lowest])) {
        lowest = f;
      }
    }
    if (lowest < 0) {
      return lanes;
    }
    Steps from = new Steps(point, degree, number, new long[2 * heights.words()]);
    for (int word = 0; word < heights.words(); word++) {
      long steps = possiblyLarger.generators[word];
      for (int f = 0; f < facets.length; f++) {
        steps &= heights.wordAtMost(facets[f], height[f], word);
        from.fitting[2 * word + (f < shared ? 0 : 1)] = steps;
      }
    }
    int facet = facets[lowest];
    long left = lanes;
    if (safeFrom != null) {
      long low = height[lowest] / (degree + 1);
      left = afterSomeStep(from, word -> heights.wordAtMost(facet, low, word), mayHave, left);
    }
    left =
        (left & ~sameGroup) | afterSomeStep(from, word -> needed[word], mayNeed, left & sameGroup);
    return afterSomeStep(from, word -> ~heights.wordAtMost(facet, 0, word), mayHave, left);
  }

  /**
   * The given lanes in which subtracting some point of a kind leaves a point at risk.
   *
   * @param kind gives each word of the set of those points
   */
  private long afterSomeStep(Steps from, IntToLongFunction kind, long[] has, long lanes) {
    long missing = lanes;
    for (int word = 0; word < heights.words() && missing != 0; word++) {
      long steps = kind.applyAsLong(word) & from.fitting[2 * word];
      long inside = steps & from.fitting[2 * word + 1];
      missing = safe.sift(from.number, inside, word, has, missing);
      inside = safe.unknown;
      // Outside the cone of F keys mean nothing, and B1_F' decides (rules 3 and 4).
      long outside = steps & ~from.fitting[2 * word + 1];
      if (outside != 0 && missing != 0) {
        long number = possiblyLarger.classNumber(from.point, reach);
        missing = possiblyLarger.memo.sift(number, outside, word, has, missing);
        outside = possiblyLarger.memo.unknown;
      }
      for (; outside != 0 && missing != 0; outside &= outside - 1) {
        int p = word * Long.SIZE + Long.numberOfTrailingZeros(outside);
        if ((has[p] & missing) != 0) {
          long[] lower = Vectors.minus(from.point, hull.points[p]);
          missing &= ~has[p] | possiblyLarger.holeBits(lower, reach);
        }
      }
      for (; inside != 0 && missing != 0; inside &= inside - 1) {
        int p = word * Long.SIZE + Long.numberOfTrailingZeros(inside);
        if ((has[p] & missing) != 0) {
          missing &= ~(has[p] & risk(Vectors.minus(from.point, hull.points[p]), from.degree - 1));
        }
      }
    }
    return lanes & ~missing;
  }
}
