package egx.driver.job;

import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Failures;
import egx.driver.io.Parallel;
import egx.driver.io.Progress;
import egx.driver.io.Resources;
import egx.driver.io.Text;
import egx.driver.storage.DamagedFiles;
import egx.driver.storage.Outputs;
import egx.results.run.Plan;
import egx.results.run.Run;
import egx.results.run.RunWriter;
import egx.results.run.UnitRecord;
import egx.results.run.UnitResult;
import egx.results.store.Requests;
import egx.results.store.Store;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.hadoop.util.ShutdownHookManager;
import org.jspecify.annotations.Nullable;

/** Takes a job from wherever its folder stands to complete tables and a verdict. */
public final class JobRunner {
  private static final String RESUME =
      "The finished work is kept; run the same command again to go on.";

  private final Subject subject;
  private final Registry registry;
  private final String out;
  private final Store store;

  /** Whether the folder held a run before this process. */
  private final boolean found;

  private final Workers workers;
  private final Console console;
  private final @Nullable BestRow bestRow;
  private volatile boolean stopping;

  /** Prepares a job for the folder {@code out}. */
  public JobRunner(Subject asked, Registry registry, String out, Workers workers, Console console)
      throws IOException {
    this.registry = registry;
    this.out = out;
    this.workers = workers;
    this.console = console;
    store = Outputs.folder(out, "parquet");
    found = Run.existsIn(store);
    subject = found ? asked.asStored(Run.readManifest(store).parameters()) : asked;
    bestRow = subject.newBestRow().orElse(null);
  }

  /** Runs the job, and returns the exit code. */
  public int run() throws IOException {
    boolean done = RunWriter.isDone(store, subject.parameters());
    if (!done && !computeUntilStopped()) {
      return ExitCode.FAILED;
    }
    Run run = Run.open(store);
    if (found) {
      // No verdict rests on files that have changed since an earlier process wrote them.
      DamagedFiles.require(run, console);
      requireWhole(run.units(), out + " is marked complete, but ", "; egx verify says more");
    }
    if (done) {
      console.note(out + " is already complete");
    }
    return new Verdict(run, subject, console).print(out);
  }

  private void requireWhole(List<UnitRecord> units, String before, String after) {
    Optional<String> mismatch = subject.mismatch(units);
    if (mismatch.isPresent()) {
      throw new IllegalStateException(before + mismatch.get() + after);
    }
  }

  /**
   * On Ctrl-C, the hook holds the process until the commits in hand are written and the folder is
   * given up. It runs before the hooks that stop Spark and close Hadoop's file systems.
   */
  private boolean computeUntilStopped() throws IOException {
    CountDownLatch ended = new CountDownLatch(1);
    Runnable hook = () -> stop(ended);
    ShutdownHookManager hooks = ShutdownHookManager.get();
    hooks.addShutdownHook(hook, Integer.MAX_VALUE, 1, TimeUnit.MINUTES);
    try {
      compute();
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

  private void compute() throws IOException {
    Supplier<Plan> planner = this::plan;
    if (!Run.existsIn(store)) {
      planner = Parallel.inBackground(planner);
      // A bad master must be found before the folder is made.
      workers.start();
    }
    try (RunWriter writer =
        new RunWriter(
            store,
            subject.parameters(),
            subject.layout(),
            Resources.build(),
            planner,
            console::note)) {
      try {
        runPending(writer);
      } catch (IOException e) {
        throw new IOException(Failures.describe(e) + ". " + RESUME, e);
      } finally {
        // No surplus attempt may outlive the clearing of the work folder.
        workers.close();
      }
      if (!stopping) {
        requireWhole(
            writer.run().units(), "", ", so the run is not marked complete; please report this");
        console.setActivity("writing the tables");
        writer.complete();
      }
    }
  }

  private Plan plan() {
    try (Progress progress = new Progress(console, System::nanoTime)) {
      return subject.plan(progress);
    }
  }

  private void runPending(RunWriter writer) throws IOException {
    List<Integer> pending = new ArrayList<>(writer.pending());
    Run run = writer.run();
    int done = run.units().size();
    if (pending.isEmpty()) {
      return;
    }
    String units = Text.count(pending.size(), "work unit");
    String resumed = " left; going on from " + Text.number(done) + " that are done";
    console.note(subject.title() + ": " + units + (done > 0 ? resumed : ""));
    Plan plan = run.plan();
    subject.forecast(plan, console).ifPresent(console::note);

    // Neighbouring units are alike; in a fixed random order the rate so far predicts the rest.
    Collections.shuffle(pending, new Random(0));
    showBest(run, run.units());
    Iterator<Assignment> assignments =
        pending.stream().map(unit -> Assignment.of(subject, run.manifest(), plan, unit)).iterator();
    Workers.Arrivals stream = workers.run(assignments, registry, store, console);
    try (Progress progress = new Progress(console, System::nanoTime);
        Requests<UnitRecord> commits = new Requests<>(store, unit -> show(run, unit, progress))) {
      progress.resume("units", done, pending.size());
      for (int left = pending.size(); left > 0 && !stopping; progress.show()) {
        UnitResult result = stream.poll();
        if (result != null) {
          commits.add(() -> writer.commit(result));
          left--;
        }
        commits.receive(pending.size());
      }
      commits.receive(0);
    }
  }

  private void show(Run run, UnitRecord committed, Progress progress) throws IOException {
    progress.add(run.parameters().pruned() ? 0 : committed.totals().allClasses());
    showBest(run, List.of(committed));
  }

  private void showBest(Run run, List<UnitRecord> committed) throws IOException {
    if (bestRow != null) {
      bestRow.offerAll(run, committed).ifPresent(best -> console.note("best so far: " + best));
    }
  }
}
