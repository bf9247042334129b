package egx.driver.family.varieties;

import egx.driver.family.sweep.Sweep;
import egx.driver.family.sweep.SweepVerdictText;
import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.job.FamilyDescription;
import egx.enumerate.varieties.PolytopeLedger;
import egx.enumerate.varieties.VarietyFamily;
import egx.results.run.Totals;
import java.util.Optional;

/** The words of a sweep by degree. Its verdict also counts the polytopes. */
final class VarietyText extends SweepVerdictText {
  private final VarietyFamily family;

  VarietyText(VarietySweep sweep, Totals totals) {
    super(sweep, totals);
    family = sweep.family();
  }

  static FamilyDescription describe(VarietyFamily family) {
    Integer dim = family.dim();
    int degree = family.maxDegree();
    String filters =
        dim == null
            ? Sweep.describeFilters(family.minGenerators(), 3, family.maxGenerators(), 2 * degree)
                + (family.maxCodim() == null ? "" : ", codimension at most " + family.maxCodim())
            : Sweep.describeFilters(
                family.minGenerators(), dim, family.maxGenerators(), dim + degree - 1);
    String limits = ", degree up to " + degree + filters;
    String name = dim == null ? "varieties of every dimension" : VarietyFamily.pluralName(dim);
    String scope = name + (dim == null ? " that are not cones" : "") + limits;
    String range =
        "All projective toric "
            + (dim == null
                ? "varieties that are not cones, of every dimension" + limits + ". Those"
                : scope + ". Cones and those")
            + " that are not normal are included.";
    if (family.hasOnlyPolytopes()) {
      name = "spanning lattice polytopes of " + (dim == null ? "every dimension" : "the " + name);
      scope = name + (dim == null ? " that are not pyramids" : "") + limits;
      range =
          "One variety for each of the "
              + scope
              + ". Every lattice point of the polytope is a generator; other varieties are left"
              + " out. A pyramid here has height 1, and gives a cone.";
    }
    range += " The dim is that of the ring.";
    String each = "Each variety once, up to isomorphism of its semigroup.";
    return new FamilyDescription(
        scope, "variety", "varieties", range, each, "the " + name, dim, null);
  }

  /** A sweep through every dimension also decides the bound for the cones (Theorem 13.25). */
  @Override
  protected Optional<String> implied() {
    if (family.dim() != null
        || family.minGenerators() > 3
        || family.maxGenerators() < 2 * family.maxDegree()) {
      return Optional.empty();
    }
    return Optional.of(
        "the bound holds for "
            + (family.hasOnlyPolytopes()
                ? "the variety of every spanning lattice polytope"
                : "every projective toric variety")
            + " of degree at most "
            + family.maxDegree()
            + (family.maxCodim() == null ? "" : " and codimension at most " + family.maxCodim())
            + ", of any dimension, since a "
            + (family.hasOnlyPolytopes() ? "pyramid" : "cone")
            + " has the reg, degree and codim of its base");
  }

  @Override
  protected void printCounts(Console console) {
    long polytopes = VarietySweep.polytopeCount(totals, PolytopeLedger.KEY);
    if (polytopes > 0) {
      console.field("polytopes", Text.number(polytopes));
    }
    super.printCounts(console);
    if (family.hasOnlyPolytopes()) {
      console.field(
          "not checked",
          "the varieties that omit a lattice point of their hull"
              + (family.dim() == null
                  ? ", polytopes that do not span, and pyramids of height 1, which are smooth only"
                      + " if they are unimodular simplices"
                  : ", and polytopes that do not span"));
    }
  }

  @Override
  public long passedOver() {
    return VarietySweep.polytopeCount(totals, PolytopeLedger.PASSED_OVER);
  }

  @Override
  public Optional<String> restriction() {
    String full = "varieties with all lattice points of their hull";
    return family.hasOnlyPolytopes()
        ? Optional.of(full + super.restriction().map(", and of those only "::concat).orElse(""))
        : super.restriction();
  }

  @Override
  public String describeSets() {
    long polytopes = VarietySweep.polytopeCount(totals, PolytopeLedger.KEY);
    return super.describeSets()
        + (polytopes == 0 ? "" : " of lattice points in " + Text.count(polytopes, "polytope"));
  }

  static String describeResidual(PolytopeLedger.Residual left) {
    return left.polytope().equals(PolytopeLedger.FOREST)
        ? "the polytopes and their parents do not add up: one is missing, or is listed twice"
        : Text.format(
            "the subsets of the polytope %s do not add up: the work units are off by %,d sets and"
                + " %,d varieties",
            left.polytope(), left.sets(), left.varieties());
  }
}
