package egx.kernel.cohomology;

import egx.kernel.bits.FaceList;
import egx.kernel.bits.LaneBuffer;
import egx.kernel.bits.Lanes;
import egx.kernel.hull.HalfOpenSimplex;
import egx.kernel.hull.Piece;
import egx.kernel.membership.Block;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds every place where a piece may have local cohomology, for all lanes (Algorithm 5.13).
 *
 * <p>The search starts at the base point, and steps from b to b + e only in the lanes where the
 * hole complex of b is not a cone over e. That loses no active triple (Lemma 5.10). A lane is
 * finished at degree t as soon as level t + 1 holds no suspect (Theorem 5.12).
 */
public final class SuspectSearch {
  private final Block block;
  private final LaneBuffer buffer = new LaneBuffer();
  private final int rank;
  private final List<Suspect> suspects = new ArrayList<>();

  /** The suspects of the current piece above the level that is settled. */
  private List<Suspect> pending = new ArrayList<>();

  /** The lanes in which the current piece is not finished. Complexes are right in these only. */
  private Lanes unfinished = Lanes.NONE;

  private SuspectSearch(Block block) {
    this.block = block;
    rank = block.hull.rank();
  }

  /** The suspects of all pieces in these lanes. */
  public static List<Suspect> find(Block block, Lanes lanes) {
    SuspectSearch search = new SuspectSearch(block);
    for (Piece piece : block.hull.pieces()) {
      Lanes lacking = block.semigroup().holes(piece.basePoint(), piece.degree()).and(lanes);
      if (!lacking.isEmpty()) {
        search.scan(piece, lacking);
      }
    }
    return search.suspects;
  }

  private void scan(Piece piece, Lanes lanes) {
    unfinished = lanes;
    HalfOpenSimplex simplex = piece.simplex();
    FaceList complex = block.holeComplex(simplex, piece.basePoint(), piece.degree(), lanes);
    Hole base = new Hole(piece.basePoint(), piece.degree(), 0, complex, lanes);
    new MorseMatching(simplex, base, pending).finish(complex, 0);
    Collection<Hole> holes = List.of(base);
    for (int t = piece.degree(); settle(t + 1); t++) {
      Map<Long, Hole> next = new LinkedHashMap<>();
      holes.forEach(hole -> advance(simplex, hole, next));
      holes = next.values();
    }
  }

  /** Keeps the suspects of a level whose holes are all known. False if every lane is finished. */
  private boolean settle(int level) {
    List<Suspect> higher = new ArrayList<>();
    LaneBuffer finished = buffer.set(unfinished);
    for (Suspect suspect : pending) {
      if (suspect.level() > level) {
        higher.add(suspect);
      } else if (suspect.lanes().intersects(unfinished)) {
        block.chargeRows(3);
        suspects.add(suspect);
        finished.retainWhere(suspect.lanes(), Lanes.NONE);
      }
    }
    unfinished = finished.droppedFrom(unfinished);
    pending = unfinished.isEmpty() ? new ArrayList<>() : higher;
    return !unfinished.isEmpty();
  }

  /** Takes each step from a hole that some lane needs. The next holes are kept by their class. */
  private void advance(HalfOpenSimplex simplex, Hole hole, Map<Long, Hole> next) {
    Lanes lanes = hole.complex.size == 0 ? Lanes.NONE : hole.reached.and(unfinished);
    if (lanes.isEmpty()) {
      return;
    }
    block.budget.spend((long) rank * hole.complex.size);
    for (int k = 0; k < rank; k++) {
      long e = 1L << k;
      Lanes stepping = hole.complex.lanesWithoutCone(e, lanes, buffer);
      if (!stepping.isEmpty()) {
        long[] point = Vectors.plus(hole.point, simplex.vertices[k]);
        long number = block.semigroup().classNumber(point, hole.degree + 1);
        next.compute(
            number,
            (unused, known) ->
                (known == null ? successor(simplex, hole, e, point) : known).alsoIn(stepping));
      }
    }
  }

  /**
   * The hole b + e. Only the faces T of b that lack T + e must be tested again, and those that stay
   * are what the first round of the matching leaves (Lemma 5.5, Remark 5.14).
   */
  private Hole successor(HalfOpenSimplex simplex, Hole hole, long e, long[] point) {
    FaceList parent = hole.complex;
    FaceList complex = new FaceList(rank);
    FaceList unmatched = new FaceList(rank);
    for (int i = 0; i < parent.size; i++) {
      long face = parent.faces[i];
      Lanes row = (face & e) == 0 ? parent.row(face | e) : parent.rows[i];
      if ((face & e) == 0
          && complex.hasAllSubsets(face)
          && parent.rows[i].intersectsOutside(unfinished, row)) {
        Lanes holes = block.localization(simplex.face(face)).holes(point, hole.degree + 1);
        unmatched.add(face, holes.andNot(row));
        row = holes;
      }
      complex.add(face, row);
    }
    Hole successor = new Hole(point, hole.degree + 1, hole.support | e, complex, Lanes.NONE);
    new MorseMatching(simplex, successor, pending).finish(unmatched, e);
    return successor;
  }

  /**
   * A point b = g + u·σ of a piece, with its <em>hole complex</em> { T ⊆ σ : b is a hole of B_F(T)
   * } in every lane (Definition 5.4). The complex is empty in the lanes in which b is a member.
   *
   * @param support the coordinates in which u is positive
   * @param complex the sets that are faces in some lane, by rising size, and the lanes of each
   * @param reached the lanes whose search has come this way
   */
  record Hole(long[] point, int degree, long support, FaceList complex, Lanes reached) {
    Hole alsoIn(Lanes lanes) {
      return new Hole(point, degree, support, complex, reached.or(lanes));
    }
  }
}
