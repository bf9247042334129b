package egx.check;

import egx.engine.methods.SingleSemigroup;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import egx.math.resolution.MorseComplex;
import egx.math.resolution.Syzygies;
import egx.math.toric.ToricIdeal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** The second ways to the columns that the relations and the syzygies give (Remark 15.6). */
record ReferenceSyzygies(SingleSemigroup single, long[][] points, long reg, Budget budget) {
  List<List<Long>> tableByIdeal() {
    return addUp(single.bettiNumbers().entries());
  }

  /** On the negated points, the matching has other cells than that of the catalogue. */
  List<List<Long>> tableByMatching() {
    int bound = Math.toIntExact(reg);
    long[][] negated = Vectors.map(points, point -> Vectors.times(-1, point));
    return addUp(new MorseComplex(negated, bound, single.characteristic(), budget).places());
  }

  /** The ranks in the last column of a Betti table, one for each degree. */
  LongStream lastColumn(List<List<Long>> table) {
    return table.stream()
        .filter(triple -> triple.get(0) == single.codimension(0))
        .mapToLong(triple -> triple.get(2));
  }

  /** The triples (i, degree, rank), without the code by which the catalogue adds them up. */
  private static List<List<Long>> addUp(List<? extends Syzygies.Place> places) {
    Map<long[], Long> ranks = new TreeMap<>(Arrays::compare);
    for (Syzygies.Place place : places) {
      long[] key = {place.index(), place.index() + place.level()};
      ranks.merge(key, place.homology().dimension(), Long::sum);
    }
    return ranks.entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .map(entry -> List.of(entry.getKey()[0], entry.getKey()[1], entry.getValue()))
        .toList();
  }

  static List<Long> topDegrees(List<List<Long>> table) {
    Map<Long, Long> highest = new TreeMap<>();
    table.forEach(triple -> highest.merge(triple.get(0), triple.get(1), Math::max));
    return highest.values().stream().skip(1).toList();
  }

  /**
   * The Lawrence lifting has the generators (s, e_s) and (0, e_s). Its ideal has one minimal
   * generator for each primitive binomial of B, of twice the degree.
   */
  long graverDegree() {
    int count = points.length;
    int rank = single.rank();
    long[][] lifting = new long[2 * count][];
    for (int s = 0; s < count; s++) {
      budget.spend((long) count * count);
      lifting[s] = Arrays.copyOf(points[s], rank + count);
      lifting[count + s] = new long[rank + count];
      lifting[s][rank + s] = 1;
      lifting[count + s][rank + s] = 1;
    }
    return ToricIdeal.of(lifting, Vectors.ones(2 * count), budget).minimalGenerators().stream()
        .mapToLong(binomial -> Vectors.sum(Vectors.positivePart(binomial)) / 2)
        .reduce(0, Math::max);
  }
}
