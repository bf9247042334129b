package egx.driver.family.sweep;

import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.Check;
import egx.driver.job.Subject;
import egx.driver.job.Task;
import egx.driver.job.UnitOutput;
import egx.driver.job.VerdictText;
import egx.enumerate.core.Enumeration;
import egx.enumerate.core.Position;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.core.Span;
import egx.results.run.Plan;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import egx.results.table.SemigroupRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A subject that is a whole family. Its {@link Enumeration} lists the classes in a fixed order, and
 * each work unit is the span between two positions in that order.
 *
 * <p>A sweep is made anew from the stored {@link #parameters}, so these must hold all that defines
 * the family. Besides the abstract methods here, a sweep implements three of {@link Subject}:
 *
 * <ul>
 *   <li>{@link #parameters} returns those from which the sweep was made.
 *   <li>{@link #description} gives the words for the family. Its component {@code family}, the name
 *       without the filters, must not be null.
 *   <li>{@link #expectedCounts} gives the size after the filters. For n classes of orbit size 1,
 *       that is {@code new ExpectedCounts(ClassCount.of(n, n), "all, by the formula", "as the
 *       formula gives", null)}. The verdict prints the first text, and verify the second.
 * </ul>
 */
public interface Sweep extends Subject {
  /** A family that is forecast to need more core-hours than these is refused. */
  long MAX_CORE_HOURS = 10_000_000;

  /** From this many units on, about five core-minutes, a forecast is worth its few seconds. */
  int LONG_RUN_UNITS = 150;

  /** The classes of the family, after its filters. */
  Enumeration enumeration();

  /** The most generators that a class may have. The audit of a pruned sweep bounds codim by it. */
  int maxGenerators();

  /** Whether the enumeration serves a pruned sweep. If not, egx sweep refuses --prune. */
  default boolean canPrune() {
    return false;
  }

  /**
   * Refuses a family that no machine would finish, by a {@link UsageException}.
   *
   * @param listing whether the command is egx list, and not egx sweep
   */
  void requireFeasible(boolean listing, ProgressListener progress);

  /** What egx count prints. Refuses a family that no machine would finish counting. */
  FamilySize count(ProgressListener progress);

  /** The size of a family, as one object of JSON and as named lines. */
  record FamilySize(Map<String, @Nullable Object> json, Map<String, String> lines) {
    /** Starts with values that only the JSON has. */
    public FamilySize(Map<String, @Nullable Object> json) {
      this(json, new LinkedHashMap<>());
    }

    /** Adds a number to both forms. */
    public FamilySize add(String name, Number number) {
      json.put(name, number);
      lines.put(name, Text.number(number));
      return this;
    }
  }

  /** The checks of verify that stand for completeness, where no formula does. */
  default List<Check> familyChecks(RunGroup group) {
    return List.of();
  }

  /** Generates and solves the classes of a span. A family with counters stores them here. */
  default void run(Span span, long route, UnitOutput output) {
    enumeration().run(span, output.settings(), route, output);
  }

  /** The task of a sweep's work unit. */
  record SpanTask(Span span) implements Task {
    @Override
    public void solve(Subject subject, long route, UnitOutput output) {
      ((Sweep) subject).run(span, route, output);
    }
  }

  @Override
  default Plan plan(ProgressListener progress) {
    List<Plan.Cut> cuts =
        enumeration().cuts(progress).stream()
            .map(cut -> new Plan.Cut(cut.hullKey(), cut.others()))
            .toList();
    return new Plan(cuts.size() + 1, cuts, 0);
  }

  @Override
  default Task task(Plan plan, int unit) {
    return new SpanTask(span(plan, unit));
  }

  static Span span(Plan plan, int unit) {
    return new Span(
        unit == 0 ? Position.START : position(plan.cuts().get(unit - 1)),
        unit == plan.units() - 1 ? Position.END : position(plan.cuts().get(unit)));
  }

  private static Position position(Plan.Cut cut) {
    return new Position(cut.vertices(), cut.others());
  }

  @Override
  default Optional<String> forecast(Plan plan, Console console) {
    return plan.units() / parameters().shards() < LONG_RUN_UNITS
        ? Optional.empty()
        : Optional.of(Forecast.estimate(this, console).describe());
  }

  @Override
  default VerdictText verdictText(Totals totals) {
    return new SweepVerdictText(this, totals);
  }

  @Override
  default List<Check> checks(RunGroup group) {
    List<Check> checks = new ArrayList<>(familyChecks(group));
    if (parameters().pruned()) {
      checks.add(
          new Check("intervals", false, effort -> new IntervalAudit(group, this, effort).run()));
    }
    return checks;
  }

  /** Finds the row's class in the enumeration without listing, and compares its place. */
  @Override
  default Optional<String> objectionToRow(Plan plan, int unit, SemigroupRow row) {
    List<Enumeration.Place> places = enumeration().locate(naming().generators(row));
    if (places.size() != 1) {
      return Optional.of("the enumeration lists it " + places.size() + " times");
    }
    Enumeration.Place place = places.get(0);
    if (!place.label().equals(naming().label(row))) {
      return Optional.of("its " + description().singular() + " has the label " + place.label());
    }
    if (place.orbitSize() != row.orbitSize()) {
      return Optional.of(
          Text.format(
              "the orbit size is stored as %d but recomputed as %d",
              row.orbitSize(), place.orbitSize()));
    }
    return place.within().test(span(plan, unit))
        ? Optional.empty()
        : Optional.of("it does not belong to work unit " + unit);
  }

  /** Refuses the family if the forecast is beyond any machine. The advice follows the reason. */
  default void requireAtMostMaxHours(double seconds, String advice) {
    if (!(seconds / 3600 <= MAX_CORE_HOURS)) {
      throw new UsageException(
          Text.format(
              "%s is forecast to need more than %,d core-hours%s",
              description().scope(), MAX_CORE_HOURS, advice));
    }
  }

  /** Describes the filters on the number of generators, as far as they leave something out. */
  static String describeFilters(int least, int leastOfAll, int most, int mostOfAll) {
    return (least > leastOfAll ? ", at least " + least + " generators" : "")
        + (most < mostOfAll ? ", at most " + most + " generators" : "");
  }
}
