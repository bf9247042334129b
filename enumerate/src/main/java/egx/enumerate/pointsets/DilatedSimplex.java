package egx.enumerate.pointsets;

import egx.enumerate.subsets.PermutationGroup;
import egx.math.budget.BadInputException;
import egx.math.lattice.BinomialCoefficients;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The points of N^d with coordinate sum alpha, whose symmetries permute the coordinates. */
public final class DilatedSimplex extends GroundSet {
  private static final int MAX_D = 20;
  private static final int MAX_POINTS = 10_000;

  /** Refuses a d or an alpha that is out of range. */
  public DilatedSimplex(int d, int alpha) {
    this("d" + d + "a" + alpha, listPoints(d, alpha));
  }

  private DilatedSimplex(String name, long[][] points) {
    super(name, points, points, points[0].length, points[0][0]);
  }

  private static long[][] listPoints(int d, int alpha) {
    if (d < 1 || d > MAX_D) {
      throw new BadInputException("d must be between 1 and " + MAX_D + ", not " + d);
    }
    if (alpha < 1) {
      throw new BadInputException("alpha must be at least 1, not " + alpha);
    }
    BigInteger count = BinomialCoefficients.simplexPoints(d, alpha);
    if (count.compareTo(BigInteger.valueOf(MAX_POINTS)) > 0) {
      String cause = "d=" + d + ", alpha=" + alpha + " has more than " + MAX_POINTS + " points";
      throw new BadInputException(
          cause + ", the limit for a family; `egx sample` has no such limit");
    }
    List<long[]> points = new ArrayList<>();
    addPoints(new long[d], 0, alpha, points);
    return points.toArray(long[][]::new);
  }

  /** Shares out what is left among the coordinates from {@code at} on, in descending order. */
  private static void addPoints(long[] point, int at, long left, List<long[]> points) {
    if (at == point.length - 1) {
      point[at] = left;
      points.add(point.clone());
      return;
    }
    for (point[at] = left; point[at] >= 0; point[at]--) {
      addPoints(point, at + 1, left - point[at], points);
    }
  }

  /** Point 0 is (alpha, 0, …, 0). */
  public int alpha() {
    return (int) points[0][0];
  }

  /** The numbers of the points alpha·e_i. */
  int[] purePowers() {
    return IntStream.range(0, size())
        .filter(p -> Arrays.stream(points[p]).anyMatch(entry -> entry == alpha()))
        .toArray();
  }

  /** S_(k+1) is S_k together with its products with the transpositions (j k), for j below k. */
  @Override
  PermutationGroup buildGroup() {
    if (groupOrder() > PermutationGroup.maxOrder(size())) {
      String cause = "d=" + d() + " has too many coordinate permutations to list classes";
      throw new BadInputException(cause + "; `egx count` and `egx sample` still work");
    }
    List<List<int[]>> chain = new ArrayList<>();
    for (int k = 1; k < d(); k++) {
      List<int[]> cosets = new ArrayList<>();
      for (int j = 0; j < k; j++) {
        int[] swap = IntStream.range(0, d()).toArray();
        swap[j] = k;
        swap[k] = j;
        cosets.add(actionOnPoints(swap));
      }
      chain.add(cosets);
    }
    return PermutationGroup.ofChain(chain, size());
  }

  private long groupOrder() {
    return LongStream.rangeClosed(1, d()).reduce(1, Math::multiplyExact);
  }

  /** Needs no table of the group, and so serves for every d. */
  @Override
  Map<List<Integer>, Long> cycleTypes(int[] forced) {
    Map<List<Integer>, Long> types = new HashMap<>();
    ObjLongConsumer<int[]> note =
        (example, count) ->
            types.merge(Burnside.cycles(actionOnPoints(example), forced), count, Long::sum);
    forEachType(new int[d()], 0, d(), 0, groupOrder(), note);
    return types;
  }

  /**
   * Passes one permutation of each cycle type, with the number of that type. With m cycles of
   * length k the number of such permutations is d! divided by each k^m·m!.
   */
  private void forEachType(
      int[] permutation,
      int done,
      int previous,
      int repeats,
      long count,
      ObjLongConsumer<int[]> sink) {
    if (done == d()) {
      sink.accept(permutation, count);
    }
    for (int length = Math.min(previous, d() - done); length > 0; length--) {
      for (int i = 0; i < length; i++) {
        permutation[done + i] = done + (i + 1) % length;
      }
      int seen = length == previous ? repeats + 1 : 1;
      forEachType(permutation, done + length, length, seen, count / length / seen, sink);
    }
  }

  private int[] actionOnPoints(int[] permutation) {
    return Arrays.stream(points)
        .mapToInt(point -> indexOf(Arrays.stream(permutation).mapToLong(i -> point[i]).toArray()))
        .toArray();
  }
}
