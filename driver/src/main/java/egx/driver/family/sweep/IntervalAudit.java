package egx.driver.family.sweep;

import egx.check.IndependentCheck;
import egx.driver.io.Parallel;
import egx.driver.io.Text;
import egx.driver.job.BottomK;
import egx.driver.job.Check;
import egx.driver.job.Recomputation;
import egx.driver.job.StratifiedSample;
import egx.engine.solver.PointSets;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.engine.solver.Solver;
import egx.math.lattice.Hashes;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import egx.results.run.UnitRecord;
import egx.results.table.AuditRow;
import egx.results.table.IntervalRow;
import java.io.IOException;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tests the claims of a pruned sweep about the sets that it did not store (Theorem 11.8). From each
 * of some sampled intervals it draws sets, most of them sparse, and computes them exactly.
 */
final class IntervalAudit {
  private static final int RANDOM_SETS = 64;

  /** From one interval in this many, a set goes to the second method too. */
  private static final int INTERVALS_PER_CHECK = 5;

  /** A sampled interval, with the path of the table that claims its degree and its bound. */
  private record SampledInterval(String table, IntervalRow row) {}

  private final RunGroup group;
  private final Sweep sweep;
  private final Check.Effort effort;
  private final List<String> problems = new ArrayList<>();
  private final LongAdder computed = new LongAdder();
  private final LongAdder undecided = new LongAdder();
  private final LongAdder confirmed = new LongAdder();

  IntervalAudit(RunGroup group, Sweep sweep, Check.Effort effort) {
    this.group = group;
    this.sweep = sweep;
    this.effort = effort;
  }

  Check.Outcome run() throws IOException {
    List<SampledInterval> claims = draw();
    List<Integer> numbers = IntStream.range(0, claims.size()).boxed().toList();
    Parallel.map(numbers, n -> test(claims.get(n), n), "intervals", effort.console())
        .forEach(problem -> problem.ifPresent(problems::add));
    String success =
        Text.format(
            "%s from %s were computed, %s of them by two methods, and keep to their bounds",
            Text.count(computed.sum(), "set"),
            Text.count(claims.size(), "sampled claim"),
            confirmed);
    String rest = undecided.sum() == 0 ? "" : "; " + undecided + " more passed a limit";
    return Check.Outcome.of(problems, success + rest);
  }

  /** Draws --sample intervals from the uniform stratum, and as many from the other strata. */
  private List<SampledInterval> draw() throws IOException {
    Random random = new Random(Hashes.mix(effort.seed(), 3));
    BottomK<SampledInterval> uniform = new BottomK<>(effort.sample());
    BottomK<SampledInterval> others = new BottomK<>(effort.sample());
    for (Run run : group.runs()) {
      String table = run.store().locate(Run.INTERVALS);
      Map<Integer, Integer> uniformRows = new HashMap<>();
      run.forEachInterval(
          row -> {
            boolean isUniform = row.kind().equals(AuditRow.UNIFORM);
            uniformRows.merge(row.unit(), isUniform ? 1 : 0, Integer::sum);
            if (!row.kind().equals(AuditRow.MARGIN)) {
              (isUniform ? uniform : others)
                  .add(random.nextLong(), new SampledInterval(table, row));
            }
          });
      int most = StratifiedSample.uniformRows(run.manifest().units());
      for (UnitRecord unit : run.units()) {
        long expected = Math.min(most, unit.totals().pruningOrNone().intervals());
        if (uniformRows.getOrDefault(unit.unit(), 0) != expected) {
          problems.add(table + " lacks the sample of work unit " + unit.unit());
        }
      }
    }
    return Stream.concat(uniform.items().stream(), others.items().stream()).toList();
  }

  /** Gives the first problem with a claim. Several threads call this at once. */
  private Optional<String> test(SampledInterval claim, int number) {
    IntervalRow row = claim.row;
    long[][] points = sweep.naming().generators(row.most());
    Random random = new Random(Hashes.mix(effort.seed(), number));
    List<BitSet> sets = setsToTest(sweep.naming().generators(row.least()), points, random);
    Results results = solve(points, sets);
    List<String> found = new ArrayList<>();
    int codim = Math.min(points.length, sweep.maxGenerators()) - results.dim();
    if (sweep.parameters().stores(row.degree() - codim - row.bound())) {
      found.add("the bound " + row.bound() + " does not settle it");
    }
    for (int lane = 0; lane < sets.size(); lane++) {
      if (results.undecided(lane) != null) {
        undecided.increment();
        continue;
      }
      computed.increment();
      if (results.degree(lane) != row.degree() || results.reg(lane) > row.bound()) {
        String claimed = "degree " + row.degree() + " and reg at most " + row.bound();
        String actual = "degree " + results.degree(lane) + " and reg " + results.reg(lane);
        String set = sweep.naming().name(Vectors.select(points, sets.get(lane).stream().toArray()));
        found.add("it claims " + claimed + ", but " + set + " has " + actual);
      }
    }
    int last = sets.size() - 1;
    if (number % INTERVALS_PER_CHECK == 0 && results.undecided(last) == null) {
      long[][] set = Vectors.select(points, sets.get(last).stream().toArray());
      IndependentCheck check =
          IndependentCheck.of(set, Recomputation.settings(sweep, column -> false));
      found.addAll(check.disagreements());
      check.objection("degree", results.degree(last)).ifPresent(found::add);
      check.objection("reg", results.reg(last)).ifPresent(found::add);
      confirmed.add(check.leftOut().isEmpty() ? 1 : 0);
    }
    String where = claim.table + ", from " + row.least() + " to " + row.most();
    return found.stream().findFirst().map(problem -> where + ": " + problem);
  }

  private Results solve(long[][] points, List<BitSet> sets) {
    Cone hull = Cone.of(points);
    int words = points.length / Long.SIZE + 1;
    LongBuffer masks = LongBuffer.allocate(words * sets.size());
    sets.forEach(set -> masks.put(Arrays.copyOf(set.toLongArray(), words)));
    Settings settings = sweep.settings().withoutColumns();
    return Solver.ofHull(points, hull.rays(), hull.rank(), settings)
        .solve(new PointSets(masks.array(), words, sets.size()));
  }

  /**
   * The least set, each set with one more point, the largest set, and random sets. Three in four
   * random sets have two to four more points, since sparse sets come closest to a bound. Bit p of a
   * set stands for point p of the largest.
   */
  private static List<BitSet> setsToTest(long[][] fixed, long[][] points, Random random) {
    BitSet least = new BitSet();
    List<Integer> free = new ArrayList<>();
    for (int p = 0; p < points.length; p++) {
      long[] point = points[p];
      if (Arrays.stream(fixed).anyMatch(own -> Arrays.equals(own, point))) {
        least.set(p);
      } else {
        free.add(p);
      }
    }
    Set<BitSet> sets = new LinkedHashSet<>(List.of(least));
    free.forEach(point -> sets.add(with(least, List.of(point))));
    sets.add(with(least, free));
    for (int i = 1; i <= RANDOM_SETS; i++) {
      Collections.shuffle(free, random);
      int more = i % 4 == 0 ? random.nextInt(free.size() + 1) : Math.min(free.size(), i % 4 + 1);
      sets.add(with(least, free.subList(0, more)));
    }
    return List.copyOf(sets);
  }

  private static BitSet with(BitSet set, List<Integer> points) {
    BitSet larger = (BitSet) set.clone();
    points.forEach(larger::set);
    return larger;
  }
}
