package egx.driver.run;

import egx.compute.bulk.Settings;
import egx.enumerate.Position;
import egx.enumerate.classes.Burnside;
import egx.enumerate.classes.Classes;
import egx.enumerate.classes.Family;
import egx.enumerate.classes.Points;
import egx.enumerate.classes.PrunedPlanner;
import egx.enumerate.classes.PrunedUnit;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.table.SemigroupRow;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The classes of a family up to some slack, and a proof that all others have more. */
public final class PrunedJob extends RangeJob {
  private final Family family;

  PrunedJob(Parameters parameters) {
    super(parameters);
    family = SweepJob.family(Objects.requireNonNull(parameters.sweep()));
  }

  /** The job for a new run. It refuses a family that no machine would finish. */
  public static PrunedJob feasible(Parameters parameters) {
    PrunedJob job = new PrunedJob(parameters);
    requireFeasible(
        Scope.title(job.family),
        PrunedPlanner.roughSeconds(job.family),
        " even with --prune; shrink it with --max-codim, --max-generators, --min-generators or"
            + " --pure-powers, or use `egx sample`");
    return job;
  }

  @Override
  List<Position> cuts() {
    return PrunedPlanner.cuts(family);
  }

  @Override
  Task task(Position start, Position end) {
    return new Range(new PrunedUnit(family, start, end));
  }

  @Override
  public Estimate estimate() {
    return Estimate.ofHulls(this, PrunedPlanner.probes(family), Burnside.count(family).classes());
  }

  @Override
  public Optional<String> misnaming(Plan plan, int unit, SemigroupRow row) {
    PrunedUnit sets = new PrunedUnit(family, boundary(plan, unit), boundary(plan, unit + 1));
    return SweepJob.misnaming(family, row, unit, sets::holds);
  }

  /** The sets between two positions. */
  public record Range(PrunedUnit sets) implements Task {
    @Override
    public void solve(Settings settings, UnitOutput output) {
      prune(settings, output, 0);
    }

    /** The hulls are split into other intervals. */
    @Override
    public void solveAnew(Settings settings, UnitOutput output, long seed) {
      prune(settings, output, Hashes.mix(seed, 0) | 1);
    }

    private void prune(Settings settings, UnitOutput output, long seed) {
      Points points = Classes.of(sets.family().d(), sets.family().alpha()).points();
      sets.run(
          settings,
          output.slackLimit(),
          seed,
          output::arrive,
          output.pruning(points::label, (block, results) -> Answers.of(points, block, results)));
    }
  }
}
