package egx.kernel.bounds;

import egx.compute.TooLargeException;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bounds.SubsetTree.Subset;
import egx.kernel.hull.Hull;
import egx.kernel.hull.Piece;
import egx.kernel.membership.WordMemo;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Bounds reg over every field for all sets of each of up to 63 intervals, or gives the interval up
 * (Theorem 11.8). This is the search for suspects, run once for all sets of an interval: it steps
 * wherever some set may, and marks each level at which some set may have a suspect.
 */
public final class IntervalBound {
  /** The most intervals in a block. The last bit of a word is left for a {@link WordMemo}. */
  public static final int LANES = Long.SIZE - 1;

  /** A point that some lanes visit, with the directions in which its exponent is positive. */
  private record Visit(long[] point, long support, long lanes) {}

  private final IntervalBlock block;
  private final LaneNumbers degrees;
  private final int rank;

  /** For each level, the lanes that are given up if they mark it. */
  private final long[] beyond;

  /** For each level, the lanes that have marked it: in the current piece, and in any so far. */
  private final long[] inPiece;

  private final long[] inAny;

  /** For each direction and size, the lanes with a face at risk of at least that size. */
  private final long[][] atRisk;

  /** For each size, the lanes with a face of at least that size that is not within the support. */
  private final long[] linked;

  /** The lanes in which the current piece is not finished. */
  private long unfinished;

  /**
   * Runs the search.
   *
   * @param margins a lane is given up unless its bound is at most its degree less its margin
   * @param highest a lane is also given up unless its bound is at most this
   */
  public IntervalBound(
      Hull hull, List<Interval> intervals, long[] margins, int highest, Budget budget) {
    if (intervals.size() > LANES) {
      throw new IllegalArgumentException("too many intervals for one block");
    }
    block = new IntervalBlock(hull, intervals, highest + 1, budget);
    degrees = block.least.summands().times(hull.degreeOfVertices());
    rank = hull.rank();
    beyond = new long[highest + rank + 2];
    for (int lane = 0; lane < margins.length; lane++) {
      beyond[(int) Math.max(0, Math.min(highest, degree(lane) - margins[lane]) + 1)] |= 1L << lane;
    }
    for (int level = 1; level < beyond.length; level++) {
      beyond[level] |= beyond[level - 1];
    }
    inPiece = new long[beyond.length];
    inAny = new long[beyond.length];
    atRisk = new long[rank][rank + 1];
    linked = new long[rank + 2];
    for (Piece piece : hull.pieces()) {
      long live = block.least.inLattice[piece.coset()].word;
      inAny[piece.degree()] |= live;
      block.giveUp(live & beyond[piece.degree()]);
    }
    SubsetTree tree = null;
    for (Piece piece : hull.pieces()) {
      unfinished = block.open;
      try {
        if (tree == null || !tree.simplex.equals(piece.simplex())) {
          tree = new SubsetTree(block, piece.simplex());
        }
        scan(piece, tree);
      } catch (TooLargeException e) {
        block.giveUp(unfinished);
      }
    }
  }

  /** The degree of every set of a lane that has a bound. */
  public long degree(int lane) {
    return degrees.get(lane);
  }

  /** The bound of a lane, or -1 if it was given up. */
  public int bound(int lane) {
    int level = (block.open >>> lane & 1) == 0 ? -1 : inAny.length - 1;
    while (level >= 0 && (inAny[level] >>> lane & 1) == 0) {
      level--;
    }
    return level;
  }

  private void scan(Piece piece, SubsetTree tree) {
    Arrays.fill(inPiece, 0);
    Collection<Visit> layer = List.of(new Visit(piece.basePoint(), 0, unfinished));
    for (int t = piece.degree(); unfinished != 0; t++) {
      Map<Long, Visit> next = new LinkedHashMap<>();
      for (Visit visit : layer) {
        visit(tree, visit, t, next);
      }
      // A lane finishes the piece at the first level that it has not marked (Theorem 11.8).
      unfinished &= inPiece[t + 1] & block.open;
      layer = next.values();
    }
  }

  private void visit(SubsetTree tree, Visit visit, int degree, Map<Long, Visit> next) {
    long lanes = visit.lanes & unfinished & block.open;
    if (lanes == 0) {
      return;
    }
    List<Subset> complex = tree.complexAt(visit.point, degree, lanes);
    if (complex.isEmpty()) {
      return;
    }
    for (int e = 0; e < rank; e++) {
      long[] bySize = atRisk[e];
      Arrays.fill(bySize, 0);
      // Large faces first: they are cheap, and a smaller one adds nothing in their lanes.
      for (int i = complex.size() - 1; i >= 0; i--) {
        Subset face = complex.get(i);
        long asked = face.lanes & ~bySize[face.size];
        if (asked != 0) {
          long found = face.atRisk(visit.point, degree, e, asked);
          for (int s = 0; s <= face.size; s++) {
            bySize[s] |= found;
          }
        }
      }
      if (bySize[0] != 0) {
        long[] point = Vectors.plus(visit.point, tree.simplex.vertices[e]);
        Visit above = new Visit(point, visit.support | 1L << e, bySize[0]);
        long number = block.least.semigroup().classNumber(point, degree + 1);
        next.merge(number, above, (a, b) -> new Visit(a.point, a.support, a.lanes | b.lanes));
      }
    }
    markLevels(visit, degree, complex);
  }

  /**
   * Marks the levels deg + j by Definition 11.6. Condition 1, {@code whole}, is for the empty Z,
   * and condition 2, {@code link}, is for every other Z.
   */
  private void markLevels(Visit visit, int degree, List<Subset> complex) {
    Arrays.fill(linked, 0);
    for (int i = 0; i < complex.size(); i++) {
      Subset face = complex.get(i);
      linked[face.size] |= (face.mask & ~visit.support) != 0 ? face.lanes : 0;
    }
    for (int j = rank; j > 0; j--) {
      linked[j] |= linked[j + 1];
    }
    for (int j = 1; j <= rank; j++) {
      long whole = -1L;
      long link = linked[j];
      for (int e = 0; e < rank; e++) {
        whole &= atRisk[e][j - 1];
        link &= (visit.support >> e & 1) != 0 ? atRisk[e][j] : -1L;
      }
      long lanes = (whole | link) & block.open;
      if (lanes == 0) {
        return;
      }
      inPiece[degree + j] |= lanes;
      inAny[degree + j] |= lanes;
      block.giveUp(lanes & beyond[degree + j]);
    }
  }
}
