package egx.driver.run;

import egx.compute.Semigroups;
import egx.compute.bulk.Settings;
import egx.results.Parameters;
import egx.results.Plan;
import java.util.List;
import java.util.Objects;

/** Seeded random semigroups. Each depends on the seed and its own number, not on its unit. */
public final class SampleJob implements Job {
  private final Parameters parameters;
  private final Parameters.Sample sample;

  public SampleJob(Parameters parameters) {
    this.parameters = parameters;
    sample = Objects.requireNonNull(parameters.sample());
  }

  /** The semigroup with this number, counting from 1. */
  public static long[][] draw(Parameters.Sample sample, long number) {
    // The product wraps on purpose: it only spreads the seeds far apart.
    long seed = sample.seed() * 0xD1342543DE82EF95L + number;
    return Semigroups.random(sample.d(), sample.alpha(), sample.codim(), sample.purePowers(), seed);
  }

  /** Units of equally many entries: at least 64 units, and more rather than long ones. */
  static Plan evenPlan(long entries) {
    long size = Math.max(Math.min((entries + 63) / 64, 2_000), 1 + entries / 20_000);
    return new Plan((int) (1 + (entries - 1) / size), List.of(), size);
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Plan plan() {
    return evenPlan(sample.count());
  }

  @Override
  public Task task(Plan plan, int unit) {
    long before = unit * plan.unitSize();
    return new Draws(
        sample, before + 1, before + Math.min(plan.unitSize(), sample.count() - before));
  }

  /** The semigroups numbered first to last. */
  public record Draws(Parameters.Sample sample, long first, long last) implements Task {
    @Override
    public void solve(Settings settings, UnitOutput output) {
      for (long number = first; number <= last; number++) {
        output.solveAlone("sample-" + number, draw(sample, number), settings);
      }
    }
  }
}
