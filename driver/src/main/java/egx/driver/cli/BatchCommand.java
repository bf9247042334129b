package egx.driver.cli;

import egx.driver.input.Entry;
import egx.driver.input.Source;
import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.run.Workers;
import egx.driver.storage.Stores;
import egx.driver.subject.Batch;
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
  private final Workers.Factory workers;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "One semigroup a line; - is standard input.")
  String file = "";

  @Mixin InputOptions inputOptions;
  @Mixin JobOptions jobOptions;

  BatchCommand(Console console, Workers.Factory workers) {
    this.workers = workers;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    inputOptions.columns = jobOptions.columns.takeBare();
    console.doing("reading the input");
    String text;
    try (InputStream in =
        Store.isUri(file) ? Stores.at(file).open("") : Source.open(file, console.in())) {
      text = Source.decode(Source.readLimited(in));
    }
    List<Entry> entries = inputOptions.read(text, file, jobOptions.timeout);
    if (entries.stream().allMatch(entry -> entry.problem() != null)) {
      throw new UsageException(
          (entries.size() == 1
                  ? ""
                  : "none of the "
                      + Text.number(entries.size())
                      + " entries can be read; the first, ")
              + entries.get(0).problem());
    }
    return jobOptions.run(
        new Batch(jobOptions.parameters(Batch.spec(entries)), entries), workers, console);
  }
}
