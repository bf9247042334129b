package egx.math.toric;

import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;

/**
 * Resolves a monomial ideal by iterated mapping cones, which bounds its Betti numbers (Lemma 4.1).
 * The cones come from the sequences 0 → J ∩ (m) → J ⊕ (m) → J + (m) → 0, for each generator m and
 * the ideal J of the earlier ones. Monomials are exponent vectors.
 */
public final class MappingConeTree {
  private static final long[][] NONE = {};

  private MappingConeTree() {}

  /** The minimal generators of the ideal of some monomials in so many variables. */
  public static long[][] minimal(List<long[]> monomials, int variables, Budget budget) {
    MonomialIndex ideal = new MonomialIndex(variables);
    monomials.forEach(ideal::add);
    return intersection(ideal, new long[variables], budget);
  }

  /**
   * Passes the multidegree and homological index of each summand of the resolution, which need not
   * be minimal. The minimal generators of the ideal have the given index.
   */
  public static void resolve(
      long[][] generators, int index, Budget budget, ObjIntConsumer<long[]> consumer) {
    branch(
        generators,
        budget,
        (generator, intersection) -> {
          consumer.accept(generator, index);
          resolve(intersection, index + 1, budget, consumer);
        });
  }

  /** Sorts minimal generators, and passes each m with the minimal generators of J ∩ (m). */
  public static void branch(
      long[][] generators, Budget budget, BiConsumer<long[], long[][]> consumer) {
    Arrays.sort(generators, Arrays::compare);
    // Most lists are this short, and need no index.
    for (int k = 0; k < Math.min(2, generators.length); k++) {
      long[] generator = generators[k];
      consumer.accept(
          generator, k == 0 ? NONE : new long[][] {Vectors.lcm(generators[0], generator)});
    }
    if (generators.length > 2) {
      MonomialIndex earlier = new MonomialIndex(generators[0].length);
      earlier.add(generators[0]);
      for (int k = 2; k < generators.length; k++) {
        earlier.add(generators[k - 1]);
        consumer.accept(generators[k], intersection(earlier, generators[k], budget));
      }
    }
  }

  private static long[][] intersection(MonomialIndex ideal, long[] monomial, Budget budget) {
    int[] numbers = ideal.colon(ideal.all().clone(), monomial).stream().toArray();
    budget.spend(ideal.takeSteps());
    long[][] multiples = new long[numbers.length][];
    Arrays.setAll(multiples, k -> Vectors.lcm(monomial, ideal.get(numbers[k])));
    return multiples;
  }
}
