package egx.driver.job;

import egx.results.Parameters;
import egx.results.Plan;
import java.util.Optional;

/** What is particular to a sweep, a sample or a batch. */
public interface Job {
  Parameters parameters();

  /** Cuts the job into units, in a way that depends on the parameters alone. */
  Plan plan();

  Task task(Plan plan, int unit);

  /** What to tell the user before a job with this plan starts. */
  default Optional<String> forecast(Plan plan) {
    return Optional.empty();
  }
}
