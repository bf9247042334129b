package egx.compute.internal.lanes;

import egx.compute.internal.lattice.Vec;
import egx.compute.internal.lattice.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What follows from the holes of a block without any homology. */
public final class HoleCounts {
  private record Step(long[] point, int last) {}

  private HoleCounts() {}

  /**
   * The coefficients up to t^top of (1 - t)^r times the Hilbert series, indexed by degree and then
   * by lane. A piece adds t^deg(g) / (1 - t)^r to the series, and each hole takes its term away.
   */
  public static long[][] hVectors(Block block, BitSet wanted, int top) {
    long[] lanes = Lanes.of(wanted, block.size);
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
        Lanes.addTo(h[piece.degree()], Lanes.and(block.live[piece.coset()], lanes), 1);
      }
    }
    return h;
  }

  /**
   * Members form an ideal, so a hole comes from the hole one less in its last positive coordinate.
   */
  private static void countHoles(Block block, Piece piece, long[] lanes, long[][] h) {
    long[][] vertices = piece.simplex().vertices();
    List<Step> layer = List.of(new Step(piece.apex(), 0));
    for (int t = piece.degree(); t < h.length; t++) {
      List<Step> next = new ArrayList<>();
      for (Step step : layer) {
        long[] holes = Lanes.and(block.semigroup().holes(step.point, t), lanes);
        Lanes.addTo(h[t], holes, -1);
        for (int e = step.last; e < vertices.length && !Lanes.isEmpty(holes); e++) {
          next.add(new Step(Vectors.plus(step.point, vertices[e]), e));
        }
      }
      layer = next;
    }
  }

  /**
   * For each lane, whether it is seminormal: whether no hole with coordinates at most 1 in its
   * simplex lies in the group of the face that it is inside.
   */
  public static boolean[] seminormal(Block block) {
    long[] failing = Lanes.NONE;
    for (Piece piece : block.hull.pieces()) {
      int support = piece.simplex().support(piece.apex());
      failing =
          Lanes.or(failing, filledInGroup(block, piece, piece.apex(), piece.degree(), support, 0));
    }
    return block.outside(failing);
  }

  private static long[] filledInGroup(
      Block block, Piece piece, long[] point, int degree, int support, int from) {
    block.budget.spend(10);
    long[] holes = block.semigroup().holes(point, degree);
    if (Lanes.isEmpty(holes)) {
      return holes;
    }
    long[] failing =
        Lanes.andNot(holes, block.localization(piece.simplex().face(support)).holes(point, degree));
    for (int e = from; e < block.hull.rank(); e++) {
      if ((support >> e & 1) == 0) {
        long[] next = Vectors.plus(point, piece.simplex().vertices()[e]);
        failing =
            Lanes.or(
                failing, filledInGroup(block, piece, next, degree + 1, support | 1 << e, e + 1));
      }
    }
    return failing;
  }

  /**
   * For each wanted lane, the size of B_A: the members from which no vertex can be subtracted. A
   * summand of such a member is one too, so they grow from 0 a generator at a time.
   */
  public static long[] moduleGenerators(Block block, BitSet wanted) {
    long[] counts = new long[block.size];
    long[][] points = block.hull.points();
    Map<Vec, long[]> layer =
        Map.of(new Vec(new long[block.hull.rank()]), Lanes.of(wanted, block.size));
    for (int degree = 0; !layer.isEmpty(); degree++) {
      Map<Vec, long[]> next = new HashMap<>();
      for (Map.Entry<Vec, long[]> entry : layer.entrySet()) {
        long[] point = entry.getKey().entries();
        long[] lanes = withoutVertex(block, point, degree, entry.getValue());
        Lanes.addTo(counts, lanes, 1);
        for (int p = 0; p < points.length; p++) {
          long[] reached = Lanes.and(lanes, block.has[p]);
          if (!Lanes.isEmpty(reached)) {
            next.merge(new Vec(Vectors.plus(point, points[p])), reached, Lanes::or);
          }
        }
      }
      block.remember(next.size());
      layer = next;
    }
    return counts;
  }

  private static long[] withoutVertex(Block block, long[] member, int degree, long[] lanes) {
    long[] left = lanes;
    for (long[] vertex : block.hull.vertices()) {
      long[] rest = Vectors.minus(member, vertex);
      if (!Lanes.isEmpty(left) && block.hull.inCone(rest)) {
        left = Lanes.and(left, block.semigroup().holes(rest, degree));
      }
    }
    return left;
  }
}
