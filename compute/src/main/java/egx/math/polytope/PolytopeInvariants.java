package egx.math.polytope;

import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The invariants of a lattice polytope P, each computed when first asked for. An overflow throws an
 * {@link ArithmeticException}. An instance belongs to one thread.
 */
public final class PolytopeInvariants {
  /** Counting more base points would take longer than the usual time limit of a job. */
  private static final long MAX_VOLUME = 100_000_000_000L;

  /** Only a count of this many base points is worth a look at the volume. */
  private static final long LONG_COUNT = 5_000_000;

  /** By degree, the number of base points, and the first of them less its cell's generators. */
  private record BasePoints(long[] counts, long[][] corners) {}

  private final long[][] points;
  private final int rank;
  private final Budget budget;
  private final Lazy<DoubleDescription> cone;
  private final Lazy<FaceDescent> descent;
  private final Lazy<BasePoints> basePoints = new Lazy<>(this::findBasePoints);
  private final Lazy<Long> volume;
  private final Lazy<Integer> facets;
  private final Lazy<Long> width;

  /**
   * The hull of distinct points of degree 1 and of full rank, in the lattice Z^rank. The points
   * need not span that lattice.
   */
  public PolytopeInvariants(long[][] points, Budget budget) {
    this.points = ConeOracle.thinned(points, budget);
    this.budget = budget;
    rank = points[0].length;
    cone = new Lazy<>(() -> new DoubleDescription(this.points, budget));
    descent = new Lazy<>(this::descend);
    volume = new Lazy<>(() -> ask(this::addVolumes, () -> descent.get().volume()));
    Supplier<Integer> byCells =
        () -> new Triangulation(this.points, budget).facets().volumes().length;
    facets = new Lazy<>(() -> ask(byCells, () -> cone.get().facets.size()));
    width = new Lazy<>(() -> LatticeWidth.of(this.points, budget));
  }

  /** The hull of homogeneous points of any rank, among all integer points of its span. */
  public static PolytopeInvariants inAmbientLattice(long[][] points, Budget budget) {
    return new PolytopeInvariants(LatticePoints.ofSpan(points, budget).coordinates(points), budget);
  }

  /** The numerator of the Ehrhart series, without zeros at the end. */
  public List<Long> hStar() {
    long[] h = basePoints.get().counts;
    int length = h.length;
    while (h[length - 1] == 0) {
      length--;
    }
    return Arrays.stream(h, 0, length).boxed().toList();
  }

  private BasePoints findBasePoints() {
    return ask(() -> count(test -> test.test(points)), () -> count(descent.get()::holdsOnPyramids));
  }

  /** Counts the base points of some cones that tile the cone of P. */
  private BasePoints count(Predicate<Predicate<long[][]>> atEveryCone) {
    BasePoints found = new BasePoints(new long[rank + 1], new long[rank + 1][]);
    long[][] generic = Vectors.concat(new long[][] {Vectors.total(points)}, Vectors.identity(rank));
    if (!atEveryCone.test(part -> add(new Triangulation(part, budget, generic), found))) {
      throw new IllegalStateException("the count of the base points ended early");
    }
    return found;
  }

  private boolean add(Triangulation cells, BasePoints found) {
    return cells.holdsAtEveryBasePoint(
        (scaled, degree) -> {
          if (++found.counts[degree] == 1) {
            long[] lowered = Arrays.stream(scaled).map(c -> c - cells.volume()).toArray();
            found.corners[degree] = cells.point(lowered);
          } else if (found.counts[degree] == LONG_COUNT) {
            Budget.requireAtMost(volume(), MAX_VOLUME, "units of normalised volume in the hull");
          }
          return true;
        });
  }

  /** A point of the highest degree at which the normalisation has H^rank (Theorem 7.5). */
  public long[] corner() {
    return basePoints.get().corners[hStar().size() - 1];
  }

  /** The normalised volume, which is the sum of h*. */
  public long volume() {
    return volume.get();
  }

  private long addVolumes() {
    Triangulation cells = new Triangulation(points, budget);
    long[] sum = {0};
    cells.holdsAtEveryCell(() -> (sum[0] = Math.addExact(sum[0], cells.volume())) > 0);
    return sum[0];
  }

  /** With few points and many facets, pivots are cheap and the faces too many. */
  private FaceDescent descend() {
    if (points.length <= 3 * rank) {
      Budget.requireAtMost(cone.get().facets.size(), 8L * points.length, "facets");
    }
    return new FaceDescent(cone.get(), budget);
  }

  private <T> T ask(Supplier<T> byPivots, Supplier<T> byFacets) {
    return Triangulation.byPivotsOrFacets(points, byPivots, byFacets, budget);
  }

  /** The number of lattice points of P (Lemma 18.2). */
  public long latticePoints() {
    return basePoints.get().counts[1] + rank;
  }

  /** The number of lattice points in the relative interior of P (Lemma 18.2). */
  public long interiorPoints() {
    return basePoints.get().counts[rank - 1];
  }

  /** The number of facets. A single point has one, the empty face. */
  public long facets() {
    return facets.get();
  }

  /** The least width of P under an integral affine form that is not constant; 0 for a point. */
  public long width() {
    return width.get();
  }
}
