package egx.driver.run;

import egx.driver.io.Console;
import egx.enumerate.Meter;
import egx.results.Plan;
import egx.results.table.SemigroupRow;
import java.util.List;
import java.util.Optional;

/** The work of a subject, in units. */
public interface Job {
  /** Cuts the job into units, in a way that depends on the parameters alone. */
  Plan plan(Meter meter);

  Task task(Plan plan, int unit);

  /** How a row fails to name a semigroup of this unit, in the job's own way, if it does. */
  default Optional<String> misnaming(Plan plan, int unit, SemigroupRow row) {
    return Optional.empty();
  }

  /** What to tell the user before a job with this plan starts. */
  default Optional<String> forecast(Plan plan, Console console) {
    return Optional.empty();
  }

  /** Units of equally many entries: at least 64 units, and more rather than long ones. */
  static Plan evenPlan(long entries) {
    long size = Math.max(Math.min((entries + 63) / 64, 2_000), 1 + entries / 20_000);
    return new Plan((int) (1 + (entries - 1) / size), List.of(), size);
  }
}
