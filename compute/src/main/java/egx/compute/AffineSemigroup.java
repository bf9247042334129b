package egx.compute;

import egx.check.CrossChecker;
import egx.engine.invariants.Invariant;
import egx.engine.invariants.Pipeline;
import egx.engine.solver.SemigroupEngine;
import egx.engine.solver.Settings;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Generators;
import egx.math.semigroup.Semigroup;
import egx.math.symmetry.VarietyLabel;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A finitely generated subsemigroup B of Z^d whose cone holds no line, and the invariants of its
 * ring K[B]. For example, {@code AffineSemigroup.of(Semigroups.monomialCurve(1, 3,
 * 4)).regularity()} is 2. B is <em>homogeneous</em> if it has a {@link #grading}, and is then the
 * cone over a projective toric variety.
 *
 * <p>Every answer is exact, and is computed when first asked for. A method throws {@link
 * UndefinedException} if it needs a homogeneous B and has none, {@link TooLargeException} at a
 * limit on size, and {@link TimeLimitException} when the time is up. Other questions can still be
 * asked after that. An instance remembers its work, so it belongs to one thread.
 */
public final class AffineSemigroup {
  private final SemigroupEngine engine;
  private final Lazy<Decomposition> decomposition;
  private final Lazy<List<Binomial>> idealAsGiven;

  private AffineSemigroup(SemigroupEngine engine) {
    this.engine = engine;
    idealAsGiven = new Lazy<>(() -> Binomial.amongGivenGenerators(engine));
    decomposition = new Lazy<>(() -> Decomposition.overRays(engine));
  }

  /**
   * The semigroup with one generator a row, over a field of characteristic 0.
   *
   * @throws IllegalArgumentException if the rows are ragged or all 0, or their cone holds a line
   */
  public static AffineSemigroup of(long[]... generators) {
    return wrapping(new SemigroupEngine(generators, new Settings(0, List.of(), null)));
  }

  /** Shares the work of an engine, for the commands of egx. This is no part of the stable API. */
  public static AffineSemigroup wrapping(SemigroupEngine engine) {
    Generators.positiveForm(engine.generators);
    return new AffineSemigroup(engine);
  }

  private AffineSemigroup with(int characteristic, @Nullable Duration timeLimit, boolean polytope) {
    Settings own = new Settings(characteristic, List.of(), timeLimit, engine.settings.method());
    return new AffineSemigroup(new SemigroupEngine(engine.generators, own.asPolytope(polytope)));
  }

  /** A copy of this semigroup over a field of this characteristic, 0 or a prime. */
  public AffineSemigroup withCharacteristic(int prime) {
    return with(prime, engine.settings.timeLimit(), engine.settings.polytope());
  }

  /** A copy of this semigroup on which all work must end within this time from now. */
  public AffineSemigroup withTimeLimit(Duration limit) {
    return with(engine.settings.characteristic(), limit, engine.settings.polytope());
  }

  /**
   * A copy that keeps the lattice of its polytope, and is normal, very ample or smooth only if it
   * spans that. Generators other than those of {@link Semigroups#ofPolytope} are refused.
   */
  public AffineSemigroup asPolytope() {
    Generators.requirePolytope(engine.generators, engine.settings.timeLimit());
    return with(engine.settings.characteristic(), engine.settings.timeLimit(), true);
  }

  /** The minimal generators, in the order given. */
  public List<LatticePoint> hilbertBasis() {
    return LatticePoint.listOf(engine.semigroup().basis());
  }

  /** The given generators that are zero, repeated, or sums of others. */
  public List<LatticePoint> redundantGenerators() {
    return engine.semigroup().dropped().stream().map(LatticePoint::of).toList();
  }

  /** The smallest generator on each extremal ray of the cone. These generate the subsemigroup A. */
  public List<LatticePoint> extremalRays() {
    Semigroup semigroup = engine.semigroup();
    return LatticePoint.listOf(Vectors.select(semigroup.basis(), semigroup.rays()));
  }

  /** The Krull dimension of K[B], which is the rank of B. A projective surface has dimension 3. */
  public int dimension() {
    return engine.semigroup().rank();
  }

  /** The size of the Hilbert basis minus the dimension. */
  public int codimension() {
    return engine.semigroup().codimension();
  }

  /** Whether the cone has as many extremal rays as its dimension. */
  public boolean isSimplicial() {
    return engine.single().isSimplicial();
  }

  /** A grading that gives the whole Hilbert basis degree 1; empty unless B is homogeneous. */
  public Optional<Grading> grading() {
    Semigroup semigroup = engine.semigroup();
    return semigroup.isHomogeneous() ? Optional.of(Grading.of(semigroup.form())) : Optional.empty();
  }

  /**
   * A label, such as v2-0-1-3-4, that two homogeneous semigroups share exactly if they are
   * isomorphic. It is the same in every release, and {@link Semigroups#ofVariety} reads it back.
   */
  public String variety() {
    if (grading().isEmpty()) {
      throw new UndefinedException("only a homogeneous semigroup has a projective variety");
    }
    return VarietyLabel.ofGenerators(engine.semigroup().basis(), engine.budget);
  }

  /**
   * Whether the variety is a cone over a smaller one, so that some variable does not occur in its
   * ideal. A point is no cone. Needs a homogeneous B.
   */
  public boolean isCone() {
    return (Boolean) value(Invariant.CONE);
  }

  /** The multiplicity of K[B], which is the degree of its variety. Needs a homogeneous B. */
  public long degree() {
    return engine.pipeline().degree().get(0);
  }

  /** The Castelnuovo-Mumford regularity of K[B], 1 less than its ideal's. Needs a homogeneous B. */
  public long regularity() {
    return provedRegularity().value();
  }

  /** The {@link #regularity}, with its method and the fields over which it holds. */
  public Proved provedRegularity() {
    return Proved.of(engine.pipeline().regularity(), engine.settings.characteristic());
  }

  /** Local cohomology that attains the regularity, of the least index that does. */
  public Witness regularityWitness() {
    return Witness.of(engine);
  }

  /** The summands I(-h) of {@link #decompose()} with reg I + deg h equal to the regularity. */
  public List<Summand> summandsAttainingRegularity() {
    Pipeline graded = engine.pipeline().requireGrading("reg");
    return Budget.checked(() -> decompose().summandsOf(graded::attainingClasses));
  }

  /** The coefficients of h in the Hilbert series h(t) / (1 - t)^dim. Needs a homogeneous B. */
  public List<Long> hVector() {
    return engine.pipeline().hVectors(engine.single().lanes()).apply(0);
  }

  /** The depth of K[B] at its maximal monomial ideal. */
  public int depth() {
    return (int) provedDepth().value();
  }

  /**
   * The {@link #depth}, with its method and the fields over which it holds. If that is every field,
   * Cohen-Macaulay and Gorenstein hold over every field too.
   */
  public Proved provedDepth() {
    return Proved.of(engine.pipeline().depth(), engine.settings.characteristic());
  }

  /** Whether the depth of K[B] is its dimension. */
  public boolean isCohenMacaulay() {
    return (Boolean) value(Invariant.COHEN_MACAULAY);
  }

  /** Whether K[B] is Cohen-Macaulay with a cyclic canonical module. */
  public boolean isGorenstein() {
    return (Boolean) value(Invariant.GORENSTEIN);
  }

  /** The number of generators of the canonical module; empty unless K[B] is Cohen-Macaulay. */
  public OptionalLong cohenMacaulayType() {
    return optional(Invariant.CM_TYPE);
  }

  /** Whether K[B] is Cohen-Macaulay, with all canonical generators in one standard degree. */
  public boolean isLevel() {
    return (Boolean) value(Invariant.LEVEL);
  }

  /** Whether K[B] is Cohen-Macaulay, and the trace of its canonical module has every generator. */
  public boolean isNearlyGorenstein() {
    return (Boolean) value(Invariant.NEARLY_GORENSTEIN);
  }

  /** Whether K[B] is a Buchsbaum ring. B may have any grading and any cone. */
  public boolean isBuchsbaum() {
    return (Boolean) value(Invariant.BUCHSBAUM);
  }

  /** Whether B has no <em>hole</em>: a point of its group and of its cone that it lacks. */
  public boolean isNormal() {
    return (Boolean) value(Invariant.NORMAL);
  }

  /** Whether B holds each point x of its group for which it holds 2x and 3x. */
  public boolean isSeminormal() {
    return (Boolean) value(Invariant.SEMINORMAL);
  }

  /** Whether B has finitely many holes. Needs a homogeneous B. */
  public boolean isVeryAmple() {
    return (Boolean) value(Invariant.VERY_AMPLE);
  }

  /** The highest degree of a hole: 0 if B is normal, and empty unless it {@link #isVeryAmple}. */
  public OptionalLong highestHole() {
    return optional(Invariant.HIGHEST_HOLE);
  }

  /** Whether the projective variety is smooth. Needs a homogeneous B. */
  public boolean isSmooth() {
    return (Boolean) value(Invariant.SMOOTH);
  }

  /** The dimension of the variety's singular locus, or -1 if it is empty. Needs a homogeneous B. */
  public int singularDimension() {
    return Math.toIntExact((Long) value(Invariant.SINGULAR_DIM));
  }

  /** Whether the Hilbert basis lies on dim - 1 parallel lines. Needs a homogeneous B. */
  public boolean isOnLines() {
    return (Boolean) value(Invariant.ON_LINES);
  }

  /** The least n ≥ 0 from which the Hilbert function is its polynomial. Needs a homogeneous B. */
  public long hilbertThreshold() {
    return (Long) value(Invariant.HILBERT_THRESHOLD);
  }

  /** The highest degree of the {@link Decomposition#moduleGenerators}. Needs a homogeneous B. */
  public long reductionNumber() {
    return (Long) value(Invariant.REDUCTION_NUMBER);
  }

  /** The highest degree in the {@link #toricIdeal}, or 0 if that is 0. Needs a homogeneous B. */
  public long generatorDegree() {
    return (Long) value(Invariant.GENERATOR_DEGREE);
  }

  /** The highest degree of an i-th syzygy, for i = 1, 2, ... in turn. Needs a homogeneous B. */
  public List<Long> syzygyDegrees() {
    return ((List<?>) value(Invariant.SYZYGY_DEGREES)).stream().map(Long.class::cast).toList();
  }

  /** The highest degree of a primitive binomial, or 0 if there is none. Needs a homogeneous B. */
  public long graverDegree() {
    return (Long) value(Invariant.GRAVER_DEGREE);
  }

  /** The convex hull of the Hilbert basis. Its invariants need a homogeneous B. */
  public Polytope polytope() {
    return new Polytope(this);
  }

  private OptionalLong optional(Invariant invariant) {
    return engine.value(invariant) instanceof Long n ? OptionalLong.of(n) : OptionalLong.empty();
  }

  Object value(Invariant invariant) {
    return Objects.requireNonNull(engine.value(invariant));
  }

  /**
   * Whether the regularity, depth and ring properties are proved to be the same over every field,
   * except Buchsbaum where B is neither simplicial nor Cohen-Macaulay. That is always so up to
   * dimension 5. Above, it is false if the regularity or the depth passes a limit.
   */
  public boolean isFieldIndependent() {
    return Proved.coversEveryField(this);
  }

  /** The number of the summands of {@link #decompose()}, without computing them. */
  public long summandCount() {
    return Budget.checked(() -> engine.single().summands()).get(0);
  }

  /** The decomposition over the semigroup A of the {@link #extremalRays}. */
  public Decomposition decompose() {
    return Budget.checked(decomposition);
  }

  /**
   * The decomposition over a given A.
   *
   * @throws IllegalArgumentException unless A lies in B and has the same cone
   */
  public Decomposition decomposeOver(AffineSemigroup subsemigroup) {
    return Budget.checked(() -> Decomposition.over(engine, subsemigroup.engine.generators));
  }

  /** Minimal generators of the toric ideal, with a variable for each of {@link #hilbertBasis}. */
  public List<Binomial> toricIdeal() {
    return Budget.checked(() -> Binomial.listOf(engine.single().ideal().minimalGenerators()));
  }

  /**
   * Minimal generators of the toric ideal, with a variable for each generator as it was given, the
   * redundant ones too. A zero generator with the variable x gives the binomial x - 1.
   */
  public List<Binomial> toricIdealOfGenerators() {
    return Budget.checked(idealAsGiven);
  }

  /**
   * The Betti table with a variable for each generator as it was given, graded as in {@link
   * #bettiTable}. No generator may be zero.
   */
  public BettiTable bettiTableOfGenerators() {
    return Budget.checked(() -> BettiTable.overGivenGenerators(engine));
  }

  /**
   * The Betti table of K[B] over the polynomial ring on the Hilbert basis. Unless B is homogeneous,
   * a degree is a coordinate sum; or if that is not positive on every generator, the value of some
   * form that is.
   */
  public BettiTable bettiTable() {
    return Budget.checked(() -> BettiTable.of(engine));
  }

  /** Computes reg, the degree, the Hilbert series and the depth by two independent methods. */
  public CrossCheck crossCheck() {
    return CrossCheck.of(new CrossChecker(engine.pipeline()).bySecondMethod(CrossChecker.STEPS));
  }
}
