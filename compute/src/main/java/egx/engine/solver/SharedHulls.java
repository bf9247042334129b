package egx.engine.solver;

import egx.engine.invariants.Invariant;
import egx.math.budget.Budget;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Generators;
import egx.math.semigroup.Semigroup;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds neighbours in a list of semigroups that have one convex hull, as the rows of a sweep do,
 * and computes a column for them in one block. A block is much faster than its semigroups one by
 * one.
 *
 * <p>Some sets have one hull exactly if each holds every vertex of their union. A range of the list
 * that fails this test is halved.
 */
public final class SharedHulls {
  /** A smaller block would not repay the preparation of its hull. */
  private static final int LEAST_BLOCK = 16;

  private SharedHulls() {}

  /**
   * Reports the place in the list and the value of each semigroup that a block answers. The other
   * semigroups are left to the caller.
   *
   * @param settings must ask for the column, if it is optional
   */
  public static void solve(
      List<long[][]> sets,
      Invariant column,
      Settings settings,
      BiConsumer<Integer, @Nullable Object> answer) {
    if (sets.size() < LEAST_BLOCK || settings.polytope()) {
      return;
    }
    Optional<Results> block = Budget.withinLimits(() -> asBlock(sets, settings)).flatMap(b -> b);
    if (block.isEmpty()) {
      int half = sets.size() / 2;
      solve(sets.subList(0, half), column, settings, answer);
      BiConsumer<Integer, @Nullable Object> later = (i, value) -> answer.accept(half + i, value);
      solve(sets.subList(half, sets.size()), column, settings, later);
      return;
    }
    Results results = block.get();
    for (int lane = 0; lane < sets.size(); lane++) {
      if (results.undecided(lane) == null && results.unanswered(lane).isEmpty()) {
        answer.accept(lane, results.value(column, lane));
      }
    }
  }

  /**
   * The results of the sets as one block. Empty unless they have one hull, and together at most 64
   * points, all in N^d and of one coordinate sum.
   */
  private static Optional<Results> asBlock(List<long[][]> sets, Settings settings) {
    Map<VectorKey, Integer> numbers = new LinkedHashMap<>();
    long[] masks = new long[sets.size()];
    for (int lane = 0; lane < masks.length; lane++) {
      for (long[] point : sets.get(lane)) {
        int number = numbers.computeIfAbsent(new VectorKey(point), unseen -> numbers.size());
        if (number == Long.SIZE || point.length != sets.get(0)[0].length) {
          return Optional.empty();
        }
        masks[lane] |= 1L << number;
      }
    }
    long common = Arrays.stream(masks).reduce(-1, (a, b) -> a & b);
    long[][] points = numbers.keySet().stream().map(VectorKey::entries).toArray(long[][]::new);
    if (common == 0 || Vectors.hasNegativeEntry(points) || Generators.commonSum(points) == null) {
      return Optional.empty();
    }
    Semigroup whole = Semigroup.of(points, new Budget(settings.timeLimit()));
    int[] vertices = whole.rays();
    if (Arrays.stream(vertices).anyMatch(vertex -> (common >>> vertex & 1) == 0)) {
      return Optional.empty();
    }
    Solver solver = Solver.ofHull(points, vertices, whole.rank(), settings);
    return Optional.of(solver.solve(new PointSets(masks, 1, masks.length)));
  }
}
