package egx.driver.cli;

import egx.driver.UsageException;
import egx.enumerate.Family;
import picocli.CommandLine.Option;

/** The options that name a family and filter it. */
final class FamilyOptions {
  @Option(
      names = "-d",
      required = true,
      paramLabel = "D",
      description = "The number of coordinates.")
  int d;

  @Option(
      names = "--alpha",
      required = true,
      paramLabel = "A",
      description = "The coordinate sum of every generator.")
  int alpha;

  @Option(
      names = "--min-generators",
      paramLabel = "N",
      description = "Only sets of at least N generators.")
  int minGenerators = 1;

  @Option(
      names = "--max-generators",
      paramLabel = "N",
      description = "Only sets of at most N generators.")
  int maxGenerators = Integer.MAX_VALUE;

  @Option(
      names = "--max-codim",
      paramLabel = "C",
      description = "Only sets of at most D + C generators.")
  int maxCodim = Integer.MAX_VALUE;

  @Option(names = "--pure-powers", description = "Only sets that hold every alpha*e_i.")
  boolean purePowers;

  Family family() {
    int points = Family.pointCount(d, alpha);
    if (minGenerators < 0 || maxGenerators < 0 || maxCodim < 0) {
      throw new UsageException(
          "--min-generators, --max-generators and --max-codim must not be negative");
    }
    int most = (int) Math.min(Math.min(points, maxGenerators), (long) d + maxCodim);
    Family family = new Family(d, alpha, Math.max(1, minGenerators), most, purePowers);
    if (family.smallestSize() > most) {
      throw new UsageException(
          "the filters leave no set: it would need at least "
              + family.smallestSize()
              + " and at most "
              + most
              + " of the "
              + points
              + " points");
    }
    return family;
  }
}
