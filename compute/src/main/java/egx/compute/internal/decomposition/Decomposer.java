package egx.compute.internal.decomposition;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.choice.Choice;
import egx.compute.internal.lattice.Lattice;
import egx.compute.internal.lattice.Relations;
import egx.compute.internal.lattice.Vec;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.toric.ToricIdeal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Splits K[B] into shifted monomial ideals of K[A], one for each class of G(B) / G(A). See
 * "Decomposition" in method.md.
 *
 * <p>This is Algorithm 1 of Böhm, Eisenbud and Nitsche. Points are in coordinates of G(B).
 */
public final class Decomposer {

  private Decomposer() {}

  /**
   * The summands, that of 0 first.
   *
   * @param generators generators of B, among them those of A
   * @param weights a positive grading of the generators
   * @param base the positions of the generators of A, which span the cone of B
   */
  public static List<ShiftedIdeal> decompose(
      long[][] generators, long[] weights, int[] base, Budget budget) {
    long[][] baseVectors = new long[base.length][];
    Arrays.setAll(baseVectors, k -> generators[base[k]]);
    Lattice baseLattice = Lattice.spannedBy(baseVectors);
    Map<Vec, List<long[]>> classes = new LinkedHashMap<>();
    for (long[] element : moduleGenerators(generators, weights, base, baseVectors, budget)) {
      classes
          .computeIfAbsent(new Vec(baseLattice.reduce(element)), key -> new ArrayList<>())
          .add(element);
    }
    Relations relations = new Relations(baseVectors);
    List<ShiftedIdeal> summands = new ArrayList<>();
    for (List<long[]> elements : classes.values()) {
      budget.spend((long) elements.size() * base.length * base.length);
      summands.add(ideal(elements.toArray(new long[0][]), baseVectors, relations));
    }
    return summands;
  }

  /** The toric ideal under an order in which the generators at these positions are the cheapest. */
  public static ToricIdeal withCheapest(ToricIdeal ideal, int[] base) {
    return ideal.ordered(
        IntStream.concat(Arrays.stream(base), IntStream.range(0, ideal.generators().length))
            .distinct()
            .toArray());
  }

  private static List<long[]> moduleGenerators(
      long[][] generators, long[] weights, int[] base, long[][] baseVectors, Budget budget) {
    int rank = generators[0].length;
    if (base.length == generators.length) {
      return List.of(new long[rank]);
    }
    if (base.length == rank) {
      return ModuleGenerators.overFreeMonoid(generators, weights, baseVectors, budget);
    }
    Supplier<List<long[]>> direct =
        () -> ModuleGenerators.byMembership(generators, weights, baseVectors, budget);
    Supplier<List<long[]>> toric =
        () ->
            ModuleGenerators.standardMonomials(
                    withCheapest(ToricIdeal.of(generators, weights, budget), base), base, budget)
                .stream()
                .map(monomial -> Vectors.combine(monomial, generators))
                .toList();
    return budget.cheapest(
        Choice.startsFromIdeal(generators.length - rank)
            ? List.of(toric, direct)
            : List.of(direct, toric));
  }

  /**
   * Writes each element as the first plus a combination of A, and takes out the least exponents.
   */
  private static ShiftedIdeal ideal(long[][] elements, long[][] base, Relations relations) {
    long[][] exponents = new long[elements.length][];
    long[] least = new long[base.length];
    for (int k = 0; k < elements.length; k++) {
      exponents[k] = relations.express(Vectors.minus(elements[k], elements[0]));
      for (int j = 0; j < least.length; j++) {
        least[j] = Math.min(least[j], exponents[k][j]);
      }
    }
    for (long[] exponent : exponents) {
      Vectors.addMultiple(exponent, -1, least);
    }
    return new ShiftedIdeal(
        Vectors.plus(elements[0], Vectors.combine(least, base)), exponents, elements);
  }
}
