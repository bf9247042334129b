package egx.kernel.invariants;

import egx.kernel.bits.LaneCounter;
import egx.kernel.bits.Lanes;
import egx.kernel.hull.HalfOpenSimplex;
import egx.kernel.hull.Piece;
import egx.kernel.membership.Block;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * The Hilbert series and seminormality of a block, which follow from its holes without homology.
 */
public final class HoleCounts {
  private record Step(HalfOpenSimplex simplex, long[] point, int last) {}

  private HoleCounts() {}

  /**
   * The numerators of the Hilbert series of these lanes (Lemma 8.2). A piece adds t^deg(g) / (1 -
   * t)^r to the series, and each hole takes its term away.
   *
   * @param bound for each of the lanes, a bound on the degree of its numerator
   */
  public static IntFunction<List<Long>> hVectors(Block block, Lanes lanes, IntUnaryOperator bound) {
    int[] tops = new int[block.size];
    Arrays.setAll(tops, lane -> lanes.contains(lane) ? bound.applyAsInt(lane) : -1);
    int degrees = Arrays.stream(tops).max().orElseThrow() + 1;
    block.chargeRows((long) degrees * Long.SIZE);
    Lanes[] asking = new Lanes[degrees];
    Arrays.setAll(asking, t -> Lanes.where(block.size, lane -> tops[lane] >= t));
    long[][] h = holes(block, asking);
    for (int factor = 0; factor < block.hull.rank(); factor++) {
      for (int t = h.length - 1; t > 0; t--) {
        Vectors.addMultiple(h[t], -1, h[t - 1]);
      }
    }
    for (int t = 0; t < h.length && t <= block.hull.rank(); t++) {
      LaneCounter basePoints = new LaneCounter(block.size);
      for (Piece piece : block.hull.pieces()) {
        if (piece.degree() == t) {
          basePoints.add(block.inLattice[piece.coset()]);
        }
      }
      Vectors.addMultiple(h[t], -1, basePoints.finish());
    }
    return lane -> {
      int top = tops[lane];
      while (h[top][lane] == 0) {
        top--;
      }
      Long[] coefficients = new Long[top + 1];
      Arrays.setAll(coefficients, t -> Math.negateExact(h[t][lane]));
      return List.of(coefficients);
    };
  }

  /**
   * By degree, the number of holes in each lane that asks for that degree. The members of a piece
   * form an ideal, so each hole is reached from the hole one less in its last positive coordinate.
   */
  private static long[][] holes(Block block, Lanes[] asking) {
    long[][] counts = new long[asking.length][];
    List<Step> layer = new ArrayList<>();
    for (int t = 0; t < asking.length; t++) {
      for (int i = 0; t <= block.hull.rank() && i < block.hull.pieces().size(); i++) {
        Piece piece = block.hull.pieces().get(i);
        if (piece.degree() == t) {
          layer.add(new Step(piece.simplex(), piece.basePoint(), 0));
        }
      }
      LaneCounter tally = new LaneCounter(block.size);
      List<Step> next = new ArrayList<>();
      for (Step step : layer) {
        Lanes holes = block.semigroup().holes(step.point, t);
        if (holes.intersects(asking[t])) {
          tally.add(holes);
        }
        if (t + 1 < asking.length && holes.intersects(asking[t + 1])) {
          long[][] vertices = step.simplex.vertices;
          for (int e = step.last; e < vertices.length; e++) {
            next.add(new Step(step.simplex, Vectors.plus(step.point, vertices[e]), e));
          }
          Budget.requireRoom(next.size(), vertices.length, "holes of one degree");
        }
      }
      counts[t] = tally.finish();
      layer = next;
    }
    return counts;
  }

  /**
   * The lanes that are not seminormal (Theorem 7.7): those with a hole in the group of the face
   * that it is inside. Only holes with coordinates at most 1 in their simplex are tried (Lemma
   * 7.8).
   */
  public static Lanes withBadHole(Block block) {
    Lanes found = Lanes.NONE;
    for (Piece piece : block.hull.pieces()) {
      long support = piece.simplex().support(piece.basePoint());
      found =
          found.or(withBadHoleAbove(block, piece, piece.basePoint(), piece.degree(), support, 0));
    }
    return found;
  }

  private static Lanes withBadHoleAbove(
      Block block, Piece piece, long[] point, int degree, long support, int from) {
    block.budget.spend(10);
    Lanes holes = block.semigroup().holes(point, degree);
    if (holes.isEmpty()) {
      return holes;
    }
    Lanes found =
        holes.andNot(block.localization(piece.simplex().face(support)).holes(point, degree));
    for (int e = from; e < block.hull.rank(); e++) {
      if ((support >> e & 1) == 0) {
        long[] next = Vectors.plus(point, piece.simplex().vertices[e]);
        found =
            found.or(withBadHoleAbove(block, piece, next, degree + 1, support | 1L << e, e + 1));
      }
    }
    return found;
  }
}
