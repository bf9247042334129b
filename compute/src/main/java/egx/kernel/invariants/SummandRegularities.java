package egx.kernel.invariants;

import egx.kernel.bits.Lanes;
import egx.kernel.hull.Hull;
import egx.kernel.hull.Piece;
import egx.kernel.invariants.PieceIdeals.Syzygy;
import egx.kernel.membership.Block;
import egx.kernel.membership.LanePartition;
import egx.math.homology.Homology;
import egx.math.homology.SimplicialComplex;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.resolution.Regularity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/**
 * The last row of the Betti table over K[V], for the summands of the lanes of a block (Algorithm
 * 6.12).
 *
 * <p>β(p, b) is the homology of the Koszul complex { T ⊆ V : b - ΣT is in B } on the sets of size p
 * (Lemma 1.11). Only the sets of size p and p + 1 are asked about. They are named by their
 * complements U, which are small: with the <em>corner</em> x = b - ΣV, the point of T is x + ΣU.
 *
 * <p>By Lemma 6.10, β(p, b) is 0 unless the ideal of some piece has a syzygy at b - ΣT, of index p
 * - |T|, for a set T of vertices outside its simplex. These places are tried from the highest level
 * down, until one is not zero over any field.
 */
final class SummandRegularities {
  private final Block block;
  private final long[][] vertices;
  private final int characteristic;
  private final PieceIdeals ideals;

  /** By vertex and facet: the height of the vertex, and the greatest from that vertex on. */
  private final long[][] heights;

  private final long[][] highestFrom;

  private final BoundedCache<Homology> homologies = new BoundedCache<>();

  /** For each corner, the lanes in which it was tried at the current level. */
  private final Map<VectorKey, Lanes> tried = new HashMap<>();

  /** A representative lane of each summand of the current class that needs more places. */
  private Lanes open = Lanes.NONE;

  /** For each of the representative lanes, the last row so far. */
  private final Regularity[] found;

  SummandRegularities(Block block, int characteristic) {
    this.block = block;
    this.characteristic = characteristic;
    Hull hull = block.hull;
    vertices = hull.vertices;
    ideals = new PieceIdeals(block);
    found = new Regularity[block.size];
    heights = Vectors.map(vertices, vertex -> Vectors.apply(hull.normals(), vertex));
    highestFrom = new long[vertices.length + 1][hull.normals().length];
    for (int v = vertices.length - 1; v >= 0; v--) {
      highestFrom[v] = Vectors.lcm(heights[v], highestFrom[v + 1]);
    }
  }

  /** For each part of the lanes that have the same summand in a class, reg I + deg h. */
  Regularity[] ofClass(List<Piece> pieces, LanePartition summands) {
    Lanes representatives = summands.representatives();
    representatives.forEach(lane -> found[lane] = Regularity.NONE);
    open = representatives;
    List<Syzygy> syzygies = new ArrayList<>();
    pieces.forEach(piece -> syzygies.addAll(ideals.syzygies(piece, open)));
    syzygies.sort(
        Comparator.comparingInt(Syzygy::level).reversed().thenComparingInt(Syzygy::index));
    int level = -1;
    for (Syzygy syzygy : syzygies) {
      if (syzygy.level() != level) {
        level = syzygy.level();
        tried.clear();
      }
      if (syzygy.lanes().intersects(open)) {
        long[] corner = Vectors.minus(syzygy.point(), Vectors.total(syzygy.simplex().vertices));
        long outside = (-1L >>> -vertices.length) ^ syzygy.simplex().mask;
        visit(syzygy, corner, block.hull.rank() - syzygy.index(), outside);
      }
    }
    if (!open.isEmpty()) {
      throw new IllegalStateException("a non-zero module has a non-zero Betti number");
    }
    Regularity[] byPart = new Regularity[summands.size()];
    representatives.forEach(lane -> byPart[summands.partOf(lane)] = found[lane]);
    return byPart;
  }

  /**
   * Tries a place, and then those with more of the candidates left out of T. The size, |V| - p,
   * need not pass the rank, as the last row has an entry at or past the codimension (Lemma 4.5).
   */
  private void visit(Syzygy syzygy, long[] corner, int size, long candidates) {
    VectorKey key = new VectorKey(corner);
    Lanes lanes = syzygy.lanes().and(open).andNot(tried.getOrDefault(key, Lanes.NONE));
    if (!lanes.isEmpty()) {
      block.chargeRows(1);
      tried.merge(key, lanes, Lanes::or);
      test(corner, size, syzygy.level(), lanes);
    }
    for (long rest = candidates;
        rest != 0 && size < block.hull.rank() && syzygy.lanes().intersects(open);
        rest &= rest - 1) {
      long[] vertex = vertices[Long.numberOfTrailingZeros(rest)];
      visit(syzygy, Vectors.minus(corner, vertex), size + 1, rest & (rest - 1));
    }
  }

  /** Enters the Betti number with this corner, size and row in some lanes. */
  private void test(long[] corner, int size, int row, Lanes lanes) {
    List<Long> faces = new ArrayList<>();
    List<Lanes> members = new ArrayList<>();
    long all = -1L >>> -vertices.length;
    LongConsumer add =
        set -> {
          long[] point = Vectors.total(Vectors.concat(Vectors.select(vertices, set), corner));
          Lanes having = lanes.andNot(block.semigroup().holes(point, row));
          block.chargeRows(1);
          if (!having.isEmpty()) {
            faces.add(all ^ set);
            members.add(having);
          }
        };
    long[] height = Vectors.apply(block.hull.normals(), corner);
    inCone(height, 0, 0, size, add);
    Lanes occupied = members.stream().reduce(Lanes.NONE, Lanes::or);
    if (occupied.isEmpty()) {
      return;
    }
    inCone(height, 0, 0, size - 1, add);
    members.replaceAll(occupied::andNot);
    LanePartition complexes = new LanePartition(block, occupied, members);
    Homology[] groups = new Homology[complexes.size()];
    int index = vertices.length - size;
    Arrays.setAll(groups, part -> homology(complexes.select(faces, part, false), index));
    long[] finished = new long[Lanes.width(block.size)];
    occupied.forEach(
        lane -> {
          Homology betti = groups[complexes.partOf(lane)];
          found[lane] = found[lane].withBetti(row, betti);
          finished[lane / Long.SIZE] |= betti.isNeverZero() ? 1L << lane : 0;
        });
    open = open.andNot(Lanes.of(finished));
  }

  /** Passes the sets with so many more vertices, numbered {@code from} on, that end in the cone. */
  private void inCone(long[] height, long set, int from, int more, LongConsumer add) {
    block.budget.spend(1 + height.length / 2);
    for (int f = 0; f < height.length; f++) {
      if (height[f] < Math.multiplyExact(-more, highestFrom[from][f])) {
        return;
      }
    }
    if (more == 0) {
      add.accept(set);
    }
    for (int v = from; more > 0 && v <= vertices.length - more; v++) {
      inCone(Vectors.plus(height, heights[v]), set | 1L << v, v + 1, more - 1, add);
    }
  }

  /** The homology of a complex. Its first face has size p, so the faces alone are a cache key. */
  private Homology homology(List<Long> faces, int index) {
    long[] masks = new long[faces.size()];
    Arrays.setAll(masks, faces::get);
    return homologies.get(
        masks, () -> new SimplicialComplex(masks, block.budget).homology(index, characteristic));
  }
}
