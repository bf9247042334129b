package egx.kernel.membership;

import com.carrotsearch.hppc.LongObjectHashMap;
import egx.kernel.bits.LaneBuffer;
import egx.kernel.bits.Lanes;
import egx.kernel.hull.FaceQuotient;

/** The localisation of a block of 64 lanes or more. Points share their rows where they can. */
final class WideLocalization extends Localization {
  private final LongObjectHashMap<Lanes> memo;

  /** The points off F that every lane has, as words. */
  private final long[] commonPoints;

  WideLocalization(Block block, FaceQuotient quotient) {
    super(block, quotient);
    memo = new LongObjectHashMap<>(quotient.isAtEmptyFace() ? 1024 : 64, 0.5);
    commonPoints = pointsOffFace(p -> block.has[p].full);
  }

  @Override
  public Lanes holes(long[] point, int reach) {
    if (facets.length == 0) {
      return Lanes.NONE;
    }
    long number = classNumber(point, reach);
    Lanes known = memo.get(number);
    if (known != null) {
      return known;
    }
    remember(point, number);
    return memo.get(number);
  }

  @Override
  void search(long key, int twist, int coset) {
    search(0, key, twist, coset);
  }

  private Lanes search(int depth, long key, int twist, int coset) {
    if (depth == maxDepth) {
      throw tooDeep(key, twist, coset);
    }
    Lanes holes = block.inLattice[coset];
    if (key == 0) {
      holes = holes.andNot(membersOnFace[twist]);
    } else if (!holes.isEmpty()) {
      holes = descend(depth, key, twist, coset);
    }
    block.chargeRows(1);
    memo.put(key + twist, holes);
    return holes;
  }

  /** Rule 3 of Lemma 6.1. In each word common generators go first, as one may settle all lanes. */
  private Lanes descend(int depth, long key, int twist, int coset) {
    LaneBuffer holes = null;
    for (int word = 0; word < heights.words(); word++) {
      long steps = subtractable(depth, word);
      // At the empty face only low generators are left, and none of them need be on that side.
      if (heights.words() == 1 && facets.length == 2 && !quotient.isAtEmptyFace()) {
        steps = oneSide(depth, steps);
      }
      while (steps != 0) {
        long commonSteps = steps & commonPoints[word];
        boolean common = commonSteps != 0;
        int p = word * Long.SIZE + Long.numberOfTrailingZeros(common ? commonSteps : steps);
        steps ^= 1L << p;
        long lowerKey = keyBelow(depth, key, p);
        int lowerTwist = quotient.torsion.minus(twist, quotient.twistOfPoint[p]);
        Lanes below = memo.get(lowerKey + lowerTwist);
        if (below == null && (common || holes == null || holes.intersects(block.has[p]))) {
          extendPath(depth, p);
          below = search(depth + 1, lowerKey, lowerTwist, block.cosetBelow(coset, p));
        }
        if (below == null || below.full) {
          continue;
        }
        if (common && below.isEmpty()) {
          return Lanes.NONE;
        }
        if (common && holes == null) {
          holes = new LaneBuffer().set(below);
        } else {
          holes = holes == null ? new LaneBuffer().set(block.inLattice[coset]) : holes;
          holes.retainWhere(block.has[p], below);
        }
      }
    }
    return holes == null ? block.inLattice[coset] : holes.finish();
  }

  /**
   * Of the steps at a face with two facets, those on one side of the point (Lemma 6.13). The steps
   * must be all that fit. The side with fewer of them is taken.
   */
  private long oneSide(int depth, long steps) {
    long left = 0;
    long right = 0;
    for (long rest = steps; rest != 0; rest &= rest - 1) {
      int p = Long.numberOfTrailingZeros(rest);
      long side =
          Math.multiplyExact(path[2 * depth + 1], heights.height(facets[0], p))
              - Math.multiplyExact(path[2 * depth], heights.height(facets[1], p));
      left |= side >>> (Long.SIZE - 1) << p;
      right |= -side >>> (Long.SIZE - 1) << p;
    }
    return steps & ~(Long.bitCount(left) > Long.bitCount(right) ? left : right);
  }
}
