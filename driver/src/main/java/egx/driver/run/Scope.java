package egx.driver.run;

import egx.driver.io.Text;
import egx.enumerate.classes.Burnside;
import egx.enumerate.classes.Family;
import egx.enumerate.varieties.Varieties;
import egx.results.Imbalance;
import egx.results.Parameters;
import egx.results.PolytopeCount;
import egx.results.Pruning;
import egx.results.Totals;
import egx.results.UnitRecord;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a run covers, in words and in counts. */
public final class Scope {
  private Scope() {}

  public static String title(Family family) {
    return "d="
        + family.d()
        + ", alpha="
        + family.alpha()
        + (family.minGenerators() > 1 ? generators("least", family.minGenerators()) : "")
        + (family.maxGenerators() < family.pointCount()
            ? generators("most", family.maxGenerators())
            : "")
        + (family.purePowers() ? ", with the pure powers" : "");
  }

  public static String title(Varieties family) {
    return "dim "
        + family.dim()
        + ", degree up to "
        + family.maxDegree()
        + (family.minGenerators() > family.dim() ? generators("least", family.minGenerators()) : "")
        + (!family.hasAllPolytopes(family.maxDegree())
            ? generators("most", family.maxGenerators())
            : "");
  }

  public static String title(Parameters parameters) {
    Parameters.Sample sample = parameters.sample();
    Parameters.Sweep sweep = parameters.sweep();
    if (parameters.sweeps()) {
      return (sweep != null
              ? title(SweepJob.family(sweep))
              : title(VarietyJob.family(Objects.requireNonNull(parameters.byDegree()))))
          + (parameters.pruned() ? ", pruned above slack " + parameters.slackLimit() : "")
          + (parameters.shards() > 1
              ? ", shard " + parameters.shard() + "/" + parameters.shards()
              : "");
    }
    if (sample != null) {
      return "a sample of "
          + Text.number(sample.count())
          + " with d="
          + sample.d()
          + ", alpha="
          + sample.alpha()
          + ", codim "
          + sample.codim()
          + (sample.purePowers() ? ", the pure powers" : "")
          + ", seed "
          + sample.seed();
    }
    return "a batch of " + Text.number(Objects.requireNonNull(parameters.batch()).entries());
  }

  /** What a sweep counts, for one and for many. */
  public static String count(Parameters parameters, long count) {
    return Text.count(
        count, parameters.byDegree() != null ? "variety" : "class", members(parameters));
  }

  public static String members(Parameters parameters) {
    return parameters.byDegree() != null ? "varieties" : "classes";
  }

  public static long polytopes(Totals totals) {
    return totals.listed().stream().mapToLong(PolytopeCount::polytopes).sum();
  }

  private static String generators(String end, int count) {
    return ", at " + end + " " + count + " generators";
  }

  /** The fields over which the results hold. It claims nothing for what has no answer. */
  public static String fields(Parameters parameters, Totals totals) {
    String undecided = totals.undecidedClasses() == 0 ? "" : ", leaving out the undecided";
    String own = "characteristic " + parameters.characteristic();
    if (parameters.pruned() && totals.covered().allSets().signum() > 0) {
      long dependent = totals.covered().fieldDependentSets();
      return (dependent == 0
              ? "every field"
              : own + " (every field for all but " + Text.count(dependent, "set", "sets") + ")")
          + undecided;
    }
    if (totals.classes() == 0) {
      return "no field, as nothing was decided";
    }
    return (totals.fieldDependent() == 0
            ? "every field"
            : own
                + (totals.fieldDependent() == totals.classes()
                    ? ""
                    : " (every field for all but " + Text.number(totals.fieldDependent()) + ")"))
        + undecided;
  }

  /** How a pruned sweep covered its sets. */
  public static String covered(Totals totals) {
    Pruning covered = totals.covered();
    return Text.number(covered.settledSets())
        + " sets settled by the bound and "
        + Text.number(covered.computedSets())
        + " computed one by one"
        + (covered.undecidedSets() == 0
            ? ""
            : " (of which " + Text.number(covered.undecidedSets()) + " passed a limit)");
  }

  /** How the units of a whole job differ from the counts that they must have, if they do. */
  public static Optional<String> mismatch(Parameters parameters, List<UnitRecord> units) {
    if (parameters.shards() > 1) {
      return Optional.empty();
    }
    Optional<Imbalance> left = Imbalance.left(units).stream().findFirst();
    if (left.isPresent()) {
      return left.map(
          polytope ->
              "the subsets of the polytope "
                  + polytope.polytope()
                  + " do not add up: the work units are off by "
                  + Text.number(polytope.sets())
                  + " sets and "
                  + Text.number(polytope.varieties())
                  + " varieties");
    }
    Totals totals = Totals.sum(units);
    Burnside.Count expected = expected(parameters, totals);
    if (parameters.pruned()) {
      return prunedMismatch(totals, expected.sets());
    }
    Burnside.Count found =
        new Burnside.Count(
            BigInteger.valueOf(totals.allClasses()), BigInteger.valueOf(totals.allSets()));
    return found.equals(expected) ? Optional.empty() : Optional.of(mismatch(found, expected));
  }

  private static Optional<String> prunedMismatch(Totals totals, BigInteger sets) {
    if (!totals.covered().allSets().equals(sets)) {
      return Optional.of(
          "the work units hold " + covered(totals) + ", but there are " + Text.number(sets));
    }
    // Of isomorphic sets, some may pass a limit and others not. Then the two need not be equal.
    return totals.covered().undecidedSets() > 0 || totals.covered().keptSets() == totals.allSets()
        ? Optional.empty()
        : Optional.of(
            "the work units found "
                + Text.number(totals.covered().keptSets())
                + " sets to store, but their rows stand for "
                + Text.number(totals.allSets()));
  }

  public static String mismatch(Burnside.Count found, Burnside.Count expected) {
    return "the work units hold "
        + Text.number(found.classes())
        + " classes and "
        + Text.number(found.sets())
        + " sets, but there are "
        + Text.number(expected.classes())
        + " and "
        + Text.number(expected.sets());
  }

  /**
   * The size of the whole job. That of a sweep by degree follows from the polytopes that it listed.
   */
  public static Burnside.Count expected(Parameters parameters, Totals totals) {
    if (parameters.byDegree() != null) {
      return totals.listed().stream()
          .map(count -> new Burnside.Count(count.varieties(), count.sets()))
          .reduce(new Burnside.Count(BigInteger.ZERO, BigInteger.ZERO), Burnside.Count::plus);
    }
    if (parameters.sweep() != null) {
      return Burnside.count(SweepJob.family(parameters.sweep()));
    }
    BigInteger entries =
        BigInteger.valueOf(
            parameters.sample() != null
                ? parameters.sample().count()
                : Objects.requireNonNull(parameters.batch()).entries());
    return new Burnside.Count(entries, entries);
  }
}
