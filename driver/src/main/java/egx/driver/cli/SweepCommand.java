package egx.driver.cli;

import egx.driver.command.JobOptions;
import egx.driver.command.ShardOption;
import egx.driver.command.Subcommand;
import egx.driver.family.Families;
import egx.driver.family.sweep.Forecast;
import egx.driver.family.sweep.Sweep;
import egx.driver.io.ExitCode;
import egx.driver.io.Progress;
import egx.driver.io.UsageException;
import egx.results.run.SubjectSpec;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a family. */
@Command(
    description = "Compute every class of a family, or every variety up to a degree, on Spark.")
final class SweepCommand extends Subcommand {
  @Mixin Families.AllFamilyOptions familyOptions;
  @Mixin JobOptions job;

  @Option(
      names = "--prune",
      description =
          "Compute only the classes up to --max-slack (default: 0), and prove that all others have"
              + " more slack. The summary then counts only the stored classes.")
  boolean prune;

  @Mixin ShardOption shardOption;

  @Option(
      names = "--dry-run",
      description = "Estimate core-hours and disk from a sample, and write nothing.")
  boolean dryRun;

  @Override
  public Integer call() throws IOException {
    ShardOption.Shard shard = shardOption.shard();
    SubjectSpec family = familyOptions.shared.spec(job, console);
    Sweep sweep = (Sweep) registry.subject(job.parameters(family, prune, shard));
    if (prune && !sweep.canPrune()) {
      throw new UsageException(
          "--prune saves work among the subsets of one hull, which "
              + sweep.description().family()
              + " do not go through; leave it out, and store fewer rows with --max-slack");
    }
    try (Progress progress = new Progress(console, System::nanoTime)) {
      sweep.requireFeasible(false, progress);
    }
    if (dryRun) {
      console.line(sweep.title() + ": " + Forecast.estimate(sweep, console).describe());
      return ExitCode.DONE;
    }
    return job.run(sweep, this);
  }
}
