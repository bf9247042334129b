package egx.engine.invariants;

import static egx.engine.invariants.InvariantValues.column;
import static egx.engine.invariants.InvariantValues.ofAll;

import egx.compute.UndefinedException;
import egx.engine.methods.Algorithm;
import egx.engine.methods.LaneGroup;
import egx.engine.methods.MethodOrder;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.LaneCache;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.math.budget.AlgorithmPortfolio;
import egx.math.budget.Lazy;
import egx.math.budget.Thresholds;
import egx.math.lattice.DiagonalForm;
import egx.math.lattice.Vectors;
import egx.math.polytope.PolytopeInvariants;
import egx.math.resolution.Syzygies;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The invariants of the lanes of a {@link LaneGroup}. Each is computed once, when first asked for,
 * by whichever algorithm finishes first. A pipeline belongs to one thread.
 */
public final class Pipeline {
  private final LaneGroup group;
  private final AlgorithmPortfolio<Algorithm> turns;
  private final Lazy<LaneNumbers> degree = new Lazy<>(this::findDegree);
  private final Lazy<LaneNumbers> regularity = new Lazy<>(this::findRegularity);
  private final Lazy<LaneNumbers> depth = new Lazy<>(() -> ask(Algorithm::depth));
  private final LaneCache<IntFunction<List<Long>>> hVectors =
      new LaneCache<>(lanes -> ask(algorithm -> algorithm.hVectors(lanes)));
  private final Lazy<PolytopeProperties> polytope = new Lazy<>(() -> new PolytopeProperties(this));
  private final boolean givenAsPolytope;
  private final PresentationInvariants presentation;
  private final CanonicalModule canonicalModule;

  public Pipeline(LaneGroup group) {
    this(group, false);
  }

  /**
   * Prepares the work on a group.
   *
   * @param givenAsPolytope whether the group is one semigroup, whose generators are all lattice
   *     points of a polytope that the user gave
   */
  public Pipeline(LaneGroup group, boolean givenAsPolytope) {
    this.group = group;
    this.givenAsPolytope = givenAsPolytope;
    turns =
        new AlgorithmPortfolio<>(
            group.algorithms(), a -> MethodOrder.shareOf(a.method(), group), group.budget());
    presentation = new PresentationInvariants(this, group);
    canonicalModule = new CanonicalModule(this, group);
  }

  /** Computes an invariant in the wanted lanes: at least one, and all among those of the group. */
  public InvariantValues values(Invariant invariant, Lanes wanted) {
    if (invariant.needsGrading()) {
      requireGrading(invariant.key());
    }
    RingProperties ring = properties(wanted);
    VarietyProperties variety = new VarietyProperties(this, group, wanted);
    return switch (invariant) {
      case DIM -> ofAll((long) group.rank());
      case CODIM -> column(lane -> (long) group.codimension(lane));
      case DEGREE -> column(degree());
      case REG -> column(regularity());
      case SLACK -> column(this::slack).dependingOn(regularity());
      case SIMPLICIAL -> ofAll(group.isSimplicial());
      case RAYS -> ofAll((long) group.rays());
      case SUMMANDS -> column(group.summands());
      case DEPTH -> column(depth());
      case H_VECTOR -> column(hVectors(wanted)::apply);
      case NORMAL -> column(ring.normal());
      case SEMINORMAL -> column(ring.seminormal());
      case COHEN_MACAULAY -> column(ring.cohenMacaulay()).dependingOn(depth());
      case GORENSTEIN -> column(ring.gorenstein()).dependingOn(depth());
      case BUCHSBAUM -> ring.buchsbaum();
      case CM_TYPE -> column(canonicalModule.type(ring.cohenMacaulay())).dependingOn(depth());
      case LEVEL -> column(canonicalModule.level(ring.cohenMacaulay())).dependingOn(depth());
      case NEARLY_GORENSTEIN ->
          column(canonicalModule.nearlyGorenstein(ring.cohenMacaulay())).dependingOn(depth());
      case MODULE_GENERATORS -> column(presentation.module.covering(wanted).count());
      case REDUCTION_NUMBER -> column(presentation.module.covering(wanted).degree());
      case IDEAL_GENERATORS -> column(presentation.ideal.covering(wanted).count());
      case GENERATOR_DEGREE -> column(presentation.ideal.covering(wanted).degree());
      case GRAVER_DEGREE -> column(presentation.graverDegrees(wanted));
      case SYZYGY_DEGREES -> presentation.syzygies(wanted, Syzygies::topDegrees);
      case BETTI -> presentation.syzygies(wanted, Syzygies::table);
      case HILBERT_THRESHOLD -> variety.hilbertThreshold();
      case VERY_AMPLE -> column(variety.veryAmple());
      case HIGHEST_HOLE -> variety.highestHole();
      case SMOOTH -> column(variety.smooth());
      case SINGULAR_DIM -> column(variety.singularDimensions());
      case ON_LINES -> column(variety.onLines());
      case CONE -> column(group.generators().cones(wanted));
      case LATTICE_INDEX -> ofAll(latticeIndex());
      case IDP -> column(polytope.get().integerDecomposition(wanted));
      case LATTICE_POINTS -> polytope.get().latticePoints(wanted);
      case FULL -> polytope.get().full(wanted);
      case INTERIOR_POINTS -> polytope.get().values(wanted, PolytopeInvariants::interiorPoints);
      case FACETS -> polytope.get().values(wanted, PolytopeInvariants::facets);
      case H_STAR -> polytope.get().values(wanted, PolytopeInvariants::hStar);
      case WIDTH -> polytope.get().values(wanted, PolytopeInvariants::width);
    };
  }

  public LaneGroup group() {
    return group;
  }

  public boolean isGivenAsPolytope() {
    return givenAsPolytope;
  }

  /**
   * Whether the generators span the lattice of the polytope. If not, the polytope is not normal,
   * very ample or smooth (Lemma 8.11).
   */
  boolean isSpanning() {
    return latticeIndex() == 1;
  }

  /** The index of the generators' lattice in that of the hull (Definition 8.10). */
  private long latticeIndex() {
    if (!givenAsPolytope) {
      return 1;
    }
    long[][] basis = Vectors.copy(group.single(0).semigroup().lattice().basis());
    return Arrays.stream(DiagonalForm.diagonal(basis)).reduce(1, Math::multiplyExact);
  }

  /** Refuses an invariant that needs a standard grading, if there is none. */
  public Pipeline requireGrading(String invariant) {
    if (!group.isHomogeneous()) {
      String cause = "no hyperplane holds the Hilbert basis, so K[B] has no standard grading";
      throw new UndefinedException(invariant + " is undefined: " + cause);
    }
    return this;
  }

  public LaneNumbers degree() {
    return requireGrading("the degree").degree.get();
  }

  /** The volume, or h(1) from the toric ideal. The lanes of a block know their volume. */
  private LaneNumbers findDegree() {
    Supplier<LaneNumbers> byVolume = group::volume;
    int codimension = group.codimension(0);
    if (group instanceof SingleSemigroup one && one.isResolved() && !one.knowsHoles()) {
      return group.budget().cheapest(List.of(this::degreeByIdeal, byVolume));
    }
    // With many relations the ideal hardly ever wins, and with very many it gets no turn.
    int share = codimension > Thresholds.WHOLE_BETTI_TABLE ? 16 : 1;
    List<Supplier<LaneNumbers>> ways = List.of(byVolume, this::degreeByIdeal);
    ways = codimension > 2 * Thresholds.WHOLE_BETTI_TABLE ? List.of(byVolume) : ways;
    return new AlgorithmPortfolio<>(ways, way -> way.equals(byVolume) ? share : 1, group.budget())
        .ask(Supplier::get);
  }

  private LaneNumbers degreeByIdeal() {
    long[] h = group.single(0).bettiNumbers().hVector(group.codimension(0));
    return LaneNumbers.of(Vectors.sum(h), Method.TORIC_IDEAL, true);
  }

  public LaneNumbers regularity() {
    return requireGrading("reg").regularity.get();
  }

  private LaneNumbers findRegularity() {
    return group.regularityByNamedMethod().orElseGet(() -> ask(Algorithm::regularity));
  }

  /** The degree, less the codimension and reg. */
  public long slack(int lane) {
    return degree().get(lane) - group.codimension(lane) - regularity().get(lane);
  }

  public RingProperties properties(Lanes wanted) {
    return new RingProperties(this, group, wanted);
  }

  /** The Betti table of a single semigroup, which need not be homogeneous. */
  public Syzygies<List<List<Long>>> bettiTable() {
    return presentation.bettiNumbers(0).read(Syzygies::table);
  }

  public LaneNumbers depth() {
    return depth.get();
  }

  /** The numerators of the Hilbert series of these lanes, which do not depend on the field. */
  public IntFunction<List<Long>> hVectors(Lanes lanes) {
    return requireGrading("the Hilbert series").hVectors.covering(lanes);
  }

  /** The answer of the cheapest algorithm, which is then asked first from now on. */
  public <T> T ask(Function<Algorithm, T> question) {
    return turns.ask(question);
  }

  /** For a single semigroup, a point in each class modulo the rays whose summand attains reg. */
  public List<long[]> attainingClasses() {
    List<Method> methods =
        MethodOrder.methodsForSummands(requireGrading("reg").turns.best().method());
    return new AlgorithmPortfolio<>(group.single(0).algorithms(methods), group.budget())
        .ask(Algorithm::attainingClasses);
  }
}
