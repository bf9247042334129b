package egx.enumerate.varieties;

import egx.compute.bulk.LatticePolytope;
import egx.compute.bulk.Settings;
import egx.enumerate.ClassBlock;
import egx.enumerate.classes.PrunedUnit;
import egx.enumerate.subsets.PrunedHull;
import egx.enumerate.subsets.SubsetRange;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one work unit has of the varieties of a polytope. It is covered once, in one of three ways.
 */
public final class PolytopeRange {
  private final PolytopeSets hull;
  private final SubsetRange share;
  private LatticePolytope.@Nullable Count due;
  private BigInteger listed = BigInteger.ZERO;

  PolytopeRange(PolytopeSets hull, SubsetRange share) {
    this.hull = hull;
    this.share = share;
  }

  public LatticePolytope polytope() {
    return hull.polytope;
  }

  /** One share of each polytope is the first. */
  public boolean isFirst() {
    return share.isFirst();
  }

  /** For the first share, the counts of the whole polytope by Burnside's lemma; otherwise 0. */
  public LatticePolytope.Count due() {
    if (due == null) {
      due =
          share.isFirst()
              ? hull.polytope.count(share.leastSize, share.mostSize)
              : new LatticePolytope.Count(BigInteger.ZERO, BigInteger.ZERO);
    }
    return due;
  }

  /** Passes a set for each variety. A block holds until the next one comes. */
  public void forEachBlock(Consumer<ClassBlock> consumer) {
    ClassBlock block = hull.block();
    share.walk(
        block,
        () -> {
          share.sift(block);
          listed = listed.add(BigInteger.valueOf(block.size()));
          if (block.size() > 0) {
            consumer.accept(block);
          }
          block.clear();
        });
  }

  /** Likewise, but each block is in a random order, with its orbit sizes counted anew. */
  public void forEachBlock(Random random, Consumer<ClassBlock> consumer) {
    forEachBlock(block -> consumer.accept(block.shuffled(hull.group(), random)));
  }

  /** With any seed, the same varieties are kept. Each but 0 has intervals of its own. */
  public void prune(Settings settings, long maxSlack, long seed, PrunedUnit.Visitor visitor) {
    new PrunedHull(share, settings, maxSlack, hull.block(), visitor).run(seed);
  }

  /**
   * The subsets that were met, spanning or not, less all those of the polytope if this share is the
   * first. Over all its shares that must be 0.
   */
  public BigInteger surplusSets() {
    return isFirst() ? share.passed().subtract(share.setsOfHull()) : share.passed();
  }

  /** Likewise for the varieties that were listed. */
  public BigInteger surplusVarieties() {
    return listed.subtract(due().varieties());
  }
}
