package egx.kernel.cohomology;

import egx.kernel.bits.Lanes;
import egx.kernel.membership.Block;
import egx.math.budget.Budget;
import egx.math.homology.Homology;
import egx.math.lattice.DiagonalForm;
import egx.math.lattice.Vectors;
import egx.math.polytope.Face;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * The map from Koszul cohomology to local cohomology, in one lane at one point b (Lemma 9.7).
 *
 * <p>The map is the restriction from the complex { T ⊆ S : b + ΣT is not in B } to its
 * <em>inner</em> sets, { T ⊆ V : b is not in B_F(T) }.
 */
record KoszulMap(Block block, int lane, long[] point, int reach) {
  /** A set T, by the numbers of its generators, with b + ΣT. */
  private record GeneratorSet(BitSet members, long[] sum, boolean inner) {}

  /** The lane's generators, the vertices first. */
  private long[][] generators() {
    int[] own =
        IntStream.range(0, block.has.length).filter(p -> block.has[p].contains(lane)).toArray();
    return Vectors.distinct(
        Vectors.concat(block.hull.vertices, Vectors.select(block.hull.points, own)));
  }

  /** The fields over which the map is not onto H^index. The point must not be in B. */
  CohomologySupport cokernel(int index, int characteristic) {
    long[][] generators = generators();
    List<GeneratorSet> lower = List.of(new GeneratorSet(new BitSet(), point, true));
    for (int size = 1; size < index; size++) {
      lower = larger(lower, generators);
    }
    List<GeneratorSet> upper = larger(lower, generators);
    long[] whole = boundary(upper, lower, false);
    long[] split = boundary(upper, lower, true);
    Lanes own = Lanes.where(block.size, other -> other == lane);
    LongPredicate nonZero = entry -> characteristic == 0 || entry % characteristic != 0;
    boolean here = count(whole, nonZero) > count(split, nonZero);
    // Over any field, a rank is at least the number of units, and at most the number of entries.
    boolean always = count(whole, entry -> entry == 1) > split.length;
    boolean ever = whole.length > count(split, entry -> entry == 1);
    return new CohomologySupport(
        always ? own : Lanes.NONE, here ? own : Lanes.NONE, ever ? own : Lanes.NONE);
  }

  private static long count(long[] diagonal, LongPredicate test) {
    return Arrays.stream(diagonal).filter(test).count();
  }

  /** The cells with one generator more. */
  private List<GeneratorSet> larger(List<GeneratorSet> cells, long[][] generators) {
    List<GeneratorSet> larger = new ArrayList<>();
    for (GeneratorSet cell : cells) {
      block.budget.spend(10L * generators.length);
      for (int g = cell.members.length(); g < generators.length; g++) {
        long[] sum = Vectors.plus(cell.sum, generators[g]);
        if (lacks(0, sum, reach + cell.members.cardinality() + 1)) {
          BitSet members = (BitSet) cell.members.clone();
          members.set(g);
          boolean inner =
              cell.inner && g < block.hull.rays() && lacks(members.toLongArray()[0], point, reach);
          larger.add(new GeneratorSet(members, sum, inner));
        }
      }
      Budget.requireRoom(larger.size(), 2 * point.length, "faces in a Koszul complex");
    }
    return larger;
  }

  /** Whether B_F lacks a point of the lane's group, for the smallest face F with some vertices. */
  private boolean lacks(long vertices, long[] target, int targetReach) {
    Face face = block.hull.polytope.smallestFace(vertices);
    for (int f : block.hull.quotient(face).facets) {
      if (Vectors.dot(block.hull.normals()[f], target) < 0) {
        return true;
      }
    }
    return block.localization(face).holes(target, targetReach).contains(lane);
  }

  /**
   * The diagonal form of the boundary map.
   *
   * @param split whether to take the direct sum of the maps of the inner sets and of the others
   */
  private long[] boundary(List<GeneratorSet> from, List<GeneratorSet> to, boolean split) {
    long[][] matrix = Homology.newBoundary(from.size(), to.size(), block.budget);
    Map<BitSet, Integer> columns = new HashMap<>();
    to.forEach(cell -> columns.put(cell.members, columns.size()));
    for (int row = 0; row < matrix.length; row++) {
      int sign = 1;
      for (int g : from.get(row).members.stream().toArray()) {
        BitSet face = (BitSet) from.get(row).members.clone();
        face.clear(g);
        Integer column = columns.get(face);
        if (column != null && (!split || to.get(column).inner == from.get(row).inner)) {
          matrix[row][column] = sign;
        }
        sign = -sign;
      }
    }
    return DiagonalForm.diagonal(matrix);
  }
}
