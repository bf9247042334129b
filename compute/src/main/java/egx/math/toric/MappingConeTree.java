package egx.math.toric;

import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Resolves a monomial ideal by iterated mapping cones, which bounds its Betti numbers (Lemma 4.1).
 * The cones come from the sequences 0 → J ∩ (m) → J ⊕ (m) → J + (m) → 0, for each generator m and
 * the ideal J of the earlier ones. Monomials are exponent vectors.
 */
public final class MappingConeTree {
  /** Receives a summand of the resolution, and says whether to visit the branch below it. */
  public interface Visitor {
    boolean visit(long[] monomial, int index, long[][] children);
  }

  private static final long[][] NONE = {};

  private MappingConeTree() {}

  /** The minimal generators of the ideal of some monomials in so many variables. */
  public static long[][] minimal(List<long[]> monomials, int variables, Budget budget) {
    MonomialIndex ideal = new MonomialIndex(variables);
    monomials.forEach(ideal::add);
    return intersection(ideal, new long[variables], budget);
  }

  /**
   * Visits the multidegree and homological index of each summand of the resolution, which need not
   * be minimal. The minimal generators of the ideal are sorted in place, and have the given index.
   * The children of m are the minimal generators of J ∩ (m).
   */
  public static void resolve(long[][] generators, int index, Budget budget, Visitor visitor) {
    Arrays.sort(generators, Arrays::compare);
    // Most lists are so short that they need no index.
    MonomialIndex earlier = generators.length > 2 ? new MonomialIndex(generators[0].length) : null;
    for (int k = 0; k < generators.length; k++) {
      long[][] children = NONE;
      if (k > 0 && earlier != null) {
        earlier.add(generators[k - 1]);
        children = intersection(earlier, generators[k], budget);
      } else if (k > 0) {
        children = new long[][] {Vectors.lcm(generators[0], generators[1])};
      }
      if (visitor.visit(generators[k], index, children)) {
        resolve(children, index + 1, budget, visitor);
      }
    }
  }

  private static long[][] intersection(MonomialIndex ideal, long[] monomial, Budget budget) {
    BitSet colon = ideal.colon(ideal.all().clone(), monomial);
    budget.spend(ideal.takeSteps());
    long[][] multiples = new long[colon.cardinality()][];
    for (int k = 0, number = -1; k < multiples.length; k++) {
      number = colon.nextSetBit(number + 1);
      multiples[k] = Vectors.lcm(monomial, ideal.get(number));
    }
    return multiples;
  }
}
