package egx.enumerate.pointsets;

import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.Enumeration.Probe;
import egx.enumerate.core.HullCostSample;
import egx.enumerate.core.HullCostSample.Drawn;
import egx.enumerate.core.Position;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.core.Quantiles;
import egx.enumerate.core.Quantiles.Sample;
import egx.enumerate.core.Span;
import egx.enumerate.subsets.HullCostModel;
import egx.enumerate.subsets.PrunedSearch;
import egx.enumerate.subsets.SubsetRange;
import egx.math.lattice.BinomialCoefficients;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans and forecasts a sweep of subsets, from the classes of random sets of each size. A sweep
 * that computes every class weighs these classes, and a pruned sweep weighs their hulls.
 */
record SubsetPlanner(SubsetFamily family, SetSampler sampler, ProgressListener progress) {
  /** The microseconds of an ideal unit on one core, roughly. */
  private static final double UNIT_COST = 2e6;

  private static final int SAMPLES_PER_UNIT = 64;
  private static final int PILOT_SAMPLES_PER_SIZE = 16;
  private static final int MIN_CLASSES_PER_UNIT = 2_000;

  /** Above this rank the families in reach have alpha = 2, and cost no more. */
  private static final int FITTED_RANK = 5;

  /** The seconds that a hull costs in a pruned sweep if it is not a leader. */
  private static final double VISIT_COST = 3e-5;

  /** The classes of random sets, as many of each size as the function says. */
  private Stream<Representative> draw(String stage, IntUnaryOperator counts) {
    Runnable step = progress.begin(stage, family.sizes().map(counts).sum(), 1);
    return family
        .sizes()
        .flatMap(size -> IntStream.range(0, counts.applyAsInt(size)).map(i -> size))
        .mapToObj(size -> Representative.of(family.ground(), sampler.next(size)))
        .peek(found -> step.run());
  }

  /** The cuts of a sweep that computes every class. A pilot shares the draws among the sizes. */
  List<Position> classCuts() {
    double[] costOfSize = new double[family.maxGenerators() + 1];
    draw("samples for a first plan", size -> PILOT_SAMPLES_PER_SIZE)
        .forEach(found -> costOfSize[found.size()] += cost(found, PILOT_SAMPLES_PER_SIZE));
    double total = Arrays.stream(costOfSize).sum();
    double count = Burnside.count(family).classes().doubleValue();
    int units = Quantiles.unitCount(total / UNIT_COST, count / MIN_CLASSES_PER_UNIT);
    // Units that are short anyway need not be as even.
    int each = units > total / UNIT_COST + 1 ? SAMPLES_PER_UNIT / 4 : SAMPLES_PER_UNIT;
    int wanted = Quantiles.sampleCount(units, each);
    IntUnaryOperator counts =
        size -> units == 1 ? 0 : 1 + (int) (costOfSize[size] / total * wanted);
    Stream<Sample> samples =
        draw("samples for the plan", counts)
            .map(own -> new Sample(own.position(), cost(own, counts.applyAsInt(own.size()))));
    return Quantiles.cuts(samples.sorted(Comparator.comparing(Sample::position)).toList(), units);
  }

  /** The microseconds of all that a class stands for, among so many draws of its size. */
  private double cost(Representative found, int draws) {
    double represented = sampler.setsOfSize(found.size()) / draws / found.orbitSize();
    return represented * classMicroseconds(found.hull(), found.size());
  }

  /** Endless rounds of probes. Each round has a block at a random class of each size. */
  Stream<List<Probe>> classProbes() {
    double sets = family.sizes().mapToDouble(sampler::setsOfSize).sum();
    double classesPerSet = Burnside.count(family).classes().doubleValue() / sets;
    // Rarer sizes cannot matter to a forecast, however slow they are.
    int[] common = family.sizes().filter(size -> sampler.setsOfSize(size) > 1e-6 * sets).toArray();
    return Stream.generate(
        () -> Arrays.stream(common).mapToObj(size -> probe(size, classesPerSet)).toList());
  }

  private Probe probe(int size, double classesPerSet) {
    Representative found = Representative.of(family.ground(), sampler.next(size));
    return (settings, sink) -> {
      ClassBlock block = ClassWalk.blockAt(family, found);
      sink.arrive();
      found.hull().solveInto(sink, settings, 0).accept(block);
      return classesPerSet * sampler.setsOfSize(size) / block.size();
    };
  }

  /**
   * The distinct hulls of about {@code count} random sets, for a pruned sweep. Small sets find the
   * many small hulls, and large sets the few hulls that cost most.
   */
  HullCostSample hulls(int count) {
    double total = family.sizes().mapToDouble(this::shareOfDraws).sum();
    IntUnaryOperator counts = size -> (int) Math.round(count * shareOfDraws(size) / total);
    Map<int[], Drawn> hulls = new TreeMap<>(Arrays::compare);
    draw("samples for the plan", counts)
        .map(Representative::hull)
        .forEach(hull -> hulls.computeIfAbsent(hull.vertices(), key -> weigh(hull, counts)));
    return new HullCostSample(hulls.values());
  }

  private double shareOfDraws(int size) {
    double x = (size - family.smallestSize() + 1.0) / (3 * family.ground().rank());
    return x * x * x / (1 + x * x * x * x * x * x);
  }

  /** The weight of a hull is the inverse of its chance to be in the sample. */
  private Drawn weigh(GroundSetHull hull, IntUnaryOperator counts) {
    int vertices = hull.vertices().length;
    int inside = hull.inside().length;
    double[] subsets = BinomialCoefficients.approximateRow(inside, inside);
    double images = (double) family.ground().group().order() / hull.stabilizer().order();
    double logOfMiss = 0;
    for (int size : family.sizes().filter(n -> n >= vertices && n <= vertices + inside).toArray()) {
      double sets = images * subsets[Math.min(size - vertices, vertices + inside - size)];
      double chance = Math.min(1, sets / sampler.setsOfSize(size));
      int draws = counts.applyAsInt(size);
      logOfMiss += draws == 0 ? 0 : draws * StrictMath.log1p(-chance);
    }
    double seconds = VISIT_COST + (hull.copies.get().isLeader() ? leaderSeconds(hull) : 0);
    double weight = -1 / StrictMath.expm1(logOfMiss);
    return new Drawn(hull.vertices(), inside, HullCostModel.split(hull.rank()), seconds, weight);
  }

  private double leaderSeconds(GroundSetHull hull) {
    SubsetRange whole = hull.range(family, Span.ALL);
    if (PrunedSearch.intervalsPay(whole)) {
      return HullCostModel.searchSeconds(whole);
    }
    int size = Math.min(family.maxGenerators(), hull.vertices().length + hull.inside().length / 2);
    double classCount = whole.allSets().doubleValue() / hull.stabilizer().order();
    return 1e-6 * classCount * classMicroseconds(hull, size);
  }

  /**
   * The cost of one class of a size. A class costs more with fewer generators, and shares the
   * set-up of its hull with the other classes.
   */
  private double classMicroseconds(GroundSetHull hull, int size) {
    int inside = hull.inside().length;
    int mostOthers = family.maxGenerators() - hull.vertices().length;
    double lanes =
        Arrays.stream(BinomialCoefficients.approximateRow(inside, mostOthers))
            .reduce(0, Double::sum);
    int rank = Math.min(hull.rank(), FITTED_RANK);
    int codim = size - hull.rank();
    if (rank <= 3 || rank < hull.rank()) {
      return HullCostModel.laneMicroseconds(rank, codim) + 8.0 * rank * rank * rank / lanes;
    }
    // Ranks 4 and 5 are fitted to timings of d=4, alpha=4 and of d=5, alpha=3.
    int points = hull.vertices().length + inside;
    double spread = Math.max(codim, 3.5);
    double lane =
        rank == 4
            ? 330 * StrictMath.pow(points, 1.25) / StrictMath.pow(spread, 4.1)
            : 740 * StrictMath.pow(points, 0.95) / StrictMath.pow(spread, 3.45);
    return (codim <= 1 ? 1 : lane) + 1.2 * rank * rank * rank / lanes;
  }
}
