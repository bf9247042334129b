package egx.math.toric;

import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A Gröbner basis without pairs or lifts (Algorithm 3.10): the lattice of relations is cut into
 * cones, until each is one relation or holds none that the basis needs (Theorem 3.11).
 */
final class RelationCones {
  /**
   * The sums of some independent relations, in which each occurs at least once.
   *
   * @param least by variable, the entry nearest to 0 that such a sum can have; 0 if it can have
   *     both signs
   */
  private record EdgeCone(long[][] edges, long[] least, long size) {}

  private final Budget budget;
  private final PriorityQueue<EdgeCone> open =
      new PriorityQueue<>(Comparator.comparingLong(EdgeCone::size));
  private final MoveIndex found;

  /** The order in which to split by variables: first those that occur in the short relations. */
  private final int[] variables;

  private RelationCones(long[][] relations, int count, Budget budget) {
    this.budget = budget;
    found = new MoveIndex(count);
    IntStream occurring =
        Arrays.stream(relations)
            .flatMapToInt(r -> IntStream.range(0, count).filter(v -> r[v] != 0));
    variables = Vectors.positionsStartingWith(occurring.toArray(), count);
  }

  /** A minimal basis for the reverse lexicographic order with the last variable the cheapest. */
  static long[][] basis(long[][] generators, Budget budget) {
    long[][] relations = ToricIdeal.shortRelations(generators, budget);
    RelationCones search = new RelationCones(relations, generators.length, budget);
    for (int first = 0; first < relations.length; first++) {
      search.addOrthants(new long[][] {relations[first]}, relations, first + 1);
    }
    while (!search.open.isEmpty()) {
      search.visit(search.open.remove());
    }
    return search.found.living();
  }

  /** Adds a cone, and all that arise by adding the later relations as edges, with either sign. */
  private void addOrthants(long[][] edges, long[][] relations, int from) {
    add(edges);
    for (int k = from; k < relations.length; k++) {
      addOrthants(Vectors.concat(edges, relations[k]), relations, k + 1);
      addOrthants(Vectors.concat(edges, Vectors.times(-1, relations[k])), relations, k + 1);
    }
  }

  private void add(long[][] edges) {
    long[] least = Vectors.total(edges);
    long size = 0;
    for (int v = 0; v < least.length; v++) {
      size = Math.addExact(size, Math.absExact(least[v]));
      least[v] = isMixed(edges, v) ? 0 : least[v];
    }
    budget.spend(20 + (long) edges.length * least.length / 2 + found.leads.takeSteps());
    if (!isReducible(least)) {
      open.add(new EdgeCone(edges, least, size));
      Budget.requireRoom(
          3L * (open.size() + found.leads.size()), least.length, "cones of relations");
    }
  }

  private static boolean isMixed(long[][] edges, int variable) {
    return edges[extreme(edges, variable, 1)][variable] > 0
        && edges[extreme(edges, variable, -1)][variable] < 0;
  }

  /** The edge with the greatest entry, or for the sign -1 the least. */
  private static int extreme(long[][] edges, int variable, int sign) {
    int best = 0;
    for (int k = 1; k < edges.length; k++) {
      best = sign * Long.compare(edges[k][variable], edges[best][variable]) > 0 ? k : best;
    }
    return best;
  }

  /** Whether a known lead divides a term of this binomial. */
  private boolean isReducible(long[] vector) {
    return found.reducer(vector) >= 0 || found.reducer(Vectors.times(-1, vector)) >= 0;
  }

  private void visit(EdgeCone cone) {
    long[][] edges = cone.edges;
    if (isReducible(cone.least)) {
      return;
    }
    if (edges.length == 1) {
      long[] move = ToricIdeal.withLastNegative(edges[0]);
      found.supersede(move, Vectors.positivePart(move));
      return;
    }
    for (int v : variables) {
      if (isMixed(edges, v)) {
        split(edges, extreme(edges, v, 1), extreme(edges, v, -1));
        return;
      }
    }
  }

  /** Splits a cone by whether one edge occurs more often than another, less often, or as often. */
  private void split(long[][] edges, int first, int second) {
    long[][] more = edges.clone();
    long[][] less = edges.clone();
    more[second] = Vectors.plus(edges[first], edges[second]);
    less[first] = more[second];
    add(more);
    add(less);
    add(Vectors.select(more, IntStream.range(0, more.length).filter(k -> k != first).toArray()));
  }
}
