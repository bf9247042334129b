package egx.compute.internal.lanes;

import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.polytope.Face;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For faces F ⊂ F', the intervals in which a point is <em>at risk</em>: they include all in which
 * some set has it in B_F' but not in B_F. See "Points at risk" in method.md.
 */
final class Risk {

  private final IntervalBlock block;
  private final Hull hull;
  private final Quotient quotient;
  private final Heights heights;
  private final long[] mayHave;

  /** The least sets at F and at F', and the largest at F'. */
  private final NarrowLocalization surely;

  private final NarrowLocalization surelyLarger;
  private final NarrowLocalization possiblyLarger;

  /** The facets through F, with the {@link #shared} ones through F' first. */
  private final int[] facets;

  private final int shared;
  private final WordMemo memo;

  /**
   * If F is empty and F' a vertex: for each ray in its direction, a degree from which on no point
   * is at risk.
   */
  private final @Nullable WordMemo safeFrom;

  /** For each depth of the recursion, its point and that point's heights over {@link #facets}. */
  private long[][] points = new long[0][];

  private int[][] path = new int[0][];

  /** The degree of the point of depth 0. */
  private int reach;

  Risk(IntervalBlock block, Face face, Face larger) {
    this.block = block;
    hull = block.least.hull;
    quotient = hull.quotient(face);
    heights = hull.heights();
    mayHave = block.most.hasWord;
    surely = block.least.narrow(face);
    surelyLarger = block.least.narrow(larger);
    possiblyLarger = block.most.narrow(larger);
    memo = new WordMemo(quotient.shortStep);
    safeFrom =
        Long.bitCount(larger.vertices()) == 1
            ? new WordMemo(hull.quotient(larger).shortStep)
            : null;
    int[] through = hull.quotient(larger).facets;
    shared = through.length;
    facets = Arrays.copyOf(through, quotient.facets.length);
    int count = shared;
    for (int facet : quotient.facets) {
      if (Arrays.binarySearch(through, facet) < 0) {
        facets[count++] = facet;
      }
    }
    grow();
  }

  private void grow() {
    int old = points.length;

    points = Arrays.copyOf(points, old + 8);
    path = Arrays.copyOf(path, old + 8);
    for (int depth = old; depth < points.length; depth++) {
      points[depth] = new long[hull.rank()];
      path[depth] = new int[facets.length];
    }
  }

  /**
   * The lanes in which a point of the cone is at risk. They are right among the open lanes only.
   */
  long at(long[] point, int degree) {
    int twist = quotient.torsion.of(point);
    long key = surely.hasKeys(degree) ? quotient.key(point) : surely.name(point, degree) - twist;
    int slot = memo.find(key + twist);
    if (slot >= 0) {
      return memo.value(slot);
    }
    while (true) {
      try {
        return startAt(point, degree, key, twist);
      } catch (Deeper deeper) {
        deeper.finish(block.least);
      }
    }
  }

  private long startAt(long[] point, int degree, long key, int twist) {
    reach = degree;
    System.arraycopy(point, 0, points[0], 0, point.length);
    for (int f = 0; f < facets.length; f++) {
      path[0][f] = Math.toIntExact(Vectors.dot(hull.normals()[facets[f]], point));
    }
    return remembered(0, key, twist);
  }

  /**
   * The point of this depth is in the cone of F, and new. A negative key is a number, less the
   * twist.
   */
  private long remembered(int depth, long key, int twist) {
    long risk = 0;
    if (safeFrom == null) {
      risk = decide(depth, key, twist);
    } else {
      long ray = surelyLarger.name(points[depth], reach);
      int slot = safeFrom.find(ray);
      if (slot < 0 || reach - depth < safeFrom.value(slot)) {
        risk = decide(depth, key, twist);
        if (risk == 0) {
          safeFrom.put(ray, reach - depth);
        }
      }
    }
    block.least.remember(1);
    memo.put(key + twist, risk);
    return risk;
  }

  /** Where the least set has the point in B_F', that set itself decides. */
  private long decide(int depth, long key, int twist) {
    long[] point = points[depth];
    long doubtful = surelyLarger.word(point, reach) & block.open;
    long risk = doubtful == block.open ? 0 : surely.word(point, reach) & block.open & ~doubtful;
    return doubtful == 0
        ? risk
        : risk | everyFacet(depth, key, twist, doubtful & ~possiblyLarger.word(point, reach));
  }

  /** The lowest facet goes first: it lets the fewest points be subtracted. */
  private long everyFacet(int depth, long key, int twist, long lanes) {
    int[] height = path[depth];
    int lowest = -1;
    for (int f = 0; f < shared; f++) {
      lowest = height[f] > 0 && (lowest < 0 || height[f] < height[lowest]) ? f : lowest;
    }
    long left = lanes;
    if (lowest >= 0 && left != 0) {
      left = somePoint(depth, key, twist, lowest, left);
    }
    for (int f = 0; f < shared && left != 0; f++) {
      if (f != lowest && height[f] > 0) {
        left = somePoint(depth, key, twist, f, left);
      }
    }
    return left;
  }

  /** Those of the lanes in which subtracting some point off the facet leaves a point at risk. */
  private long somePoint(int depth, long key, int twist, int facet, long lanes) {
    int[] height = path[depth];
    long missing = lanes;
    for (int word = 0; word < heights.words(); word++) {
      long steps = ~heights.atMost(facets[facet], 0, word);
      for (int f = 0; f < shared; f++) {
        steps &= heights.atMost(facets[f], height[f], word);
      }
      long inside = steps;
      for (int f = shared; f < facets.length; f++) {
        inside &= heights.atMost(facets[f], height[f], word);
      }
      // Outside the cone of F keys mean nothing, and no point is in B_F.
      for (long rest = steps & ~inside; rest != 0 && missing != 0; rest &= rest - 1) {
        int p = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        if ((mayHave[p] & missing) != 0) {
          missing &= ~mayHave[p] | possiblyLarger.word(lower(depth, p), reach);
        }
      }
      for (long rest = inside; rest != 0 && missing != 0; rest &= rest - 1) {
        int p = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        if ((mayHave[p] & missing) != 0) {
          missing &= ~(mayHave[p] & below(depth, key, twist, p));
        }
      }
    }
    return lanes & ~missing;
  }

  private long below(int depth, long key, int twist, int p) {
    int lowerTwist = quotient.torsion.minus(twist, quotient.twistOfPoint[p]);
    long lowerKey =
        key >= 0
            ? key - quotient.keyOfPoint[p]
            : surely.unpacked().number(lower(depth, p)) - lowerTwist;
    int slot = memo.find(lowerKey + lowerTwist);
    if (slot >= 0) {
      return memo.value(slot);
    }
    long[] point = lower(depth, p);
    if (depth == hull.maxDepth) {
      throw deeper(point.clone(), lowerKey, lowerTwist);
    }
    for (int f = 0; f < facets.length; f++) {
      path[depth + 1][f] = path[depth][f] - heights.of(facets[f], p);
    }
    return remembered(depth + 1, lowerKey, lowerTwist);
  }

  /** Only if F is empty is the point in the cone, so that its own degree is a reach. */
  private Deeper deeper(long[] point, long key, int twist) {
    int degree = safeFrom == null ? reach : reach - hull.maxDepth - 1;
    return new Deeper(() -> startAt(point, degree, key, twist));
  }

  /** Puts the point of this depth, less p, at the next depth. */
  private long[] lower(int depth, int p) {
    if (depth + 1 == points.length) {
      grow();
    }
    long[] point = points[depth + 1];
    long[] step = hull.points()[p];
    for (int j = 0; j < point.length; j++) {
      point[j] = Math.subtractExact(points[depth][j], step[j]);
    }
    return point;
  }
}
