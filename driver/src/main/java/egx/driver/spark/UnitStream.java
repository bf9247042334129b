package egx.driver.spark;

import egx.driver.io.Failures;
import egx.driver.run.Assignment;
import egx.driver.run.PartFile;
import egx.driver.run.Workers;
import egx.driver.subject.Subjects;
import egx.results.UnitResult;
import egx.results.store.HadoopStore;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Runs assignments, a task each, and yields their results as they arrive. They go to Spark in
 * several jobs that overlap, and only as fast as the results are taken. So neither the driver's
 * memory nor the results of a job, which Spark limits, grow with the plan.
 */
final class UnitStream implements Workers.Arrivals {
  /** Several times what a unit returns: its counts, its samples and a small part. */
  private static final long RESULT_BYTES = 8L * PartFile.SMALL;

  private static final int MOST_UNITS_OF_A_JOB = 256;
  private static final int UNITS_AHEAD_OF_A_CORE = 4;

  private final JavaSparkContext spark;
  private final Iterator<Assignment> waiting;
  private final Attempt attempt;
  private final long unitsOfAJob;
  private final BlockingQueue<UnitResult> results = new LinkedBlockingQueue<>();
  private final List<SimpleFutureAction<BoxedUnit>> jobs = new ArrayList<>();

  /** The units that were submitted, and whose results have not been taken. */
  private int ahead;

  private @Nullable Throwable failure;

  UnitStream(JavaSparkContext spark, Iterator<Assignment> assignments, Store store) {
    this.spark = spark;
    waiting = assignments;
    String location = store.locate("");
    attempt =
        new Attempt(
            location,
            Store.isUri(location)
                ? new SerializableConfiguration(spark.hadoopConfiguration())
                : null);
    long limit = spark.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    unitsOfAJob =
        limit == 0
            ? MOST_UNITS_OF_A_JOB
            : Math.max(1, Math.min(MOST_UNITS_OF_A_JOB, limit / RESULT_BYTES));
    // An executor that ends a surplus or cancelled attempt should not wait for it to finish.
    spark.setInterruptOnCancel(true);
  }

  @Override
  public @Nullable UnitResult poll() throws IOException {
    dropEndedJobs();
    if (failure != null && results.isEmpty()) {
      throw new IOException(Failures.describe(failure));
    }
    while (failure == null && waiting.hasNext() && ahead < mostAhead()) {
      submit();
    }
    try {
      UnitResult result = results.poll(200, TimeUnit.MILLISECONDS);
      ahead -= result == null ? 0 : 1;
      return result;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  private long mostAhead() {
    return Math.max(2 * unitsOfAJob, (long) UNITS_AHEAD_OF_A_CORE * spark.defaultParallelism());
  }

  private void dropEndedJobs() {
    for (SimpleFutureAction<BoxedUnit> job : List.copyOf(jobs)) {
      if (job.isCompleted()) {
        jobs.remove(job);
        if (failure == null && job.value().get().isFailure()) {
          failure = job.value().get().failed().get();
          jobs.forEach(other -> other.cancel(Option.empty()));
        }
      }
    }
  }

  private void submit() {
    List<Assignment> assignments = new ArrayList<>();
    while (waiting.hasNext() && assignments.size() < unitsOfAJob) {
      assignments.add(waiting.next());
    }
    ahead += assignments.size();
    jobs.add(
        spark
            .sc()
            .submitJob(
                spark.parallelize(assignments, assignments.size()).rdd(),
                attempt,
                CollectionConverters.asScala(
                        IntStream.range(0, assignments.size()).<Object>mapToObj(i -> i).toList())
                    .toSeq(),
                (partition, result) -> {
                  results.add(result);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT));
  }

  private record Attempt(String location, @Nullable SerializableConfiguration hadoop)
      implements scala.Function1<scala.collection.Iterator<Assignment>, UnitResult>, Serializable {
    @Override
    public UnitResult apply(scala.collection.Iterator<Assignment> partition) {
      try {
        Assignment assignment = partition.next();
        return assignment.run(
            Subjects.of(assignment.parameters()),
            hadoop == null
                ? new LocalStore(Path.of(location))
                : HadoopStore.at(location, hadoop.value()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
