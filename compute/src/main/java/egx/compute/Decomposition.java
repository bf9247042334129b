package egx.compute;

import egx.engine.solver.SemigroupEngine;
import egx.math.budget.BadInputException;
import egx.math.budget.Budget;
import egx.math.decomposition.ModuleGenerators;
import egx.math.decomposition.ShiftSearch;
import egx.math.decomposition.ShiftedIdeal;
import egx.math.lattice.Lattice;
import egx.math.lattice.TorsionGroup;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.ConeOracle;
import egx.math.semigroup.Membership;
import egx.math.semigroup.Semigroup;
import egx.math.toric.ToricIdeal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * K[B] as a direct sum of shifted monomial ideals of K[A], for a subsemigroup A with the same cone
 * (Theorem 2.2). There is one summand for each element of G(B)/G(A), where G is the group that a
 * semigroup generates.
 */
public final class Decomposition {
  private final Semigroup semigroup;
  private final long[][] base;
  private final List<Summand> summands;
  private final Budget budget;

  /** The generators of A and the ideals are in coordinates of G(B). */
  private Decomposition(SemigroupEngine engine, long[][] base, List<ShiftedIdeal> ideals) {
    this.base = base;
    semigroup = engine.semigroup();
    budget = engine.budget;
    summands = ideals.stream().map(this::summand).toList();
  }

  private Summand summand(ShiftedIdeal ideal) {
    LatticePoint shift = LatticePoint.of(semigroup.lattice().embed(ideal.shift()));
    return new Summand(shift, LatticePoint.listOf(ideal.exponents()), embed(ideal.elements()));
  }

  static Decomposition overRays(SemigroupEngine engine) {
    return new Decomposition(
        engine, engine.semigroup().rayPoints(), engine.single().summandIdeals());
  }

  /** Checks that A is a subsemigroup with the same cone, and decomposes over its Hilbert basis. */
  static Decomposition over(SemigroupEngine engine, long[][] generatorsOfA) {
    int length = engine.generators[0].length;
    if (generatorsOfA[0].length != length) {
      String message = "the generators of A have %s coordinates, those of B have %s";
      throw new BadInputException(message.formatted(generatorsOfA[0].length, length));
    }
    Semigroup semigroup = engine.semigroup();
    Budget budget = engine.budget;
    Semigroup sub = Semigroup.of(generatorsOfA, budget);
    Membership members = new Membership(semigroup.basis(), budget);
    for (long[] generator : sub.basis()) {
      if (!semigroup.lattice().contains(generator) || !members.contains(generator)) {
        throw new BadInputException(
            "A must lie in B, but its generator " + LatticePoint.of(generator) + " does not");
      }
    }
    ConeOracle cone = new ConeOracle(sub.basis(), budget);
    for (int ray : semigroup.rays()) {
      if (!cone.contains(semigroup.basis()[ray])) {
        throw new BadInputException(
            "A must span the cone of B, but has no generator on the ray through "
                + LatticePoint.of(semigroup.basis()[ray]));
      }
    }
    long[][] ambient = Vectors.distinct(Vectors.concat(sub.basis(), semigroup.basis()));
    long[][] points = semigroup.lattice().coordinates(ambient);
    long[] weights = Arrays.stream(ambient).mapToLong(semigroup::weight).toArray();
    int[] base = IntStream.range(0, sub.basis().length).toArray();
    long[][] basePoints = Arrays.copyOf(points, base.length);
    List<long[][]> classes = new ModuleGenerators(points, weights, budget).byClass(base);
    return new Decomposition(
        engine,
        basePoints,
        ShiftSearch.ideals(classes, basePoints, semigroup::weightInLattice, budget));
  }

  /** The minimal generators of A; variable i of K[A] stands for generator i. */
  public List<LatticePoint> base() {
    return embed(base);
  }

  /** The orders of the cyclic factors of G(B)/G(A), each dividing the next. */
  public List<Long> group() {
    long[] orders = Budget.checked(() -> TorsionGroup.modulo(base).invariantFactors());
    return Arrays.stream(orders).boxed().toList();
  }

  /** The summands, one for each element of the group. The summand that holds 0 comes first. */
  public List<Summand> summands() {
    return summands;
  }

  /** The set B_A, the minimal generators of K[B] as a K[A]-module. */
  public List<LatticePoint> moduleGenerators() {
    return summands.stream().flatMap(summand -> summand.elements().stream()).toList();
  }

  /** Minimal relations among the generators of A, which present K[A]. */
  public List<Binomial> presentation() {
    long[] weights =
        Budget.checked(() -> Arrays.stream(base).mapToLong(semigroup::weightInLattice).toArray());
    return Budget.checked(
        () -> Binomial.listOf(ToricIdeal.of(base, weights, budget).minimalGenerators()));
  }

  /** The summands that hold at least one of some points, given in coordinates of G(B). */
  List<Summand> summandsOf(Supplier<List<long[]>> points) {
    if (summands.size() == 1) {
      return summands;
    }
    Lattice lattice = Lattice.spannedBy(Vectors.map(base, semigroup.lattice()::embed));
    Function<long[], VectorKey> classOf = point -> new VectorKey(lattice.reduce(point));
    Set<VectorKey> classes = new HashSet<>();
    points.get().forEach(point -> classes.add(classOf.apply(semigroup.lattice().embed(point))));
    return summands.stream()
        .filter(summand -> classes.contains(classOf.apply(summand.shift().toArray())))
        .toList();
  }

  private List<LatticePoint> embed(long[][] points) {
    return LatticePoint.listOf(Vectors.map(points, semigroup.lattice()::embed));
  }
}
