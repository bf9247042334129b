package egx.compute.internal.lanes;

import egx.compute.internal.choice.Method;
import egx.compute.internal.lattice.Vec;
import egx.compute.internal.lattice.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What follows from the holes of a block without any homology. See "Other invariants" in method.md.
 */
public final class HoleCounts {
  private record Step(long[] point, int last) {}

  private HoleCounts() {}

  /**
   * The coefficients up to t^top of (1 - t)^r times the Hilbert series, indexed by degree and then
   * by lane. A piece adds t^deg(g) / (1 - t)^r to the series, and each hole takes its term away.
   */
  public static long[][] hVectors(Block block, Lanes lanes, int top) {
    block.remember((top + 1L) * Long.SIZE);
    long[][] h = new long[top + 1][block.size];
    for (Piece piece : block.hull.pieces()) {
      countHoles(block, piece, lanes, h);
    }
    for (int factor = 0; factor < block.hull.rank(); factor++) {
      for (int t = top; t > 0; t--) {
        Vectors.addMultiple(h[t], -1, h[t - 1]);
      }
    }
    for (Piece piece : block.hull.pieces()) {
      if (piece.degree() <= top) {
        block.live[piece.coset()].and(lanes).addTo(h[piece.degree()], 1);
      }
    }
    return h;
  }

  /**
   * Members form an ideal, so a hole comes from the hole one less in its last positive coordinate.
   */
  private static void countHoles(Block block, Piece piece, Lanes lanes, long[][] h) {
    long[][] vertices = piece.simplex().vertices();
    List<Step> layer = List.of(new Step(piece.apex(), 0));
    for (int t = piece.degree(); t < h.length; t++) {
      List<Step> next = new ArrayList<>();
      for (Step step : layer) {
        Lanes holes = block.semigroup().holes(step.point, t).and(lanes);
        holes.addTo(h[t], -1);
        for (int e = step.last; e < vertices.length && !holes.isEmpty(); e++) {
          next.add(new Step(Vectors.plus(step.point, vertices[e]), e));
        }
      }
      layer = next;
    }
  }

  /**
   * The lanes in which some hole with coordinates at most 1 in its simplex lies in the group of the
   * face that it is inside.
   */
  public static Lanes withHoleInGroupOfItsFace(Block block) {
    Lanes found = Lanes.NONE;
    for (Piece piece : block.hull.pieces()) {
      int support = piece.simplex().support(piece.apex());
      found = found.or(filledInGroup(block, piece, piece.apex(), piece.degree(), support, 0));
    }
    return found;
  }

  private static Lanes filledInGroup(
      Block block, Piece piece, long[] point, int degree, int support, int from) {
    block.budget.spend(10);
    Lanes holes = block.semigroup().holes(point, degree);
    if (holes.isEmpty()) {
      return holes;
    }
    Lanes found =
        holes.andNot(block.localization(piece.simplex().face(support)).holes(point, degree));
    for (int e = from; e < block.hull.rank(); e++) {
      if ((support >> e & 1) == 0) {
        long[] next = Vectors.plus(point, piece.simplex().vertices()[e]);
        found = found.or(filledInGroup(block, piece, next, degree + 1, support | 1 << e, e + 1));
      }
    }
    return found;
  }

  /**
   * For each wanted lane, the size of B_A: the members from which no vertex can be subtracted. A
   * summand of such a member is one too, so they grow from 0 a generator at a time.
   */
  public static Column moduleGenerators(Block block, Lanes wanted) {
    long[] counts = new long[block.size];
    long[][] points = block.hull.points();
    Map<Vec, Lanes> layer = Map.of(new Vec(new long[block.hull.rank()]), wanted);
    for (int degree = 0; !layer.isEmpty(); degree++) {
      Map<Vec, Lanes> next = new HashMap<>();
      for (Map.Entry<Vec, Lanes> entry : layer.entrySet()) {
        long[] point = entry.getKey().entries();
        Lanes lanes = withoutVertex(block, point, degree, entry.getValue());
        lanes.addTo(counts, 1);
        for (int p = 0; p < points.length; p++) {
          Lanes reached = lanes.and(block.has[p]);
          if (!reached.isEmpty()) {
            next.merge(new Vec(Vectors.plus(point, points[p])), reached, Lanes::or);
          }
        }
      }
      block.remember(next.size());
      layer = next;
    }
    return new Column(counts, Method.DECOMPOSITION, Lanes.NONE);
  }

  private static Lanes withoutVertex(Block block, long[] member, int degree, Lanes lanes) {
    Lanes left = lanes;
    for (long[] vertex : block.hull.vertices()) {
      long[] rest = Vectors.minus(member, vertex);
      if (!left.isEmpty() && block.hull.inCone(rest)) {
        left = left.and(block.semigroup().holes(rest, degree));
      }
    }
    return left;
  }
}
