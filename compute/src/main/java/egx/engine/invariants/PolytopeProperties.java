package egx.engine.invariants;

import egx.engine.methods.LaneGroup;
import egx.kernel.bits.HullCache;
import egx.kernel.bits.Lanes;
import egx.kernel.membership.Block;
import egx.kernel.membership.LanePartition;
import egx.math.budget.Lazy;
import egx.math.lattice.Lattice;
import egx.math.polytope.LatticePoints;
import egx.math.polytope.Normality;
import egx.math.polytope.PolytopeInvariants;
import egx.math.semigroup.Generators;
import egx.math.semigroup.Semigroup;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The columns of the hull P. They depend only on P and on its lattice (Definition 8.10), and not on
 * the field. So each is computed once for all semigroups of a hull that span one lattice.
 */
final class PolytopeProperties {
  /** Segments and polygons always have the integer decomposition property (Lemma 8.11). */
  private static final int RANK_OF_A_POLYGON = 3;

  /**
   * P in one lattice.
   *
   * @param semigroup any one of those that span the lattice
   * @param known the values so far, which the other pipelines of the hull share
   */
  private record Polytope(
      Semigroup semigroup, Lazy<PolytopeInvariants> invariants, Map<String, Object> known) {}

  private final Pipeline pipeline;
  private final LaneGroup group;
  private final HullCache<Map<String, Object>> byLattice;

  /** The lanes by their lattice; null for a single semigroup. */
  private final @Nullable LanePartition parts;

  private final Polytope[] polytopes;

  PolytopeProperties(Pipeline pipeline, HullCache<Map<String, Object>> byLattice) {
    this.pipeline = pipeline;
    this.byLattice = byLattice;
    group = pipeline.group();
    Block block = group.size() > 1 ? group.block() : null;
    parts = block == null ? null : new LanePartition(block, block.all, List.of(block.inLattice));
    polytopes = new Polytope[parts == null ? 1 : parts.size()];
  }

  /** A polytope that was given as such has all its lattice points as generators. */
  InvariantValues latticePoints(Lanes wanted) {
    return pipeline.isGivenAsPolytope()
        ? InvariantValues.of(this::generators)
        : column("lattice_points", wanted, PolytopeInvariants::latticePoints);
  }

  InvariantValues full(Lanes wanted) {
    IntFunction<@Nullable Object> points = latticePoints(wanted).byLane();
    return InvariantValues.of(lane -> Objects.equals(points.apply(lane), generators(lane)));
  }

  private long generators(int lane) {
    return (long) group.rank() + group.codimension(lane);
  }

  /** Any value of {@link PolytopeInvariants}, which is remembered under this name. */
  InvariantValues column(
      String column, Lanes wanted, Function<PolytopeInvariants, Object> computation) {
    return perLattice(column, wanted, polytope -> computation.apply(polytope.invariants.get()));
  }

  /** The wanted lanes in which P has the integer decomposition property. */
  Lanes integerDecomposition(Lanes wanted) {
    if (group.rank() <= RANK_OF_A_POLYGON) {
      return wanted;
    }
    // A normal semigroup has every lattice point of P among its generators.
    Lanes normal = pipeline.properties(wanted).normal();
    Lanes open = pipeline.isGivenAsPolytope() ? Lanes.NONE : wanted.andNot(normal);
    InvariantValues hulls = perLattice("idp", open, polytope -> hasNormalHull(polytope.semigroup));
    return normal.or(group.among(open, lane -> Boolean.TRUE.equals(hulls.byLane().apply(lane))));
  }

  /** Whether all lattice points of the hull together generate a normal semigroup. */
  private boolean hasNormalHull(Semigroup semigroup) {
    long[][] all =
        LatticePoints.inHull(semigroup.rayPoints(), Generators.MAX_COUNT, group.budget());
    return Normality.holds(all, Lattice.spannedBy(all), group.budget());
  }

  private InvariantValues perLattice(
      String column, Lanes wanted, Function<Polytope, Object> computation) {
    wanted.forEach(
        lane ->
            polytope(lane).known.computeIfAbsent(column, any -> computation.apply(polytope(lane))));
    return InvariantValues.of(lane -> polytope(lane).known.get(column));
  }

  private Polytope polytope(int lane) {
    int part = parts == null ? 0 : parts.partOf(lane);
    if (polytopes[part] == null) {
      Semigroup semigroup = group.single(lane).semigroup();
      Supplier<PolytopeInvariants> invariants =
          () ->
              pipeline.isSpanning()
                  ? new PolytopeInvariants(semigroup.points(), group.budget())
                  : PolytopeInvariants.inAmbientLattice(semigroup.basis(), group.budget());
      long[] hermiteForm =
          Arrays.stream(semigroup.lattice().basis()).flatMapToLong(Arrays::stream).toArray();
      polytopes[part] =
          new Polytope(semigroup, new Lazy<>(invariants), byLattice.get(hermiteForm, HashMap::new));
    }
    return polytopes[part];
  }
}
