package egx.engine.invariants;

import egx.engine.methods.LaneGroup;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.LaneCache;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.cohomology.TopCohomology.CanonicalGenerator;
import egx.kernel.invariants.LaneGenerators;
import egx.kernel.membership.Block;
import egx.math.budget.Thresholds;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Membership;
import egx.math.semigroup.Semigroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The type, and the properties level and nearly Gorenstein. All three follow from the generators of
 * the canonical module (Lemma 8.16), and depend on the field only through the depth. Each method
 * takes the Cohen-Macaulay lanes among the wanted ones.
 */
public final class CanonicalModule {
  private final Pipeline pipeline;
  private final LaneGroup group;
  private final LaneCache<List<CanonicalGenerator>> generators =
      new LaneCache<>(this::findGenerators);

  CanonicalModule(Pipeline pipeline, LaneGroup group) {
    this.pipeline = pipeline;
    this.group = group;
  }

  /** The number of generators; null in the lanes that are not Cohen-Macaulay. */
  IntFunction<@Nullable Object> type(Lanes cohenMacaulay) {
    Lanes open = cohenMacaulay.andNot(plainlyGorenstein(cohenMacaulay));
    Lanes high = withHighRegularity(open);
    long[] types = new long[group.size()];
    cohenMacaulay.andNot(open).addTo(types, 1);
    open.andNot(high).forEach(lane -> types[lane] = lastOfShortHVector(lane));
    generatorsOf(high).forEach(generator -> generator.lanes().and(high).addTo(types, 1));
    return lane -> cohenMacaulay.contains(lane) ? Long.valueOf(types[lane]) : null;
  }

  /** The h-vector is (1, codim) or (1, codim, h_2), and its sum is the degree. */
  private long lastOfShortHVector(int lane) {
    long second = pipeline.degree().get(lane) - 1 - group.codimension(lane);
    return second > 0 ? second : group.codimension(lane);
  }

  Lanes level(Lanes cohenMacaulay) {
    Lanes level = cohenMacaulay;
    Lanes high = withHighRegularity(level.andNot(plainlyGorenstein(level)));
    for (CanonicalGenerator w : generatorsOf(high)) {
      LaneNumbers reg = pipeline.regularity();
      level = level.andNot(group.among(w.lanes(), lane -> reg.get(lane) > w.level()));
    }
    return level;
  }

  /** The lanes in which each generator of B is in the trace (Lemma 8.19). */
  Lanes nearlyGorenstein(Lanes cohenMacaulay) {
    Lanes gorenstein = plainlyGorenstein(cohenMacaulay);
    Lanes left = cohenMacaulay.andNot(gorenstein);
    List<CanonicalGenerator> all = generatorsOf(left);
    LaneGenerators own = group.generators();
    Function<long[], Lanes> lacking = this::lackingInBlock;
    if (group instanceof SingleSemigroup single) {
      Membership members = new Membership(own.points(), group.budget());
      lacking = point -> members.contains(point) ? Lanes.NONE : single.lanes();
    }
    for (int p = 0; p < own.points().length; p++) {
      left = left.andNot(outsideTrace(own.points()[p], left.and(own.has()[p]), all, lacking));
    }
    return gorenstein.or(left);
  }

  /** The given lanes that have no generator w such that B holds point - w + w′ for every w′. */
  private Lanes outsideTrace(
      long[] point, Lanes lanes, List<CanonicalGenerator> all, Function<long[], Lanes> lacking) {
    Lanes open = lanes;
    for (int w = 0; w < all.size() && !open.isEmpty(); w++) {
      long[] shift = Vectors.minus(point, all.get(w).point());
      Lanes fitting = open.and(all.get(w).lanes());
      for (int i = 0; i < all.size() && !fitting.isEmpty(); i++) {
        group.budget().spend(10);
        Lanes both = fitting.and(all.get(i).lanes());
        if (!both.isEmpty()) {
          fitting =
              fitting.andNot(both.and(lacking.apply(Vectors.plus(shift, all.get(i).point()))));
        }
      }
      open = open.andNot(fitting);
    }
    return open;
  }

  /** Among the lanes of the block whose lattice holds a point, those that lack it. */
  private Lanes lackingInBlock(long[] point) {
    Block block = group.block();
    return block.hull.inCone(point)
        ? block.semigroup().holes(point, Math.toIntExact(Vectors.dot(block.hull.grading(), point)))
        : block.all;
  }

  /** Some of the Gorenstein lanes. In a block, the generators cost less than the Hilbert series. */
  private Lanes plainlyGorenstein(Lanes cohenMacaulay) {
    return group instanceof SingleSemigroup
        ? pipeline.properties(cohenMacaulay).gorenstein()
        : group.among(cohenMacaulay, lane -> group.codimension(lane) <= 1);
  }

  /** The given lanes but those with reg ≤ 2, which are level (Lemma 8.17). */
  private Lanes withHighRegularity(Lanes lanes) {
    return group.isHomogeneous()
        ? group.among(lanes, lane -> pipeline.regularity().get(lane) > 2)
        : lanes;
  }

  private List<CanonicalGenerator> generatorsOf(Lanes lanes) {
    return lanes.isEmpty() ? List.of() : generators.covering(lanes);
  }

  private List<CanonicalGenerator> findGenerators(Lanes wanted) {
    if (!(group instanceof SingleSemigroup single)) {
      return group.canonicalBySuspects(wanted, pipeline.regularity());
    }
    List<Supplier<List<CanonicalGenerator>>> ways = new ArrayList<>();
    if (single.isHomogeneous()) {
      ways.add(() -> bySuspects(single, pipeline.regularity()));
    }
    if (single.isSimplicial()) {
      ways.add(() -> byAperySet(single));
    }
    boolean idealFirst = single.isResolved() || Thresholds.startsFromIdeal(single.codimension(0));
    ways.add(idealFirst ? 0 : ways.size(), () -> byBettiNumbers(single));
    return group.budget().cheapest(ways);
  }

  /** The generators for a homogeneous semigroup, from the top cohomology. Apexes only move them. */
  public static List<CanonicalGenerator> bySuspects(
      SingleSemigroup single, LaneNumbers regularity) {
    SingleSemigroup base = single.baseOfCone();
    List<CanonicalGenerator> found = base.canonicalBySuspects(base.lanes(), regularity);
    UnaryOperator<long[]> embed = base.equals(single) ? w -> w : base.semigroup().lattice()::embed;
    return found.stream()
        .map(w -> new CanonicalGenerator(embed.apply(w.point()), w.level(), w.lanes()))
        .toList();
  }

  /** The generators from the last multidegrees of the resolution, with any grading. */
  public static List<CanonicalGenerator> byBettiNumbers(SingleSemigroup single) {
    return single.bettiNumbers().entries().stream()
        .filter(entry -> entry.index() == single.codimension(0) && entry.betti() > 0)
        .map(e -> new CanonicalGenerator(Vectors.times(-1, e.point()), e.level(), single.lanes()))
        .toList();
  }

  /** The generators for a simplicial semigroup, from the maximal elements of B_A. */
  public static List<CanonicalGenerator> byAperySet(SingleSemigroup single) {
    Semigroup semigroup = single.semigroup();
    Set<VectorKey> elements = new HashSet<>();
    single.summandIdeals().forEach(summand -> elements.add(new VectorKey(summand.shift())));
    single.budget().spend(4L * elements.size() * semigroup.points().length);
    List<CanonicalGenerator> found = new ArrayList<>();
    for (VectorKey element : elements) {
      long[] h = element.entries();
      if (Arrays.stream(semigroup.points())
          .noneMatch(s -> elements.contains(new VectorKey(Vectors.plus(h, s))))) {
        long level = semigroup.weightInLattice(h);
        found.add(new CanonicalGenerator(Vectors.times(-1, h), level, single.lanes()));
      }
    }
    return found;
  }
}
