package egx.math.resolution;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import egx.math.budget.AlgorithmPortfolio;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.budget.Thresholds;
import egx.math.homology.Homology;
import egx.math.homology.SimplicialComplex;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Membership;
import egx.math.toric.GaleFibres;
import egx.math.toric.ToricIdeal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Betti numbers over some generators of a toric ring, as the homology of Koszul complexes
 * (Algorithm 4.4). Many monomials have the same complex, so its homology is remembered.
 */
final class KoszulComplexes {
  private final long[][] generators;
  private final int own;
  private final int[] variables;
  private final long[][] steps;
  private final int characteristic;
  private final Budget budget;
  private final Lazy<Function<long[], Set<VectorKey>>> fibres;
  private final Membership members;

  /** Each way gives faces that generate the complex at a monomial. */
  private final AlgorithmPortfolio<UnaryOperator<long[]>> turns;

  private final Map<VectorKey, SimplicialComplex> byMultidegree = new HashMap<>();
  private final Map<VectorKey, Homology> byFacets = new HashMap<>();

  /**
   * Takes the module of {@link Resolver#over}. Listing the monomials of a multidegree is quick for
   * few generators, and testing membership is quick in low degrees, so these ways take turns.
   */
  KoszulComplexes(ToricIdeal ideal, int own, int[] variables, int characteristic) {
    generators = ideal.generators();
    this.own = own;
    this.variables = variables;
    steps = Vectors.select(generators, variables);
    this.characteristic = characteristic;
    budget = ideal.budget();
    Resolver.requireFewVariables(variables.length + (own > 0 ? 1 : 0));
    fibres = new Lazy<>(ideal::fibres);
    members = new Membership(generators, budget);
    List<UnaryOperator<long[]>> ways = new ArrayList<>(List.of(this::byFibre));
    if (own == 0) {
      ways.add(ideal.codimension() <= Thresholds.SMALL_IDEAL ? 1 : 0, this::byMembership);
    }
    if (variables.length == generators.length
        && Thresholds.worksAmongRelations(ideal.codimension(), ideal.basis().length)) {
      Lazy<GaleFibres> polytopes =
          new Lazy<>(() -> new GaleFibres(ToricIdeal.shortRelations(generators, budget), budget));
      ways.add(0, monomial -> polytopes.get().supports(monomial));
    }
    turns = new AlgorithmPortfolio<>(ways, budget);
  }

  /** The Betti number at an index, in the multidegree of a monomial. */
  Homology homology(long[] monomial, int index) {
    budget.spend(30);
    Budget.requireRoom(byMultidegree.size(), monomial.length, "multidegrees in a resolution");
    SimplicialComplex complex =
        byMultidegree.computeIfAbsent(
            new VectorKey(Vectors.combine(monomial, generators)),
            point -> new SimplicialComplex(turns.ask(way -> way.apply(monomial)), budget));
    VectorKey key = new VectorKey(Vectors.append(complex.facets, index));
    return byFacets.computeIfAbsent(key, unknown -> complex.homology(index, characteristic));
  }

  /** Those of the variables that occur in a monomial, as a face. */
  static long support(long[] monomial, int[] variables) {
    long support = 0;
    for (int k = 0; k < variables.length; k++) {
      support |= monomial[variables[k]] > 0 ? 1L << k : 0;
    }
    return support;
  }

  /** The complex of the subring, if there is one, gets a cone with one more vertex as its tip. */
  private long[] byFibre(long[] monomial) {
    LongHashSet faces = new LongHashSet();
    for (VectorKey other : fibres.get().apply(monomial)) {
      boolean inSubring = own > 0 && Arrays.stream(other.entries()).skip(own).sum() == 0;
      faces.add(support(other.entries(), variables) | (inSubring ? 1L << variables.length : 0));
    }
    return faces.toArray();
  }

  private long[] byMembership(long[] monomial) {
    LongArrayList faces = new LongArrayList();
    subtract(Vectors.combine(monomial, generators), 0, -1L >>> -variables.length, faces);
    return faces.toArray();
  }

  /** Adds faces that generate all larger ones whose new vertices are among the candidates. */
  private void subtract(long[] member, long face, long candidates, LongArrayList faces) {
    long open = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      long[] step = steps[Long.numberOfTrailingZeros(rest)];
      open |= members.contains(Vectors.minus(member, step)) ? Long.lowestOneBit(rest) : 0;
    }
    // Once all that are left can be subtracted together, that one face generates the rest.
    while (Long.bitCount(open) > 1
        && !members.contains(Vectors.minus(member, Vectors.total(Vectors.select(steps, open))))) {
      long vertex = Long.lowestOneBit(open);
      open ^= vertex;
      long[] step = steps[Long.numberOfTrailingZeros(vertex)];
      subtract(Vectors.minus(member, step), face | vertex, open, faces);
    }
    faces.add(face | open);
    Budget.requireRoom(faces.size(), 1, "faces in a Koszul complex");
  }
}
