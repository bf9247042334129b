package egx.driver.cli;

import egx.driver.command.Subcommand;
import egx.driver.family.sweep.PublishedVerifier;
import egx.driver.io.ExitCode;
import egx.driver.io.UsageException;
import egx.driver.job.Check;
import egx.driver.job.StoredRun;
import egx.driver.published.Published;
import egx.driver.storage.Stores;
import egx.driver.verify.Verifier;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Checks stored results. */
@Command(
    description = "Check a run, or a folder of runs or shards, from checksums to recomputation.")
final class VerifyCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "DIR",
      description = "A folder, a Hadoop URI, the word published, or published/NAME.")
  String path = "";

  @Option(
      names = "--sample",
      paramLabel = "N",
      description =
          "How many semigroups of each sort to recompute (default: 100, or 10 in each published"
              + " family). One work unit is run again for every 50, and twice as many are drawn at"
              + " each slack near the bound.")
  @Nullable Integer sample;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of that sample (default: 0).")
  long seed;

  @Override
  public Integer call() throws IOException {
    Optional<Published> published = Published.namedBy(path);
    int size = Objects.requireNonNullElse(sample, published.isPresent() ? 10 : 100);
    if (size < 0) {
      throw new UsageException("--sample must not be negative");
    }
    Check.Effort effort = new Check.Effort(size, seed, console);
    if (published.isPresent()) {
      boolean passed = PublishedVerifier.run(published.get(), registry, effort);
      return passed ? ExitCode.DONE : ExitCode.FAILED;
    }
    boolean failed = false;
    boolean counterexample = false;
    boolean refuted = false;
    for (StoredRun stored : registry.runsAt(List.of(Stores.open(path)))) {
      failed |= !new Verifier(stored, effort).run(check -> true);
      counterexample |= stored.group().totals().counterexamples() > 0;
      refuted |= stored.group().totals().outcomesOrNone().failures() > 0;
      console.flush();
    }
    if (failed || counterexample) {
      return failed ? ExitCode.FAILED : ExitCode.COUNTEREXAMPLE;
    }
    return refuted ? ExitCode.CONJECTURE_FAILS : ExitCode.DONE;
  }
}
