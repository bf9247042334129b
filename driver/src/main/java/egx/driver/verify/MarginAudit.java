package egx.driver.verify;

import egx.driver.io.Text;
import egx.driver.job.Check;
import egx.driver.job.StoredRun;
import egx.math.lattice.Hashes;
import egx.results.legacy.RunFormat;
import egx.results.run.Parameters;
import egx.results.run.Run;
import egx.results.table.AuditRow;
import egx.results.table.IntervalRow;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Recomputes many answers at the slacks where an error of one would do most harm. A counterexample
 * would then have slack 0, and a sharp class slack 1. A row that should be stored would fall into
 * the margin, which is the least slack that is not stored.
 */
final class MarginAudit {
  private final StoredRun stored;
  private final Parameters parameters;
  private final Check.Effort effort;
  private final Recomputer resample;
  private final List<String> drawn = new ArrayList<>();
  private final List<String> powers = new ArrayList<>();

  MarginAudit(StoredRun stored, Check.Effort effort) {
    this.stored = stored;
    this.effort = effort;
    parameters = stored.group().parameters();
    resample = new Recomputer(stored.subject(), effort.console());
  }

  /** The number of answers to draw at each slack, which is twice that of --sample. */
  static int sampleSize(Check.Effort effort) {
    return (int) Math.min(Integer.MAX_VALUE, 2L * effort.sample());
  }

  Check.Outcome run(TableAudit tables) throws IOException {
    for (int slack = 0; slack < tables.bySlack.size() && parameters.stores(slack); slack++) {
      addStored(slack, tables.bySlack.get(slack).items());
    }
    List<Run> runs = stored.group().runsWith(RunFormat::hasMarginSample);
    boolean hasMargin = parameters.maxSlack() != null;
    boolean partial = hasMargin && runs.size() < stored.group().runs().size();
    List<String> problems = hasMargin && !runs.isEmpty() ? addMargin(runs, partial) : List.of();
    Check.Outcome outcome =
        drawn.isEmpty()
            ? Check.Outcome.notApplicable("none: no answer at hand is so close to the bound")
            : resample.run(String.join(", ", drawn), powers);
    outcome = new Check.Outcome(problems, List.of()).and(outcome);
    return partial ? outcome.and(RunFormat.NO_MARGIN_SAMPLE) : outcome;
  }

  private void addStored(long slack, List<SampledRow> rows) throws IOException {
    resample.addAll(rows);
    Stream<SummaryRow> summary = stored.group().summary().stream();
    long all = summary.mapToLong(row -> row.key().slack() == slack ? row.classes() : 0).sum();
    String what = stored.countedPlural() + " with slack " + slack;
    note(rows.size(), all, slack, UniformDraw.power(rows.size(), all, rows.size(), what));
  }

  private void note(int count, long all, long slack, String power) {
    if (all > 0) {
      drawn.add(Text.number(count) + " of " + Text.number(all) + " with slack " + slack);
      powers.add(power);
    }
  }

  /** Draws from the units' samples of the margin, and names each that lacks its due size. */
  private List<String> addMargin(List<Run> runs, boolean partial) throws IOException {
    Map<Integer, Long> classes = UniformDraw.countByUnit(runs, t -> t.pruningOrNone().marginSets());
    for (Run run : runs) {
      run.forEachCount(
          count -> {
            boolean isMargin = parameters.isMargin(count.row().key().slack());
            classes.merge(count.unit(), isMargin ? count.row().classes() : 0, Long::sum);
          });
    }
    Random random = new Random(Hashes.mix(effort.seed(), 5));
    // An answer is offered as the action that has it recomputed.
    UniformDraw<Runnable> draw =
        new UniformDraw<>(AuditRow.MARGIN, classes, stored.group(), sampleSize(effort), random);
    for (Run run : runs) {
      if (parameters.pruned()) {
        run.forEachInterval(row -> draw.offer(row.kind(), row.unit(), () -> addClaim(run, row)));
      } else {
        run.forEachAudited(row -> draw.offer(row.kind(), row.unit(), () -> addRow(run, row)));
      }
    }
    draw.items().forEach(Runnable::run);
    long slack = parameters.slackLimit() + 1;
    String what = parameters.pruned() ? "computed sets" : stored.countedPlural();
    String which = (partial ? " of the newer shards" : "") + " with slack " + slack;
    note(draw.items().size(), draw.population, slack, draw.power("unstored " + what + which));
    return draw.wrongSamples();
  }

  private void addRow(Run run, AuditRow row) {
    resample.addAll(List.of(SampledRow.fromAudit(run, row)));
  }

  /** A claim of the margin is about one set, so its bound is the reg. */
  private void addClaim(Run run, IntervalRow claim) {
    Map<String, Long> values = Map.of("reg", claim.bound(), "degree", claim.degree());
    resample.add(
        run.store().locate(Run.INTERVALS) + ", " + claim.least(),
        stored.subject().naming().generators(claim.least()),
        column -> false,
        check -> check.objections(values::containsKey, values::get).stream().findFirst());
  }
}
