package egx.driver.run;

import egx.compute.bulk.Results;
import egx.driver.io.Text;
import egx.enumerate.Probe;
import egx.enumerate.classes.Burnside;
import egx.enumerate.classes.Classes;
import egx.enumerate.classes.Family;
import egx.enumerate.classes.Sampler;
import egx.enumerate.classes.WorkUnit;
import egx.results.Parameters;
import egx.results.table.SemigroupRow;
import java.math.BigInteger;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cost of a sweep, from timing blocks at random classes of each number of generators. For a
 * pruned sweep or one by degree it times random hulls.
 *
 * @param classes exact for a whole family; a shard has about its share. Null for varieties, which
 *     only a list of all their polytopes would count.
 * @param bytes null unless the sample tells: the sharp rows come from cheap hulls, which it rarely
 *     has
 */
public record Estimate(@Nullable BigInteger classes, double coreSeconds, @Nullable Double bytes) {
  private static final long WARM_UP_NANOS = 4_000_000_000L;
  private static final long MEASURE_NANOS = 4_000_000_000L;

  /** Sizes with a smaller share of the sets cannot matter, however slow they are. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Measured on d=3, alpha=5; other families differ by a small factor. */
  private static final double BYTES_PER_ROW = 1.3;

  /** A variety is stored as text. Measured on dim 3 up to degree 16. */
  private static final double BYTES_PER_VARIETY = 19;

  private static final double WRITE_SECONDS_PER_ROW = 2e-7;

  /** In a plan of this size, a unit draws the smallest audit sample. */
  private static final int MANY_UNITS = 10_000;

  /**
   * Each probe stands for an equal share of the planner's cost, so the mean is the estimate.
   *
   * @param classes of the whole family
   */
  static Estimate ofHulls(RangeJob job, Iterator<Probe> probes, @Nullable BigInteger classes) {
    Parameters parameters = job.parameters();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    DoubleSummaryStatistics rows = new DoubleSummaryStatistics();
    for (long nanos : new long[] {WARM_UP_NANOS, 3 * MEASURE_NANOS}) {
      seconds = new DoubleSummaryStatistics();
      long end = System.nanoTime() + nanos;
      do {
        Probe probe = probes.next();
        long[] stored = {0};
        double own = seconds(parameters, job.task(probe.start(), probe.end()), row -> stored[0]++);
        seconds.accept(own * probe.weight());
        rows.accept(stored[0] * probe.weight());
      } while (System.nanoTime() < end);
    }
    int shards = parameters.shards();
    return new Estimate(
        classes == null ? null : classes.divide(BigInteger.valueOf(shards)),
        seconds.getAverage() / shards,
        parameters.maxSlack() == null ? rows.getAverage() * BYTES_PER_VARIETY / shards : null);
  }

  /** Without the way to the start, which a whole unit goes only once. */
  private static double seconds(Parameters parameters, Task task, Consumer<SemigroupRow> rows) {
    UnitOutput output = new UnitOutput(new Assignment(parameters, 0, MANY_UNITS, task), rows);
    task.solve(Assignment.settings(parameters), output);
    return output.secondsSinceArrival();
  }

  static Estimate ofBlocks(Parameters parameters, Family family) {
    BigInteger classes =
        Burnside.count(family).classes().divide(BigInteger.valueOf(parameters.shards()));
    Sampler sampler = new Sampler(family, 1);
    // The first pass lets the JIT compiler work, and shows which sizes hold the cost.
    Map<Integer, Stratum> strata = new TreeMap<>();
    double sets =
        IntStream.rangeClosed(family.smallestSize(), family.maxGenerators())
            .mapToDouble(sampler::sets)
            .sum();
    for (int size = family.smallestSize(); size <= family.maxGenerators(); size++) {
      if (sampler.sets(size) > NEGLIGIBLE * sets) {
        strata.put(size, new Stratum(sampler.sets(size) / sets));
      }
    }
    for (long nanos : new long[] {WARM_UP_NANOS, MEASURE_NANOS}) {
      strata.replaceAll((size, stratum) -> new Stratum(stratum.share));
      long end = System.nanoTime() + nanos;
      do {
        strata.forEach((size, stratum) -> stratum.measure(parameters, family, sampler.next(size)));
      } while (System.nanoTime() < end);
    }
    double seconds =
        strata.values().stream().mapToDouble(s -> s.share * s.seconds / s.samples).sum();
    double rows = strata.values().stream().mapToDouble(s -> s.share * s.stored / s.samples).sum();
    return new Estimate(
        classes,
        classes.doubleValue() * (seconds + rows * WRITE_SECONDS_PER_ROW),
        classes.doubleValue() * rows * BYTES_PER_ROW * parameters.maskWords());
  }

  /** The sets of one size: their share of the family, and sums of per-class measurements. */
  private static final class Stratum {
    final double share;
    double seconds;
    double stored;
    int samples;

    Stratum(double share) {
      this.share = share;
    }

    void measure(Parameters parameters, Family family, int[] set) {
      Classes classes = Classes.of(family.d(), family.alpha());
      WorkUnit.blockAt(
          family,
          classes.classOf(set),
          (hull, block) -> {
            long start = UnitOutput.cpuNanos();
            Results results =
                hull.solver(classes.points(), Assignment.settings(parameters)).solve(block.sets());
            seconds += (UnitOutput.cpuNanos() - start) / 1e9 / results.size();
            stored +=
                IntStream.range(0, results.size())
                        .filter(lane -> parameters.stores(results.slack(lane)))
                        .count()
                    / (double) results.size();
            samples++;
          });
    }
  }

  public String describe() {
    return String.format(
        Locale.ROOT,
        "%s need about %,.2f core-hours (%s on the %d cores here)%s, estimated from a sample",
        classes == null ? "the varieties" : Text.number(classes) + " classes",
        coreSeconds / 3600,
        Text.duration(coreSeconds / Runtime.getRuntime().availableProcessors()),
        Runtime.getRuntime().availableProcessors(),
        bytes == null ? "" : " and " + Text.bytes(bytes) + " of rows");
  }
}
