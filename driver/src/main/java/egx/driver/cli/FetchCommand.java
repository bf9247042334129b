package egx.driver.cli;

import egx.driver.command.Subcommand;
import egx.driver.io.ExitCode;
import egx.driver.io.Parallel;
import egx.driver.io.Text;
import egx.driver.job.StoredRun;
import egx.driver.storage.Outputs;
import egx.driver.storage.Stores;
import egx.results.run.Run;
import egx.results.run.RunCopy;
import egx.results.store.Store;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Copies runs from the storage of a cluster. */
@Command(description = "Copy complete runs, for example from HDFS or S3, and check each file.")
final class FetchCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "PATH",
      description = "A run, or a folder of runs or shards, as a path or a Hadoop URI.")
  String path = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the copy. A copy that was cut short goes on.")
  String out = "";

  @Override
  public Integer call() throws IOException {
    Store from = Stores.open(path);
    Store to = Outputs.folder(out, "parquet");
    List<RunCopy> copies = new ArrayList<>();
    for (StoredRun stored : registry.runsAt(List.of(from))) {
      for (Run run : stored.group().runs()) {
        String below = run.store().locate("").substring(from.locate("").length());
        copies.add(new RunCopy(run, to.child(below.replaceFirst("^/", ""))));
      }
    }
    int threads = Math.max(from.requestsAtOnce(), to.requestsAtOnce());
    for (RunCopy copy : copies) {
      Parallel.map(copy.files(), copy::copy, threads, "files", console);
      copy.finish();
    }
    console.note("copied " + Text.count(copies.size(), "run") + " to " + out);
    return ExitCode.DONE;
  }
}
