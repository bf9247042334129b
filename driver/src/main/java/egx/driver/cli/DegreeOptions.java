package egx.driver.cli;

import egx.driver.io.UsageException;
import egx.enumerate.varieties.Varieties;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the varieties up to a degree, in place of d and alpha. */
final class DegreeOptions {
  @Option(
      names = "--dim",
      paramLabel = "R",
      description =
          "In place of -d and --alpha: the varieties whose ring has this dimension, each once.")
  @Nullable Integer dim;

  @Option(names = "--max-degree", paramLabel = "N", description = "Their highest degree.")
  @Nullable Integer maxDegree;

  /** Empty if neither option is given. */
  Optional<Varieties> varieties(FamilyOptions filters) {
    if (dim == null && maxDegree == null) {
      return Optional.empty();
    }
    if (filters.coordinates != null || filters.sum != null || filters.purePowers) {
      throw new UsageException(
          "--dim and --max-degree name varieties, which have no -d, --alpha or --pure-powers");
    }
    if (dim == null || maxDegree == null) {
      throw new UsageException(
          (dim == null ? "--dim" : "--max-degree")
              + " is missing: name varieties with --dim R --max-degree N");
    }
    int most = (int) Math.min(filters.mostGenerators(dim), (long) dim + maxDegree - 1);
    int least = Math.max(dim, filters.minGenerators);
    Varieties varieties = new Varieties(dim, maxDegree, least, most);
    if (least > most) {
      throw new UsageException(
          "the filters leave no variety: it would need at least "
              + least
              + " and at most "
              + most
              + " generators");
    }
    return Optional.of(varieties);
  }
}
