package egx.driver.cli;

import egx.driver.input.Entry;
import egx.driver.input.Source;
import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.run.Workers;
import egx.driver.storage.Stores;
import egx.driver.subject.Batch;
import egx.results.Run;
import egx.results.Spec;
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
    if (entries.stream().allMatch(entry -> entry.cause() == Entry.Cause.MALFORMED)) {
      throw new UsageException(
          (entries.size() == 1
                  ? ""
                  : "none of the "
                      + Text.number(entries.size())
                      + " entries can be read; the first, ")
              + entries.get(0).problem());
    }
    Spec spec = Batch.spec(entries);
    if (inputOptions.polytope && !isStored(spec)) {
      spec = Batch.spec(entries.size(), "polytopes, " + inputOptions.orientation() + "\n" + text);
    }
    return jobOptions.run(new Batch(jobOptions.parameters(spec), entries), workers, console);
  }

  /** Before format version 3, polytopes too are known by their lattice points. */
  private boolean isStored(Spec spec) throws IOException {
    if (jobOptions.out.isBlank()) {
      return false;
    }
    Store store = Stores.at(jobOptions.out);
    return Run.isAt(store) && Run.open(store).parameters().subject().equals(spec);
  }
}
