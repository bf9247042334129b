package egx.engine.methods;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.kernel.cohomology.PieceGenerators;
import egx.kernel.cohomology.PieceRegularity;
import egx.kernel.invariants.Decompositions;
import egx.kernel.invariants.LaneGenerators;
import egx.kernel.membership.Block;
import egx.math.budget.Lazy;
import egx.math.decomposition.ShiftSearch;
import egx.math.semigroup.Semigroup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A group of many lanes: semigroups with one hull. A lane that does not suit local cohomology
 * leaves the block, and is computed as a single semigroup (Algorithm 15.2).
 */
public final class SemigroupBlock extends LaneGroup {
  private final Supplier<Block> block;
  private final int rays;
  private final IntFunction<Semigroup> semigroups;
  private final Lanes staying;

  /** The reg of every lane, if it has come from the generators of the pieces. */
  private final @Nullable LaneNumbers regularity;

  /**
   * Finds the degrees, on which the choice of method depends.
   *
   * @param semigroups gives the semigroup of a lane, with the vertices first
   * @param named the only method that may decide reg, or null
   */
  public SemigroupBlock(
      Block block,
      int[] codimensions,
      IntFunction<Semigroup> semigroups,
      int characteristic,
      @Nullable Method named) {
    super(block.hull.rank(), codimensions, characteristic, named, measure(block), block.budget);
    this.block = () -> block;
    rays = block.hull.rays();
    regularity = null;
    this.semigroups = semigroups;
    // Most blocks lose no lane, not even one with their least codimension and the highest degree.
    int least = Arrays.stream(codimensions).min().orElseThrow();
    boolean mayLose = MethodOrder.leavesBlock(rank(), least, block.hull.volume, false);
    Lanes suited = mayLose ? Lanes.where(size(), lane -> !leaves(lane)) : block.all;
    staying = MethodOrder.worksInBlocks(named) ? suited : Lanes.NONE;
  }

  /**
   * Finds the invariants of every row from the generators of the pieces. No lane leaves, and the
   * block with its faces is built only if a further column asks for it.
   */
  public SemigroupBlock(
      PieceGenerators pieces,
      Supplier<Block> block,
      int[] codimensions,
      IntFunction<Semigroup> semigroups,
      int characteristic) {
    super(pieces.hull.rank, codimensions, characteristic, null, measure(pieces), pieces.budget);
    this.block = new Lazy<>(block);
    this.semigroups = semigroups;
    rays = pieces.hull.rays;
    regularity = PieceRegularity.of(pieces, characteristic);
    staying = Lanes.all(size());
  }

  private boolean leaves(int lane) {
    boolean normal = withoutHoles().contains(lane);
    return MethodOrder.leavesBlock(rank(), codimension(lane), volume().get(lane), normal);
  }

  private static Measures measure(PieceGenerators pieces) {
    LaneNumbers degrees = pieces.degrees();
    long[] summands = new long[degrees.values().length];
    Arrays.setAll(summands, lane -> degrees.get(lane) / pieces.hull.degreeOfVertices);
    return new Measures(
        new LaneNumbers(summands, Method.VOLUME, Lanes.NONE), degrees, pieces.withoutHoles());
  }

  private static Measures measure(Block block) {
    LaneNumbers summands = block.summands();
    return new Measures(
        summands, summands.times(block.hull.degreeOfVertices()), block.withoutHoles());
  }

  @Override
  public Lanes lanes() {
    return staying;
  }

  @Override
  public int rays() {
    return rays;
  }

  @Override
  public boolean isHomogeneous() {
    return true;
  }

  @Override
  public Block block() {
    return block.get();
  }

  @Override
  public List<Algorithm> algorithms() {
    return List.of(new CohomologyAlgorithm(this));
  }

  @Override
  public Optional<LaneNumbers> regularityByNamedMethod() {
    return named == Method.DECOMPOSITION
        ? Optional.of(decompositions(staying).regularity())
        : Optional.ofNullable(regularity);
  }

  @Override
  Decompositions decompose(Lanes wanted) {
    Semigroup any = semigroups.apply(0);
    ShiftSearch shifts = new ShiftSearch(Arrays.copyOf(any.basis(), rays), rank(), any::weight);
    return Decompositions.ofBlock(block(), wanted, shifts, characteristic());
  }

  @Override
  public LaneGenerators generators() {
    return new LaneGenerators(block().hull.points, block().has, budget());
  }

  @Override
  public SingleSemigroup single(int lane) {
    Lanes normal = withoutHoles().contains(lane) ? Lanes.all(1) : Lanes.NONE;
    Measures own = new Measures(summands().ofLane(lane), volume().ofLane(lane), normal);
    return new SingleSemigroup(
        semigroups.apply(lane), characteristic(), named, budget().restarted(), own, false);
  }
}
