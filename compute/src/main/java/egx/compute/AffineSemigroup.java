package egx.compute;

import egx.compute.internal.CrossChecker;
import egx.compute.internal.Inputs;
import egx.compute.internal.Lazy;
import egx.compute.internal.Method;
import egx.compute.internal.Methods;
import egx.compute.internal.RingProperties;
import egx.compute.internal.Semigroup;
import egx.compute.internal.budget.Budget;
import egx.compute.internal.lanes.LocalCohomology;
import egx.compute.internal.lattice.Torsion;
import egx.compute.internal.lattice.Vectors;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finitely generated subsemigroup B of N^d, and the invariants of its ring K[B].
 *
 * <p>Every answer is exact and computed when first asked for, by whichever proved method is
 * cheapest. A method that cannot answer throws {@link UndefinedException}, {@link
 * TooLargeException} or {@link TimeLimitException}. An instance remembers its work, so it belongs
 * to one thread.
 */
public final class AffineSemigroup {
  private final long[][] generators;
  private final int characteristic;
  private final @Nullable Duration timeLimit;
  private final Budget budget;
  private final Lazy<Semigroup> semigroup;
  private final Lazy<Methods> methods;
  private final Lazy<RingProperties> properties;
  private final Lazy<Decomposition> decomposition;

  private AffineSemigroup(long[][] generators, int characteristic, @Nullable Duration timeLimit) {
    this.generators = generators;
    this.characteristic = characteristic;
    this.timeLimit = timeLimit;
    budget = new Budget(timeLimit);
    semigroup = new Lazy<>(() -> Budget.checked(() -> new Semigroup(generators, budget)));
    methods = new Lazy<>(() -> new Methods(semigroup.get(), characteristic, budget));
    properties = new Lazy<>(() -> new RingProperties(semigroup.get(), methods.get()));
    decomposition =
        new Lazy<>(
            () ->
                new Decomposition(
                    semigroup.get(),
                    semigroup.get().rayPoints(),
                    methods.get().summands(),
                    budget));
  }

  /**
   * The semigroup with one generator a row, over a field of characteristic 0.
   *
   * @throws IllegalArgumentException if the rows are ragged, have a negative entry, or are all 0
   */
  public static AffineSemigroup of(long[]... generators) {
    return new AffineSemigroup(Inputs.generators(generators), 0, null);
  }

  /** The same semigroup over a field of this characteristic, 0 or a prime. */
  public AffineSemigroup withCharacteristic(int prime) {
    return new AffineSemigroup(generators, Inputs.characteristic(prime), timeLimit);
  }

  /** The same semigroup, with all work on it to end within this time from now. */
  public AffineSemigroup withTimeLimit(Duration limit) {
    return new AffineSemigroup(generators, characteristic, limit);
  }

  /** The minimal generators, in the order given. */
  public List<LatticePoint> hilbertBasis() {
    return LatticePoint.listOf(semigroup.get().basis());
  }

  /** The given generators that are zero, repeated, or sums of others. */
  public List<LatticePoint> redundantGenerators() {
    return semigroup.get().dropped().stream().map(LatticePoint::of).toList();
  }

  /** The smallest generator on each extremal ray of the cone. They generate A. */
  public List<LatticePoint> extremalRays() {
    return Arrays.stream(semigroup.get().rays())
        .mapToObj(i -> LatticePoint.of(semigroup.get().basis()[i]))
        .toList();
  }

  /** The Krull dimension of K[B], which is the rank of B. */
  public int dimension() {
    return semigroup.get().rank();
  }

  /** The size of the Hilbert basis minus the dimension. */
  public int codimension() {
    return semigroup.get().codimension();
  }

  public boolean isSimplicial() {
    return semigroup.get().isSimplicial();
  }

  /** A grading that gives the whole Hilbert basis degree 1; empty unless B is homogeneous. */
  public Optional<Grading> grading() {
    return Optional.ofNullable(semigroup.get().grading())
        .map(
            form ->
                new Grading(
                    LatticePoint.of(Arrays.copyOf(form, form.length - 1)), form[form.length - 1]));
  }

  /** The multiplicity of K[B]; B must be homogeneous. */
  public long degree() {
    Methods ways = graded("the degree");
    return budget.<Long>cheapest(
        List.of(
            () -> ways.hull().volume(),
            () -> Vectors.sum(ways.bettiNumbers().hVector(codimension()))));
  }

  /**
   * The Castelnuovo-Mumford regularity of K[B], one less than its ideal's; B must be homogeneous.
   */
  public long regularity() {
    return graded("reg").regularity();
  }

  /** Local cohomology that attains the regularity, of the least index that does. */
  public Witness regularityWitness() {
    Method.Cohomology found = graded("reg").ask(Method::witness);
    return Budget.checked(
        () ->
            new Witness(
                found.index(), LatticePoint.of(semigroup.get().lattice().embed(found.point()))));
  }

  /** The summands I(-h) of {@link #decompose()} with reg I + deg h equal to the regularity. */
  public List<Summand> summandsAttainingRegularity() {
    Methods ways = graded("reg");
    return Budget.checked(() -> decompose().summandsOf(ways.attainingClasses()));
  }

  /**
   * The coefficients of h, where the Hilbert series is h(t) / (1 - t)^dim; B must be homogeneous.
   */
  public List<Long> hVector() {
    return Arrays.stream(RingProperties.trimmed(graded("the Hilbert series").ask(Method::hVector)))
        .boxed()
        .toList();
  }

  public int depth() {
    return methods.get().depth();
  }

  public boolean isCohenMacaulay() {
    return properties.get().isCohenMacaulay();
  }

  public boolean isGorenstein() {
    return Budget.checked(properties.get()::isGorenstein);
  }

  /** Defined if B is simplicial or Cohen-Macaulay. */
  public boolean isBuchsbaum() {
    return Budget.checked(properties.get()::isBuchsbaum);
  }

  /** Defined if B is simplicial or homogeneous. */
  public boolean isNormal() {
    return Budget.checked(properties.get()::isNormal);
  }

  /** Defined if B is simplicial or homogeneous. */
  public boolean isSeminormal() {
    return Budget.checked(properties.get()::isSeminormal);
  }

  /**
   * Whether the regularity, depth and ring properties asked for so far are proved to be the same
   * over every field. That is always so up to dimension 5.
   */
  public boolean isFieldIndependent() {
    return dimension() <= LocalCohomology.TORSION_FREE_RANK || methods.get().fieldIndependent();
  }

  /** The order of G(B)/G(A), without computing the decomposition. */
  public long summandCount() {
    return Budget.checked(() -> Torsion.modulo(semigroup.get().rayPoints()).order());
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
    if (subsemigroup.generators[0].length != generators[0].length) {
      throw new IllegalArgumentException(
          "the generators of A have "
              + subsemigroup.generators[0].length
              + " coordinates, those of B have "
              + generators[0].length);
    }
    return Budget.checked(
        () ->
            Decomposition.over(
                semigroup.get(), new Semigroup(subsemigroup.generators, budget), budget));
  }

  /**
   * Minimal generators of the toric ideal, with a variable for each of the {@link #hilbertBasis}.
   */
  public List<Binomial> toricIdeal() {
    return Budget.checked(() -> Binomial.listOf(methods.get().ideal().minimalGenerators()));
  }

  /** The Betti table. Without a standard grading, a degree is a coordinate sum. */
  public BettiTable bettiTable() {
    return Budget.checked(() -> BettiTable.of(methods.get().bettiNumbers()));
  }

  /** Computes the regularity, the depth and the Hilbert series by two independent methods. */
  public CrossCheck crossCheck() {
    return CrossChecker.check(semigroup.get(), methods.get(), budget);
  }

  private Methods graded(String invariant) {
    if (!semigroup.get().isHomogeneous()) {
      throw new UndefinedException(
          invariant
              + " is undefined: no hyperplane holds the Hilbert basis, so K[B] has no standard"
              + " grading");
    }
    return methods.get();
  }
}
