package egx.driver.job;

import egx.driver.Failures;
import egx.results.UnitResult;
import egx.results.store.HadoopStore;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** Runs assignments as one Spark job, a task each, and yields their results as they arrive. */
final class UnitStream {
  private final BlockingQueue<UnitResult> results = new LinkedBlockingQueue<>();
  private final SimpleFutureAction<BoxedUnit> job;

  UnitStream(JavaSparkContext spark, List<Assignment> assignments, Store store) {
    String location = store.locate("");
    // An executor that ends a surplus or cancelled attempt should not wait for it to finish.
    spark.setInterruptOnCancel(true);
    job =
        spark
            .sc()
            .submitJob(
                spark.parallelize(assignments, assignments.size()).rdd(),
                new Attempt(
                    location,
                    Store.isUri(location)
                        ? new SerializableConfiguration(spark.hadoopConfiguration())
                        : null),
                CollectionConverters.asScala(
                        IntStream.range(0, assignments.size()).<Object>mapToObj(i -> i).toList())
                    .toSeq(),
                (partition, result) -> {
                  results.add(result);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
  }

  /** The next result, or null if none comes within a moment. Throws once the job has failed. */
  @Nullable UnitResult poll() throws IOException {
    boolean ended = job.isCompleted();
    UnitResult result;
    try {
      result = results.poll(200, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
    if (result == null && ended) {
      throw new IOException(
          job.value().get().isFailure()
              ? Failures.describe(job.value().get().failed().get())
              : "Spark ended the job early");
    }
    return result;
  }

  private record Attempt(String location, @Nullable SerializableConfiguration hadoop)
      implements scala.Function1<scala.collection.Iterator<Assignment>, UnitResult>, Serializable {
    @Override
    public UnitResult apply(scala.collection.Iterator<Assignment> partition) {
      try {
        return partition
            .next()
            .run(
                hadoop == null
                    ? new LocalStore(Path.of(location))
                    : HadoopStore.at(location, hadoop.value()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
