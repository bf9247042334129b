package egx.compute.internal.lanes;

import com.carrotsearch.hppc.LongObjectHashMap;
import egx.compute.internal.lattice.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds every place where a piece may have local cohomology, for all lanes at once.
 *
 * <p>The search starts at the apex, and steps from b to b + e only in the lanes where the complex
 * of b is not a cone over e. No suspect is lost: beyond a point whose complex is a cone in each
 * direction that is left, the complex stays that same cone. By Mumford's lemma a lane is finished
 * at degree t as soon as level t + 1 holds no suspect, so no point above degree t is visited.
 */
final class SuspectSearch {
  private final Block block;
  private final int rank;
  private final MorseMatching matching;
  private final List<Suspect> suspects = new ArrayList<>();

  /** The holes of the next degree, by key. */
  private final LongObjectHashMap<Hole> met = new LongObjectHashMap<>();

  /** Tables by subset into the complexes of the current hole and of its successor. */
  private final int[] parentTable;

  private final int[] childTable;
  private final long[] scratch;

  /** The suspects of the current piece above the level that is settled. */
  private List<Suspect> pending = new ArrayList<>();

  /** The lanes in which the current piece is not finished. Complexes are right in these only. */
  private long[] unfinished = Lanes.NONE;

  private SuspectSearch(Block block) {
    this.block = block;
    rank = block.hull.rank();
    matching = new MorseMatching(rank);
    parentTable = new int[1 << rank];
    childTable = new int[1 << rank];
    scratch = new long[block.all.length];
  }

  /** The suspects of all pieces in these lanes. */
  static List<Suspect> in(Block block, long[] lanes) {
    // The pieces come first: they refuse a rank for which the tables by subset would not fit.
    List<Piece> pieces = block.hull.pieces();
    SuspectSearch search = new SuspectSearch(block);
    for (Piece piece : pieces) {
      long[] lacking = Lanes.and(block.semigroup().holes(piece.apex(), piece.degree()), lanes);
      if (!Lanes.isEmpty(lacking)) {
        search.scan(piece, lacking);
      }
    }
    return search.suspects;
  }

  private void scan(Piece piece, long[] lanes) {
    unfinished = lanes;
    List<Hole> holes = List.of(apex(piece));
    for (int t = piece.degree(); settle(t + 1); t++) {
      List<Hole> next = new ArrayList<>();
      for (Hole hole : holes) {
        advance(piece.simplex(), hole, next);
      }
      for (Hole hole : next) {
        met.remove(block.semigroup().key(hole.point, hole.degree));
      }
      holes = next;
    }
  }

  /** Keeps the suspects of a level whose holes are all known; false if that finishes every lane. */
  private boolean settle(int level) {
    List<Suspect> higher = new ArrayList<>();
    long[] suspected = Lanes.NONE;
    for (Suspect suspect : pending) {
      if (suspect.level() > level) {
        higher.add(suspect);
      } else if (Lanes.intersect(suspect.lanes(), unfinished)) {
        block.remember(3);
        suspects.add(suspect);
        suspected = Lanes.or(suspected, suspect.lanes());
      }
    }
    unfinished = Lanes.and(unfinished, suspected);
    pending = Lanes.isEmpty(unfinished) ? new ArrayList<>() : higher;
    return !Lanes.isEmpty(unfinished);
  }

  /** Lists the faces by size, asking only about sets whose subsets are all faces in some lane. */
  private Hole apex(Piece piece) {
    FaceList complex = new FaceList(2 * rank);
    complex.add(0, unfinished);
    for (int i = 0; i < complex.size; i++) {
      int face = complex.faces[i];
      childTable[face] = i + 1;
      matching.add(face, complex.rows[i]);
      for (int e = Math.max(1, Integer.highestOneBit(face) << 1); e < 1 << rank; e <<= 1) {
        if (hasAllSubsets(face | e)) {
          Localization local = block.localization(piece.simplex().face(face | e));
          complex.add(
              face | e, Lanes.and(local.holes(piece.apex(), piece.degree()), complex.rows[i]));
          childTable[face | e] = complex.faces[complex.size - 1] == (face | e) ? complex.size : 0;
        }
      }
    }
    complex.unindex(0, childTable);
    block.budget.spend((long) rank * complex.size);
    Hole hole = new Hole(piece.apex(), piece.degree(), 0, complex, unfinished);
    matching.finish(piece.simplex(), hole, 0, pending);
    return hole;
  }

  private boolean hasAllSubsets(int face) {
    for (int rest = face; rest != 0; rest &= rest - 1) {
      if (childTable[face ^ Integer.lowestOneBit(rest)] == 0) {
        return false;
      }
    }
    return true;
  }

  /** Takes each step from a hole that some lane needs. */
  private void advance(Simplex simplex, Hole hole, List<Hole> next) {
    FaceList complex = hole.complex;
    long[] lanes = complex.size == 0 ? Lanes.NONE : Lanes.and(hole.reached, unfinished);
    if (Lanes.isEmpty(lanes)) {
      return;
    }
    block.budget.spend((long) rank * complex.size);
    complex.index(0, parentTable);
    for (int k = 0; k < rank; k++) {
      long[] stepping = notCone(complex, 1 << k, lanes);
      if (!Lanes.isEmpty(stepping)) {
        long[] point = Vectors.plus(hole.point, simplex.vertices()[k]);
        long key = block.semigroup().key(point, hole.degree + 1);
        Hole known = met.get(key);
        if (known == null) {
          Hole successor = successor(simplex, hole, 1 << k, point, stepping);
          met.put(key, successor);
          next.add(successor);
        } else {
          known.reached = Lanes.or(known.reached, stepping);
        }
      }
    }
    complex.unindex(0, parentTable);
  }

  /** Those of the lanes in which some face T of the indexed complex lacks T + e. */
  private long[] notCone(FaceList complex, int e, long[] lanes) {
    Lanes.clear(scratch);
    for (int i = 0; i < complex.size; i++) {
      if ((complex.faces[i] & e) == 0) {
        Lanes.addDifference(
            scratch, complex.rows[i], complex.row(complex.faces[i] | e, parentTable));
      }
    }
    return Lanes.and(scratch, lanes);
  }

  /**
   * The hole b + e. A localisation at e cannot tell it from b, so only the faces T of b that lack T
   * + e are in question, and those that stay are what the first round of matching leaves.
   */
  private Hole successor(Simplex simplex, Hole hole, int e, long[] point, long[] reached) {
    FaceList parent = hole.complex;
    FaceList complex = new FaceList(parent.size);
    for (int i = 0; i < parent.size; i++) {
      int face = parent.faces[i];
      long[] row = parent.row(face | e, parentTable);
      if ((face & e) == 0 && hasAllSubsets(face)) {
        long[] open = Lanes.andNot(parent.rows[i], row);
        if (Lanes.intersect(open, unfinished)) {
          long[] staying =
              Lanes.and(open, block.localization(simplex.face(face)).holes(point, hole.degree + 1));
          matching.add(face, staying);
          row = Lanes.or(row, staying);
        }
      }
      complex.add(face, row);
      childTable[face] = Lanes.isEmpty(row) ? 0 : complex.size;
    }
    complex.unindex(0, childTable);
    Hole successor = new Hole(point, hole.degree + 1, hole.support | e, complex, reached);
    matching.finish(simplex, successor, e, pending);
    return successor;
  }
}
