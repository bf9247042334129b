package egx.engine.solver;

import egx.kernel.bounds.Interval;
import egx.kernel.bounds.IntervalSearch;
import egx.kernel.bounds.SetSizes;
import egx.math.budget.Budget;
import egx.math.budget.Thresholds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Settles the sets of one hull an interval at a time (Definition 11.9), and passes on the sets that
 * are left for its {@link Solver}. A set is a mask in the numbers by which the solver knows the
 * points.
 */
public final class Pruner {
  /** An interval: the sets between a least and a largest mask. Both have the vertices. */
  public record Between(long[] least, long[] most) {}

  /**
   * A settled interval. Each of its sets has this degree, and reg at most the bound over every
   * field.
   *
   * @param sets the number of its sets that pass the size filter
   * @param slack a lower bound on the slack of those sets: above the limit, and not negative
   */
  public record Settled(Between interval, BigInteger sets, long degree, int bound, long slack) {}

  /** The solver of the core of the hull, whose sets have the same reg and slack (Lemma 14.7). */
  private final Solver solver;

  private final SetSizes sizes;

  /** The points that the core lacks. */
  private final long[] spare;

  /**
   * A pruner for the sets of {@code leastSize} to {@code mostSize} points, in masks of so many
   * words.
   */
  public Pruner(Solver solver, int leastSize, int mostSize, int words) {
    this.solver = solver.ofCore.get();
    spare = new long[words];
    Arrays.stream(solver.numbers).forEach(p -> spare[p / Long.SIZE] ^= 1L << p);
    Arrays.stream(this.solver.numbers).forEach(p -> spare[p / Long.SIZE] ^= 1L << p);
    int lost = this.solver.lostPoints;
    sizes = new SetSizes(leastSize - lost, mostSize - lost);
  }

  /**
   * Whether pruning, which ignores symmetry, is likely to beat solving each class of a hull.
   *
   * @param room how many points a set may have besides the vertices
   */
  public static boolean isWorthPruning(int dim, BigInteger sets, int symmetries, int room) {
    int symmetryBits = Integer.SIZE - Integer.numberOfLeadingZeros(symmetries - 1);
    return room > Thresholds.SMALL_IDEAL
        && sets.bitLength() > IntervalSearch.smallInterval(dim) + 5 + symmetryBits;
  }

  /**
   * Passes each set of disjoint intervals exactly once: in a settled interval, or by itself. It
   * throws if the numbers of these do not add up.
   *
   * @param seed 0, or another number to split into other intervals
   */
  public void prune(
      List<Between> intervals,
      long maxSlack,
      long seed,
      Consumer<Settled> settled,
      Consumer<long[]> left) {
    List<Interval> roots =
        intervals.stream().map(root -> new Interval(local(root.least), local(root.most))).toList();
    SetCounter tally = new SetCounter(settled, left);
    Budget budget = new Budget(solver.settings.timeLimit());
    solver
        .hull
        .get()
        .flatMap(
            hull ->
                Budget.withinLimits(
                    () -> new IntervalSearch(hull, sizes, maxSlack, seed, budget, tally)))
        .ifPresentOrElse(search -> search.run(roots), () -> roots.forEach(tally::unsettled));
    BigInteger due = roots.stream().map(sizes::count).reduce(BigInteger.ZERO, BigInteger::add);
    if (!tally.inIntervals.add(BigInteger.valueOf(tally.alone)).equals(due)) {
      throw new IllegalStateException(
          "the intervals of a hull do not add up to its sets; please report this");
    }
  }

  private BitSet local(long[] mask) {
    int[] numbers = solver.numbers;
    return IntStream.range(0, numbers.length)
        .filter(p -> (mask[numbers[p] / Long.SIZE] >>> numbers[p] & 1) != 0)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private long[] mask(BitSet set) {
    long[] mask = spare.clone();
    for (int p = set.nextSetBit(0); p >= 0; p = set.nextSetBit(p + 1)) {
      mask[solver.numbers[p] / Long.SIZE] |= 1L << solver.numbers[p];
    }
    return mask;
  }

  /** Passes the parts of the search on as masks, and counts their sets. */
  private final class SetCounter implements IntervalSearch.Listener {
    private final Consumer<Settled> settled;
    private final Consumer<long[]> left;
    private BigInteger inIntervals = BigInteger.ZERO;
    private long alone;

    SetCounter(Consumer<Settled> settled, Consumer<long[]> left) {
      this.settled = settled;
      this.left = left;
    }

    @Override
    public void settled(Interval interval, long degree, int bound) {
      BigInteger sets = sizes.count(interval);
      inIntervals = inIntervals.add(sets);
      int codim = Math.min(interval.most().cardinality(), sizes.most()) - solver.dim;
      Between masks = new Between(mask(interval.least()), mask(interval.most()));
      settled.accept(
          new Settled(masks, sets, degree + solver.lostLines, bound, degree - codim - bound));
    }

    @Override
    public void unsettled(Interval interval) {
      sizes.forEach(
          interval,
          set -> {
            alone++;
            left.accept(mask(set));
          });
    }
  }
}
