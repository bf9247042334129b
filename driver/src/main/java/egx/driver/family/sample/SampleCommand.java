package egx.driver.family.sample;

import egx.driver.command.JobOptions;
import egx.driver.command.Subcommand;
import egx.driver.io.ExitCode;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.results.run.SubjectSpec;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes random semigroups. */
@Command(description = "Compute seeded random semigroups, on Spark.")
public final class SampleCommand extends Subcommand {
  @Mixin RandomOptions randomOptions;
  @Mixin JobOptions job;

  @Override
  public Integer call() throws IOException {
    return job.run(
        new RandomSample(job.parameters(SubjectSpec.of(RandomSample.KIND, randomOptions.draws()))),
        this);
  }

  /** Prints the semigroups of a sample, and computes nothing. */
  @Command(
      description = "Print the seeded random semigroups that `egx sample` computes, a line each.")
  public static final class RandomCommand extends Subcommand {
    @Mixin RandomOptions randomOptions;

    @Override
    public Integer call() {
      RandomSample.Draws draws = randomOptions.draws();
      for (long number = 1; number <= draws.count(); number++) {
        console.lineOrStop(Text.generators(draws.draw(number)));
      }
      return ExitCode.DONE;
    }
  }

  /** The options that name a seeded list of random semigroups. */
  static final class RandomOptions {
    @Option(names = "-d", required = true, paramLabel = "D", description = "The dimension.")
    int d;

    @Option(
        names = "--alpha",
        required = true,
        paramLabel = "A",
        description = "The coordinate sum of every generator.")
    int alpha;

    @Option(
        names = "--codim",
        required = true,
        paramLabel = "C",
        description = "The codimension: there are D + C generators.")
    int codim;

    @Option(names = "--count", paramLabel = "N", description = "How many to draw (default: 1).")
    long count = 1;

    @Option(names = "--seed", paramLabel = "S", description = "The seed (default: 0).")
    long seed;

    @Option(
        names = "--pure-powers",
        description = "Include every alpha*e_i, so that the cone is simplicial.")
    boolean purePowers;

    RandomSample.Draws draws() {
      if (count < 1) {
        throw new UsageException("--count must be at least 1, not " + count);
      }
      RandomSample.Draws draws = new RandomSample.Draws(d, alpha, codim, count, seed, purePowers);
      // One draw reports impossible parameters before anything is written.
      draws.draw(1);
      return draws;
    }
  }
}
