package egx.kernel.membership;

import egx.kernel.bits.Lanes;
import egx.kernel.hull.FaceQuotient;
import egx.kernel.hull.FacetHeights;
import egx.kernel.hull.QuotientKeys;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Membership in the localisation B_F = B + Z(S ∩ F) at a face F, for all lanes of a block at once,
 * by the recursion of Lemma 6.1.
 *
 * <p>A point on which no facet through F is negative is a <em>hole</em> in a lane if it is in that
 * lane's lattice but not in B_F. Off the span of F, it is a hole exactly if subtracting any
 * generator off F gives a hole or makes such a facet negative. On the span, membership is a
 * subgroup test. Answers are remembered by the {@link #classNumber}. The two subclasses differ in
 * how they hold a row.
 */
public abstract class Localization {
  final Block block;
  public final FaceQuotient quotient;
  public final QuotientKeys keys;
  final FacetHeights heights;

  /** For each twist, the lanes in which the points of that twist on the span of F are members. */
  public final Lanes[] membersOnFace;

  /** The points off F that some lane has, as words. */
  public final long[] generators;

  final int[] facets;
  final boolean twisted;
  final int maxDepth;

  /** The heights over {@link #facets} of each point on the current path of the recursion. */
  long[] path;

  /** At the empty face, the degree of the first point of the path; elsewhere at most 0. */
  private long degree;

  /** The negative keys that stand in beyond the reach of {@link #keys}, by the heights. */
  private final Map<VectorKey, Long> spareKeys = new HashMap<>();

  Localization(Block block, FaceQuotient quotient) {
    this.block = block;
    this.quotient = quotient;
    keys = block.keys.apply(quotient);
    heights = block.hull.heights();
    facets = quotient.facets;
    maxDepth = block.hull.maxDepth;
    twisted = quotient.torsion.order() > 1;
    path = new long[4 * facets.length];
    membersOnFace = block.subgroups(quotient.torsion, quotient.twistOfPoint, quotient::isOff);
    generators = pointsOffFace(p -> !block.has[p].isEmpty());
  }

  /** The points off F that pass a test, with a bit for each in a row of words. */
  public final long[] pointsOffFace(IntPredicate test) {
    long[] words = new long[heights.words()];
    for (int p = 0; p < block.has.length; p++) {
      words[p / Long.SIZE] |= test.test(p) && quotient.isOff(p) ? 1L << p : 0;
    }
    return words;
  }

  /**
   * The lanes in which a point is a hole.
   *
   * @param point a point on which no facet through F is negative
   * @param reach the degree of a point of the cone that is at least as high over those facets
   */
  public abstract Lanes holes(long[] point, int reach);

  /** Whether the keys tell the classes apart up to this reach. */
  public final boolean hasKeys(int reach) {
    return reach <= keys.maxDegree;
  }

  /** The key plus the twist, which tells the class of a point from all others within the reach. */
  public final long classNumber(long[] point, int reach) {
    long key = hasKeys(reach) ? keys.keyOf(point) : spareKey(point);
    return twisted ? key + quotient.torsion.project(point) : key;
  }

  /** The key of the last point of the path, which has this key, less the point p. */
  final long keyBelow(int depth, long key, int p) {
    if (key > 0) {
      return key - keys.ofPoint[p];
    }
    extendPath(depth, p);
    return spareKey(depth + 1);
  }

  private long spareKey(long[] point) {
    startPath(point);
    return spareKey(0);
  }

  /** The spare key of a point of the path. As any key, it is 0 on the span of F. */
  private long spareKey(int depth) {
    long[] over = heightsAt(depth);
    block.budget.spend(4L + facets.length);
    return Vectors.isZero(over)
        ? 0
        : spareKeys.computeIfAbsent(
            new VectorKey(over),
            unused -> {
              block.chargeWords(facets.length + 12L);
              return -(spareKeys.size() + 1L) * quotient.torsion.order();
            });
  }

  private void startPath(long[] point) {
    for (int f = 0; f < facets.length; f++) {
      path[f] = Vectors.dot(block.hull.normals()[facets[f]], point);
    }
    degree = quotient.isAtEmptyFace() ? Vectors.dot(block.hull.grading(), point) : 0;
  }

  /** Decides the class at the start of the path, and remembers the answer. */
  abstract void search(long key, int twist, int coset);

  /** Decides the class of a point, which has this number, and remembers the answer. */
  final void remember(long[] point, long number) {
    int twist = quotient.torsion.project(point);
    RecursionLimitException.complete(
        block,
        () -> {
          startPath(point);
          search(number - twist, twist, block.hull.cosets.project(point));
        });
  }

  /** The exception that unwinds a path that is too long, and can resume at its last point. */
  final RecursionLimitException tooDeep(long key, int twist, int coset) {
    long[] reached = heightsAt(maxDepth);
    long degreeReached = degree - maxDepth;
    return new RecursionLimitException(
        () -> {
          degree = degreeReached;
          System.arraycopy(reached, 0, path, 0, reached.length);
          search(key, twist, coset);
        });
  }

  private long[] heightsAt(int depth) {
    return Arrays.copyOfRange(path, depth * facets.length, (depth + 1) * facets.length);
  }

  /** Extends the path by subtracting the point p. */
  final void extendPath(int depth, int p) {
    int at = depth * facets.length;
    if (at + 2 * facets.length > path.length) {
      path = Arrays.copyOf(path, 2 * path.length);
    }
    for (int f = 0; f < facets.length; f++) {
      path[at + facets.length + f] = path[at + f] - heights.height(facets[f], p);
    }
  }

  /**
   * One word of the {@link #generators} that can be subtracted without making a facet through F
   * negative. At the empty face only the low generators are needed (Lemma 6.2).
   */
  final long subtractable(int depth, int word) {
    long fitting = generators[word];
    int lowest = 0;
    long least = Long.MAX_VALUE;
    for (int f = 0; f < facets.length; f++) {
      long height = path[depth * facets.length + f];
      fitting &= heights.wordAtMost(facets[f], height, word);
      if (height > 0 && height < least) {
        lowest = f;
        least = height;
      }
    }
    return degree - depth > 1
        ? fitting & heights.wordAtMost(facets[lowest], least / (degree - depth), word)
        : fitting;
  }
}
