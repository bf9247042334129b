package egx.driver.job;

import egx.driver.io.Failures;
import egx.math.lattice.Hashes;
import egx.results.legacy.RunFormat;
import egx.results.run.Manifest;
import egx.results.run.Parameters;
import egx.results.run.Plan;
import egx.results.run.UnitResult;
import egx.results.store.Store;
import egx.results.table.Layout;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * What an executor receives: one task, and how to run it.
 *
 * @param format what the run contains, which may be less than today if an earlier release began it
 * @param units the size of the whole plan
 */
public record Assignment(
    Parameters parameters, RunFormat format, Layout layout, int unit, int units, Task task) {

  /** A unit of the plan of a stored run. */
  public static Assignment of(Subject subject, Manifest run, Plan plan, int unit) {
    Task task = subject.task(plan, unit);
    return new Assignment(
        subject.parameters(), run.format(), run.layout(), unit, plan.units(), task);
  }

  /** Makes one attempt at the unit. Its rows count only once the driver commits them. */
  public UnitResult run(Subject subject, Store store) throws IOException {
    try (AttemptFiles files = new AttemptFiles(layout, store, unit)) {
      UnitOutput output = new UnitOutput(this, subject, files::writeRow, files::writeUndecided);
      task.solve(subject, 0, output);
      return files.finish(output.finish());
    } catch (IOException | UncheckedIOException e) {
      throw new IOException("cannot write to " + store.locate("") + ": " + Failures.describe(e), e);
    }
  }

  /** Solves the unit again, by another route, and writes nothing. */
  public UnitResult runAgain(Subject subject, long seed) {
    UnitOutput output = new UnitOutput(this, subject, row -> {}, row -> {});
    task.solve(subject, Hashes.mix(seed, 0) | 1, output);
    return output.finish();
  }
}
