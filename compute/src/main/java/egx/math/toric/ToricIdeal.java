package egx.math.toric;

import egx.math.budget.Budget;
import egx.math.lattice.Relations;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * The ideal of relations among the generators of a positive semigroup.
 *
 * @param weights a positive grading of the generators
 * @param basis a minimal Gröbner basis, with the leading terms positive
 */
public record ToricIdeal(long[][] generators, long[] weights, long[][] basis, Budget budget) {
  static final int MAX_VARIABLES = 1000;

  /** The ideal under some reverse lexicographic order, for positive weights of the generators. */
  public static ToricIdeal of(long[][] generators, long[] weights, Budget budget) {
    Budget.requireAtMost(generators.length, MAX_VARIABLES, "variables in a toric ideal");
    return new ToricIdeal(
        generators, weights, ProjectAndLift.basis(generators, weights, budget), budget);
  }

  /** The ideal by the {@link RelationCones}, which suit few relations. */
  public static ToricIdeal byCones(long[][] generators, long[] weights, Budget budget) {
    return new ToricIdeal(generators, weights, RelationCones.basis(generators, budget), budget);
  }

  /** This ideal under a reverse lexicographic order in which these variables are the cheapest. */
  public ToricIdeal withCheapest(int[] variables) {
    return ordered(Vectors.positionsStartingWith(variables, weights.length), weights.length);
  }

  /**
   * This ideal under a reverse lexicographic order, except that the term with fewer factors from
   * the variable {@code avoided} on is always the lesser.
   */
  public ToricIdeal ordered(int[] cheapestFirst, int avoided) {
    boolean[] all = new boolean[generators.length];
    Arrays.fill(all, true);
    long[][] other =
        new Buchberger(weights, cheapestFirst, avoided, all, all, budget).complete(basis);
    return new ToricIdeal(generators, weights, other, budget);
  }

  /** A basis of the relations, by rising length. */
  public static long[][] shortRelations(long[][] generators, Budget budget) {
    long[][] relations = Relations.shortBasisOf(generators, budget);
    Arrays.sort(relations, Comparator.comparingLong(relation -> Vectors.dot(relation, relation)));
    return relations;
  }

  /** The number of independent relations. The generators must have full rank. */
  public int codimension() {
    return generators.length - generators[0].length;
  }

  /** Whether a monomial is outside the initial ideal. */
  public boolean isStandard(long[] monomial) {
    budget.spend(basis.length);
    return Arrays.stream(basis).noneMatch(binomial -> Vectors.divides(binomial, monomial));
  }

  /** The minimal generators of the initial ideal. */
  public long[][] leadingTerms() {
    return Vectors.map(basis, Vectors::positivePart);
  }

  /** Lists all monomials of the multidegree of a given one, walking up from its normal form. */
  public Function<long[], Set<VectorKey>> fibres() {
    MoveIndex down = new MoveIndex(weights.length);
    MoveIndex up = new MoveIndex(weights.length);
    for (long[] binomial : basis) {
      down.add(binomial);
      up.add(Vectors.times(-1, binomial));
    }
    return monomial -> {
      long[] least = monomial.clone();
      for (int move = down.reducer(least); move >= 0; move = down.reducer(least)) {
        budget.spend(1 + least.length / 4 + down.leads.takeSteps());
        down.apply(move, least);
      }
      Set<VectorKey> seen = new HashSet<>();
      reaches(least, up, seen, other -> false);
      return seen;
    };
  }

  /**
   * Minimal generators (Lemma 3.8): by rising degree, the binomials whose terms the earlier ones do
   * not already join. The last variable of each is in its negative term.
   */
  public List<long[]> minimalGenerators() {
    List<long[]> sorted =
        Arrays.stream(basis)
            .map(ToricIdeal::withLastNegative)
            .sorted(
                Comparator.<long[]>comparingLong(v -> Vectors.dot(weights, Vectors.positivePart(v)))
                    .thenComparing(Arrays::compare))
            .toList();
    List<long[]> minimal = new ArrayList<>();
    MoveIndex kept = new MoveIndex(weights.length);
    for (long[] binomial : sorted) {
      long[] back = Vectors.times(-1, binomial);
      int[] otherTerm = kept.leads.variablesOf(back);
      // A monomial that shares a variable with the other term is joined to it in a lower degree.
      Predicate<long[]> joined =
          monomial -> Arrays.stream(otherTerm).anyMatch(v -> monomial[v] > 0);
      if (!reaches(Vectors.positivePart(binomial), kept, new HashSet<>(), joined)) {
        minimal.add(binomial);
        kept.add(binomial);
        kept.add(back);
      }
    }
    return minimal;
  }

  static long[] withLastNegative(long[] binomial) {
    int last = binomial.length - 1;
    while (binomial[last] == 0) {
      last--;
    }
    return binomial[last] < 0 ? binomial : Vectors.times(-1, binomial);
  }

  /** Whether moves lead from a monomial to a goal. Those met on the way are added to the set. */
  private boolean reaches(
      long[] start, MoveIndex index, Set<VectorKey> seen, Predicate<long[]> goal) {
    Deque<long[]> open = new ArrayDeque<>(List.of(start));
    seen.add(new VectorKey(start));
    while (!open.isEmpty()) {
      long[] monomial = open.remove();
      IntPredicate arrives =
          move -> {
            index.leads.work += 45;
            long[] next = Vectors.minus(monomial, index.get(move));
            return seen.add(new VectorKey(next)) && open.add(next) && goal.test(next);
          };
      if (index.find(monomial, arrives) >= 0) {
        return true;
      }
      budget.spend(10 + index.leads.takeSteps());
      Budget.requireRoom(seen.size(), start.length, "monomials of one multidegree");
    }
    return false;
  }
}
