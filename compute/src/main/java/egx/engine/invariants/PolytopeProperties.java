package egx.engine.invariants;

import egx.engine.methods.LaneGroup;
import egx.kernel.bits.Lanes;
import egx.kernel.membership.Block;
import egx.kernel.membership.LanePartition;
import egx.math.lattice.Lattice;
import egx.math.polytope.LatticePoints;
import egx.math.polytope.Normality;
import egx.math.polytope.PolytopeInvariants;
import egx.math.semigroup.Generators;
import egx.math.semigroup.Semigroup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The columns of the hull P. They depend only on P and on its lattice (Definition 8.10), and not on
 * the field. So each is computed once for all lanes that span one lattice.
 */
final class PolytopeProperties {
  /** Segments and polygons always have the integer decomposition property (Lemma 8.11). */
  private static final int RANK_OF_A_POLYGON = 3;

  private final Pipeline pipeline;
  private final LaneGroup group;

  /** Gives lanes the same number if they span the same lattice. */
  private final IntUnaryOperator latticeOf;

  private final Map<Integer, PolytopeInvariants> byLattice = new HashMap<>();

  PolytopeProperties(Pipeline pipeline) {
    this.pipeline = pipeline;
    group = pipeline.group();
    latticeOf = group.size() == 1 ? lane -> 0 : lattices(group.block())::partOf;
  }

  private static LanePartition lattices(Block block) {
    return new LanePartition(block, block.all, List.of(block.inLattice));
  }

  /** A polytope that was given as such has all its lattice points as generators. */
  InvariantValues latticePoints(Lanes wanted) {
    return pipeline.isGivenAsPolytope()
        ? InvariantValues.column(this::generators)
        : values(wanted, PolytopeInvariants::latticePoints);
  }

  InvariantValues full(Lanes wanted) {
    IntFunction<@Nullable Object> points = latticePoints(wanted).byLane();
    return InvariantValues.column(lane -> Objects.equals(points.apply(lane), generators(lane)));
  }

  private long generators(int lane) {
    return (long) group.rank() + group.codimension(lane);
  }

  InvariantValues values(Lanes wanted, Function<PolytopeInvariants, Object> computation) {
    return perLattice(wanted, lane -> computation.apply(polytope(lane)));
  }

  /** The wanted lanes in which P has the integer decomposition property. */
  Lanes integerDecomposition(Lanes wanted) {
    if (group.rank() <= RANK_OF_A_POLYGON) {
      return wanted;
    }
    // A normal semigroup has every lattice point of P among its generators.
    Lanes normal = pipeline.properties(wanted).normal();
    Lanes open = pipeline.isGivenAsPolytope() ? Lanes.NONE : wanted.andNot(normal);
    InvariantValues hulls = perLattice(open, this::hasNormalHull);
    return normal.or(group.among(open, lane -> Boolean.TRUE.equals(hulls.byLane().apply(lane))));
  }

  /** Whether all lattice points of the hull together generate a normal semigroup. */
  private boolean hasNormalHull(int lane) {
    long[][] vertices = group.single(lane).semigroup().rayPoints();
    long[][] all = LatticePoints.inHull(vertices, Generators.MAX_COUNT, group.budget());
    return Normality.holds(all, Lattice.spannedBy(all), group.budget());
  }

  /** Computes a value for the first wanted lane of each lattice. */
  private InvariantValues perLattice(Lanes wanted, IntFunction<Object> computation) {
    Map<Integer, Object> found = new HashMap<>();
    wanted.forEach(i -> found.computeIfAbsent(latticeOf.applyAsInt(i), n -> computation.apply(i)));
    return InvariantValues.column(lane -> found.get(latticeOf.applyAsInt(lane)));
  }

  private PolytopeInvariants polytope(int lane) {
    return byLattice.computeIfAbsent(latticeOf.applyAsInt(lane), any -> hull(lane));
  }

  private PolytopeInvariants hull(int lane) {
    Semigroup semigroup = group.single(lane).semigroup();
    return pipeline.isSpanning()
        ? new PolytopeInvariants(semigroup.points(), group.budget())
        : PolytopeInvariants.inAmbientLattice(semigroup.basis(), group.budget());
  }
}
