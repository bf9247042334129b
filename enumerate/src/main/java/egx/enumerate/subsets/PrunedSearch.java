package egx.enumerate.subsets;

import egx.engine.solver.Pruner;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.engine.solver.Solver;
import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ResultSink;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The work of a pruned sweep on a range of one hull: by intervals where that pays (Algorithm
 * 11.11), and else class by class.
 */
public record PrunedSearch(SubsetRange range, Settings settings, long maxSlack, ResultSink sink) {
  /** A class that gets a row, with the lane of the set that was computed for it. */
  private record Kept(long[] mask, int orbitSize, int lane) {}

  /** Whether intervals are likely to be faster on the whole hull than computing each class. */
  public static boolean intervalsPay(SubsetRange range) {
    RankedHull hull = range.hull;
    int maxOthers = range.maxSize - hull.vertices().length;
    return Pruner.isWorthPruning(
        hull.rank(), range.allSets(), hull.stabilizer().order(), maxOthers);
  }

  /**
   * Searches a hull by intervals if that pays. A hull that several work units share always goes by
   * intervals: a later release may resume the run with another threshold, and the parts must fit.
   */
  public void run(ClassBlock buffer, long route) {
    Solver solver = range.hull.solver(settings);
    if (range.isWhole() && !intervalsPay(range)) {
      range.forEachBlock(buffer, block -> solve(solver, block));
    } else if (!range.isEmpty()) {
      searchIntervals(solver, buffer, route);
    }
    if (range.isWhole() && !range.setsMet().equals(range.allSets())) {
      throw new IllegalStateException(
          "the classes of a hull do not add up to its sets; please report this");
    }
  }

  private void searchIntervals(Solver solver, ClassBlock buffer, long route) {
    long copies = range.hull.copyCount();
    Consumer<Pruner.Settled> onSettled =
        settled -> {
          if (range.countAndTest(settled.sets(), settled.interval().least())) {
            sink.settled(range.hull::generators, settled, copies);
          }
        };
    Consumer<long[]> onUnsettled =
        set -> {
          if (range.countAndTest(BigInteger.ONE, set) && buffer.add(set, 1)) {
            buffer.drainTo(block -> solve(solver, block));
          }
        };
    new Pruner(solver, range.minSize, range.maxSize, range.hull.words())
        .prune(range.intervals(), maxSlack, route, onSettled, onUnsettled);
    buffer.drainTo(block -> solve(solver, block));
  }

  /** Computes a block. Each class that a kept set stands for gets the values of that set. */
  private void solve(Solver solver, ClassBlock block) {
    RankedHull hull = range.hull;
    Results results = solver.solve(block.sets());
    long copies = hull.copyCount();
    long[] sets = new long[block.size()];
    Arrays.setAll(sets, lane -> block.orbitSize(lane) * copies);
    sink.computed(hull::generators, block, sets, results);
    List<Kept> found = new ArrayList<>();
    for (int i = 0; i < block.size(); i++) {
      int lane = i;
      if (results.undecided(lane) != null || results.slack(lane) <= Math.max(-1, maxSlack)) {
        hull.forEachClassOf(block.mask(i), (mask, size) -> found.add(new Kept(mask, size, lane)));
      }
    }
    if (!found.isEmpty()) {
      ClassBlock kept = new ClassBlock(hull.words(), found.size());
      found.forEach(copy -> kept.add(copy.mask, copy.orbitSize));
      sink.solved(hull.names(kept), results.select(found.stream().mapToInt(Kept::lane).toArray()));
    }
  }
}
