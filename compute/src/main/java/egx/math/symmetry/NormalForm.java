package egx.math.symmetry;

import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.budget.Thresholds;
import egx.math.lattice.Lattice;
import egx.math.lattice.Relations;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.polytope.Facets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The normal form of a set of points of Z^n (Definition 12.5). Two sets have the same form exactly
 * if an isomorphism of their affine lattices maps one onto the other (Theorem 12.7). Labels are
 * made from the form, so its rule must never change.
 *
 * <p>An ordered affine basis among the vertices fixes the coordinates, by its Hermite form. Of the
 * bases that the {@link VertexColours} prefer, the one that gives the least sorted list of points
 * wins. Lemma 12.9 justifies the shortcuts of the search.
 */
public final class NormalForm {
  /** Past this many coordinates, only lists that are the best so far are remembered. */
  private static final long MAX_ENTRIES = 4_000_000;

  /** A basis that was tried, its list, and the index of each of these among the given points. */
  private record Leaf(int[] basis, long[][] points, int[] order) {}

  private final Map<long[][], Leaf> leaves = new TreeMap<>(Vectors.LISTS_IN_ORDER);
  private final int dimension;
  private final int[] vertices;
  private final VertexColours colouring;

  /** For each point, whether it has height 1 over a facet that holds all others. */
  private final boolean[] apexes;

  /** The Gale vectors, if the points span. Exchanging two equal ones is then an automorphism. */
  private final @Nullable Lazy<long[][]> gale;

  private final Budget budget;
  private final int[] basis;
  private Leaf best = new Leaf(new int[0], new long[0][], new int[0]);
  private final List<int[]> automorphisms = new ArrayList<>();

  /** Searches among distinct points of Z^n that lie in no hyperplane. They need not span Z^n. */
  public NormalForm(long[][] points, Budget budget) {
    this(points, false, budget);
  }

  /** The search is faster for points that are known to span, but gives no automorphisms then. */
  private NormalForm(long[][] points, boolean spanning, Budget budget) {
    this.budget = budget;
    gale = spanning ? new Lazy<>(() -> gale(points)) : null;
    dimension = points[0].length;
    basis = new int[dimension + 1];
    long[][] heights;
    if (!Thresholds.findsFacetsByCells(dimension + 1, points.length - dimension - 1)) {
      long[][] lifted = Vectors.lifted(points);
      Cone cone = Cone.of(lifted, budget);
      vertices = cone.rays();
      heights = Vectors.map(cone.normals(), normal -> Vectors.apply(lifted, normal));
    } else {
      Facets facets = spanning ? Facets.ofSpanning(points, budget) : Facets.of(points, budget);
      vertices = facets.vertices();
      heights = facets.heights();
    }
    apexes = new boolean[points.length];
    for (long[] over : heights) {
      for (int p = Vectors.sum(over) == 1 ? 0 : over.length; p < over.length; p++) {
        apexes[p] |= over[p] == 1;
      }
    }
    colouring = VertexColours.of(heights, vertices, budget);
    search(0, Vectors.transpose(points), colouring.first());
  }

  /** The form of distinct points, in the affine lattice that they span. Its points are sorted. */
  public static long[][] of(long[][] points, Budget budget) {
    long[][] offsets = Vectors.map(points, point -> Vectors.minus(point, points[0]));
    long[][] inLattice = Lattice.spannedBy(offsets).coordinates(offsets);
    return points.length == 1 ? inLattice : ofSpanning(inLattice, budget);
  }

  /** The form of two or more points whose differences span Z^n. */
  public static long[][] ofSpanning(long[][] points, Budget budget) {
    return new NormalForm(points, true, budget).points();
  }

  /** The Gale vector of each point; or distinct vectors, if there are none or they overflow. */
  private static long[][] gale(long[][] points) {
    long[][] lifted = Vectors.lifted(points);
    return Budget.withinLimits(() -> new Relations(lifted).hermiteBasis)
        .filter(basis -> basis.length > 0)
        .map(Vectors::transpose)
        .orElseGet(() -> Vectors.identity(points.length));
  }

  public long[][] points() {
    return best.points;
  }

  /** The indices, among the given points, of the affine basis that fixes the coordinates. */
  public int[] basis() {
    return best.basis;
  }

  /** For each point of the form, its index among those given. */
  public int[] order() {
    return best.order;
  }

  /** Permutations of the given points. With those of the apexes they generate the whole group. */
  public List<int[]> automorphisms() {
    return automorphisms;
  }

  /**
   * Tries each way to go on from the first {@code chosen} vertices of the basis.
   *
   * @param rows a row for each coordinate, in which those vertices have their Hermite form
   * @return how many vertices stay chosen: fewer, once an automorphism shows the rest to be a
   *     repeat
   */
  private int search(int chosen, long[][] rows, long[] colours) {
    if (chosen == basis.length) {
      return compare(Vectors.transpose(rows));
    }
    for (int vertex : candidates(chosen, rows, colours)) {
      budget.spend((long) rows.length * rows[0].length);
      basis[chosen] = vertex;
      long[][] next = Vectors.copy(rows);
      if (chosen == 0) {
        for (long[] row : next) {
          long origin = row[vertex];
          Arrays.setAll(row, p -> Math.subtractExact(row[p], origin));
        }
      } else {
        Lattice.pivot(next, chosen - 1, vertex);
      }
      int kept =
          search(
              chosen + 1,
              next,
              chosen == dimension ? colours : colouring.singlingOut(vertex, colours));
      if (kept < chosen) {
        return kept;
      }
    }
    return chosen;
  }

  /**
   * The vertices of least colour outside the span so far. Apexes come last, and one is enough: any
   * permutation of them is an automorphism.
   */
  private int[] candidates(int chosen, long[][] rows, long[] colours) {
    int[] found = new int[vertices.length];
    int count = 0;
    int apex = -1;
    for (int i = 0; i < vertices.length; i++) {
      int vertex = vertices[i];
      if (chosen > 0 && isInSpan(rows, chosen - 1, vertex)) {
        continue;
      }
      if (apexes[vertex]) {
        apex = vertex;
      } else if (count == 0 || colours[vertex] <= colours[found[0]]) {
        count = count > 0 && colours[vertex] < colours[found[0]] ? 0 : count;
        found[count] = vertex;
        count += hasTwin(vertex, found, count) ? 0 : 1;
      }
    }
    return count == 0 ? new int[] {apex} : Arrays.copyOf(found, count);
  }

  private boolean hasTwin(int vertex, int[] others, int count) {
    for (int i = 0; gale != null && i < count; i++) {
      if (Arrays.equals(gale.get()[vertex], gale.get()[others[i]])) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInSpan(long[][] rows, int span, int point) {
    for (int i = span; i < rows.length; i++) {
      if (rows[i][point] != 0) {
        return false;
      }
    }
    return true;
  }

  /** A basis that gives an earlier list again shows an automorphism (Lemma 12.9). */
  private int compare(long[][] points) {
    int[] order =
        Vectors.sortedPositions(points.length, (p, q) -> Arrays.compare(points[p], points[q]));
    long[][] sorted = Vectors.select(points, order);
    Leaf earlier = leaves.get(sorted);
    if (earlier != null) {
      int[] automorphism = new int[order.length];
      for (int i = 0; i < order.length; i++) {
        automorphism[earlier.order[i]] = order[i];
      }
      automorphisms.add(automorphism);
      return Arrays.mismatch(basis, earlier.basis);
    }
    Leaf leaf = new Leaf(basis.clone(), sorted, order);
    boolean isBest = leaves.isEmpty() || Vectors.LISTS_IN_ORDER.compare(sorted, best.points) < 0;
    if (isBest || (long) leaves.size() * points.length * basis.length < MAX_ENTRIES) {
      leaves.put(sorted, leaf);
    }
    best = isBest ? leaf : best;
    return basis.length;
  }
}
