package egx.engine.methods;

import egx.compute.TooLargeException;
import egx.engine.methods.CoreAlgorithm.Core;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.kernel.hull.Hull;
import egx.kernel.invariants.Decompositions;
import egx.kernel.invariants.Decompositions.ResolvedIdeal;
import egx.kernel.invariants.LaneGenerators;
import egx.kernel.membership.Block;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.budget.Thresholds;
import egx.math.decomposition.ModuleGenerators;
import egx.math.decomposition.ShiftSearch;
import egx.math.decomposition.ShiftedIdeal;
import egx.math.decomposition.SimplicialCriteria;
import egx.math.lattice.DualBasis;
import egx.math.lattice.Lattice;
import egx.math.lattice.TorsionGroup;
import egx.math.lattice.VectorKey;
import egx.math.polytope.Cone;
import egx.math.polytope.Normality;
import egx.math.polytope.PolytopeInvariants;
import egx.math.resolution.Regularity;
import egx.math.resolution.Resolution;
import egx.math.resolution.Resolver;
import egx.math.semigroup.Semigroup;
import egx.math.toric.ToricIdeal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A group of one lane: a semigroup with its own hull, toric ideal, decomposition and core. */
public final class SingleSemigroup extends LaneGroup {
  private static final Lanes ONLY = Lanes.all(1);

  private final Semigroup semigroup;

  /** Whether a hunt has met the semigroup, which then tends to have a high reg. */
  final boolean hunted;

  /** B_A by its classes modulo the rays, which is far less work than the shifts of the summands. */
  public final Lazy<List<long[][]>> classes = new Lazy<>(this::findClasses);

  private final Lazy<Hull> hull = new Lazy<>(() -> new Hull(semigroup().points(), budget()));
  private final Lazy<Block> block = new Lazy<>(() -> Block.single(hull.get(), budget()));
  private final Lazy<ToricIdeal> ideal =
      new Lazy<>(() -> ToricIdeal.of(semigroup().points(), semigroup().weights(), budget()));
  private final Lazy<Resolution> bettiNumbers = new Lazy<>(this::resolve);
  private final Lazy<List<ShiftedIdeal>> ideals = new Lazy<>(this::findShifts);
  final Lazy<Resolution> overRays = new Lazy<>(this::resolveSummands);

  private final Lazy<Boolean> normal =
      new Lazy<>(() -> Normality.holds(semigroup().basis(), semigroup().lattice(), budget()));
  private final Lazy<PolytopeInvariants> polytope =
      new Lazy<>(() -> new PolytopeInvariants(semigroup().rayPoints(), budget()));
  private final Lazy<Optional<Core>> withoutApexes = new Lazy<>(() -> Core.of(this, true));
  private final Lazy<Optional<Core>> withoutLines = new Lazy<>(() -> Core.of(this, false));
  private final Map<Method, Algorithm> started = new EnumMap<>(Method.class);
  final Resolver resolver = new Resolver(characteristic(), budget());

  /** Only the named method decides reg, if there is one. */
  public SingleSemigroup(
      Semigroup semigroup, int characteristic, @Nullable Method named, Budget budget) {
    this(semigroup, characteristic, named, budget, null, false);
  }

  /** A semigroup that a hunt has met. Only the choice of method differs. */
  public static SingleSemigroup forHunt(
      Semigroup semigroup, int characteristic, @Nullable Method named, Budget budget) {
    return new SingleSemigroup(semigroup, characteristic, named, budget, null, true);
  }

  SingleSemigroup(
      Semigroup semigroup,
      int characteristic,
      @Nullable Method named,
      Budget budget,
      @Nullable Measures measures,
      boolean hunted) {
    super(
        semigroup.rank(),
        new int[] {semigroup.codimension()},
        characteristic,
        named,
        measures,
        budget);
    this.semigroup = semigroup;
    this.hunted = hunted;
  }

  private List<long[][]> findClasses() {
    return new ModuleGenerators(semigroup.points(), semigroup.weights(), budget())
        .byClass(semigroup.rays());
  }

  private List<ShiftedIdeal> findShifts() {
    return ShiftSearch.ideals(
        classes.get(), semigroup.rayPoints(), semigroup::weightInLattice, budget());
  }

  public Semigroup semigroup() {
    return semigroup;
  }

  public ToricIdeal ideal() {
    return ideal.get();
  }

  public Resolution bettiNumbers() {
    return bettiNumbers.get();
  }

  /** Whether the Betti numbers are there already, so that what follows from them is cheap. */
  public boolean isResolved() {
    return bettiNumbers.isKnown();
  }

  /** The decomposition over the extremal rays. */
  public List<ShiftedIdeal> summandIdeals() {
    return ideals.get();
  }

  /** The criteria of Theorem 2.10; the cone must be simplicial. */
  public SimplicialCriteria criteria() {
    return new SimplicialCriteria(
        ideals.get(), semigroup.points(), DualBasis.of(semigroup.rayPoints()));
  }

  /** Whether the semigroup is normal (Algorithm 7.4). */
  public boolean isNormal() {
    return normal.get();
  }

  /** The hull of a homogeneous semigroup, in the lattice that its generators span. */
  public PolytopeInvariants polytope() {
    return polytope.get();
  }

  /** The semigroup without its apexes. */
  public SingleSemigroup baseOfCone() {
    return withoutApexes.get().map(Core::base).orElse(this);
  }

  /**
   * In a low rank, looking for spare lines costs about as much as most answers. So there the core
   * comes last, and is sought only if no method has finished in its first turn (Algorithm 15.2).
   */
  @Override
  public List<Algorithm> algorithms() {
    List<Method> order = MethodOrder.order(this);
    List<Algorithm> all = new ArrayList<>(algorithms(order));
    if (MethodOrder.seeksCoreAtOnce(this)) {
      all.addAll(0, algorithmsOnCore(order));
    } else if (MethodOrder.fallsBackOnCore(this)) {
      all.addAll(CoreAlgorithm.all(this, withoutLines, order));
    }
    return all;
  }

  /** The algorithms of these methods. In a high rank they leave out the apexes. */
  public List<Algorithm> algorithms(List<Method> methods) {
    return MethodOrder.seeksCoreAtOnce(this) && withoutApexes.get().isPresent()
        ? CoreAlgorithm.all(this, withoutApexes, methods)
        : methods.stream().map(this::direct).toList();
  }

  /** The algorithms of these methods on the core; none if the semigroup has no spare line. */
  public List<Algorithm> algorithmsOnCore(List<Method> methods) {
    return withoutLines.get().isEmpty()
        ? List.of()
        : CoreAlgorithm.all(this, withoutLines, methods);
  }

  /** The algorithm of a method, on all generators. It keeps its work between questions. */
  Algorithm direct(Method method) {
    return started.computeIfAbsent(method, unstarted -> Algorithm.start(method, this));
  }

  private Resolution resolve() {
    Resolver.requireFewVariables(semigroup.points().length);
    return resolver.overGenerators(ideal.get());
  }

  private Resolution resolveSummands() {
    if (isSimplicial()) {
      return resolver.ofIdeals(ideals.get(), semigroup.rayPoints(), semigroup::weightInLattice);
    }
    int[] rays = semigroup.rays();
    Resolver.requireFewVariables(rays.length);
    ToricIdeal ordered = ideal.get().withCheapest(rays);
    long[] one = new long[semigroup.points().length];
    return resolver.over(ordered, 0, rays, ModuleGenerators.standardMultiples(ordered, one, rays));
  }

  @Override
  public Optional<LaneNumbers> regularityByNamedMethod() {
    return Optional.ofNullable(named).map(method -> Budget.checked(() -> regularityBy(method)));
  }

  private LaneNumbers regularityBy(Method method) {
    if (method == Method.NORMALITY && !isNormal()) {
      throw new TooLargeException(
          "the semigroup is not normal, so reg needs another method than normality");
    }
    return method == Method.DECOMPOSITION
        ? decompositions(ONLY).regularity()
        : algorithms(List.of(method)).get(0).regularity();
  }

  @Override
  public LaneGenerators generators() {
    Lanes[] has = new Lanes[semigroup.points().length];
    Arrays.fill(has, ONLY);
    return new LaneGenerators(semigroup.points(), has, budget());
  }

  /** The summands with their reg. The resolution over the rays splits by classes modulo G(A). */
  @Override
  Decompositions decompose(Lanes wanted) {
    Lattice rays = Lattice.spannedBy(semigroup.rayPoints());
    Function<long[], VectorKey> classOf = point -> new VectorKey(rays.reduce(point));
    Map<VectorKey, Regularity> regularities = overRays.get().regularities(classOf);
    List<ResolvedIdeal> summands = new ArrayList<>();
    for (ShiftedIdeal summand : summandIdeals()) {
      Regularity reg = Objects.requireNonNull(regularities.get(classOf.apply(summand.shift())));
      summands.add(new ResolvedIdeal(summand.embedded(semigroup.lattice()), reg));
    }
    return new Decompositions(List.of(summands));
  }

  @Override
  public Lanes lanes() {
    return ONLY;
  }

  @Override
  public int rays() {
    return semigroup.rays().length;
  }

  @Override
  public boolean isHomogeneous() {
    return semigroup.isHomogeneous();
  }

  @Override
  public Block block() {
    return block.get();
  }

  LaneNumbers findSummands() {
    return LaneNumbers.of(TorsionGroup.modulo(semigroup.rayPoints()).order(), Method.VOLUME, true);
  }

  LaneNumbers findVolume() {
    boolean byFacets = Thresholds.listsFacets(rank()) && semigroup.points().length <= Cone.MAX_RAYS;
    // The simplices of a hull may overflow where the faces of the polytope do not.
    Optional<Long> ofHull =
        byFacets ? Budget.withinLimits(() -> hull.get().volume) : Optional.empty();
    return LaneNumbers.of(ofHull.orElseGet(() -> polytope().volume()), Method.VOLUME, true);
  }

  @Override
  public SingleSemigroup single(int lane) {
    return this;
  }
}
