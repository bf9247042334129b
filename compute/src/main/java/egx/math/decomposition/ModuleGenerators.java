package egx.math.decomposition;

import egx.math.budget.Budget;
import egx.math.budget.Thresholds;
import egx.math.lattice.DualBasis;
import egx.math.lattice.Lattice;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Membership;
import egx.math.toric.ToricIdeal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Finds the Apéry set B_A, the members of B from which no generator of A can be subtracted. They
 * generate K[B] as a K[A]-module, and each class modulo G(A) gives one summand (Theorem 2.2, after
 * Böhm, Eisenbud and Nitsche).
 *
 * <p>If a sum of two members lies in B_A then both do (Lemma 2.4). So the set grows from 0 a
 * generator at a time, and it is complete when no sum is left to try.
 *
 * @param generators generators of B, among them those of A
 * @param weights a positive grading of the generators
 */
public record ModuleGenerators(long[][] generators, long[] weights, Budget budget) {
  private record Sum(long weight, long[] point) {}

  /**
   * B_A by classes modulo G(A), with the class of 0 first. Points are in coordinates of G(B).
   *
   * @param base the positions of the generators of A, which span the cone of B
   */
  public List<long[][]> byClass(int[] base) {
    Lattice baseLattice = Lattice.spannedBy(Vectors.select(generators, base));
    Map<VectorKey, List<long[]>> classes = new LinkedHashMap<>();
    for (long[] element : find(base)) {
      classes
          .computeIfAbsent(new VectorKey(baseLattice.reduce(element)), key -> new ArrayList<>())
          .add(element);
    }
    return classes.values().stream().map(elements -> elements.toArray(new long[0][])).toList();
  }

  private List<long[]> find(int[] base) {
    int rank = generators[0].length;
    if (base.length == generators.length) {
      return List.of(new long[rank]);
    }
    long[][] baseVectors = Vectors.select(generators, base);
    if (base.length == rank) {
      return overFreeMonoid(baseVectors);
    }
    Supplier<List<long[]>> direct = () -> byMembership(baseVectors);
    Supplier<List<long[]>> toric = () -> byToricIdeal(base);
    boolean toricFirst = Thresholds.startsFromIdeal(generators.length - rank);
    return budget.cheapest(toricFirst ? List.of(toric, direct) : List.of(direct, toric));
  }

  private List<long[]> byToricIdeal(int[] base) {
    ToricIdeal ideal = ToricIdeal.of(generators, weights, budget).withCheapest(base);
    return standardMultiples(ideal, new long[generators.length], base).stream()
        .map(monomial -> Vectors.combine(monomial, generators))
        .toList();
  }

  /** Finds B_A for a free A: b is new unless an earlier member of its class is below it. */
  private List<long[]> overFreeMonoid(long[][] base) {
    DualBasis dual = DualBasis.of(base);
    Map<VectorKey, List<long[]>> classes = new HashMap<>();
    return grow(
        point -> {
          long[] scaled = Vectors.apply(dual.forms(), point);
          long[] residues = new long[scaled.length];
          Arrays.setAll(residues, i -> scaled[i] % dual.volume());
          List<long[]> earlier =
              classes.computeIfAbsent(new VectorKey(residues), key -> new ArrayList<>());
          budget.spend(earlier.size());
          return earlier.stream().noneMatch(other -> Vectors.divides(other, scaled))
              && earlier.add(scaled);
        });
  }

  /** Finds B_A for any A, straight from the definition. This is fast where degrees stay low. */
  private List<long[]> byMembership(long[][] base) {
    Membership semigroup = new Membership(generators, budget);
    return grow(
        point -> Arrays.stream(base).noneMatch(a -> semigroup.contains(Vectors.minus(point, a))));
  }

  /**
   * The monomials free of some variables whose product with a given one is standard. For the factor
   * 1 and the variables of A, as the cheapest in the ideal's order, these are B_A (Lemma 2.4).
   */
  public static List<long[]> standardMultiples(ToricIdeal ideal, long[] factor, int[] base) {
    Predicate<long[]> accept =
        monomial ->
            Arrays.stream(base).allMatch(variable -> monomial[variable] == 0)
                && ideal.isStandard(Vectors.plus(factor, monomial));
    long[][] variables = Vectors.identity(factor.length);
    return new ModuleGenerators(variables, ideal.weights(), ideal.budget()).grow(accept);
  }

  /** The accepted sums of generators, offered once each and by rising weight. */
  private List<long[]> grow(Predicate<long[]> accept) {
    List<long[]> accepted = new ArrayList<>();
    Set<VectorKey> seen = new HashSet<>();
    PriorityQueue<Sum> open = new PriorityQueue<>(Comparator.comparingLong(Sum::weight));
    open.add(new Sum(0, new long[generators[0].length]));
    while (!open.isEmpty()) {
      Sum sum = open.remove();
      budget.spend(20);
      if (accept.test(sum.point)) {
        accepted.add(sum.point);
        budget.spend(8L * generators.length);
        for (int i = 0; i < generators.length; i++) {
          long[] next = Vectors.plus(sum.point, generators[i]);
          if (seen.add(new VectorKey(next))) {
            open.add(new Sum(Math.addExact(sum.weight, weights[i]), next));
          }
        }
        Budget.requireRoom(seen.size(), sum.point.length, "candidates for module generators");
      }
    }
    return accepted;
  }
}
