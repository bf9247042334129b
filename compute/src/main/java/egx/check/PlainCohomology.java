package egx.check;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Method;
import egx.math.budget.Budget;
import egx.math.homology.Homology;
import egx.math.homology.SimplicialComplex;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.polytope.FaceLattice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The plain twin of the kernel (Remark 15.5): the degree, regularity and depth of one homogeneous
 * semigroup, from its local cohomology. Sets of vertices are masks.
 *
 * <p>Where the kernel has a shortcut, this has none. It searches each piece to the end, without
 * Mumford's lemma; it takes the homology of links instead of a matching; and it evaluates Ishida's
 * formula on the triangulation, with every face, instead of on the cells of the polytope.
 */
public final class PlainCohomology {
  /** The point b - Σ n_z·z, over z in {@code lowered} and with all n_z ≥ 1, may carry H^index. */
  private record Suspect(long[] hole, long lowered, int index, long level) {}

  private final long[][] generators;
  private final int characteristic;
  private final Budget budget;
  private final Cone cone;
  private final int rank;
  private final long[][] vertices;
  private final Set<Long> triangulation = new HashSet<>();
  private final List<PlainPiece> pieces = new ArrayList<>();
  private final List<Suspect> suspects = new ArrayList<>();
  private final Map<Long, PlainLocalization> bySimplex = new HashMap<>();
  private final Map<long[][], PlainLocalization> byFacets = new TreeMap<>(Vectors.LISTS_IN_ORDER);

  /** The generators are distinct, have degree 1 and span Z^r. */
  public PlainCohomology(long[][] generators, int characteristic, Budget budget) {
    this.generators = generators;
    this.characteristic = characteristic;
    this.budget = budget;
    cone = Cone.of(generators, budget);
    rank = cone.rank();
    Budget.requireAtMost(rank, 16, "dimensions for local cohomology");
    vertices = Vectors.select(generators, cone.rays());
    int[] order = IntStream.range(0, vertices.length).toArray();
    for (long simplex : new FaceLattice(cone).pullingTriangulation(order)) {
      triangulation.addAll(subsets(simplex));
      Budget.requireRoom(triangulation.size(), 1, "faces of simplices");
      pieces.addAll(PlainPiece.ofSimplex(simplex, vertices, budget));
    }
    pieces.forEach(this::visit);
  }

  /** The degree is the number of pieces. */
  public long degree() {
    return pieces.size();
  }

  /** Steps from a point c to c + e unless the hole complex D(c) is a cone over e (Lemma 5.10). */
  private void visit(PlainPiece piece) {
    Deque<long[]> open = new ArrayDeque<>(List.of(new long[vertices.length]));
    Set<VectorKey> reached = new HashSet<>();
    while (!open.isEmpty()) {
      long[] u = open.remove();
      long[] point = Vectors.plus(piece.basePoint(), Vectors.combine(u, vertices));
      Set<Long> complex = notInLocalization(point, subsets(piece.simplex()));
      addSuspects(point, piece.degree() + Vectors.sum(u), u, complex);
      for (int e : elements(piece.simplex()).toArray()) {
        long[] next = u.clone();
        next[e]++;
        if (!complex.stream().allMatch(face -> complex.contains(face | 1L << e))
            && reached.add(new VectorKey(next))) {
          open.add(next);
        }
      }
    }
  }

  /** Adds a suspect for each face Z where u = 0 whose link in D(b) has homology (Lemma 5.7). */
  private void addSuspects(long[] point, long degree, long[] u, Set<Long> complex) {
    for (long lowered : complex) {
      if (elements(lowered).allMatch(z -> u[z] == 0)) {
        List<Long> link =
            complex.stream().filter(f -> (f & lowered) == lowered).map(f -> f ^ lowered).toList();
        for (int j = 1; j + Long.bitCount(lowered) <= rank; j++) {
          if (!homology(link, j - 1).isAlwaysZero()) {
            suspects.add(new Suspect(point, lowered, j + Long.bitCount(lowered), degree + j));
          }
        }
      }
    }
  }

  /** The highest level with cohomology, and at least the highest base point (Theorem 5.17). */
  public LaneNumbers regularity() {
    long least = pieces.stream().mapToLong(PlainPiece::degree).max().orElseThrow();
    boolean everyField = true;
    for (long level = highestLevel(); level > least; level--) {
      List<Homology> groups = cohomology(level, index -> true);
      everyField &= vanishOverAllFieldsOrNone(groups);
      if (groups.stream().anyMatch(group -> group.dimension() > 0)) {
        return LaneNumbers.of(level, Method.LOCAL_COHOMOLOGY, everyField);
      }
    }
    return LaneNumbers.of(least, Method.LOCAL_COHOMOLOGY, everyField);
  }

  /** The least index with cohomology at a level from 0 up, or else the rank (Lemma 8.1). */
  public LaneNumbers depth() {
    boolean everyField = true;
    for (int i = 1; i < rank; i++) {
      int wanted = i;
      List<Homology> groups = new ArrayList<>();
      for (long level = highestLevel(); level >= 0; level--) {
        groups.addAll(cohomology(level, index -> index == wanted));
      }
      everyField &= vanishOverAllFieldsOrNone(groups);
      if (groups.stream().anyMatch(group -> group.dimension() > 0)) {
        return LaneNumbers.of(i, Method.LOCAL_COHOMOLOGY, everyField);
      }
    }
    return LaneNumbers.of(rank, Method.LOCAL_COHOMOLOGY, everyField);
  }

  private static boolean vanishOverAllFieldsOrNone(List<Homology> groups) {
    return groups.stream().allMatch(Homology::isAlwaysZero)
        || groups.stream().anyMatch(Homology::isNeverZero);
  }

  private long highestLevel() {
    return suspects.stream().mapToLong(Suspect::level).max().orElse(0);
  }

  /** Ishida's formula at each point that a suspect has on this level, until one is never zero. */
  private List<Homology> cohomology(long level, IntPredicate indices) {
    List<Homology> groups = new ArrayList<>();
    for (Suspect suspect : suspects) {
      if (indices.test(suspect.index)) {
        for (long[] point : lower(suspect.hole, suspect.lowered, suspect.level - level)) {
          Homology group = homology(notInLocalization(point, triangulation), suspect.index - 1);
          groups.add(group);
          if (group.isNeverZero()) {
            return groups;
          }
        }
      }
    }
    return groups;
  }

  /** The points b - Σ n_z·z with all n_z ≥ 1 and Σ (n_z - 1) equal to the extra. */
  private List<long[]> lower(long[] point, long lowered, long extra) {
    if (lowered == 0) {
      return extra == 0 ? List.of(point) : List.of();
    }
    int z = Long.numberOfTrailingZeros(lowered);
    long others = lowered ^ 1L << z;
    List<long[]> points = new ArrayList<>();
    for (long n = 0; n <= extra; n++) {
      budget.spend(rank);
      points.addAll(lower(Vectors.combine(1, point, -1 - n, vertices[z]), others, extra - n));
      Budget.requireRoom(points.size(), rank, "points of a suspect");
    }
    return points;
  }

  /**
   * The T with b not in B_F(T). Within one simplex that is the hole complex D(b); in the whole
   * triangulation it subdivides Ishida's complex of the faces F with b not in B_F.
   */
  private Set<Long> notInLocalization(long[] point, Collection<Long> simplices) {
    return simplices.stream()
        .filter(simplex -> !bySimplex.computeIfAbsent(simplex, this::localization).contains(point))
        .collect(Collectors.toSet());
  }

  /** The localisation at F(T), the smallest face that holds T: all facets through T cut it out. */
  private PlainLocalization localization(long simplex) {
    long[][] corners = Vectors.select(vertices, simplex);
    long[][] facets =
        Vectors.filter(cone.normals(), n -> Vectors.isZero(Vectors.apply(corners, n)));
    return byFacets.computeIfAbsent(facets, key -> new PlainLocalization(key, generators, budget));
  }

  /** The reduced homology on the sets of one size. A complex without any set has none. */
  private Homology homology(Collection<Long> complex, int size) {
    long[] faces = complex.stream().mapToLong(face -> face).toArray();
    return faces.length == 0
        ? Homology.ZERO
        : new SimplicialComplex(faces, budget).homology(size, characteristic);
  }

  private static List<Long> subsets(long set) {
    List<Long> subsets = new ArrayList<>(List.of(0L));
    elements(set).forEach(e -> subsets.addAll(subsets.stream().map(s -> s | 1L << e).toList()));
    return subsets;
  }

  private static IntStream elements(long set) {
    return BitSet.valueOf(new long[] {set}).stream();
  }
}
