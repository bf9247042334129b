package egx.kernel.cohomology;

import egx.kernel.bits.FaceList;
import egx.kernel.bits.Lanes;
import egx.kernel.cohomology.SuspectSearch.Hole;
import egx.kernel.hull.HalfOpenSimplex;
import java.util.List;

/**
 * Finds the suspects of a hole (Definition 5.9): the (Z, j) for which the link of Z in the hole
 * complex may have homology on the sets of size j - 1.
 *
 * <p>The <em>round</em> of a vertex e matches each set T with T + e. The sets that stay unmatched
 * after all rounds bound the homology over every field (Lemma 5.8).
 *
 * @param suspects receives the suspects
 */
record MorseMatching(HalfOpenSimplex simplex, Hole hole, List<Suspect> suspects) {
  /** Takes the sets that the rounds of some vertices have left, and runs all other rounds. */
  void finish(FaceList unmatched, long matched) {
    FaceList left = unmatched;
    // Coordinates that cannot be in Z go first: their rounds are shared by every Z.
    for (long rest = hole.support() & ~matched; rest != 0; rest &= rest - 1) {
      left = afterRound(left, Long.lowestOneBit(rest));
    }
    branch(left, ~(-1L << simplex.vertices.length) & ~hole.support(), 0);
  }

  /** Each undecided vertex either joins Z, the lowered vertices, or is matched. */
  private void branch(FaceList unmatched, long undecided, long lowered) {
    FaceList left = unmatched;
    for (long rest = undecided & left.vertices; rest != 0; rest &= (rest - 1) & left.vertices) {
      long e = Long.lowestOneBit(rest);
      FaceList star = new FaceList(simplex.vertices.length);
      for (int i = 0; i < left.size; i++) {
        star.add(left.faces[i], (left.faces[i] & e) == 0 ? Lanes.NONE : left.rows[i]);
      }
      branch(star, rest ^ e, lowered | e);
      left = afterRound(left, e);
    }
    for (int i = 0; i < left.size; i++) {
      int j = Long.bitCount(left.faces[i] & ~lowered) + 1;
      suspects.add(new Suspect(simplex, hole.point(), hole.degree(), lowered, j, left.rows[i]));
    }
  }

  /** The round of e: T and T + e cancel in the lanes where both are still unmatched. */
  private FaceList afterRound(FaceList sets, long e) {
    if (sets.size < 2 || (sets.vertices & e) == 0) {
      return sets;
    }
    FaceList left = new FaceList(simplex.vertices.length);
    for (int i = 0; i < sets.size; i++) {
      left.add(sets.faces[i], sets.rows[i].andNot(sets.row(sets.faces[i] ^ e)));
    }
    return left;
  }
}
