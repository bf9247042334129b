package egx.driver.cli;

import egx.driver.io.Console;
import egx.driver.run.SampleJob;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs random semigroups. */
@Command(description = "Compute seeded random semigroups, on Spark.", sortOptions = false)
final class SampleCommand implements Callable<Integer> {
  private final Console console;
  @Mixin RandomOptions randomOptions;
  @Mixin JobOptions jobOptions;

  SampleCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return jobOptions.run(
        new SampleJob(jobOptions.parameters(null, null, randomOptions.sample(), null, false, 0, 1)),
        console);
  }
}
