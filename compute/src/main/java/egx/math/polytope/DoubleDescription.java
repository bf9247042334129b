package egx.math.polytope;

import egx.compute.TooLargeException;
import egx.math.budget.Budget;
import egx.math.lattice.DualBasis;
import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The facets of a pointed cone of full rank with thousands of generators, which a {@link Cone}
 * cannot hold. The generators are placed one by one in lexicographic order (Algorithm 18.5).
 *
 * <p>A cone with very many facets is refused as too large. Pivoting suits it better.
 */
public final class DoubleDescription {
  /** A facet of the cone or of a face: a form that cuts it out, and the set of its points. */
  record Facet(long[] normal, long[] points) {}

  private static final int MAX_FACETS = 20_000;

  /** If most facets are simplices, the limit is this and 8 more for each point. */
  private static final int MAX_SIMPLICES = 1_000;

  /** In lexicographic order. A set of them is a row of bits. */
  final long[][] points;

  List<Facet> facets = new ArrayList<>();

  private final int rank;
  private final Budget budget;

  /** The sets of points of the first simplex, and of the pyramids of height above 1. */
  private final List<long[]> tall = new ArrayList<>();

  DoubleDescription(long[][] generators, Budget budget) {
    points = generators.clone();
    Arrays.sort(points, Arrays::compare);
    rank = points[0].length;
    this.budget = budget;
    int[] first = Lattice.spannedBy(Vectors.transpose(points)).pivots();
    long[][] forms = DualBasis.of(Vectors.select(points, first)).forms();
    long[] simplex = new long[(points.length + 63) / 64];
    Arrays.stream(first).forEach(p -> flip(simplex, p));
    tall.add(simplex);
    for (int i = 0; i < rank; i++) {
      facets.add(new Facet(Vectors.makePrimitive(forms[i]), flip(simplex.clone(), first[i])));
    }
    IntStream.range(0, points.length).filter(p -> !has(simplex, p)).forEach(this::place);
  }

  /** Whether a test holds on each cone that may hold an irreducible point (Lemma 18.7). */
  boolean holdsOnTallPyramids(Predicate<long[][]> test) {
    return tall.stream()
        .allMatch(set -> test.test(Vectors.select(points, BitSet.valueOf(set).stream().toArray())));
  }

  /** Finds the {@link ConeOracle#rays} of many generators, none of them 0, in any rank. */
  public static int[] rays(long[][] generators, Budget budget) {
    Map<long[], Integer> firstOnRay = new TreeMap<>(Arrays::compare);
    long[][] points = Lattice.spannedBy(generators).coordinates(generators);
    for (int g = 0; g < points.length; g++) {
      firstOnRay.putIfAbsent(Vectors.makePrimitive(points[g].clone()), g);
    }
    long[][] kept = ConeOracle.thinned(firstOnRay.keySet().toArray(long[][]::new), budget);
    Optional<long[][]> byFacets =
        kept.length > ConeOracle.FEW_RAYS
            ? Budget.withinLimits(() -> new DoubleDescription(kept, budget).vertices())
            : Optional.empty();
    long[][] rays = byFacets.orElseGet(() -> Vectors.select(kept, ConeOracle.rays(kept, budget)));
    return Arrays.stream(rays)
        .mapToInt(ray -> Objects.requireNonNull(firstOnRay.get(ray)))
        .sorted()
        .toArray();
  }

  private long[][] vertices() {
    long[][] sets = facets.stream().map(Facet::points).toArray(long[][]::new);
    return Vectors.select(points, vertices(sets, points.length));
  }

  /** A point is a vertex exactly if no other lies on every facet through it. */
  static int[] vertices(long[][] onFacets, int count) {
    return IntStream.range(0, count).filter(p -> count == 1 || isAlone(p, onFacets)).toArray();
  }

  private static boolean isAlone(int p, long[][] onFacets) {
    long[] common = null;
    for (long[] set : onFacets) {
      if (has(set, p)) {
        common = common == null ? set : intersection(common, set);
      }
    }
    return common != null && size(common) == 1;
  }

  /** The facets that the point sees go, and their horizon is joined to it. */
  private void place(int p) {
    List<Facet> kept = new ArrayList<>(facets.size());
    List<Facet> seen = new ArrayList<>();
    long[] inSight = new long[facets.get(0).points.length];
    for (Facet facet : facets) {
      long height = Vectors.dot(facet.normal, points[p]);
      (height < 0 ? seen : kept).add(facet);
      facet.points[p / 64] |= height == 0 ? 1L << p : 0;
      for (int word = 0; height < 0 && word < inSight.length; word++) {
        inSight[word] |= facet.points[word];
      }
      if (height < -1) {
        tall.add(flip(facet.points.clone(), p));
      }
    }
    Budget.requireRoom(tall.size(), inSight.length, "pyramids");
    List<Facet> near = meeting(inSight, facets, rank - 2, budget);
    for (Facet facet : seen) {
      long depth = Math.negateExact(Vectors.dot(facet.normal, points[p]));
      for (Facet ridge : facetsOf(facet, rank - 1, near, budget)) {
        long height = Vectors.dot(ridge.normal, points[p]);
        if (height > 0) {
          long[] normal = Vectors.combine(depth, ridge.normal, height, facet.normal);
          kept.add(new Facet(Vectors.makePrimitive(normal), flip(ridge.points, p)));
        }
      }
      Budget.requireAtMost(kept.size(), MAX_FACETS, "facets");
    }
    facets = kept;
    if (kept.size() > MAX_SIMPLICES + 8 * points.length
        && kept.stream().filter(facet -> size(facet.points) < rank).count() > kept.size() / 2) {
      throw new TooLargeException("too many facets that are simplices");
    }
  }

  /**
   * The facets of a facet of some cone, given its rank and the cone's facets near it. They are the
   * intersections with those facets that lie in no third.
   */
  @SuppressWarnings("ReferenceEquality")
  static List<Facet> facetsOf(Facet face, int faceRank, List<Facet> near, Budget budget) {
    List<Facet> cuts = new ArrayList<>();
    for (Facet other : meeting(face.points, near, faceRank - 1, budget)) {
      if (other != face) {
        cuts.add(new Facet(other.normal, intersection(face.points, other.points)));
      }
    }
    if (cuts.size() == faceRank) {
      return cuts;
    }
    budget.spend((long) cuts.size() * cuts.size() / 4);
    List<Facet> maximal = new ArrayList<>();
    for (Facet cut : cuts) {
      int k = 0;
      while (k < cuts.size() && (cuts.get(k) == cut || !isSubset(cut.points, cuts.get(k).points))) {
        k++;
      }
      if (k == cuts.size()) {
        maximal.add(cut);
      }
    }
    return maximal;
  }

  /** The facets that hold at least so many points of a set. */
  private static List<Facet> meeting(long[] set, List<Facet> facets, int least, Budget budget) {
    int[] words = new int[set.length];
    int used = 0;
    for (int word = 0; word < set.length; word++) {
      words[used] = word;
      used += set[word] == 0 ? 0 : 1;
    }
    budget.spend(10 + facets.size() * (2L + used) / 8);
    List<Facet> meeting = new ArrayList<>();
    for (Facet facet : facets) {
      int count = 0;
      for (int k = 0; k < used && count < least; k++) {
        count += Long.bitCount(set[words[k]] & facet.points[words[k]]);
      }
      if (count >= least) {
        meeting.add(facet);
      }
    }
    return meeting;
  }

  private static long[] flip(long[] set, int point) {
    set[point / 64] ^= 1L << point;
    return set;
  }

  static boolean has(long[] set, int point) {
    return (set[point / 64] >>> point & 1) != 0;
  }

  private static long[] intersection(long[] set, long[] other) {
    long[] common = set.clone();
    for (int word = 0; word < set.length; word++) {
      common[word] &= other[word];
    }
    return common;
  }

  private static boolean isSubset(long[] set, long[] other) {
    for (int word = 0; word < set.length; word++) {
      if ((set[word] & ~other[word]) != 0) {
        return false;
      }
    }
    return true;
  }

  private static int size(long[] set) {
    return BitSet.valueOf(set).cardinality();
  }
}
