package egx.math.resolution;

import com.carrotsearch.hppc.LongArrayList;
import egx.math.budget.Budget;
import egx.math.decomposition.ShiftedIdeal;
import egx.math.homology.Homology;
import egx.math.homology.SimplicialComplex;
import egx.math.lattice.Vectors;
import egx.math.toric.MappingConeTree;
import egx.math.toric.ToricIdeal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Builds a {@link Resolution} from each kind of monomial ideal that Lemma 4.2 lists. */
public record Resolver(int characteristic, Budget budget) {

  /** Refuses too many variables, which a caller can do before it computes an ideal. */
  public static void requireFewVariables(int variables) {
    Budget.requireAtMost(variables, Long.SIZE, "variables in a resolution");
  }

  /** K[B] over the polynomial ring on all its generators: the usual Betti table. */
  public Resolution overGenerators(ToricIdeal ideal) {
    int[] all = IntStream.range(0, ideal.generators().length).toArray();
    return over(ideal, 0, all, List.of(new long[all.length]));
  }

  /**
   * A semigroup ring, or its quotient by a subring (Lemma 7.11), over some generators W. It
   * degenerates to the sum, over the standard monomials m free of W, of K[W] / (in(I) : m), and
   * Betti numbers can only grow under degeneration.
   *
   * @param ideal under an order in which W is the cheapest, or which avoids the generators outside
   *     the subring
   * @param own the number of the generators of the subring, which come first; 0 if there is none
   * @param standards the standard monomials that are free of W, and not in the subring
   */
  public Resolution over(ToricIdeal ideal, int own, int[] variables, List<long[]> standards) {
    KoszulComplexes koszul = new KoszulComplexes(ideal, own, variables, characteristic);
    int codimension = own > 0 ? 0 : variables.length - ideal.generators()[0].length;
    Resolution resolution = new Resolution(variables.length, codimension, budget);
    MappingConeTree.Visitor add =
        (monomial, index, children) -> {
          long[] point = Vectors.combine(monomial, ideal.generators());
          long degree = Vectors.dot(ideal.weights(), monomial);
          resolution.add(point, degree, index, () -> koszul.homology(monomial, index));
          return true;
        };
    long[][] leads = ideal.leadingTerms();
    for (long[] standard : standards) {
      budget.spend((long) leads.length * (2 + standard.length / 8));
      long[][] multiples = multiples(standard, leads, variables);
      add.visit(standard, 0, multiples);
      MappingConeTree.resolve(multiples, 1, budget, add);
    }
    return resolution;
  }

  /** The least of the monomials lcm(m, lead) that are m times a monomial in the variables. */
  private long[][] multiples(long[] standard, long[][] leads, int[] variables) {
    if (variables.length == standard.length) {
      return leads;
    }
    List<long[]> multiples = new ArrayList<>();
    for (long[] lead : leads) {
      long[] multiple = standard.clone();
      for (int variable : variables) {
        multiple[variable] = lead[variable];
      }
      if (Vectors.divides(lead, multiple)) {
        multiples.add(multiple);
      }
    }
    return MappingConeTree.minimal(multiples, standard.length, budget);
  }

  /**
   * The regularity of K[B], from only those Betti numbers that are in a higher row than any found
   * so far (Algorithm 4.8). The ideal must have a standard grading, and not be 0.
   */
  public Regularity lastRow(ToricIdeal ideal) {
    int[] all = IntStream.range(0, ideal.generators().length).toArray();
    KoszulComplexes koszul = new KoszulComplexes(ideal, 0, all, characteristic);
    int codimension = ideal.codimension();
    Regularity[] found = {Regularity.NONE};
    MappingConeTree.Visitor examine =
        (monomial, index, children) -> {
          budget.spend(10 + (long) children.length * monomial.length / 4);
          long degree = Vectors.sum(monomial);
          if (index >= codimension && degree - index > found[0].least()) {
            found[0] = found[0].withBetti(degree - index, koszul.homology(monomial, index));
          }
          // No summand of the branch is in a higher row than this (Lemma 4.7).
          long highest = degree - index;
          for (long[] child : children) {
            highest = Math.addExact(highest, Vectors.sum(child) - degree - 1);
          }
          return index + children.length >= codimension && highest > found[0].least();
        };
    MappingConeTree.resolve(ideal.leadingTerms(), 1, budget, examine);
    return found[0];
  }

  /**
   * A sum of shifted monomial ideals over a polynomial ring.
   *
   * @param variables the multidegrees of the variables, linearly independent
   * @param degree the grading
   */
  public Resolution ofIdeals(
      List<ShiftedIdeal> ideals, long[][] variables, ToLongFunction<long[]> degree) {
    Resolution resolution = new Resolution(variables.length, 0, budget);
    for (ShiftedIdeal ideal : ideals) {
      MappingConeTree.Visitor add =
          (monomial, index, children) -> {
            long[] point = Vectors.plus(ideal.shift(), Vectors.combine(monomial, variables));
            resolution.add(
                point, degree.applyAsLong(point), index, () -> betti(ideal, monomial, index));
            return true;
          };
      MappingConeTree.resolve(ideal.exponents().clone(), 0, budget, add);
    }
    return resolution;
  }

  /** The Koszul complex lies on the variables of the monomial, which may be few of very many. */
  private Homology betti(ShiftedIdeal ideal, long[] monomial, int index) {
    int[] variables = IntStream.range(0, monomial.length).filter(v -> monomial[v] > 0).toArray();
    requireFewVariables(variables.length);
    LongArrayList faces = new LongArrayList();
    for (long[] generator : ideal.exponents()) {
      if (Vectors.divides(generator, monomial)) {
        faces.add(KoszulComplexes.support(Vectors.minus(monomial, generator), variables));
      }
    }
    return new SimplicialComplex(faces.toArray(), budget).homology(index, characteristic);
  }
}
