package egx.kernel.cohomology;

import egx.kernel.bits.Lanes;
import egx.kernel.hull.HalfOpenSimplex;
import egx.kernel.membership.Block;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * A triple (b, Z, j) at which the matching cannot rule out cohomology (Definitions 5.6 and 5.9).
 * The piece of the hole b may have H^(j + |Z|) at the <em>points</em> b - Σ n_z·z, with all n_z ≥
 * 1.
 *
 * @param degree the degree of b
 * @param lowered Z, as a subset of the simplex
 * @param lanes the lanes in which the triple is a suspect
 */
public record Suspect(
    HalfOpenSimplex simplex, long[] hole, int degree, long lowered, int j, Lanes lanes) {
  /** The cohomological degree i. */
  int index() {
    return j + Long.bitCount(lowered);
  }

  /** The highest level, deg + i, among the points. It belongs to the point with every n_z = 1. */
  int level() {
    return degree + j;
  }

  /** Whether the suspect has a point of this level. */
  boolean reaches(int wantedLevel) {
    return lowered == 0 ? level() == wantedLevel : level() >= wantedLevel;
  }

  /**
   * The points of one level of the suspects that have this index and an open lane, each once.
   *
   * @param test gives the lanes in which a point of a suspect counts
   */
  static Map<VectorKey, Lanes> points(
      Block block,
      List<Suspect> suspects,
      int index,
      int level,
      Lanes open,
      BiFunction<Suspect, long[], Lanes> test) {
    Map<VectorKey, Lanes> found = new LinkedHashMap<>();
    block.budget.spend(suspects.size());
    for (Suspect suspect : suspects) {
      if (suspect.index() == index && suspect.reaches(level) && suspect.lanes.intersects(open)) {
        suspect.forEachPoint(
            level,
            point -> {
              Lanes lanes = test.apply(suspect, point);
              int before = found.size();
              if (!lanes.isEmpty()) {
                found.merge(new VectorKey(point), lanes, Lanes::or);
              }
              block.budget.spend(10);
              block.chargeRows((found.size() - before) * (1L + point.length / 8));
              return true;
            });
      }
    }
    return found;
  }

  /** Passes each point of a level that the suspect reaches, until the visitor returns false. */
  void forEachPoint(int wantedLevel, Predicate<long[]> visitor) {
    lower(hole, lowered, level() - wantedLevel, visitor);
  }

  private boolean lower(long[] point, long rest, int extra, Predicate<long[]> visitor) {
    if (rest == 0) {
      return visitor.test(point);
    }
    long[] vertex = simplex.vertices[Long.numberOfTrailingZeros(rest)];
    long others = rest & (rest - 1);
    for (int n = others == 0 ? extra : 0; n <= extra; n++) {
      if (!lower(Vectors.combine(1, point, -1L - n, vertex), others, extra - n, visitor)) {
        return false;
      }
    }
    return true;
  }
}
