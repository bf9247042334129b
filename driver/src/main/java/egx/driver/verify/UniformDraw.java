package egx.driver.verify;

import static egx.driver.job.StratifiedSample.marginRows;
import static egx.driver.job.StratifiedSample.uniformRows;

import egx.driver.io.Text;
import egx.driver.job.BottomK;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import egx.results.table.AuditRow;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/**
 * Draws uniformly from some classes of a job, using the samples that its work units have kept.
 *
 * <p>For a draw of n rows, a unit with the share s of the classes gives n·s rows, rounded up or
 * down at random so that this is the mean. If the share p of all answers is wrong, the chance that
 * no wrong answer is drawn is at most exp(-n·p). The power of a draw is the sentence that tells the
 * user so.
 */
final class UniformDraw<T> {
  final long population;
  private final String kind;
  private final Random random;
  private final Map<Integer, BottomK<T>> byUnit = new TreeMap<>();

  /** By unit, the number of rows that it must have kept, less those that were offered. */
  private final Map<Integer, Long> missing = new TreeMap<>();

  /** The n above: the size asked for, or less if some unit's sample is too small for its share. */
  private final double strength;

  /**
   * Sets the share of each unit, for a draw from one kind of {@link AuditRow}.
   *
   * @param classes by unit, the number of classes to draw from
   */
  UniformDraw(String kind, Map<Integer, Long> classes, RunGroup group, int size, Random random) {
    int units = group.manifest().units();
    int kept = kind.equals(AuditRow.MARGIN) ? marginRows(units) : uniformRows(units);
    this.kind = kind;
    this.random = random;
    population = classes.values().stream().mapToLong(Long::longValue).sum();
    long most = classes.values().stream().mapToLong(Long::longValue).max().orElse(0);
    strength = most <= kept ? size : Math.min(size, (double) kept * population / most);
    classes.forEach(
        (unit, count) -> {
          double share = strength * count / Math.max(1, population);
          byUnit.put(unit, new BottomK<>((int) (share + random.nextDouble())));
          missing.put(unit, Math.min(count, kept));
        });
  }

  /** The value of a count in the totals of each work unit. */
  static Map<Integer, Long> countByUnit(List<Run> runs, ToLongFunction<Totals> count)
      throws IOException {
    Map<Integer, Long> counts = new TreeMap<>();
    for (Run run : runs) {
      run.units().forEach(unit -> counts.put(unit.unit(), count.applyAsLong(unit.totals())));
    }
    return counts;
  }

  /** Offers a row that a unit has kept. A row of another kind is passed over. */
  void offer(String ownKind, int unit, T row) {
    if (ownKind.equals(kind)) {
      missing.merge(unit, -1L, Long::sum);
      byUnit.computeIfAbsent(unit, unknown -> new BottomK<>(0)).add(random.nextLong(), row);
    }
  }

  /** A sentence for each unit that has not offered as many rows as it must have kept. */
  List<String> wrongSamples() {
    return missing.entrySet().stream()
        .filter(unit -> unit.getValue() != 0)
        .map(unit -> "the sample of work unit " + unit.getKey() + " is not that of its counts")
        .toList();
  }

  List<T> items() {
    return byUnit.values().stream().flatMap(rows -> rows.items().stream()).toList();
  }

  String power(String what) {
    return power(items().size(), population, strength, what);
  }

  /** The power of a draw. As exp(-3) is below 0.05, the share caught is 3/n, rounded up. */
  static String power(int drawn, long population, double strength, String what) {
    if (drawn == population) {
      return drawn == 0
          ? "there are no " + what + " to draw from"
          : "all " + what + " were recomputed";
    }
    double percent = Math.ceil(3000 / strength) / 10;
    return percent >= 100
        ? "too few to bound the share of wrong answers among the " + what
        : Text.format("errors in %.1f%% of the %s would be caught 19 times in 20", percent, what);
  }
}
