package egx.engine.invariants;

import egx.engine.methods.BettiNumbers;
import egx.engine.methods.LaneGroup;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.LaneCache;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.invariants.AperySet;
import egx.kernel.invariants.GeneratorCounts;
import egx.kernel.invariants.IdealGeneratorCounter;
import egx.kernel.invariants.LaneGenerators;
import egx.math.budget.Thresholds;
import egx.math.lattice.Vectors;
import egx.math.resolution.Syzygies;
import egx.math.toric.GraverBasis;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The generators, relations and syzygies of K[B]. A single semigroup reads them off its
 * decomposition and its toric ideal. All but the size of B_A need a standard grading.
 */
final class PresentationInvariants {
  private final Pipeline pipeline;
  private final LaneGroup group;

  /** The generators of K[B] over K[A], which are the elements of B_A (Lemma 8.5). */
  final LaneCache<GeneratorCounts> module = new LaneCache<>(this::findModule);

  /** The minimal generators of the toric ideal (Lemma 8.12). */
  final LaneCache<GeneratorCounts> ideal = new LaneCache<>(this::findIdeal);

  private @Nullable BettiNumbers latest;
  private int latestLane;

  PresentationInvariants(Pipeline pipeline, LaneGroup group) {
    this.pipeline = pipeline;
    this.group = group;
  }

  private GeneratorCounts findModule(Lanes wanted) {
    Supplier<GeneratorCounts> inBlock =
        () -> AperySet.grow(group.block(), wanted, (element, lanes) -> {});
    if (!(group instanceof SingleSemigroup single)) {
      return inBlock.get();
    }
    return hasManyPoints() && !single.classes.isKnown()
        ? group.budget().cheapest(List.of(inBlock, () -> countInClasses(single)))
        : countInClasses(single);
  }

  private static GeneratorCounts countInClasses(SingleSemigroup single) {
    Stream<long[]> elements = single.classes.get().stream().flatMap(Arrays::stream);
    long[] degrees = elements.mapToLong(single.semigroup()::weightInLattice).toArray();
    long highest = Arrays.stream(degrees).max().orElseThrow();
    return new GeneratorCounts(new long[] {degrees.length}, new long[] {highest});
  }

  /** Whether a single semigroup has so many points that a block of one lane has the first turn. */
  private boolean hasManyPoints() {
    return group.isHomogeneous()
        && Thresholds.listsFacets(group.rank())
        && group.codimension(0) > Math.max(Thresholds.WHOLE_BETTI_TABLE, 2 * group.rank());
  }

  private GeneratorCounts findIdeal(Lanes wanted) {
    if (group instanceof SingleSemigroup) {
      Supplier<GeneratorCounts> byIdeal = () -> countGenerators(Lanes.NONE, wanted);
      return hasManyPoints()
          ? group.budget().cheapest(List.of(() -> countGenerators(wanted, Lanes.NONE), byIdeal))
          : byIdeal.get();
    }
    LaneNumbers reg = pipeline.regularity();
    Lanes bySums =
        group.among(
            wanted,
            lane ->
                Thresholds.countsGeneratorsBySums(
                    group.rank(), group.codimension(lane), reg.get(lane), group.size()));
    return countGenerators(bySums, wanted.andNot(bySums));
  }

  /** Counts for some lanes together, from the sums of their points, and for others alone. */
  private GeneratorCounts countGenerators(Lanes bySums, Lanes byIdeal) {
    GeneratorCounts found =
        bySums.isEmpty()
            ? new GeneratorCounts(new long[group.size()], new long[group.size()])
            : IdealGeneratorCounter.count(group.block(), bySums, pipeline.regularity());
    byIdeal.forEach(
        lane -> {
          for (long[] binomial : group.single(lane).ideal().minimalGenerators()) {
            found.count()[lane]++;
            found.degree()[lane] =
                Math.max(found.degree()[lane], Vectors.sum(Vectors.positivePart(binomial)));
          }
        });
    return found;
  }

  /**
   * The highest degree of a primitive binomial. The Graver basis of a set of points holds those of
   * all its subsets (Lemma 3.13), so the largest sets go first and share theirs.
   */
  long[] graverDegrees(Lanes wanted) {
    long[] degrees = new long[group.size()];
    LaneGenerators all = group.generators();
    Lanes open = wanted;
    Comparator<Integer> largestFirst = Comparator.comparingInt(lane -> -group.codimension(lane));
    for (int lane : Vectors.sortedPositions(group.size(), largestFirst)) {
      if (open.contains(lane)) {
        Lanes subsets = open;
        for (Lanes with : all.has()) {
          subsets = with.contains(lane) ? subsets : subsets.andNot(with);
        }
        shareGraverBasis(all, all.ofLane(lane), subsets, degrees);
        open = open.andNot(subsets);
      }
    }
    return degrees;
  }

  /** Reads the degrees of lanes that have only these points off the Graver basis of the points. */
  private void shareGraverBasis(LaneGenerators all, int[] points, Lanes subsets, long[] degrees) {
    List<long[]> basis = GraverBasis.of(Vectors.select(all.points(), points), group.budget());
    long[] own = basis.stream().mapToLong(GraverBasis::degree).toArray();
    Lanes open = subsets;
    for (int i : Vectors.sortedPositions(own.length, Comparator.comparingLong(i -> -own[i]))) {
      Lanes users = open;
      for (int p = 0; p < points.length && !users.isEmpty(); p++) {
        users = basis.get(i)[p] == 0 ? users : users.and(all.has()[points[p]]);
      }
      users.addTo(degrees, own[i]);
      open = open.andNot(users);
    }
  }

  /** A value from the Betti table of each wanted lane, which is computed alone. */
  InvariantValues syzygies(
      Lanes wanted, Function<List<? extends Syzygies.Place>, Syzygies<?>> reader) {
    Syzygies<?>[] found = new Syzygies<?>[group.size()];
    wanted.forEach(lane -> found[lane] = bettiNumbers(lane).read(reader));
    return new InvariantValues(
        lane -> found[lane].value(), group.among(wanted, lane -> !found[lane].everyField()));
  }

  /** Only those of the latest lane are kept, since those of a whole block would fill the heap. */
  BettiNumbers bettiNumbers(int lane) {
    if (latest == null || lane != latestLane) {
      latest = new BettiNumbers(group.single(lane), () -> pipeline.regularity().ofLane(lane));
      latestLane = lane;
    }
    return latest;
  }
}
