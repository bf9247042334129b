package egx.driver.family.sweep;

import egx.driver.io.Console;
import egx.driver.io.Progress;
import egx.driver.io.Text;
import egx.driver.job.Assignment;
import egx.driver.job.Task;
import egx.driver.job.UnitOutput;
import egx.enumerate.core.Enumeration;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.core.Span;
import egx.results.legacy.RunFormat;
import egx.results.run.Totals;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * The cost of a sweep, from timing the probes of its enumeration.
 *
 * @param classes the classes in words, with their number if that is known; a shard has about its
 *     share
 * @param bytes the size of the rows; null for a pruned sweep, whose rows come from cheap hulls that
 *     the sample rarely has
 */
public record Forecast(String classes, double coreSeconds, @Nullable Double bytes) {
  /** The timing has up to this many parts. The first only warms up the JIT compiler. */
  private static final int PARTS = 4;

  private static final Duration PART = Duration.ofSeconds(4);

  /** The standard error, as a share of the mean, at which it is steady. */
  private static final double STEADY = 0.05;

  /** The size of a mask word, measured on d=3, alpha=5; other families differ by a small factor. */
  private static final double BYTES_PER_MASK_WORD = 1.3;

  /** The size of a row with text, measured on the surfaces up to degree 16. */
  private static final double BYTES_PER_TEXT_ROW = 19;

  private static final double WRITE_SECONDS_PER_ROW = 2e-7;

  /** In a plan of this size, a unit draws the smallest audit sample. */
  private static final int MANY_UNITS = 10_000;

  public static Forecast estimate(Sweep sweep, Console console) {
    try (Progress progress = new Progress(console, System::nanoTime)) {
      return estimate(sweep, PART, progress, UnitOutput::secondsSinceArrival);
    }
  }

  /**
   * Times rounds of probes until their mean is steady. The way to the start of a probe is left out,
   * as a unit goes it only once.
   *
   * @param part how long each part of the timing lasts, with at least one round
   * @param clock gives the seconds that a probe took, from the output that it filled
   */
  static Forecast estimate(
      Sweep sweep, Duration part, ProgressListener progress, ToDoubleFunction<UnitOutput> clock) {
    Iterator<List<Enumeration.Probe>> probes = sweep.enumeration().probes(progress);
    Runnable step = progress.begin("timings for the forecast", PARTS, 1);
    Task all = new Sweep.SpanTask(Span.ALL);
    Assignment any =
        new Assignment(sweep.parameters(), RunFormat.CURRENT, sweep.layout(), 0, MANY_UNITS, all);
    SummaryStatistics seconds = new SummaryStatistics();
    double rows = 0;
    for (int done = 0; done < PARTS && !isSteady(seconds); done++) {
      long start = System.nanoTime();
      do {
        double ofRound = 0;
        for (Enumeration.Probe probe : probes.next()) {
          long[] stored = {0};
          UnitOutput output = new UnitOutput(any, sweep, row -> stored[0]++, row -> {});
          double weight = probe.run(sweep.settings(), output);
          ofRound += clock.applyAsDouble(output) * weight;
          rows += done > 0 ? stored[0] * weight : 0;
        }
        if (done > 0) {
          seconds.addValue(ofRound);
        }
      } while (System.nanoTime() - start < part.toNanos());
      step.run();
    }
    return ofShard(sweep, seconds.getMean(), rows / seconds.getN());
  }

  /** The share of the sweep's shard in the seconds and the rows of the whole family. */
  private static Forecast ofShard(Sweep sweep, double seconds, double rows) {
    int shards = sweep.parameters().shards();
    // A family that counts as it goes expects no classes before it starts.
    BigInteger classes = sweep.expectedCounts(Totals.ZERO).expected().classes();
    String share = Text.number(classes.divide(BigInteger.valueOf(shards)));
    int words = sweep.naming().maskWords();
    double bytesPerRow = words == 0 ? BYTES_PER_TEXT_ROW : words * BYTES_PER_MASK_WORD;
    return new Forecast(
        (classes.signum() == 0 ? "the" : share) + " " + sweep.description().plural(),
        (seconds + rows * WRITE_SECONDS_PER_ROW) / shards,
        sweep.parameters().pruned() || rows == 0 ? null : rows / shards * bytesPerRow);
  }

  private static boolean isSteady(SummaryStatistics seconds) {
    double error = Math.sqrt(seconds.getPopulationVariance() / seconds.getN());
    return seconds.getN() >= 10 && error <= STEADY * seconds.getMean();
  }

  public String describe() {
    int cores = Runtime.getRuntime().availableProcessors();
    return Text.format(
        "%s need about %,.2f core-hours (%s on the %d cores here)%s, estimated from a sample",
        classes,
        coreSeconds / 3600,
        Text.duration(coreSeconds / cores),
        cores,
        bytes == null ? "" : " and " + Text.bytes(bytes) + " of rows");
  }
}
