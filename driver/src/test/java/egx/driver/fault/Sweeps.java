package egx.driver.fault;

import egx.driver.io.Console;
import egx.driver.io.Parallel;
import egx.driver.io.Resources;
import egx.driver.run.Assignment;
import egx.driver.run.Job;
import egx.driver.run.SweepJob;
import egx.driver.run.VarietyJob;
import egx.enumerate.classes.Family;
import egx.enumerate.varieties.Varieties;
import egx.results.Parameters;
import egx.results.RunWriter;
import egx.results.UnitResult;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Writes a run as a job does, but without Spark and without the job's own last checks. */
public final class Sweeps {
  private Sweeps() {}

  /** The parameters of a whole family with {@code --max-slack 0}. */
  public static Parameters sharpOnly(int d, int alpha) {
    return job(Family.whole(d, alpha), 0, false).parameters();
  }

  public static Job job(Family family, long maxSlack, boolean pruned) {
    return Job.of(
            new Parameters(
                SweepJob.describe(family),
                null,
                null,
                null,
                0,
                false,
                maxSlack,
                pruned,
                600_000,
                0,
                1))
        .orElseThrow();
  }

  public static Job job(Varieties family, Long maxSlack, boolean pruned) {
    return Job.of(
            new Parameters(
                null,
                VarietyJob.describe(family),
                null,
                null,
                0,
                false,
                maxSlack,
                pruned,
                600_000,
                0,
                1))
        .orElseThrow();
  }

  /** The consumer may alter the units' results before they are committed. */
  public static void write(Path folder, Job job, Consumer<List<UnitResult>> alter)
      throws IOException {
    Store store = new LocalStore(folder);
    try (RunWriter writer =
        RunWriter.open(store, job.parameters(), Resources.build(), job::plan, note -> {})) {
      List<Callable<UnitResult>> steps = new ArrayList<>();
      writer
          .pending()
          .forEach(unit -> steps.add(() -> Assignment.of(job, writer.plan(), unit).run(store)));
      OutputStream nowhere = OutputStream.nullOutputStream();
      List<UnitResult> results =
          Parallel.run(
              steps, "units", new Console(InputStream.nullInputStream(), nowhere, nowhere, false));
      alter.accept(results);
      for (UnitResult result : results) {
        writer.commit(result);
      }
      writer.complete();
    }
  }
}
