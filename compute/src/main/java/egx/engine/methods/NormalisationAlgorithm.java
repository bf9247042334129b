package egx.engine.methods;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.decomposition.ModuleGenerators;
import egx.math.lattice.Vectors;
import egx.math.polytope.Normality;
import egx.math.resolution.Regularity;
import egx.math.resolution.Resolution;
import egx.math.semigroup.Semigroup;
import egx.math.toric.ToricIdeal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Invariants from the normalisation of K[B], and from the module Q of the holes (Theorem 7.10). Q
 * is resolved over the few variables that are not nilpotent on it (Algorithm 7.12).
 *
 * <p>The method of normality is the case Q = 0 (Theorem 7.5). It gives up at the first hole, and
 * its depth needs no standard grading.
 */
final class NormalisationAlgorithm implements Algorithm {
  private final SingleSemigroup single;
  private final Method method;
  private final Lazy<List<long[]>> irreducible = new Lazy<>(this::findHoles);
  private final Lazy<Optional<Resolution>> quotient = new Lazy<>(this::resolve);

  NormalisationAlgorithm(SingleSemigroup single, Method method) {
    this.single = single;
    this.method = method;
  }

  /** The generators of Q. */
  private List<long[]> findHoles() {
    Semigroup semigroup = single.semigroup();
    if (method != Method.NORMALITY) {
      return Normality.irreducibleHoles(semigroup.basis(), semigroup.lattice(), single.budget());
    }
    if (!single.isNormal()) {
      throw new Budget.Inapplicable();
    }
    return List.of();
  }

  /** Resolves Q by Lemma 7.11; empty if there is no hole. */
  private Optional<Resolution> resolve() {
    if (irreducible.get().isEmpty()) {
      return Optional.empty();
    }
    long[][] own = single.semigroup().points();
    long[][] all = Vectors.concat(own, irreducible.get().toArray(long[][]::new));
    long[] weights = Arrays.stream(all).mapToLong(single.semigroup()::weightInLattice).toArray();
    int[] raysFirst = Vectors.positionsStartingWith(single.semigroup().rays(), all.length);
    ToricIdeal ideal = ToricIdeal.of(all, weights, single.budget()).ordered(raysFirst, own.length);
    long[][] units = Vectors.identity(all.length);
    List<long[]> added = Arrays.asList(units).subList(own.length, all.length);
    // A variable is not nilpotent on a hole if their product stays standard at any power.
    long[][] powers = Vectors.map(units, unit -> Vectors.times(Long.MAX_VALUE, unit));
    int[] variables =
        IntStream.range(0, own.length)
            .filter(v -> added.stream().anyMatch(h -> ideal.isStandard(Vectors.lcm(h, powers[v]))))
            .toArray();
    int[] leftOut =
        IntStream.concat(Arrays.stream(variables), IntStream.range(own.length, all.length))
            .toArray();
    List<long[]> standard = new ArrayList<>();
    for (long[] hole : added) {
      ModuleGenerators.standardMultiples(ideal, hole, leftOut)
          .forEach(monomial -> standard.add(Vectors.plus(hole, monomial)));
      Budget.requireRoom(standard.size(), all.length, "generators of the holes");
    }
    return Optional.of(single.resolver.over(ideal, own.length, variables, standard));
  }

  @Override
  public Method method() {
    return method;
  }

  @Override
  public LaneNumbers regularity() {
    Regularity ofHoles = quotient.get().map(Resolution::regularity).orElse(Regularity.NONE);
    Regularity found = ofHoles.max(Regularity.of(single.polytope().hStar().size() - 2L));
    return LaneNumbers.of(found.value() + 1, method, found.holdsOverEveryField());
  }

  @Override
  public LaneNumbers depth() {
    Resolution holes = quotient.get().orElse(null);
    if (holes == null) {
      return LaneNumbers.of(single.rank(), method, true);
    }
    Regularity last = holes.projectiveDimension();
    return LaneNumbers.of(holes.variables - last.value() + 1, method, last.holdsOverEveryField());
  }

  @Override
  public IntFunction<List<Long>> hVectors(Lanes lanes) {
    Optional<Resolution> holes = quotient.get();
    long[] lacking = holes.map(q -> q.hVector(q.variables - single.rank())).orElse(new long[0]);
    long[] whole = single.polytope().hStar().stream().mapToLong(Long::longValue).toArray();
    int length = Math.max(whole.length, lacking.length);
    List<Long> h =
        Algorithm.polynomial(
            Vectors.minus(Arrays.copyOf(whole, length), Arrays.copyOf(lacking, length)));
    return lane -> h;
  }

  @Override
  public Cohomology witness() {
    if (quotient.get().isPresent()) {
      throw new Budget.Inapplicable();
    }
    return new Cohomology(single.polytope().corner(), single.rank());
  }
}
