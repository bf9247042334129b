package egx.enumerate.classes;

import egx.enumerate.Count;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Counts a family without listing it. By Burnside's lemma the number of classes is the average,
 * over the permutations, of the number of sets that one fixes: the unions of its cycles on points.
 */
public final class Burnside {

  private final Family family;
  private final Points points;
  private BigInteger fixedSets = BigInteger.ZERO;

  private Burnside(Family family) {
    this.family = family;
    points = new Points(family.d(), family.alpha());
  }

  public static Count count(Family family) {
    Burnside burnside = new Burnside(family);
    BigInteger groupOrder = BigInteger.ONE;
    for (int k = 2; k <= family.d(); k++) {
      groupOrder = groupOrder.multiply(BigInteger.valueOf(k));
    }
    burnside.cycleTypes(new int[family.d()], 0, family.d(), 0, groupOrder);
    return new Count(
        burnside.fixedSets.divide(groupOrder),
        burnside.fixedBy(IntStream.range(0, family.d()).toArray()));
  }

  /**
   * Builds one permutation of each cycle type, longest cycles first. With m cycles of length k the
   * number of such permutations is d! divided by each k^m·m!.
   */
  private void cycleTypes(
      int[] permutation, int done, int previous, int repeats, BigInteger count) {
    if (done == permutation.length) {
      fixedSets = fixedSets.add(count.multiply(fixedBy(permutation)));
    }
    for (int length = Math.min(previous, permutation.length - done); length > 0; length--) {
      for (int i = 0; i < length; i++) {
        permutation[done + i] = done + (i + 1) % length;
      }
      int seen = length == previous ? repeats + 1 : 1;
      cycleTypes(
          permutation,
          done + length,
          length,
          seen,
          count.divide(BigInteger.valueOf((long) length * seen)));
    }
  }

  private BigInteger fixedBy(int[] permutation) {
    boolean[] seen = new boolean[points.count()];
    int forced = family.purePowers() ? family.d() : 0;
    if (family.purePowers()) {
      Arrays.stream(points.purePowers()).forEach(p -> seen[p] = true);
    }
    Map<Integer, Integer> cycles = new TreeMap<>();
    for (int start = 0; start < seen.length; start++) {
      int length = 0;
      for (int p = start; !seen[p]; length++) {
        seen[p] = true;
        long[] point = points.get(p);
        p = points.indexOf(Arrays.stream(permutation).mapToLong(i -> point[i]).toArray());
      }
      if (length > 0) {
        cycles.merge(length, 1, Integer::sum);
      }
    }
    int free = points.count() - forced;
    return atMost(cycles, free, family.maxGenerators() - forced)
        .subtract(atMost(cycles, free, family.minGenerators() - forced - 1))
        .max(BigInteger.ZERO);
  }

  /**
   * The unions of cycles with at most {@code size} of the {@code total} points; complements halve
   * the work.
   */
  private static BigInteger atMost(Map<Integer, Integer> cycles, int total, int size) {
    if (size < 0) {
      return BigInteger.ZERO;
    }
    if (2 * size > total) {
      int count = cycles.values().stream().mapToInt(Integer::intValue).sum();
      return BigInteger.ONE.shiftLeft(count).subtract(atMost(cycles, total, total - size - 1));
    }
    BigInteger[] bySize = new BigInteger[size + 1];
    Arrays.fill(bySize, BigInteger.ZERO);
    bySize[0] = BigInteger.ONE;
    cycles.forEach(
        (length, count) -> {
          for (int cycle = 0; cycle < count; cycle++) {
            for (int k = size; k >= length; k--) {
              bySize[k] = bySize[k].add(bySize[k - length]);
            }
          }
        });
    return Arrays.stream(bySize).reduce(BigInteger.ZERO, BigInteger::add);
  }
}
