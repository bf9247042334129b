package egx.driver.family.batch;

import egx.driver.command.InputOptions;
import egx.driver.command.JobOptions;
import egx.driver.command.Subcommand;
import egx.driver.io.UsageException;
import egx.driver.job.Subject;
import egx.driver.storage.Stores;
import egx.results.run.SubjectSpec;
import egx.results.store.Store;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs a user's list. */
@Command(description = "Compute your own list of homogeneous semigroups, on Spark.")
public final class BatchCommand extends Subcommand {
  private static final int UNITS_ON_A_CLUSTER = 2_000;

  @CommandLine.Parameters(
      paramLabel = "INPUT",
      description =
          "A list, also compressed, as CSV or as Parquet; a folder of such; or a run. It may be a"
              + " Hadoop URI, or - for standard input.")
  String file = "";

  @Mixin InputOptions inputOptions;
  @Mixin JobOptions job;

  @Override
  public Integer call() throws IOException {
    inputOptions.columns = job.takeBareColumns();
    job.addColumn(Batch.INDEX);
    Store out = Stores.open(job.out());
    if (!file.equals("-")
        && (out.locate("") + "/").startsWith(Stores.open(file).locate("") + "/")) {
      throw new UsageException(
          "--out lies within the input " + file + "; choose a folder beside it");
    }
    Optional<OldBatch> older = OldBatch.storedIn(out);
    console.setActivity("reading the input");
    try (Spool spool = new Spool()) {
      BatchInput entries = new BatchInput(spool, inputOptions, registry, console);
      SubjectSpec spec =
          older.isPresent() ? entries.read(file, older.get(), job.timeout) : entries.read(file);
      int units = job.isOnACluster() ? UNITS_ON_A_CLUSTER : Subject.LEAST_UNITS;
      return job.run(new Batch(job.parameters(spec), entries, units), this);
    }
  }
}
