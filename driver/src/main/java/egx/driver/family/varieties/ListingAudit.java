package egx.driver.family.varieties;

import egx.compute.AffineSemigroup;
import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.driver.condition.Condition;
import egx.driver.condition.Unknown;
import egx.driver.family.sweep.Sweep;
import egx.driver.io.Parallel;
import egx.driver.io.Text;
import egx.driver.job.Check;
import egx.driver.job.Recomputation;
import egx.driver.job.RowSelection;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.engine.solver.Solver;
import egx.enumerate.core.Enumeration;
import egx.enumerate.varieties.RandomVarieties;
import egx.math.lattice.Hashes;
import egx.results.run.Plan;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import egx.results.run.UnitRecord;
import egx.results.table.SummaryKey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Draws varieties without the forest of polytopes, and confirms that a sweep by degree has each
 * exactly once: in the enumeration, in the counts of its work unit if it meets the condition, and
 * among its rows if it is stored.
 */
final class ListingAudit {
  /** A variety that is listed once, with its place and its fresh values. */
  private record Located(String label, int unit, SummaryKey key) {}

  private final RunGroup group;
  private final VarietySweep sweep;
  private final Check.Effort effort;
  private final Set<String> problems = Collections.synchronizedSet(new TreeSet<>());

  /** By label, the dimension and the codimension of each variety that was drawn. */
  private final Map<String, List<Integer>> drawn = new ConcurrentHashMap<>();

  ListingAudit(RunGroup group, VarietySweep sweep, Check.Effort effort) {
    this.group = group;
    this.sweep = sweep;
    this.effort = effort;
  }

  Check.Outcome run() throws IOException {
    Plan plan = group.runs().get(0).plan();
    List<Integer> walks = IntStream.range(0, effort.sample()).boxed().toList();
    List<Located> found =
        Parallel.map(walks, walk -> drawAndFind(plan, walk), "random sets", effort.console())
            .stream()
            .flatMap(Optional::stream)
            .toList();
    for (Run run : group.runs()) {
      lookUp(run, found);
    }
    return Check.Outcome.of(
        List.copyOf(problems),
        Text.count(drawn.size(), "distinct variety", "distinct varieties")
            + " from "
            + Text.count(effort.sample(), "random walk")
            + (drawn.isEmpty() ? "" : ", of dim " + range(0) + " and codim " + range(1))
            + "; the enumeration has each once");
  }

  private String range(int index) {
    IntSummaryStatistics values =
        drawn.values().stream().mapToInt(shape -> shape.get(index)).summaryStatistics();
    return values.getMin() + (values.getMax() > values.getMin() ? " to " + values.getMax() : "");
  }

  private Optional<Located> drawAndFind(Plan plan, int walk) {
    long seed = Hashes.mix(Hashes.mix(4, effort.seed()), walk);
    return RandomVarieties.draw(sweep.family(), seed).flatMap(set -> find(plan, set));
  }

  /** Locates a variety. Empty unless it is new, and the run must have counted it. */
  private Optional<Located> find(Plan plan, long[][] generators) {
    AffineSemigroup semigroup = AffineSemigroup.of(generators);
    String label = semigroup.variety();
    if (drawn.putIfAbsent(label, List.of(semigroup.dimension(), semigroup.codimension())) != null) {
      return Optional.empty();
    }
    List<Integer> units = new ArrayList<>();
    for (Enumeration.Place place : sweep.enumeration().locate(generators)) {
      IntStream.range(0, plan.units())
          .filter(unit -> place.within().test(Sweep.span(plan, unit)))
          .forEach(units::add);
    }
    if (units.size() != 1) {
      problems.add("the enumeration lists " + label + " " + units.size() + " times");
      return Optional.empty();
    }
    return countedKey(generators).map(key -> new Located(label, units.get(0), key));
  }

  /**
   * Computes a variety. Empty if the job does not count it, and also if it passes a limit or the
   * condition needs more than its values, such as its generators.
   */
  private Optional<SummaryKey> countedKey(long[][] generators) {
    Condition where = new RowSelection(sweep).where().orElse(null);
    Settings settings =
        Recomputation.settings(sweep, column -> where != null && where.columns().contains(column));
    try {
      Results fresh = Solver.solve(generators, settings).results();
      Condition.Row row = new Condition.Lookup(column -> fresh.value(column, 0), Unknown::because);
      boolean meets =
          where == null || (fresh.isWhole() && Objects.equals(where.evaluate(row), true));
      int dim = fresh.dim();
      return Optional.of(
              new SummaryKey(dim, null, dim, fresh.degree(0), fresh.codim(0), fresh.reg(0)))
          .filter(key -> meets && sweep.parameters().counts(key.slack()));
    } catch (TooLargeException | TimeLimitException e) {
      return Optional.empty();
    }
  }

  private void lookUp(Run run, List<Located> all) throws IOException {
    Set<String> undecided = new HashSet<>();
    run.forEachUndecided(row -> undecided.add(row.label()));
    List<Located> found = new ArrayList<>(all);
    found.removeIf(own -> !run.parameters().owns(own.unit) || undecided.contains(own.label));
    Set<Located> uncounted = new HashSet<>(found);
    run.forEachCount(
        count ->
            uncounted.removeIf(
                own -> own.unit == count.unit() && own.key.equals(count.row().key())));
    for (Located own : uncounted) {
      String counts = "the counts of work unit " + own.unit;
      problems.add(own.label + " has " + own.key.describe() + ", which " + counts + " lack");
    }
    found.removeIf(own -> !run.parameters().stores(own.key.slack()));
    for (UnitRecord unit : run.units()) {
      Map<String, Integer> rows = new HashMap<>();
      found.stream().filter(own -> own.unit == unit.unit()).forEach(own -> rows.put(own.label, 0));
      if (!rows.isEmpty() && unit.part() != null) {
        run.forEachRow(unit.part(), row -> rows.computeIfPresent(row.label(), (k, n) -> n + 1));
      }
      rows.values().removeIf(count -> count == 1);
      String stores = "work unit " + unit.unit() + " stores ";
      rows.forEach((label, count) -> problems.add(stores + label + " " + count + " times"));
    }
  }
}
