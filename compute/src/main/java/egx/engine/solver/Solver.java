package egx.engine.solver;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.engine.invariants.Pipeline;
import egx.engine.methods.LaneGroup;
import egx.engine.methods.MethodOrder;
import egx.engine.methods.SemigroupBlock;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.Lanes;
import egx.kernel.cohomology.PieceGenerators;
import egx.kernel.hull.Hull;
import egx.kernel.membership.Block;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import egx.math.polytope.Hypersurface;
import egx.math.polytope.VertexTriangulation;
import egx.math.semigroup.Semigroup;
import egx.math.semigroup.VarietyCore;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Sends the semigroups with one hull through the pipeline, a block at a time (Algorithm 15.2). A
 * lane that does not suit the kernel is solved alone, and a block that passes a limit is halved. A
 * solver keeps the geometry of its hull, so it belongs to one thread.
 */
public final class Solver {
  /** The results of a single semigroup, with the minimal generators that they refer to. */
  public record Solved(long[][] hilbertBasis, Results results) {}

  private final long[][] points;
  final int[] numbers;
  final int dim;
  final int rays;
  final Settings settings;
  final Lazy<Optional<Hull>> hull = new Lazy<>(this::hull);

  /** The solver of the core of the hull, which is this solver if the hull is its own core. */
  final Lazy<Solver> ofCore = new Lazy<>(this::findCore);

  /** In the solver of a core, the points and the lines that each set has outside the core. */
  int lostPoints;

  int lostLines;

  /** The places of the points, with the vertices by rising number: the order of exponents. */
  private final int[] order;

  /**
   * Prepares for one hull.
   *
   * @param points distinct homogeneous points: the vertices, then others of their hull
   * @param numbers the number by which {@link PointSets} know each point
   */
  public Solver(long[][] points, int[] numbers, int dim, int rays, Settings settings) {
    this.points = points;
    this.numbers = numbers;
    this.dim = dim;
    this.rays = rays;
    this.settings = settings;
    order =
        Vectors.sortedPositions(
            points.length, Comparator.comparingInt(p -> p < rays ? numbers[p] : Integer.MAX_VALUE));
  }

  /** Prepares for the hull of points that are numbered by position, given its vertices. */
  public static Solver ofHull(long[][] points, int[] vertices, int dim, Settings settings) {
    int[] numbers = Vectors.positionsStartingWith(vertices, points.length);
    return new Solver(Vectors.select(points, numbers), numbers, dim, vertices.length, settings);
  }

  /** Solves a single semigroup, and throws what {@link egx.compute.AffineSemigroup} would. */
  public static Solved solve(long[][] generators, Settings settings) {
    SemigroupEngine engine = new SemigroupEngine(generators, settings);
    return new Solved(engine.semigroup().basis(), results(engine.pipeline(), settings));
  }

  public static Results results(Pipeline one, Settings settings) {
    LaneGroup single = one.group();
    int[] codim = {single.codimension(0)};
    Results.Builder results = new Results.Builder(single.rank(), single.rays(), codim, settings);
    return Budget.checked(() -> results.put(0, one, 0).build());
  }

  /** Solves sets that each have every vertex. A set that passes a limit is listed as undecided. */
  public Results solve(PointSets sets) {
    int[] codim = sets.sizesLess(dim);
    Results.Builder results = new Results.Builder(dim, rays, codim, settings);
    if (!settings.isPlain()) {
      solveAll(sets, dim - ofCore.get().dim, results);
    } else if (!solveHypersurface(codim, results)) {
      Solver core = ofCore.get();
      Budget budget = new Budget(settings.timeLimit());
      long steps = MethodOrder.stepsForPieces(sets.size());
      if (!budget.attempt(steps, () -> core.solveByPieces(sets, results, budget)).orElse(false)) {
        core.solveAll(sets, 0, results);
      }
    }
    return results.build();
  }

  /** False unless the only set has all points and one relation, and needs no optional column. */
  private boolean solveHypersurface(int[] codim, Results.Builder results) {
    return settings.columns().isEmpty()
        && points.length == dim + 1
        && Arrays.equals(codim, new int[] {1})
        && Budget.withinLimits(() -> results.put(Hypersurface.of(points))).isPresent();
  }

  /** Solves the sets in blocks, unless they are few or their core would lose much of the rank. */
  private void solveAll(PointSets sets, int spareRank, Results.Builder results) {
    if (settings.method() == MethodChoice.AUTO
        && (MethodOrder.needsNoBlock(dim, codimensions(sets))
            || MethodOrder.isMostlySpare(spareRank))) {
      IntStream.range(0, sets.size()).forEach(i -> solveAlone(() -> single(sets, i), i, results));
    } else {
      solve(sets, 0, results);
    }
  }

  /** Solves the sets by Algorithm 5.25. False if the degree of the hull is too high for that. */
  private boolean solveByPieces(PointSets sets, Results.Builder results, Budget budget) {
    long degree = MethodOrder.degreeForPieces(dim, sets.size());
    Optional<VertexTriangulation> cells =
        VertexTriangulation.upTo(
            degree, Lattice.spannedBy(points).coordinates(points), rays, budget);
    for (int from = 0; from < sets.size() && cells.isPresent(); from += Long.SIZE) {
      PointSets some = sets.range(from, Math.min(sets.size(), from + Long.SIZE));
      Lanes[] has = some.lanesWith(numbers);
      Supplier<Hull> faces = () -> hull.get().orElseGet(() -> new Hull(points, budget));
      SemigroupBlock group =
          new SemigroupBlock(
              new PieceGenerators(cells.get(), has, some.size(), budget),
              () -> new Block(faces.get(), has, some.size(), budget),
              codimensions(some),
              lane -> semigroup(some, lane),
              settings.characteristic());
      results.put(from, new Pipeline(group), lostLines);
    }
    return cells.isPresent();
  }

  private int[] codimensions(PointSets sets) {
    return sets.sizesLess(dim + lostPoints);
  }

  private SingleSemigroup single(PointSets sets, int lane) {
    Budget budget = new Budget(settings.timeLimit());
    return new SingleSemigroup(
        semigroup(sets, lane), settings.characteristic(), settings.method().named, budget);
  }

  /** Each set of the hull loses the same points to its core (Lemma 14.7). */
  private Solver findCore() {
    boolean seeks = MethodOrder.seeksCore(dim) && settings.method() == MethodChoice.AUTO;
    Supplier<Optional<Solver>> core = () -> VarietyCore.of(points, dim, false).map(this::solverOf);
    return seeks ? Budget.withinLimits(core).flatMap(found -> found).orElse(this) : this;
  }

  private Solver solverOf(VarietyCore core) {
    int[] kept = Arrays.stream(core.kept()).map(p -> numbers[p]).toArray();
    int rank = dim - core.lostRank();
    Solver solver = new Solver(core.select(points), kept, rank, rays - core.lostPoints(), settings);
    solver.lostPoints = core.lostPoints();
    solver.lostLines = core.lines();
    return solver;
  }

  private void solve(PointSets sets, int offset, Results.Builder results) {
    Optional<SemigroupBlock> block =
        hull.get().flatMap(h -> Budget.withinLimits(() -> solveInBlock(h, sets, offset, results)));
    if (block.isPresent()) {
      Lanes.all(sets.size())
          .andNot(block.get().lanes())
          .forEach(lane -> solveAlone(() -> block.get().single(lane), offset + lane, results));
    } else if (sets.size() == 1) {
      solveAlone(() -> single(sets, 0), offset, results);
    } else {
      int half = sets.size() / 2;
      solve(sets.range(0, half), offset, results);
      solve(sets.range(half, sets.size()), offset + half, results);
    }
  }

  /** The hull; empty if its geometry passes a limit, so that no block of it can work. */
  private Optional<Hull> hull() {
    return Budget.withinLimits(
        () -> new Hull(points, new Budget(settings.timeLimit())).withPieces());
  }

  /** Solves the lanes that stay in the block. */
  private SemigroupBlock solveInBlock(
      Hull shared, PointSets sets, int offset, Results.Builder results) {
    Budget budget = new Budget(settings.timeLimit());
    SemigroupBlock group =
        new SemigroupBlock(
            new Block(shared, sets.lanesWith(numbers), sets.size(), budget),
            codimensions(sets),
            lane -> semigroup(sets, lane),
            settings.characteristic(),
            settings.method().named);
    if (!group.lanes().isEmpty()) {
      results.put(offset, new Pipeline(group), lostLines);
    }
    return group;
  }

  private void solveAlone(Supplier<SingleSemigroup> single, int lane, Results.Builder results) {
    try {
      Budget.checked(() -> results.put(lane, new Pipeline(single.get()), lostLines));
    } catch (TooLargeException | TimeLimitException e) {
      results.putUndecided(lane, String.valueOf(e.getMessage()));
    }
  }

  private Semigroup semigroup(PointSets sets, int lane) {
    int[] own = Arrays.stream(order).filter(p -> sets.contains(lane, numbers[p])).toArray();
    return Semigroup.withVerticesFirst(Vectors.select(points, own), rays);
  }
}
