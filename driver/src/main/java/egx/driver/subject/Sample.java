package egx.driver.subject;

import egx.compute.Semigroups;
import egx.compute.TooLargeException;
import egx.driver.io.Text;
import egx.driver.run.Census;
import egx.driver.run.Job;
import egx.driver.run.Naming;
import egx.driver.run.Subject;
import egx.driver.run.Task;
import egx.driver.run.UnitOutput;
import egx.driver.run.Wording;
import egx.enumerate.Meter;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.Spec;
import egx.results.Totals;
import egx.results.table.UndecidedRow;
import java.util.Optional;

/** Seeded random semigroups. Each depends on the seed and its own number, not on its unit. */
public final class Sample implements Subject, Job {
  static final String KIND = "sample";

  /** What is drawn. */
  public record Draws(int d, int alpha, int codim, long count, long seed, boolean purePowers) {
    public Spec spec() {
      return Spec.of(KIND, this);
    }

    /** The semigroup with this number, counting from 1. */
    public long[][] draw(long number) {
      // The product wraps on purpose: it only spreads the seeds far apart.
      return Semigroups.random(d, alpha, codim, purePowers, seed * 0xD1342543DE82EF95L + number);
    }
  }

  private final Parameters parameters;
  private final Draws draws;

  Sample(Parameters parameters) {
    this.parameters = parameters;
    draws = parameters.subject().as(Draws.class);
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Wording wording() {
    return Wording.ofList(
        "a sample of "
            + Text.number(draws.count)
            + " with d="
            + draws.d
            + ", alpha="
            + draws.alpha
            + ", codim "
            + draws.codim
            + (draws.purePowers ? ", the pure powers" : "")
            + ", seed "
            + draws.seed,
        draws.d,
        draws.alpha);
  }

  @Override
  public Naming naming() {
    return Naming.TEXT;
  }

  @Override
  public Census census(Totals totals) {
    return Census.ofEntries(draws.count);
  }

  @Override
  public Optional<Job> job() {
    return Optional.of(this);
  }

  @Override
  public Plan plan(Meter meter) {
    return Job.evenPlan(draws.count, LEAST_UNITS, draws.count);
  }

  @Override
  public Task task(Plan plan, int unit) {
    long before = unit * plan.unitSize();
    return new Numbers(draws, before + 1, before + Math.min(plan.unitSize(), draws.count - before));
  }

  /** The semigroups numbered first to last. */
  public record Numbers(Draws draws, long first, long last) implements Task {
    @Override
    public void solve(Subject subject, long route, UnitOutput output) {
      for (long number = first; number <= last; number++) {
        String label = "sample-" + number;
        try {
          output.solveAlone(label, draws.draw(number));
        } catch (TooLargeException e) {
          output.addUndecided(new UndecidedRow(label, "", 1, String.valueOf(e.getMessage())));
        }
      }
    }
  }
}
