package egx.engine.methods;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.math.budget.Lazy;
import egx.math.budget.Thresholds;
import egx.math.lattice.Vectors;
import egx.math.resolution.CurveRegularity;
import egx.math.resolution.Regularity;
import egx.math.resolution.Resolution;
import egx.math.resolution.Resolver;
import egx.math.semigroup.Semigroup;
import egx.math.toric.ToricIdeal;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Invariants from the Betti numbers over a polynomial ring over which K[B] is finite. Its variables
 * are the rays for the decomposition, and else all generators.
 */
public final class ResolutionAlgorithm implements Algorithm {
  private final SingleSemigroup single;
  private final Method method;
  private final long[][] variables;
  private final Lazy<Resolution> resolution = new Lazy<>(this::resolve);
  private final Lazy<Regularity> lastRow = new Lazy<>(this::findLastRow);

  ResolutionAlgorithm(SingleSemigroup single, Method method) {
    this.single = single;
    this.method = method;
    Semigroup semigroup = single.semigroup();
    variables = method == Method.DECOMPOSITION ? semigroup.rayPoints() : semigroup.points();
  }

  private Resolution resolve() {
    long[] weights = single.semigroup().weights();
    return switch (method) {
      case DECOMPOSITION -> single.overRays.get();
      case CONES ->
          single.resolver.overGenerators(ToricIdeal.byCones(variables, weights, single.budget()));
      default -> single.bettiNumbers();
    };
  }

  /** A curve needs no resolution (Lemma 2.9), and few relations only a row (Algorithm 4.8). */
  private Regularity findLastRow() {
    if (method == Method.DECOMPOSITION && single.rank() == 2) {
      return CurveRegularity.regularity(single.semigroup().points(), variables, single.budget());
    }
    if (method == Method.TORIC_IDEAL && !single.isResolved()) {
      Resolver.requireFewVariables(variables.length);
      if (Thresholds.worksAmongRelations(single.codimension(0), single.ideal().basis().length)) {
        return single.resolver.lastRow(single.ideal());
      }
    }
    return resolution.get().regularity();
  }

  @Override
  public Method method() {
    return method;
  }

  @Override
  public LaneNumbers regularity() {
    return LaneNumbers.of(lastRow.get().value(), method, lastRow.get().holdsOverEveryField());
  }

  /** The depth, by the Auslander-Buchsbaum formula. */
  @Override
  public LaneNumbers depth() {
    Regularity column = resolution.get().projectiveDimension();
    return LaneNumbers.of(variables.length - column.value(), method, column.holdsOverEveryField());
  }

  @Override
  public IntFunction<List<Long>> hVectors(Lanes lanes) {
    List<Long> h =
        Algorithm.polynomial(resolution.get().hVector(variables.length - variables[0].length));
    return lane -> h;
  }

  /** In n variables, the corner β(p, b) is H^(n-p) at b minus all variables (Lemma 4.5). */
  @Override
  public Cohomology witness() {
    Resolution.Entry corner = resolution.get().inLastRow().findFirst().orElseThrow();
    return new Cohomology(
        Vectors.minus(corner.point(), Vectors.total(variables)), variables.length - corner.index());
  }

  /** The variables must be the rays, for only then does the resolution split by summands. */
  @Override
  public List<long[]> attainingClasses() {
    return resolution.get().inLastRow().map(Resolution.Entry::point).toList();
  }
}
