package egx.driver.spark;

import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Failures;
import egx.driver.io.Launch;
import egx.driver.io.Parallel;
import egx.driver.io.Progress;
import egx.driver.io.Resources;
import egx.driver.io.Text;
import egx.driver.run.Assignment;
import egx.driver.run.Job;
import egx.driver.run.Scope;
import egx.driver.run.Verdict;
import egx.driver.storage.Stores;
import egx.results.Plan;
import egx.results.Run;
import egx.results.RunWriter;
import egx.results.UnitResult;
import egx.results.store.Store;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.hadoop.util.ShutdownHookManager;

/** Takes a job from wherever its folder stands to complete tables and a verdict. */
public final class JobRunner {
  private static final String PLANNING =
      "cutting the family into work units; for a large one this takes minutes";
  private static final String RESUME =
      "The finished work is kept; run the same command again to go on.";

  private final Job job;
  private final String out;
  private final Spark spark;
  private final Console console;
  private volatile boolean stopping;

  public JobRunner(Job job, String out, Spark spark, Console console) {
    this.job = job;
    this.out = out;
    this.spark = spark;
    this.console = console;
  }

  /** Gives the exit code. */
  public int run() throws IOException {
    if (Launch.isSubmitted()) {
      // A cluster manager waits only so long for a context, and planning can take longer.
      spark.context();
    }
    Store store = Stores.at(out);
    if (RunWriter.isDone(store, job.parameters())) {
      console.note(out + " is already complete");
    } else if (!computeUntilStopped(store)) {
      return ExitCode.FAILED;
    }
    return new Verdict(Run.open(store), out, console).print();
  }

  /**
   * On Ctrl-C, the hook holds the process until the commit in hand is written and the folder is
   * given up. It runs before the hooks that stop Spark and close Hadoop's file systems.
   */
  private boolean computeUntilStopped(Store store) throws IOException {
    CountDownLatch ended = new CountDownLatch(1);
    Runnable hook = () -> stop(ended);
    ShutdownHookManager hooks = ShutdownHookManager.get();
    hooks.addShutdownHook(hook, Integer.MAX_VALUE, 1, TimeUnit.MINUTES);
    try {
      compute(store);
    } catch (IOException | RuntimeException e) {
      if (!stopping) {
        throw e;
      }
    } finally {
      ended.countDown();
      if (!hooks.isShutdownInProgress()) {
        hooks.removeShutdownHook(hook);
      }
    }
    return !stopping;
  }

  private void stop(CountDownLatch ended) {
    stopping = true;
    try {
      ended.await(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    console.note("stopped. " + RESUME);
  }

  private void compute(Store store) throws IOException {
    Supplier<Plan> planner = job::plan;
    if (!Run.isAt(store)) {
      planner = Parallel.begin(planner, Duration.ofSeconds(5), () -> console.note(PLANNING));
      // A bad master must be found before the folder is made.
      spark.context();
    }
    try (RunWriter writer =
        RunWriter.open(store, job.parameters(), Resources.build(), planner, console::note)) {
      try {
        runPending(writer, store);
      } catch (IOException e) {
        throw new IOException(Failures.describe(e) + ". " + RESUME, e);
      } finally {
        // No surplus attempt may outlive the clearing of the work folder.
        spark.close();
      }
      if (!stopping) {
        Optional<String> mismatch = Scope.mismatch(job.parameters(), writer.committed());
        if (mismatch.isPresent()) {
          throw new IllegalStateException(
              mismatch.get() + ", so the run is not marked complete; please report this");
        }
        writer.complete();
      }
    }
  }

  private void runPending(RunWriter writer, Store store) throws IOException {
    List<Integer> pending = new ArrayList<>(writer.pending());
    int done = writer.committed().size();
    if (pending.isEmpty()) {
      return;
    }
    console.note(
        Scope.title(job.parameters())
            + ": "
            + Text.count(pending.size(), "work unit", "work units")
            + (done > 0 ? " left; going on from " + Text.number(done) + " that are done" : ""));
    job.forecast(writer.plan()).ifPresent(console::note);
    if (spark.context().sc().uiWebUrl().isDefined()) {
      console.note("Spark's interface is at " + spark.context().sc().uiWebUrl().get());
    }
    // Neighbouring units are alike; in a fixed random order the rate so far predicts the rest.
    Collections.shuffle(pending, new Random(0));
    UnitStream stream =
        new UnitStream(
            spark.context(),
            pending.stream().map(unit -> Assignment.of(job, writer.plan(), unit)).iterator(),
            store);
    try (Progress progress =
        new Progress(console, "units", done, pending.size(), System::nanoTime)) {
      for (int left = pending.size(); left > 0 && !stopping; progress.show()) {
        UnitResult result = stream.poll();
        if (result != null) {
          writer.commit(result);
          progress.add(job.parameters().pruned() ? 0 : result.record().totals().allClasses());
          left--;
        }
      }
    }
  }
}
