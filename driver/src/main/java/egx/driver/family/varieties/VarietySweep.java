package egx.driver.family.varieties;

import egx.compute.AffineSemigroup;
import egx.driver.condition.Condition;
import egx.driver.condition.Unknown;
import egx.driver.family.sweep.Sweep;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.Check;
import egx.driver.job.ExpectedCounts;
import egx.driver.job.FamilyDescription;
import egx.driver.job.Subject;
import egx.driver.job.UnitOutput;
import egx.driver.job.VerdictText;
import egx.engine.invariants.Invariant;
import egx.enumerate.core.ClassCount;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.core.Span;
import egx.enumerate.polytopes.LatticePolytope;
import egx.enumerate.varieties.PolytopeLedger;
import egx.enumerate.varieties.PolytopeLedger.PolytopeCount;
import egx.enumerate.varieties.VarietyEnumeration;
import egx.enumerate.varieties.VarietyFamily;
import egx.results.legacy.OldManifests;
import egx.results.run.FamilyCounters;
import egx.results.run.Parameters;
import egx.results.run.RunGroup;
import egx.results.run.SubjectSpec;
import egx.results.run.Totals;
import egx.results.run.UnitRecord;
import egx.results.table.SummaryKey;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The toric varieties up to a degree, of one dimension (Theorem 12.16) or of all (Theorem 13.23).
 * The family may have only those with all lattice points of their hull (Lemma 12.18).
 */
public record VarietySweep(Parameters parameters, VarietyFamily family) implements Sweep {
  public static final String KIND = "sweep by degree";

  private static final String SHRINK = "; lower --max-degree, or use --max-codim";

  public VarietySweep(Parameters parameters) {
    this(parameters, parameters.subject().valuesAs(VarietyFamily.class));
  }

  public static SubjectSpec spec(VarietyFamily family) {
    return SubjectSpec.of(KIND, family);
  }

  @Override
  public FamilyDescription description() {
    return VarietyText.describe(family);
  }

  /** A run of an earlier release may list its polytopes in another way, and must go on so. */
  @Override
  public Subject asStored(Parameters stored) {
    Map<String, Object> values = OldManifests.beforeFullSets(parameters.subject().values());
    return stored.subject().equals(new SubjectSpec(KIND, values))
        ? new VarietySweep(parameters.withSubject(stored.subject()))
        : this;
  }

  @Override
  public VarietyEnumeration enumeration() {
    String text = family.hasOnlyPolytopes() ? parameters.where() : null;
    Condition where = text == null ? null : Condition.parseStored("--where", text);
    return new VarietyEnumeration(
        family,
        parameters.slackLimit(),
        parameters.pruned(),
        polytope -> where != null && isExcludedByShape(where, polytope));
  }

  /**
   * Whether the condition is false or NULL by what the listing knows of a polytope (Remark 12.20).
   * The counts and fingerprints of stored runs depend on which columns are known here.
   */
  private static boolean isExcludedByShape(Condition where, LatticePolytope polytope) {
    int rays = polytope.vertices().length;
    Function<Invariant, @Nullable Object> known =
        column ->
            switch (column) {
              case DIM -> (long) polytope.rank();
              case DEGREE -> polytope.volume();
              case CODIM -> (long) polytope.size() - polytope.rank();
              case LATTICE_POINTS -> (long) polytope.size();
              case RAYS -> (long) rays;
              case SIMPLICIAL -> rays == polytope.rank();
              case SMOOTH -> polytope.isSimple() ? Unknown.until(column) : false;
              default -> Unknown.until(column);
            };
    Object meets = where.evaluate(new Condition.Lookup(known, Unknown::because));
    return !(meets instanceof Unknown) && !Objects.equals(meets, true);
  }

  @Override
  public boolean canPrune() {
    return !family.hasOnlyPolytopes();
  }

  @Override
  public int maxGenerators() {
    return family.maxGenerators();
  }

  @Override
  public void run(Span span, long route, UnitOutput output) {
    PolytopeLedger ledger = enumeration().runWithLedger(span, output.settings(), route, output);
    for (String key : List.of(PolytopeLedger.KEY, PolytopeLedger.PASSED_OVER)) {
      if (!ledger.counts(key).isEmpty()) {
        output.putCounter(key, ledger.counts(key));
      }
    }
    if (!ledger.residuals.isEmpty()) {
      output.putSurplus(ledger.residuals);
    }
  }

  /** The counts by volume that some work units have stored under a key of their ledgers. */
  static List<PolytopeCount> counts(Totals totals, String key) {
    return FamilyCounters.rows(totals.counters().get(key), PolytopeCount.class);
  }

  static long polytopeCount(Totals totals, String key) {
    return counts(totals, key).stream().mapToLong(PolytopeCount::polytopes).sum();
  }

  @Override
  public Optional<String> imbalance(List<UnitRecord> units) {
    return FamilyCounters.surplus(units, PolytopeLedger.Residual.class).stream()
        .filter(left -> left.sets().signum() != 0 || left.varieties().signum() != 0)
        .findFirst()
        .map(VarietyText::describeResidual);
  }

  @Override
  public VerdictText verdictText(Totals totals) {
    return new VarietyText(this, totals);
  }

  /** The expected counts follow from the polytopes that the run has listed. */
  @Override
  public ExpectedCounts expectedCounts(Totals totals) {
    Map<Long, ClassCount> byDegree = new HashMap<>();
    for (PolytopeCount count : counts(totals, PolytopeLedger.KEY)) {
      byDegree.put(count.volume(), new ClassCount(count.varieties(), count.sets()));
    }
    List<PolytopeCount> passedOver = counts(totals, PolytopeLedger.PASSED_OVER);
    for (PolytopeCount count : passedOver) {
      ClassCount less = new ClassCount(count.varieties().negate(), count.sets().negate());
      byDegree.merge(count.volume(), less, ClassCount::plus);
    }
    String each = "one for each spanning polytope";
    return new ExpectedCounts(
        byDegree.values().stream().reduce(ClassCount.ZERO, ClassCount::plus),
        family.hasOnlyPolytopes() ? each : "all of those polytopes, by Burnside's count",
        (family.hasOnlyPolytopes()
                ? each + (passedOver.isEmpty() ? "" : " that its shape does not exclude")
                : "as Burnside's lemma gives for each polytope")
            + (family.hasFullSets() ? "; the polytopes and their parents add up" : ""),
        new ExpectedCounts.Strata(
            SummaryKey::degree,
            generators -> AffineSemigroup.of(generators).degree(),
            degree -> byDegree.getOrDefault(degree, ClassCount.ZERO),
            degree -> "of degree " + degree));
  }

  @Override
  public FamilySize count(ProgressListener progress) {
    requireFewPolytopes();
    List<PolytopeCount> counts = family.count(progress);
    PolytopeCount total = counts.stream().reduce(PolytopeCount::plus).orElseThrow();
    List<Object> degrees = new ArrayList<>();
    Map<String, String> lines = new LinkedHashMap<>();
    for (PolytopeCount count : counts) {
      degrees.add(withTally(count, "degree", count.volume()));
      lines.put("degree " + count.volume(), describe(count));
    }
    lines.put("in all", describe(total));
    Map<String, @Nullable Object> json =
        withTally(total, "dim", family.dim(), "max_degree", family.maxDegree());
    if (family.hasOnlyPolytopes()) {
      json.put("lattice_polytopes", true);
    }
    json.put("spanning_only", family.hasFullSets());
    json.put("by_degree", degrees);
    return new FamilySize(json, lines);
  }

  private static Map<String, @Nullable Object> withTally(
      PolytopeCount tally, @Nullable Object... first) {
    Map<String, @Nullable Object> json = JsonText.object(first);
    json.put("polytopes", tally.polytopes());
    json.put("varieties", tally.varieties());
    return json;
  }

  /**
   * A count lists only the polytopes, so in low dimensions it reaches further than a sweep. Curves
   * have one polytope for each degree. Surfaces and threefolds have roughly 10^9 up to degree 150
   * and 60, extrapolated from the published counts. Beyond those, a sweep must be feasible.
   */
  private void requireFewPolytopes() {
    int dim = Objects.requireNonNullElse(family.dim(), 0);
    int countable = dim == 2 ? Integer.MAX_VALUE : dim == 3 ? 150 : dim == 4 ? 60 : 0;
    if (family.maxDegree() > countable
        && !(enumeration().leastSeconds() / 3600 <= MAX_CORE_HOURS)) {
      throw new UsageException(description().scope() + " has too many polytopes to count" + SHRINK);
    }
  }

  private String describe(PolytopeCount count) {
    String noun = family.hasFullSets() ? "spanning polytope" : "polytope";
    return Text.number(count.varieties())
        + (count.varieties().equals(BigInteger.ONE) ? " variety, from " : " varieties, from ")
        + Text.count(count.polytopes(), noun);
  }

  @Override
  public void requireFeasible(boolean listing, ProgressListener progress) {
    if (family.hasOnlyPolytopes()) {
      requireFewPolytopes();
    } else {
      String prune = listing || parameters.pruned() ? "" : " or --prune";
      requireAtMostMaxHours(enumeration().leastSeconds(), SHRINK + prune);
    }
  }

  @Override
  public List<Check> familyChecks(RunGroup group) {
    PolytopeAudit audit = new PolytopeAudit(family, group);
    List<Check> checks = new ArrayList<>();
    Integer dim = family.dim();
    if (dim != null && !family.hasFullSets()) {
      checks.add(new Check("polytopes", true, effort -> audit.compareWithPublished(dim)));
    }
    if (!family.hasOnlyPolytopes()) {
      checks.add(new Check("automorphisms", false, audit::checkAutomorphisms));
    }
    checks.add(
        new Check("random sets", true, effort -> new ListingAudit(group, this, effort).run()));
    return checks;
  }
}
