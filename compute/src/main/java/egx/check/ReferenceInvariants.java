package egx.check;

import egx.engine.invariants.BuchsbaumByBetti;
import egx.engine.invariants.CanonicalModule;
import egx.engine.invariants.Invariant;
import egx.engine.invariants.Pipeline;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.cohomology.TopCohomology.CanonicalGenerator;
import egx.kernel.invariants.HoleCounts;
import egx.math.budget.Budget;
import egx.math.polytope.Seminormality;
import egx.math.semigroup.Membership;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The optional invariants of one homogeneous semigroup, by ways that share no decisive code with
 * those of the catalogue. Where the catalogue itself chooses between ways, all of them are run.
 * Remark 15.6 lists the ways.
 */
public final class ReferenceInvariants {
  /** The allowance past which a way is left out, about a tenth of a second. */
  private static final long STEPS = 10_000_000;

  /** A whole Betti table gets more steps, so that a fault among many generators can be caught. */
  private static final long BETTI_STEPS = 5 * STEPS;

  /**
   * What one way says.
   *
   * @param source ends the sentence "... but recomputed as 3 by", as "the sumsets" does
   * @param value must equal the stored value, so a number is a Long
   */
  public record Finding(String source, @Nullable Object value) {}

  private final Pipeline pipeline;
  private final SingleSemigroup single;
  private final long[][] points;
  private final Budget budget;
  private final List<CrossChecker.Answers> answers;
  private final Definitions definitions;
  private final ReferenceGeometry geometry;
  private final ReferenceSyzygies syzygies;

  /** Takes the answers of the methods that were compared on this semigroup. */
  public ReferenceInvariants(Pipeline pipeline, List<CrossChecker.Answers> answers) {
    this.pipeline = pipeline;
    this.answers = answers;
    single = pipeline.group().single(0);
    points = single.semigroup().points();
    budget = single.budget();
    long reg = pipeline.regularity().get(0);
    definitions = new Definitions(single.semigroup(), reg, budget);
    geometry = new ReferenceGeometry(single, points, pipeline.isGivenAsPolytope(), budget);
    syzygies = new ReferenceSyzygies(single, points, reg, budget);
  }

  /** What each way says of the invariant with this key. A way that is too dear is left out. */
  public List<Finding> findings(String key) {
    List<Finding> known = byMethods(key, value -> value).toList();
    return known.isEmpty() ? Invariant.named(key).stream().flatMap(this::ways).toList() : known;
  }

  /** The switch has no default, so that a new column cannot be left without a second way. */
  private Stream<Finding> ways(Invariant invariant) {
    return switch (invariant) {
      // The two methods of the CrossChecker give reg, the degree and the depth themselves.
      case DIM, CODIM, DEGREE, REG, SLACK, SIMPLICIAL, RAYS, SUMMANDS, NORMAL, DEPTH ->
          Stream.empty();
      case COHEN_MACAULAY -> byMethods("depth", (Long depth) -> depth == single.rank());
      case GORENSTEIN -> bySeries(h -> isCohenMacaulay() && isSymmetric(h));
      case BUCHSBAUM -> isCohenMacaulay() ? byDepth(true) : buchsbaum();
      case SEMINORMAL -> seminormal();
      case H_VECTOR -> bySeries(h -> h);
      case HILBERT_THRESHOLD -> bySeries(h -> definitions.lastDeviation(h) + 1);
      case HIGHEST_HOLE -> bySeries(this::highestHole);
      case VERY_AMPLE -> by("the charts", geometry::isVeryAmple);
      case SMOOTH -> by("the charts", geometry::isSmooth);
      case MODULE_GENERATORS -> bySumsets(() -> (long) definitions.moduleDegrees().size());
      case REDUCTION_NUMBER -> bySumsets(() -> Collections.max(definitions.moduleDegrees()));
      case IDEAL_GENERATORS -> bySumsets(() -> (long) definitions.idealDegrees().size());
      case GENERATOR_DEGREE ->
          bySumsets(() -> definitions.idealDegrees().stream().reduce(0L, Math::max));
      case SYZYGY_DEGREES -> byBettiTables(ReferenceSyzygies::topDegrees);
      case BETTI -> byBettiTables(table -> table);
      case ON_LINES -> by("its definition", definitions::isOnLines);
      case CONE -> by("its definition", definitions::isCone);
      case LATTICE_INDEX -> by("the Hermite form", geometry::latticeIndex);
      case IDP -> by("the pieces", geometry::hasIntegerDecomposition);
      case LATTICE_POINTS -> by("the pieces", geometry::latticePoints);
      case INTERIOR_POINTS -> by("the pieces", geometry::interiorPoints);
      case FACETS -> by("the double description", geometry::facets);
      case FULL -> by("the pieces", () -> geometry.latticePoints() == points.length);
      case H_STAR -> by("a count of lattice points", geometry::hStar);
      case WIDTH -> by("trying all forms", geometry::width);
      case GRAVER_DEGREE -> by("the Lawrence lifting", syzygies::graverDegree);
      case SINGULAR_DIM -> by("the Jacobian matrix", geometry::singularDimension);
      case CM_TYPE -> isCohenMacaulay() ? type() : byDepth(null);
      case LEVEL -> isCohenMacaulay() ? level() : byDepth(false);
      case NEARLY_GORENSTEIN ->
          isCohenMacaulay() ? byCanonicalModules(definitions::isNearlyGorenstein) : byDepth(false);
    };
  }

  private Stream<Finding> by(String source, Supplier<@Nullable Object> work) {
    return by(source, STEPS, work);
  }

  /** Runs one way, which gives no finding if it needs more than these steps. */
  private Stream<Finding> by(String source, long steps, Supplier<@Nullable Object> work) {
    return budget.attempt(steps, () -> new Finding(source, work.get())).stream();
  }

  private Stream<Finding> bySumsets(Supplier<@Nullable Object> work) {
    return by("the sumsets", work);
  }

  private static Stream<Finding> byDepth(@Nullable Object value) {
    return Stream.of(new Finding("the depth", value));
  }

  @SuppressWarnings("unchecked")
  private <T> Stream<Finding> byMethods(String name, Function<T, @Nullable Object> conclusion) {
    return answers.stream()
        .filter(method -> method.values().containsKey(name))
        .flatMap(method -> by(method.source(), () -> conclusion.apply((T) method.value(name))));
  }

  /** Concludes from the Hilbert series of each method, and from the sumsets if only one has it. */
  private Stream<Finding> bySeries(Function<List<Long>, @Nullable Object> conclusion) {
    List<Finding> known = byMethods("Hilbert series", conclusion).toList();
    Supplier<@Nullable Object> bySums = () -> conclusion.apply(definitions.hVector());
    return Stream.concat(known.stream(), known.size() < 2 ? bySumsets(bySums) : Stream.empty());
  }

  /** Concludes from the Betti table of each of the two ways between which the catalogue chooses. */
  private Stream<Finding> byBettiTables(Function<List<List<Long>>, Object> conclusion) {
    return Stream.concat(
        by("the toric ideal", BETTI_STEPS, () -> conclusion.apply(syzygies.tableByIdeal())),
        byMatching(conclusion));
  }

  private Stream<Finding> byMatching(Function<List<List<Long>>, Object> conclusion) {
    Supplier<@Nullable Object> work = () -> conclusion.apply(syzygies.tableByMatching());
    return single.codimension(0) == 0 ? Stream.empty() : by("another matching", BETTI_STEPS, work);
  }

  private boolean isCohenMacaulay() {
    return pipeline.depth().get(0) == single.rank();
  }

  private static boolean isSymmetric(List<Long> h) {
    return IntStream.range(0, h.size()).allMatch(i -> h.get(i).equals(h.get(h.size() - 1 - i)));
  }

  private Stream<Finding> type() {
    return Stream.concat(
        byMatching(table -> syzygies.lastColumn(table).sum()),
        byCanonicalModules(all -> (long) all.size()));
  }

  private Stream<Finding> level() {
    return Stream.concat(
        byMatching(table -> syzygies.lastColumn(table).count() == 1),
        byCanonicalModules(definitions::haveOneDegree));
  }

  /** Concludes from the generators of the canonical module, which are found in two ways. */
  private Stream<Finding> byCanonicalModules(Function<List<long[]>, Object> conclusion) {
    Function<List<CanonicalGenerator>, Object> read =
        all -> conclusion.apply(all.stream().map(CanonicalGenerator::point).toList());
    LaneNumbers reg = pipeline.regularity();
    return Stream.concat(
        by("the toric ideal", () -> read.apply(CanonicalModule.byBettiNumbers(single))),
        by("local cohomology", () -> read.apply(CanonicalModule.bySuspects(single, reg))));
  }

  private Stream<Finding> buchsbaum() {
    return Stream.concat(
        by(
            "local cohomology",
            () -> single.buchsbaumBySuspects(single.lanes()).buchsbaum().contains(0)),
        single.isSimplicial()
            ? by("the decomposition", () -> single.criteria().isBuchsbaum())
            : by("the Betti numbers", () -> BuchsbaumByBetti.of(single).buchsbaum().contains(0)));
  }

  private Stream<Finding> seminormal() {
    Membership members = new Membership(points, budget);
    return Stream.concat(
        by("the pieces", () -> HoleCounts.withBadHole(single.block()).isEmpty()),
        by("the cells", () -> Seminormality.holds(points, members::contains, budget)));
  }

  /** With finitely many holes, the Hilbert polynomial counts all points of the cone. */
  private @Nullable Object highestHole(List<Long> h) {
    return geometry.isVeryAmple() ? Math.max(0, definitions.lastDeviation(h)) : null;
  }
}
