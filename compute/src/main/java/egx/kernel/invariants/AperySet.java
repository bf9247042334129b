package egx.kernel.invariants;

import com.carrotsearch.hppc.LongIntHashMap;
import egx.kernel.bits.LaneCounter;
import egx.kernel.bits.Lanes;
import egx.kernel.membership.Block;
import egx.kernel.membership.Localization;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The Apéry set B_A in all lanes at once: the members from which no vertex can be subtracted. Each
 * element is a generator plus an element of one degree less (Algorithm 2.5).
 */
public final class AperySet {
  /** Is told each way to write a sum, by the places of the three in their lists. */
  interface Additions {
    void add(int sum, int point, int generator);
  }

  private AperySet() {}

  /** Counts B_A in each wanted lane, and passes each element with the lanes that have it. */
  public static GeneratorCounts grow(
      Block block, Lanes wanted, BiConsumer<long[], Lanes> elements) {
    LaneCounter count = new LaneCounter(block.size);
    long[] highest = new long[block.size];
    List<long[]> sums = List.of(new long[block.hull.rank()]);
    Lanes growing = wanted;
    for (int degree = 0; !growing.isEmpty(); degree++) {
      List<long[]> found = new ArrayList<>();
      Lanes still = Lanes.NONE;
      for (long[] point : sums) {
        Lanes lanes = holding(block, point, degree, growing);
        if (!lanes.isEmpty()) {
          found.add(point);
          elements.accept(point, lanes);
          count.add(lanes);
          still = still.or(lanes);
        }
      }
      growing.andNot(still).addTo(highest, degree - 1L);
      growing = still;
      sums = sums(block, found, degree, (sum, point, generator) -> {});
    }
    return new GeneratorCounts(count.finish(), highest);
  }

  /** The distinct sums of a point of this degree and a generator of some lane. */
  static List<long[]> sums(Block block, List<long[]> points, int degree, Additions additions) {
    Localization semigroup = block.semigroup();
    long[][] generators = block.hull.points;
    int[] used =
        IntStream.range(0, block.has.length).filter(p -> !block.has[p].isEmpty()).toArray();
    LongIntHashMap places = new LongIntHashMap(2 * points.size());
    List<long[]> sums = new ArrayList<>();
    for (int b = 0; b < points.size(); b++) {
      long[] point = points.get(b);
      long start = semigroup.keys.keyOf(point);
      block.budget.spend(generators.length);
      for (int p : used) {
        long key =
            semigroup.hasKeys(degree + 1)
                ? start + semigroup.keys.ofPoint[p]
                : semigroup.classNumber(Vectors.plus(point, generators[p]), degree + 1);
        int place = places.getOrDefault(key, sums.size());
        if (place == sums.size()) {
          block.chargeRows(1);
          places.put(key, place);
          sums.add(Vectors.plus(point, generators[p]));
        }
        additions.add(place, b, p);
      }
    }
    return sums;
  }

  /** The given lanes whose B_A holds a point of the cone. */
  private static Lanes holding(Block block, long[] point, int degree, Lanes lanes) {
    Lanes left = lanes;
    for (long[] vertex : block.hull.vertices) {
      long[] rest = Vectors.minus(point, vertex);
      if (block.hull.inCone(rest)) {
        left = left.and(block.semigroup().holes(rest, degree));
        if (left.isEmpty()) {
          return left;
        }
      }
    }
    return left.and(block.inLattice[block.hull.cosets.project(point)])
        .andNot(block.semigroup().holes(point, degree));
  }
}
