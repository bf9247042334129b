package egx.driver.job;

import egx.compute.internal.BulkSolver;
import egx.driver.Failures;
import egx.results.Parameters;
import egx.results.Run;
import egx.results.UnitResult;
import egx.results.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What an executor receives: one task, and how to run it. */
record Assignment(Parameters parameters, int unit, Task task) {
  static BulkSolver.Settings settings(Parameters parameters) {
    return new BulkSolver.Settings(
        parameters.characteristic(),
        parameters.properties(),
        Duration.ofMillis(parameters.timeoutMillis()));
  }

  /** One attempt. Its rows go to a file of its own, which only the driver's commit makes count. */
  UnitResult run(Store store) throws IOException {
    try (UnitOutput output = new UnitOutput(parameters, store, Run.attemptName(unit))) {
      task.solve(settings(parameters), output);
      return output.finish(unit);
    } catch (UncheckedIOException e) {
      throw cannotWrite(store, e.getCause());
    } catch (IOException e) {
      throw cannotWrite(store, e);
    }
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
