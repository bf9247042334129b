package egx.driver.run;

import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.enumerate.Position;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.table.SemigroupRow;
import java.util.List;
import java.util.Optional;

/** A sweep: its units are the ranges between some positions in the order of enumeration. */
public abstract class RangeJob implements Job {
  /** From about five core-minutes on, the few seconds of an estimate are worth spending. */
  private static final int LONG_RUN_UNITS = 150;

  private static final long MAX_CORE_HOURS = 10_000_000;

  final Parameters parameters;

  RangeJob(Parameters parameters) {
    this.parameters = parameters;
  }

  /** The positions between the units, ascending. */
  abstract List<Position> cuts();

  abstract Task task(Position start, Position end);

  /** The cost of the shard, from timing a sample. */
  public abstract Estimate estimate();

  @Override
  public final Parameters parameters() {
    return parameters;
  }

  @Override
  public final Plan plan() {
    List<Plan.Cut> cuts =
        cuts().stream().map(cut -> new Plan.Cut(cut.vertices(), cut.others())).toList();
    return new Plan(cuts.size() + 1, cuts, 0);
  }

  @Override
  public final Task task(Plan plan, int unit) {
    return task(boundary(plan, unit), boundary(plan, unit + 1));
  }

  /** Where a unit starts. */
  static Position boundary(Plan plan, int unit) {
    if (unit == 0 || unit == plan.units()) {
      return unit == 0 ? Position.START : Position.END;
    }
    Plan.Cut cut = plan.cuts().get(unit - 1);
    return new Position(cut.vertices(), cut.others());
  }

  @Override
  public final Optional<String> forecast(Plan plan) {
    return plan.units() / parameters.shards() < LONG_RUN_UNITS
        ? Optional.empty()
        : Optional.of(estimate().describe());
  }

  /** What is wrong with a row that has the right label, given what the enumeration says of it. */
  static Optional<String> misplacement(SemigroupRow row, int orbitSize, int unit, boolean inUnit) {
    if (orbitSize != row.orbitSize()) {
      return Optional.of(
          "the orbit size is stored as " + row.orbitSize() + " but recomputed as " + orbitSize);
    }
    return inUnit ? Optional.empty() : Optional.of("it does not belong to work unit " + unit);
  }

  /** Refuses a family that no machine would finish. */
  static void requireFeasible(String title, double seconds, String advice) {
    if (!(seconds / 3600 <= MAX_CORE_HOURS)) {
      throw new UsageException(
          title
              + " is forecast to need more than "
              + Text.number(MAX_CORE_HOURS)
              + " core-hours"
              + advice);
    }
  }
}
