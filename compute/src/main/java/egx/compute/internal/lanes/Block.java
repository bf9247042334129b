package egx.compute.internal.lanes;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.lattice.Torsion;
import egx.compute.internal.polytope.Face;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Semigroups that share a hull, one a lane, with the memory of their localisations. */
public final class Block {
  /** About 250 MB. */
  private static final long MAX_WORDS = 30_000_000;

  private static final int WORDS_OF_AN_ENTRY = 6;

  final Hull hull;
  final Budget budget;
  final int size;
  final long[] all;

  /** For each point of the hull, the lanes that have it as a generator. */
  final long[][] has;

  /** The masks of the points that every lane has, and of those that only some have. */
  final long[] common;

  final long[] varying;

  /** For each class modulo the vertices, the lanes whose own lattice contains it. */
  final long[][] live;

  final int[] cosetOfPoint;
  private @Nullable Localization[] localizations = new Localization[0];
  private long words;

  /** Every lane must have the vertices. */
  public Block(Hull hull, long[][] has, int size, Budget budget) {
    this.hull = hull;
    this.has = has;
    this.size = size;
    this.budget = budget;
    all = Lanes.first(size);
    common = new long[hull.heights().words()];
    varying = new long[common.length];
    cosetOfPoint = new int[has.length];
    for (int p = 0; p < has.length; p++) {
      if (!Lanes.isEmpty(has[p])) {
        (Lanes.within(all, has[p]) ? common : varying)[p / Long.SIZE] |= 1L << p;
      }
      cosetOfPoint[p] = hull.cosets().of(hull.points()[p]);
    }
    live = subgroups(hull.cosets(), cosetOfPoint, new long[common.length]);
  }

  /** The block whose only lane has all the points. */
  public static Block single(Hull hull, Budget budget) {
    long[][] has = new long[hull.points().length][];
    Arrays.fill(has, Lanes.first(1));
    return new Block(hull, has, 1, budget);
  }

  /** For each element of a group, the lanes whose generators, less the excluded, generate it. */
  long[][] subgroups(Torsion group, int[] elementOfPoint, long[] excluded) {
    remember(group.order());
    long[][] members = new long[(int) group.order()][];
    Arrays.fill(members, Lanes.NONE);
    members[0] = all;
    for (int p = 0; p < has.length; p++) {
      if (elementOfPoint[p] == 0 || (excluded[p / Long.SIZE] >>> p & 1) != 0) {
        continue;
      }
      budget.spend(members.length);
      for (int start = 0; start < members.length; start++) {
        long[] carried = Lanes.and(members[start], has[p]);
        int element = group.minus(start, elementOfPoint[p]);
        // A lane that meets a member stops: that member's own walk carries it further.
        while (!Lanes.within(carried, members[element])) {
          carried = Lanes.andNot(carried, members[element]);
          members[element] = Lanes.or(members[element], carried);
          element = group.minus(element, elementOfPoint[p]);
        }
      }
    }
    return members;
  }

  /** A point of the hull's lattice in the coordinates in which the hull was given. */
  public long[] embed(long[] point) {
    return hull.embed(point);
  }

  /** Accounts for rows that are kept. */
  void remember(long rows) {
    words += rows * (all.length + WORDS_OF_AN_ENTRY);
    Budget.requireAtMost(words, MAX_WORDS, "words of lattice points to remember");
    budget.spend(10 * rows);
  }

  Localization localization(Face face) {
    if (face.id() >= localizations.length) {
      localizations = Arrays.copyOf(localizations, 2 * hull.polytope().knownFaces());
    }
    Localization localization = localizations[face.id()];
    if (localization == null) {
      remember(has.length);
      localization = new Localization(this, hull.quotient(face));
      localizations[face.id()] = localization;
    }
    return localization;
  }

  /** The localisation at the empty face: the semigroups themselves. */
  Localization semigroup() {
    return localization(hull.polytope().smallestFace(0));
  }

  /** For each lane, the order of its lattice modulo that of the vertices. */
  public long[] summands() {
    long[] counts = new long[size];
    long everywhere = 0;
    for (long[] lanes : live) {
      if (Lanes.within(all, lanes)) {
        everywhere++;
      } else {
        Lanes.addTo(counts, lanes, 1);
      }
    }
    for (int lane = 0; lane < size; lane++) {
      counts[lane] += everywhere;
    }
    return counts;
  }

  /** For each lane, whether it is normal: whether it holds the apex of each of its pieces. */
  public boolean[] normal() {
    long[] holed = Lanes.NONE;
    for (Piece piece : hull.pieces()) {
      holed = Lanes.or(holed, semigroup().holes(piece.apex(), piece.degree()));
    }
    return outside(holed);
  }

  /** For each lane, whether it is not in the row. */
  boolean[] outside(long[] row) {
    boolean[] result = new boolean[size];
    Arrays.fill(result, true);
    for (int i = 0; i < row.length; i++) {
      for (long rest = row[i]; rest != 0; rest &= rest - 1) {
        result[i * Long.SIZE + Long.numberOfTrailingZeros(rest)] = false;
      }
    }
    return result;
  }
}
