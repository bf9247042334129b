package egx.driver.subject.varieties;

import egx.compute.bulk.LatticePolytope;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.driver.run.Census;
import egx.driver.run.Check;
import egx.driver.run.Naming;
import egx.driver.run.Wording;
import egx.driver.sweep.Sweep;
import egx.enumerate.Count;
import egx.enumerate.Meter;
import egx.enumerate.varieties.EveryVariety;
import egx.enumerate.varieties.Varieties;
import egx.results.Parameters;
import egx.results.RunGroup;
import egx.results.Spec;
import egx.results.Totals;
import egx.results.table.SummaryKey;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The toric varieties of one dimension up to a degree. */
public final class VarietySweep implements Sweep {
  public static final String KIND = "sweep by degree";

  private final Parameters parameters;
  private final Varieties family;

  public VarietySweep(Parameters parameters) {
    this.parameters = parameters;
    family = parameters.subject().as(Varieties.class);
  }

  public static Spec spec(Varieties family) {
    return Spec.of(KIND, family);
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Wording wording() {
    String name = Varieties.name(family.dim());
    String scope =
        name
            + ", degree up to "
            + family.maxDegree()
            + Sweep.filters(
                family.minGenerators(),
                family.dim(),
                family.maxGenerators(),
                family.dim() + family.maxDegree() - 1);
    return new Wording(
        scope,
        "variety",
        "varieties",
        "All projective toric "
            + scope
            + ". Cones and those that are not normal are included. The dim is that of the ring.",
        "Each variety once, up to isomorphism of its semigroup.",
        "the " + name,
        family.dim(),
        null);
  }

  @Override
  public Naming naming() {
    return Naming.TEXT;
  }

  @Override
  public EveryVariety enumeration() {
    return new EveryVariety(family, parameters.slackLimit(), parameters.pruned());
  }

  @Override
  public int maxGenerators() {
    return family.maxGenerators();
  }

  @Override
  public Optional<BigInteger> size() {
    return Optional.empty();
  }

  /** It follows from the polytopes that the run has listed. */
  @Override
  public Census census(Totals totals) {
    Map<Long, Count> byDegree = new HashMap<>();
    totals
        .listed()
        .forEach(due -> byDegree.put(due.volume(), new Count(due.varieties(), due.sets())));
    return new Census(
        byDegree.values().stream().reduce(Count.ZERO, Count::plus),
        "all of those polytopes, by Burnside's count",
        "as Burnside's lemma gives for each polytope",
        new Census.Strata(
            SummaryKey::degree,
            generators -> LatticePolytope.of(generators).volume(),
            degree -> byDegree.getOrDefault(degree, Count.ZERO),
            degree -> "of degree " + degree));
  }

  @Override
  public Counted count(Meter meter) {
    Map<Long, Varieties.Tally> counts = family.count(meter);
    Varieties.Tally total = counts.values().stream().reduce(Varieties.Tally::plus).orElseThrow();
    List<Object> degrees = new ArrayList<>();
    Map<String, String> lines = new LinkedHashMap<>();
    counts.forEach(
        (degree, count) -> {
          degrees.add(
              JsonText.object(
                  "degree",
                  degree,
                  "polytopes",
                  count.polytopes(),
                  "varieties",
                  count.varieties()));
          lines.put("degree " + degree, describe(count));
        });
    lines.put("in all", describe(total));
    return new Counted(
        JsonText.object(
            "dim",
            family.dim(),
            "max_degree",
            family.maxDegree(),
            "polytopes",
            total.polytopes(),
            "varieties",
            total.varieties(),
            "by_degree",
            degrees),
        lines);
  }

  private static String describe(Varieties.Tally count) {
    return Text.number(count.varieties())
        + (count.varieties().equals(BigInteger.ONE) ? " variety, from " : " varieties, from ")
        + Text.count(count.polytopes(), "polytope", "polytopes");
  }

  @Override
  public void requireFeasible(Meter meter) {
    requireAtMostMaxHours(
        enumeration().leastSeconds(),
        "; lower --max-degree, or use --max-codim" + (parameters.pruned() ? "" : " or --prune"));
  }

  @Override
  public List<Check> familyChecks(RunGroup group) {
    return List.of(
        new Check("polytopes", true, effort -> PolytopeAudit.check(family, group.totals())),
        new Check("automorphisms", false, effort -> AutomorphismAudit.check(family, group, effort)),
        new Check(
            "random sets", true, effort -> new ListingAudit(group, this, family, effort).run()));
  }
}
