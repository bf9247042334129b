package egx.enumerate.polytopes;

import egx.math.budget.Budget;
import egx.math.lattice.DualBasis;
import egx.math.lattice.Vectors;
import egx.math.symmetry.NormalForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Lists the lattice simplices of one dimension and volume, each once, by Algorithm 12.13. */
final class LatticeSimplices {
  /** The lists by dimension and volume. The work units of one executor all start from them. */
  private static final Map<List<Integer>, List<long[][]>> KNOWN = new HashMap<>();

  private LatticeSimplices() {}

  /** The normal forms of the simplices, in lexicographic order. */
  static synchronized List<long[][]> normalForms(int dimension, int volume) {
    if (dimension == 0) {
      return volume == 1 ? List.<long[][]>of(new long[1][0]) : List.of();
    }
    List<Integer> key = List.of(dimension, volume);
    if (!KNOWN.containsKey(key)) {
      Map<long[][], long[][]> byTable = new TreeMap<>(Vectors.LISTS_IN_ORDER);
      for (int base : IntStream.rangeClosed(1, volume).filter(k -> volume % k == 0).toArray()) {
        for (long[][] facet : normalForms(dimension - 1, base)) {
          long[] top = new long[dimension];
          top[dimension - 1] = volume / base;
          long[][] bottom = Vectors.map(facet, vertex -> Arrays.copyOf(vertex, dimension));
          placeTop(Vectors.concat(bottom, top), 0, base, byTable);
        }
      }
      Set<long[][]> forms = new TreeSet<>(Vectors.LISTS_IN_ORDER);
      byTable.values().forEach(own -> forms.add(new NormalForm(own, Budget.unlimited()).points()));
      KNOWN.put(key, List.copyOf(forms));
    }
    return KNOWN.get(key);
  }

  /**
   * Tries each value below the height for each other coordinate of the last vertex, and keeps the
   * simplex if no facet is larger than its base. Over a unimodular base, whose vertices are 0 and
   * the unit vectors, it is enough to try rising coordinates.
   */
  private static void placeTop(
      long[][] vertices, int at, int base, Map<long[][], long[][]> byTable) {
    long[] top = vertices[vertices.length - 1];
    int last = top.length - 1;
    if (at == last) {
      // The volume of a facet is the divisor of its form.
      long[][] lifted = Vectors.lifted(vertices);
      DualBasis dual = DualBasis.of(lifted);
      if (Arrays.stream(dual.forms())
          .allMatch(form -> Arrays.stream(form).reduce(0, Vectors::gcd) <= base)) {
        byTable.putIfAbsent(barycentricTable(dual, lifted), Vectors.copy(vertices));
      }
      return;
    }
    for (top[at] = base == 1 && at > 0 ? top[at - 1] : 0; top[at] < top[last]; top[at]++) {
      placeTop(vertices, at + 1, base, byTable);
    }
  }

  /**
   * The barycentric coordinates of all lattice points modulo 1, times the volume, with the vertices
   * in some order. They determine the simplex. The order is chosen so that most isomorphic
   * simplices get the same table, which spares them a normal form.
   */
  private static long[][] barycentricTable(DualBasis dual, long[][] lifted) {
    List<long[]> elements = new ArrayList<>();
    dual.forEachPoint(lifted, new boolean[lifted.length], (point, scaled) -> elements.add(scaled));
    elements.sort(Comparator.comparing(LatticeSimplices::sorted, Arrays::compare));
    long[][] byVertex = Vectors.transpose(elements.toArray(long[][]::new));
    Arrays.sort(byVertex, Arrays::compare);
    long[][] table = Vectors.transpose(byVertex);
    Arrays.sort(table, Arrays::compare);
    return table;
  }

  private static long[] sorted(long[] entries) {
    long[] copy = entries.clone();
    Arrays.sort(copy);
    return copy;
  }
}
