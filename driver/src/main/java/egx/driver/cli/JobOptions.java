package egx.driver.cli;

import egx.compute.bulk.Settings;
import egx.driver.io.Console;
import egx.driver.io.UsageException;
import egx.driver.run.Job;
import egx.driver.spark.JobRunner;
import egx.driver.spark.Spark;
import egx.results.Parameters;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every Spark job. */
final class JobOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder or Hadoop URI for the tables. A run that is there goes on.")
  String out = "";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master (default: local, on all cores; local[2] uses two).")
  @Nullable String master;

  @Option(
      names = "--char",
      paramLabel = "P",
      description = "The characteristic of the field (default: 0).")
  int characteristic;

  @Option(
      names = "--properties",
      description = "Also compute depth, Cohen-Macaulay, Gorenstein and the other ring properties.")
  boolean properties;

  @Option(
      names = "--max-slack",
      paramLabel = "K",
      description = "Store only rows with degree - codim - reg at most K.")
  @Nullable Long maxSlack;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "The time for one semigroup, after which it is undecided (default: 600).")
  Duration timeout = Duration.ofMinutes(10);

  @Option(names = "--ui", description = "Serve Spark's web interface during the run.")
  boolean ui;

  Parameters parameters(
      Parameters.@Nullable Sweep sweep,
      Parameters.@Nullable ByDegree byDegree,
      Parameters.@Nullable Sample sample,
      Parameters.@Nullable Batch batch,
      boolean pruned,
      int shard,
      int shards) {
    return new Parameters(
        sweep,
        byDegree,
        sample,
        batch,
        new Settings(characteristic, properties, timeout).characteristic(),
        properties,
        pruned && maxSlack == null ? Long.valueOf(0) : maxSlack,
        pruned,
        timeout.toMillis(),
        shard,
        shards);
  }

  int run(Job job, Console console) throws IOException {
    if (out.isBlank()) {
      throw new UsageException("--out DIR is missing: name a folder for the tables");
    }
    try (Spark spark = new Spark(master, ui)) {
      return new JobRunner(job, out, spark, console).run();
    }
  }
}
