package egx.compute.internal.lanes;

import egx.compute.internal.lattice.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;

/**
 * Regularity and depth of the lanes of a block, from their local cohomology.
 *
 * <p>The <em>level</em> of H^i at b is deg b + i, and the regularity is the highest level with
 * cohomology. The top cohomology of the pieces reaches the degree of their apexes; all other
 * cohomology sits at the points of suspects, where Ishida's complex decides it.
 */
public final class LocalCohomology {
  /** Up to this rank Ishida's complexes lie in a 3-sphere, so their homology has no torsion. */
  public static final int TORSION_FREE_RANK = 5;

  private final Block block;
  private final long[] wanted;
  private final List<Suspect> suspects;
  private final IshidaComplex ishida;

  /** For each degree, the lanes that have a piece with an apex of that degree. */
  private final long[][] apexes;

  private final int upperBound;

  /** Searches these lanes; the others are left out of every answer. */
  public LocalCohomology(Block block, BitSet lanes, int characteristic) {
    this.block = block;
    wanted = Lanes.of(lanes, block.size);
    suspects = SuspectSearch.in(block, wanted);
    ishida = new IshidaComplex(block, characteristic);
    apexes = new long[block.hull.rank() + 1][];
    Arrays.fill(apexes, Lanes.NONE);
    for (Piece piece : block.hull.pieces()) {
      if (!Lanes.within(block.live[piece.coset()], apexes[piece.degree()])) {
        apexes[piece.degree()] = Lanes.or(apexes[piece.degree()], block.live[piece.coset()]);
      }
    }
    int highest = block.hull.rank();
    for (Suspect suspect : suspects) {
      highest = Math.max(highest, suspect.level());
    }
    upperBound = highest;
  }

  /** The regularity of each lane. */
  public long[] regularity() {
    long[] regularity = new long[block.size];
    long[] open = wanted;
    for (int level = upperBound; level > 0 && !Lanes.isEmpty(open); level--) {
      long[] lower = level < apexes.length ? Lanes.andNot(open, apexes[level]) : open;
      lower = withoutCohomology(level, lower, index -> true);
      Lanes.addTo(regularity, Lanes.andNot(open, lower), level);
      open = lower;
    }
    return regularity;
  }

  /** The depth of each lane. The first non-zero H^i always reaches level 0. */
  public long[] depth() {
    long[] depth = new long[block.size];
    long[] deeper = wanted;
    for (int i = 1; i <= block.hull.rank(); i++) {
      Lanes.addTo(depth, deeper, 1);
      int current = i;
      for (int level = upperBound; level >= 0 && i < block.hull.rank(); level--) {
        deeper = withoutCohomology(level, deeper, index -> index == current);
      }
    }
    return depth;
  }

  /** For each lane, whether every answer so far holds in every characteristic. */
  public boolean[] fieldIndependent() {
    return block.outside(ishida.fieldDependent());
  }

  /** The lanes in which no suspect with an accepted index has cohomology at this level. */
  private long[] withoutCohomology(int level, long[] lanes, IntPredicate indices) {
    long[][] open = {lanes};
    for (Suspect suspect : suspects) {
      if (suspect.reaches(level)
          && indices.test(suspect.index())
          && Lanes.intersect(suspect.lanes(), open[0])) {
        suspect.forEachPoint(
            level,
            point -> {
              open[0] = Lanes.andNot(open[0], hits(suspect, point, open[0]));
              return Lanes.intersect(suspect.lanes(), open[0]);
            });
      }
    }
    return open[0];
  }

  private long[] hits(Suspect suspect, long[] point, long[] lanes) {
    return ishida.nonZero(
        suspect.index(), point, suspect.degree(), Lanes.and(suspect.lanes(), lanes));
  }

  /**
   * In a block of one lane, passes each (b, i) with H^i ≠ 0 at b at the level of its regularity.
   */
  public void forEachWitness(int regularity, ObjIntConsumer<long[]> consumer) {
    for (Suspect suspect : suspects) {
      if (suspect.reaches(regularity)) {
        suspect.forEachPoint(
            regularity,
            point -> {
              if (!Lanes.isEmpty(hits(suspect, point, wanted))) {
                consumer.accept(point, suspect.index());
              }
              return true;
            });
      }
    }
    for (Piece piece : block.hull.pieces()) {
      if (piece.degree() == regularity) {
        long[] point = Vectors.minus(piece.apex(), Vectors.total(piece.simplex().vertices()));
        consumer.accept(point, block.hull.rank());
      }
    }
  }
}
