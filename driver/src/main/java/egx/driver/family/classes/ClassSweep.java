package egx.driver.family.classes;

import egx.driver.family.sweep.FamilyOptions;
import egx.driver.family.sweep.Sweep;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.Check;
import egx.driver.job.ExpectedCounts;
import egx.driver.job.FamilyDescription;
import egx.driver.job.RowNaming;
import egx.driver.job.StoredRun;
import egx.enumerate.core.ClassCount;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.pointsets.Burnside;
import egx.enumerate.pointsets.GroundSet;
import egx.enumerate.pointsets.SubsetEnumeration;
import egx.enumerate.pointsets.SubsetFamily;
import egx.results.run.Parameters;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import java.math.BigInteger;
import java.util.List;

/**
 * The subsets of a ground set, up to its symmetries (Definition 10.1). The last two components are
 * advice for a family that is too large.
 *
 * @param ground what egx count prints about the ground set, before the classes
 * @param filters the options that make the family smaller, as a list in words
 * @param otherCommand the command to turn to if they are not enough
 */
record ClassSweep(
    Parameters parameters,
    SubsetFamily family,
    FamilyDescription description,
    FamilySize ground,
    String filters,
    String otherCommand)
    implements Sweep {
  /** More classes than these would take millions of core-hours. */
  private static final BigInteger MAX_CLASSES = BigInteger.TEN.pow(16);

  /** The subsets that pass the filters. Refuses filters that leave none. */
  static SubsetFamily filter(GroundSet ground, FamilyOptions filters, boolean purePowers) {
    long byCodim = (long) ground.rank() + filters.maxCodim;
    int most = (int) Math.min(Math.min(ground.size(), filters.maxGenerators), byCodim);
    SubsetFamily family =
        new SubsetFamily(ground, Math.max(1, filters.minGenerators), most, purePowers);
    if (family.smallestSize() > most) {
      throw new UsageException(
          Text.format(
              "the filters leave no set: it would need at least %d and at most %d of the %d points",
              family.smallestSize(), most, ground.size()));
    }
    return family;
  }

  @Override
  public RowNaming naming() {
    return new MaskNaming(family.ground());
  }

  @Override
  public SubsetEnumeration enumeration() {
    return new SubsetEnumeration(family, parameters.slackLimit(), parameters.pruned());
  }

  @Override
  public int maxGenerators() {
    return family.maxGenerators();
  }

  /** Burnside's lemma gives the counts for each number of generators (Lemma 10.5). */
  @Override
  public ExpectedCounts expectedCounts(Totals totals) {
    return new ExpectedCounts(
        Burnside.count(family),
        "all, by Burnside's count",
        "as Burnside's lemma gives for each number of generators",
        new ExpectedCounts.Strata(
            key -> key.dim() + (long) key.codim(),
            generators -> generators.length,
            size -> countOfSize((int) size),
            size -> "with " + size + " generators"));
  }

  private ClassCount countOfSize(int size) {
    return size < family.minGenerators() || size > family.maxGenerators()
        ? ClassCount.ZERO
        : Burnside.count(family.withSizes(size, size));
  }

  @Override
  public FamilySize count(ProgressListener progress) {
    ClassCount count = Burnside.count(family);
    return ground.add("classes", count.classes()).add("sets", count.sets());
  }

  @Override
  public boolean canPrune() {
    return true;
  }

  @Override
  public void requireFeasible(boolean listing, ProgressListener progress) {
    if (parameters.pruned()) {
      requireAtMostMaxHours(
          enumeration().roughSeconds(progress),
          " even with --prune; shrink it with " + filters + ", or use " + otherCommand);
    } else if (!isFeasible(family)) {
      String classes = Text.magnitude(Burnside.count(family).classes());
      String instead = listing ? "egx count" : "--prune or " + otherCommand;
      throw new UsageException(
          Text.format(
              "%s has %s classes, too many to %s; shrink it with %s, or use %s",
              description.scope(), classes, listing ? "list" : "sweep", advice(), instead));
    }
    // This refuses a group that is too large for a table.
    family.ground().group();
  }

  private static boolean isFeasible(SubsetFamily family) {
    ClassCount count = Burnside.count(family);
    return count.classes().compareTo(MAX_CLASSES) <= 0 && count.sets().bitLength() < Long.SIZE - 1;
  }

  /** The filters, with a value of --max-codim that is enough if there is one. */
  private String advice() {
    for (int codim = 3; codim > 0; codim--) {
      SubsetFamily smaller = family.withSizes(1, family.ground().rank() + codim);
      if (isFeasible(smaller)) {
        String classes = Text.magnitude(Burnside.count(smaller).classes());
        return filters + " (--max-codim " + codim + " leaves " + classes + ")";
      }
    }
    return filters;
  }

  @Override
  public List<Check> familyChecks(RunGroup group) {
    return RandomSetAudit.checks(new StoredRun(group, this), family);
  }
}
