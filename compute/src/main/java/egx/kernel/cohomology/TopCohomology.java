package egx.kernel.cohomology;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.hull.Piece;
import egx.kernel.membership.Block;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.Face;
import egx.math.polytope.FaceLattice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Finds the generators of the canonical module for all lanes at once (Algorithm 8.18). The
 * canonical module has the points -x for which H^r is not zero at x, that is, for which x is in no
 * B_F at a facet F. Each such x is a point of a suspect of index r, or lies below a base point.
 */
public final class TopCohomology {
  /**
   * A minimal generator of the canonical module of some Cohen-Macaulay lanes (Lemma 8.16).
   *
   * @param point its multidegree, up to one translation for each lane
   * @param level the rank less its degree, which is at most reg
   */
  public record CanonicalGenerator(long[] point, long level, Lanes lanes) {}

  private TopCohomology() {}

  /** The wanted lanes must be Cohen-Macaulay, and the suspects must cover them. */
  public static List<CanonicalGenerator> generators(
      Block block, Lanes wanted, List<Suspect> suspects, LaneNumbers regularity) {
    int rank = block.hull.rank();
    long all = ~(-1L << rank);
    List<Suspect> sources = new ArrayList<>(suspects);
    for (Piece piece : block.hull.pieces()) {
      Lanes lanes = block.inLattice[piece.coset()];
      sources.add(new Suspect(piece.simplex(), piece.basePoint(), piece.degree(), all, 0, lanes));
    }
    List<CanonicalGenerator> generators = new ArrayList<>();
    Map<VectorKey, Lanes> above = Map.of();
    long[] highest = {0};
    wanted.forEach(lane -> highest[0] = Math.max(highest[0], regularity.get(lane)));
    for (int level = Math.toIntExact(highest[0]); level >= 0; level--) {
      int current = level;
      // Below level 2 there is a generator only at level reg (Lemma 8.17).
      Lanes open =
          current >= 2
              ? wanted
              : wanted.and(Lanes.where(block.size, l -> regularity.get(l) == current));
      BiFunction<Suspect, long[], Lanes> test =
          (source, x) -> inNoLocalization(block, x, source.degree(), source.lanes().and(open));
      Map<VectorKey, Lanes> here = Suspect.points(block, sources, rank, level, open, test);
      for (Map.Entry<VectorKey, Lanes> entry : here.entrySet()) {
        long[] point = entry.getKey().entries();
        Lanes lanes = inSocle(block, point, entry.getValue(), above);
        if (!lanes.isEmpty()) {
          generators.add(new CanonicalGenerator(Vectors.times(-1, point), level, lanes));
        }
      }
      above = here;
    }
    return generators;
  }

  /** The given lanes that have H^r at a point. */
  private static Lanes inNoLocalization(Block block, long[] point, int reach, Lanes lanes) {
    FaceLattice polytope = block.hull.polytope;
    long[][] normals = block.hull.normals();
    block.budget.spend(5 + (long) normals.length * point.length / 8);
    Lanes left = lanes;
    for (int f = 0; f < normals.length && !left.isEmpty(); f++) {
      if (Vectors.dot(normals[f], point) >= 0) {
        Face facet = polytope.smallestFace(polytope.facets[f]);
        left = left.and(block.localization(facet).holes(point, reach));
      }
    }
    return left;
  }

  /** The given lanes in which no generator leads from the point to one of the level above. */
  private static Lanes inSocle(
      Block block, long[] point, Lanes lanes, Map<VectorKey, Lanes> above) {
    Lanes left = lanes;
    for (int p = 0; p < block.has.length && !above.isEmpty() && !left.isEmpty(); p++) {
      block.budget.spend(4);
      Lanes next = above.get(new VectorKey(Vectors.plus(point, block.hull.points[p])));
      left = next == null ? left : left.andNot(next.and(block.has[p]));
    }
    return left;
  }
}
