package egx.driver.cli;

import egx.driver.io.UsageException;
import egx.enumerate.classes.Family;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a family and filter it. */
final class FamilyOptions {
  @Option(names = "-d", paramLabel = "D", description = "The number of coordinates.")
  @Nullable Integer coordinates;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The coordinate sum of every generator.")
  @Nullable Integer sum;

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
      description = "Only sets of at most D + C generators, which includes all of codimension C.")
  int maxCodim = Integer.MAX_VALUE;

  @Option(names = "--pure-powers", description = "Only sets that hold every alpha*e_i.")
  boolean purePowers;

  /** The most generators that the filters allow in a ring of this dimension. */
  int mostGenerators(int dim) {
    if (minGenerators < 0 || maxGenerators < 0 || maxCodim < 0) {
      throw new UsageException(
          "--min-generators, --max-generators and --max-codim must not be negative");
    }
    return (int) Math.min(maxGenerators, (long) dim + maxCodim);
  }

  Family family() {
    if (coordinates == null || sum == null) {
      throw new UsageException(
          (coordinates == null ? "-d" : "--alpha")
              + " is missing: name a family with -d D --alpha A");
    }
    int d = coordinates;
    int alpha = sum;
    int points = Family.pointCount(d, alpha);
    int most = Math.min(points, mostGenerators(d));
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
