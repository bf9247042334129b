package egx.driver.run;

import egx.results.Parameters;
import egx.results.Plan;
import egx.results.table.SemigroupRow;
import java.util.Optional;

/** What is particular to a sweep, a sample or a batch. */
public interface Job {
  /** The job of a stored run; empty for a batch, whose input is not stored. */
  static Optional<Job> of(Parameters parameters) {
    if (parameters.byDegree() != null) {
      return Optional.of(new VarietyJob(parameters));
    }
    if (parameters.pruned()) {
      return Optional.of(new PrunedJob(parameters));
    }
    return parameters.batch() != null
        ? Optional.empty()
        : Optional.of(
            parameters.sweep() != null ? new SweepJob(parameters) : new SampleJob(parameters));
  }

  Parameters parameters();

  /** Cuts the job into units, in a way that depends on the parameters alone. */
  Plan plan();

  Task task(Plan plan, int unit);

  /** How a row fails to name a semigroup of this unit, in the job's own way, if it does. */
  default Optional<String> misnaming(Plan plan, int unit, SemigroupRow row) {
    return Optional.empty();
  }

  /** What to tell the user before a job with this plan starts. */
  default Optional<String> forecast(Plan plan) {
    return Optional.empty();
  }
}
