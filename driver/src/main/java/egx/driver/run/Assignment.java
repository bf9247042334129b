package egx.driver.run;

import egx.compute.bulk.Settings;
import egx.driver.io.Failures;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.Run;
import egx.results.UnitResult;
import egx.results.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What an executor receives: one task, and how to run it.
 *
 * @param units the size of the whole plan
 */
public record Assignment(Parameters parameters, int unit, int units, Task task) {
  public static Assignment of(Job job, Plan plan, int unit) {
    return new Assignment(job.parameters(), unit, plan.units(), job.task(plan, unit));
  }

  public static Settings settings(Parameters parameters) {
    return new Settings(
        parameters.characteristic(),
        parameters.properties(),
        Duration.ofMillis(parameters.timeoutMillis()));
  }

  /** One attempt. Only the driver's commit makes its rows count. */
  public UnitResult run(Store store) throws IOException {
    try (PartFile part = new PartFile(parameters, store, Run.attemptName(unit))) {
      UnitOutput output = new UnitOutput(this, part::write);
      task.solve(settings(parameters), output);
      return output.finish(part.finish(), part.content());
    } catch (UncheckedIOException e) {
      throw cannotWrite(store, e.getCause());
    } catch (IOException e) {
      throw cannotWrite(store, e);
    }
  }

  /** The unit once more, {@link Task#solveAnew by another route}, and without writing anything. */
  public UnitResult runAnew(long seed) {
    UnitOutput output = new UnitOutput(this, row -> {});
    task.solveAnew(settings(parameters), output, seed);
    return output.finish(null, null);
  }

  private static IOException cannotWrite(Store store, @Nullable IOException cause) {
    return new IOException(
        "cannot write to "
            + store.locate("")
            + ": "
            + (cause == null ? "" : Failures.describe(cause)),
        cause);
  }
}
