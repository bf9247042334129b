package egx.driver.verify;

import egx.compute.internal.InvariantTable;
import egx.driver.Text;
import egx.driver.job.Recomputation;
import egx.driver.job.StoredRows;
import egx.driver.job.SweepJob;
import egx.enumerate.Points;
import egx.enumerate.Sampler;
import egx.results.Parameters;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks a seeded sample, and every counterexample, and recomputes them by two methods. */
final class Resample {
  private record Pick(String location, SemigroupRow row) {}

  private final Parameters parameters;
  private final int size;
  private final long seed;
  private final Random random;
  private final List<Pick> reservoir = new ArrayList<>();
  private final List<Pick> counterexamples = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final Map<String, Integer> leftOut = new TreeMap<>();
  private long offered;
  private int unstored;

  Resample(Parameters parameters, int size, long seed) {
    this.parameters = parameters;
    this.size = size;
    this.seed = seed;
    random = new Random(seed);
  }

  /** Reservoir sampling: each row offered ends in the sample with the same chance. */
  void offer(String location, SemigroupRow row) {
    if (row.slack() < 0) {
      counterexamples.add(new Pick(location, row));
      return;
    }
    long place = offered++ < size ? reservoir.size() : random.nextLong(offered);
    if (place == reservoir.size() && place < size) {
      reservoir.add(new Pick(location, row));
    } else if (place < size) {
      reservoir.set((int) place, new Pick(location, row));
    }
  }

  /**
   * Where a sweep stores only some rows, random sets must at least have their place in the summary.
   */
  void drawUnstored(List<SummaryRow> summary) {
    Parameters.Sweep sweep = parameters.sweep();
    if (sweep == null || parameters.maxSlack() == null) {
      return;
    }
    Set<SummaryKey> keys = summary.stream().map(SummaryRow::key).collect(Collectors.toSet());
    Sampler sampler = new Sampler(SweepJob.family(sweep), seed);
    Points points = new Points(sweep.d(), sweep.alpha());
    for (; unstored < size; unstored++) {
      long[][] generators = points.get(sampler.next());
      Recomputation fresh = recompute(generators);
      fresh
          .check()
          .disagreements()
          .forEach(text -> problems.add(Text.generators(generators) + ": " + text));
      InvariantTable table = fresh.table();
      if (table != null) {
        SummaryKey key =
            new SummaryKey(
                sweep.d(),
                (long) sweep.alpha(),
                table.dim,
                table.degree[0],
                table.codim[0],
                table.reg[0]);
        if (!keys.contains(key)) {
          problems.add(
              Text.generators(generators)
                  + " has "
                  + TableAudit.describe(key)
                  + ", which the summary lacks");
        }
      }
    }
  }

  /** Every contradiction found. */
  List<String> recompute() {
    StoredRows rows = new StoredRows(parameters);
    for (Pick pick : Stream.concat(counterexamples.stream(), reservoir.stream()).toList()) {
      Recomputation fresh = recompute(rows.generators(pick.row));
      fresh
          .contradiction(pick.row)
          .or(() -> fresh.check().leftOut().filter(reason -> pick.row.slack() < 0))
          .ifPresent(
              text -> problems.add(pick.location + ", " + rows.label(pick.row) + ": " + text));
    }
    return problems;
  }

  private Recomputation recompute(long[][] generators) {
    Recomputation fresh = Recomputation.of(parameters, generators);
    fresh.check().leftOut().ifPresent(reason -> leftOut.merge(reason, 1, Integer::sum));
    return fresh;
  }

  String describe() {
    StringBuilder text =
        new StringBuilder(
            Text.count(reservoir.size() + counterexamples.size(), "stored row", "stored rows"));
    text.append(unstored > 0 ? " and " + unstored + " random sets" : "")
        .append(", by two independent methods");
    leftOut.forEach(
        (reason, count) ->
            text.append("; ")
                .append(count)
                .append(" of them had no second opinion (")
                .append(reason)
                .append(')'));
    return text.toString();
  }
}
