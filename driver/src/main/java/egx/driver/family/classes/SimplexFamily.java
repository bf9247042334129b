package egx.driver.family.classes;

import egx.driver.family.sweep.FamilyOptions;
import egx.driver.family.sweep.Sweep;
import egx.driver.family.sweep.Sweep.FamilySize;
import egx.driver.io.Console;
import egx.driver.io.JsonText;
import egx.driver.io.UsageException;
import egx.driver.job.FamilyDescription;
import egx.enumerate.pointsets.DilatedSimplex;
import egx.enumerate.pointsets.SubsetFamily;
import egx.results.run.Parameters;
import egx.results.run.SubjectSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Names the sets of points of N^d with coordinate sum alpha, up to permutation of the coordinates:
 * by options, in a manifest, and in words.
 */
public final class SimplexFamily implements FamilyOptions.Group {
  public static final String KIND = "sweep";

  /** The family as a manifest holds it. */
  record StoredSimplex(
      int d, int alpha, int points, int minGenerators, int maxGenerators, boolean purePowers) {}

  @Option(names = "-d", paramLabel = "D", description = "The number of coordinates.")
  @Nullable Integer coordinates;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The coordinate sum of every generator.")
  @Nullable Integer sum;

  @Option(names = "--pure-powers", description = "Only sets that hold every alpha*e_i.")
  boolean purePowers;

  @Override
  public String meaning() {
    return "-d and --alpha name sets of points";
  }

  @Override
  public SubjectSpec spec(FamilyOptions shared, Console console) {
    if (coordinates == null || sum == null) {
      String missing = coordinates == null ? "-d" : "--alpha";
      throw new UsageException(missing + " is missing: name a family with -d D --alpha A");
    }
    return spec(ClassSweep.filter(new DilatedSimplex(coordinates, sum), shared, purePowers));
  }

  /** The stored form of a family whose ground set is a {@link DilatedSimplex}. */
  public static SubjectSpec spec(SubsetFamily family) {
    DilatedSimplex simplex = (DilatedSimplex) family.ground();
    int least = family.minGenerators();
    int most = family.maxGenerators();
    return SubjectSpec.of(
        KIND,
        new StoredSimplex(
            simplex.d(), simplex.alpha(), simplex.size(), least, most, family.purePowers()));
  }

  public static Sweep sweep(Parameters parameters) {
    StoredSimplex own = parameters.subject().valuesAs(StoredSimplex.class);
    SubsetFamily family =
        new SubsetFamily(own.d, own.alpha, own.minGenerators, own.maxGenerators, own.purePowers);
    int points = family.ground().size();
    String name = "d=" + own.d + ", alpha=" + own.alpha;
    String filters = Sweep.describeFilters(own.minGenerators, 1, own.maxGenerators, points);
    String scope = name + filters + (own.purePowers ? ", with the pure powers" : "");
    String sets = "Every non-empty set of points of ℕᵈ with coordinate sum alpha, of any rank: ";
    String each = "One representative for each class under permutation of the coordinates.";
    return new ClassSweep(
        parameters,
        family,
        new FamilyDescription(
            scope, "class", "classes", sets + scope + ".", each, name, own.d, own.alpha),
        new FamilySize(JsonText.object("d", own.d, "alpha", own.alpha)).add("points", points),
        "--max-codim, --max-generators, --min-generators or --pure-powers",
        "`egx sample`");
  }
}
