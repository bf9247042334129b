package egx.driver.family.varieties;

import egx.driver.family.sweep.FamilyOptions;
import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.enumerate.varieties.VarietyFamily;
import egx.results.run.SubjectSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the varieties up to a degree. */
public final class VarietyOptions implements FamilyOptions.Group {
  /** Up to this dimension the number of all lattice polytopes is published. */
  private static final int COUNTED_DIM = 7;

  /** From this dimension on, the forest of full sets is the faster. */
  private static final int HIGH_DIM = 6;

  @Option(
      names = "--dim",
      paramLabel = "R",
      description =
          "In place of -d and --alpha: the varieties whose ring has this dimension, each once. So 2"
              + " means curves, and 3 surfaces.")
  @Nullable Integer dim;

  @Option(
      names = "--max-degree",
      paramLabel = "N",
      description =
          "Their highest degree. Without --dim: the varieties of every dimension that are not"
              + " cones.")
  @Nullable Integer maxDegree;

  @Option(
      names = "--lattice-polytopes",
      description =
          "With --max-degree: only the varieties that have every lattice point of their hull as a"
              + " generator, one for each polytope that spans its lattice.")
  boolean latticePolytopes;

  @Override
  public String meaning() {
    return latticePolytopes
        ? "--lattice-polytopes and --max-degree name polytopes"
        : "--dim and --max-degree name varieties";
  }

  @Override
  public SubjectSpec spec(FamilyOptions shared, Console console) {
    if (maxDegree == null) {
      throw new UsageException(
          "--max-degree is missing: name "
              + (latticePolytopes ? "polytopes with --lattice-polytopes" : "varieties with --dim R")
              + " --max-degree N");
    }
    VarietyFamily family = family(maxDegree, shared);
    if (dim == null && shared.maxCodim == 0) {
      throw new UsageException("--max-codim 0 leaves no variety: those of codimension 0 are cones");
    }
    if (family.minGenerators() > family.maxGenerators()) {
      throw new UsageException(
          Text.format(
              "the filters leave no variety: it would need at least %d and at most %d generators",
              family.minGenerators(), family.maxGenerators()));
    }
    return VarietySweep.spec(family);
  }

  /** The family with its filters in their shortest form, from the faster forest. */
  private VarietyFamily family(int degree, FamilyOptions shared) {
    int least = Math.max(dim == null ? 3 : dim, shared.minGenerators);
    Boolean polytopes = latticePolytopes ? true : null;
    if (dim == null) {
      int most = (int) Math.min(shared.maxGenerators, 2L * degree);
      Integer codim = shared.maxCodim < degree - 1 ? shared.maxCodim : null;
      return new VarietyFamily(null, degree, least, most, codim, null, polytopes);
    }
    long all = (long) dim + degree - 1;
    int most = (int) Math.min(Math.min(shared.maxGenerators, (long) dim + shared.maxCodim), all);
    // Only the forest of all polytopes gains from a filter, and gives a count its published number.
    boolean fullSets = dim > COUNTED_DIM || (dim >= HIGH_DIM && most == all && !shared.counting);
    return new VarietyFamily(dim, degree, least, most, null, fullSets ? true : null, polytopes);
  }
}
