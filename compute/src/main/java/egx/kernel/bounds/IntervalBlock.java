package egx.kernel.bounds;

import egx.kernel.bits.Lanes;
import egx.kernel.hull.Hull;
import egx.kernel.membership.Block;
import egx.math.budget.Budget;
import egx.math.polytope.Face;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Up to 63 intervals of one hull, one in each lane (Remark 11.10): the block of their least sets
 * and the block of their largest. A row of these lanes is a bare word.
 */
final class IntervalBlock {
  final Block least;
  final Block most;

  /** The lanes that are still worked on. Lanes only ever leave it. */
  long open;

  private final Map<List<Face>, PointsAtRisk> risks = new HashMap<>();

  /** No point that the block is asked about may have a degree above the reach. */
  IntervalBlock(Hull hull, List<Interval> intervals, int reach, Budget budget) {
    least = block(hull, intervals.stream().map(Interval::least).toList(), reach, budget);
    most = block(hull, intervals.stream().map(Interval::most).toList(), reach, budget);
    open = least.all.word;
    // The bound needs both ends of an interval to span one lattice.
    for (int coset = 0; coset < least.inLattice.length; coset++) {
      giveUp(~least.inLattice[coset].word & most.inLattice[coset].word);
    }
  }

  private static Block block(Hull hull, List<BitSet> sets, int reach, Budget budget) {
    Lanes[] has = new Lanes[hull.points.length];
    Arrays.setAll(has, p -> Lanes.where(sets.size(), lane -> sets.get(lane).get(p)));
    return new Block(hull, has, sets.size(), quotient -> quotient.keysUpTo(reach), budget);
  }

  /** Gives lanes up. Their memberships, most of their cost, are no longer worked out. */
  void giveUp(long lanes) {
    open &= ~lanes;
    least.wanted = open;
    most.wanted = open;
  }

  PointsAtRisk risk(Face face, Face larger) {
    return risks.computeIfAbsent(
        List.of(face, larger), pair -> new PointsAtRisk(this, face, larger));
  }
}
