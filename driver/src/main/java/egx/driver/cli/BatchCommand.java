package egx.driver.cli;

import egx.driver.input.Entry;
import egx.driver.input.Source;
import egx.driver.io.Console;
import egx.driver.io.UsageException;
import egx.driver.run.BatchJob;
import egx.driver.storage.Stores;
import egx.results.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs a user's list. */
@Command(
    description = "Compute your own list of homogeneous semigroups, on Spark.",
    sortOptions = false)
final class BatchCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "One semigroup a line; - is standard input.")
  String file = "";

  @Mixin InputOptions inputOptions;
  @Mixin JobOptions jobOptions;

  BatchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String text;
    try (InputStream in =
        Store.isUri(file) ? Stores.at(file).open("") : Source.open(file, console.in())) {
      text = Source.decode(Source.readLimited(in));
    }
    List<Entry> entries = inputOptions.read(text, file);
    if (entries.size() == 1 && entries.get(0).isTooLarge()) {
      throw new UsageException(String.valueOf(entries.get(0).problem()));
    }
    return jobOptions.run(
        new BatchJob(
            jobOptions.parameters(null, null, null, BatchJob.describe(entries), false, 0, 1),
            entries),
        console);
  }
}
