package egx.engine.methods;

import egx.kernel.bits.LaneCache;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.kernel.cohomology.BuchsbaumSearch;
import egx.kernel.cohomology.BuchsbaumSearch.BuchsbaumVerdict;
import egx.kernel.cohomology.LocalCohomology;
import egx.kernel.cohomology.Suspect;
import egx.kernel.cohomology.SuspectSearch;
import egx.kernel.cohomology.TopCohomology;
import egx.kernel.cohomology.TopCohomology.CanonicalGenerator;
import egx.kernel.invariants.Decompositions;
import egx.kernel.invariants.LaneGenerators;
import egx.kernel.membership.Block;
import egx.math.budget.Budget;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The semigroups that go through the {@code Pipeline} together, one in each lane: a block of many,
 * or a single semigroup. A group holds the constructions that its lanes share, and decides nothing.
 */
public abstract class LaneGroup {
  /** What a block knows of its lanes from the start. A lane that leaves takes it along. */
  record Measures(LaneNumbers summands, LaneNumbers volume, Lanes withoutHoles) {}

  /** The only method that may decide reg, if the user named one. */
  final @Nullable Method named;

  private final @Nullable Measures measures;
  private final int rank;
  private final int[] codimensions;
  private final int characteristic;
  private final Budget budget;
  private final LaneCache<List<Suspect>> suspects =
      new LaneCache<>(lanes -> SuspectSearch.find(block(), lanes));

  private final LaneCache<Decompositions> decompositions = new LaneCache<>(this::decompose);

  LaneGroup(
      int rank,
      int[] codimensions,
      int characteristic,
      @Nullable Method named,
      @Nullable Measures measures,
      Budget budget) {
    this.rank = rank;
    this.codimensions = codimensions;
    this.characteristic = characteristic;
    this.named = named;
    this.measures = measures;
    this.budget = budget;
  }

  public final int size() {
    return codimensions.length;
  }

  public final int rank() {
    return rank;
  }

  public final int codimension(int lane) {
    return codimensions[lane];
  }

  public final int characteristic() {
    return characteristic;
  }

  public final Budget budget() {
    return budget;
  }

  public final boolean isSimplicial() {
    return rays() == rank;
  }

  /** The local cohomology of all lanes. It shares its suspects with the next two methods. */
  final LocalCohomology cohomology() {
    return new LocalCohomology(block(), lanes(), suspects.covering(lanes()), characteristic);
  }

  public final BuchsbaumVerdict buchsbaumBySuspects(Lanes wanted) {
    return BuchsbaumSearch.of(block(), wanted, suspects.covering(wanted), characteristic);
  }

  /** The generators of the canonical modules of some Cohen-Macaulay lanes. */
  public final List<CanonicalGenerator> canonicalBySuspects(Lanes wanted, LaneNumbers regularity) {
    return TopCohomology.generators(block(), wanted, suspects.covering(wanted), regularity);
  }

  /** Whether {@link #withoutHoles} is known already, and so costs nothing. */
  public final boolean knowsHoles() {
    return measures != null;
  }

  public final Lanes withoutHoles() {
    return measures != null ? measures.withoutHoles : block().withoutHoles();
  }

  /** The order of G(B)/G(A). */
  public final LaneNumbers summands() {
    return measures != null ? measures.summands : single(0).findSummands();
  }

  /** The normalised volume of the hull, in each lane's own lattice. */
  public final LaneNumbers volume() {
    return measures != null ? measures.volume : single(0).findVolume();
  }

  /** The summands of at least these lanes, each with its reg; they must be homogeneous. */
  public final Decompositions decompositions(Lanes wanted) {
    return decompositions.covering(wanted);
  }

  /** The given lanes that pass a test. */
  public final Lanes among(Lanes lanes, IntPredicate test) {
    return Lanes.where(size(), lane -> lanes.contains(lane) && test.test(lane));
  }

  /** The lanes that the pipeline answers for. Any others have left the block. */
  public abstract Lanes lanes();

  public abstract int rays();

  public abstract boolean isHomogeneous();

  /** The lanes as the kernel sees them; they must be homogeneous. */
  public abstract Block block();

  /** The algorithms that apply, the most promising first. */
  public abstract List<Algorithm> algorithms();

  /**
   * reg by the method that the user named, or as it is known already; empty if the {@link
   * #algorithms} may find it.
   */
  public abstract Optional<LaneNumbers> regularityByNamedMethod();

  abstract Decompositions decompose(Lanes wanted);

  /** The generators of all lanes, in the coordinates of the {@link #block}. */
  public abstract LaneGenerators generators();

  /** The semigroup of a lane, for the constructions that do not work on blocks. */
  public abstract SingleSemigroup single(int lane);
}
