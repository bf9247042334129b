package egx.driver.run;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.UndefinedException;
import egx.compute.bulk.BadInputException;
import egx.compute.bulk.Pruner;
import egx.compute.bulk.Results;
import egx.compute.bulk.Settings;
import egx.compute.bulk.Solver;
import egx.driver.io.Text;
import egx.enumerate.ClassBlock;
import egx.enumerate.Count;
import egx.enumerate.Names;
import egx.enumerate.Sink;
import egx.results.Imbalance;
import egx.results.PolytopeCount;
import egx.results.Totals;
import egx.results.UnitRecord;
import egx.results.UnitResult;
import egx.results.store.Checksum;
import egx.results.table.AuditRow;
import egx.results.table.IntervalRow;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryRow;
import egx.results.table.UndecidedRow;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects the results of one attempt. It counts, fingerprints and samples every answer, and passes
 * on the rows to be stored.
 */
public final class UnitOutput implements Sink {
  private final Assignment assignment;
  private final Settings settings;
  private final long slackLimit;
  private final boolean keepsUnanswered;
  private final Consumer<SemigroupRow> stored;
  private final long startNanos = cpuNanos();
  private final Tally tally = new Tally();
  private final AuditSample audit;
  private final PruningTally pruning;
  private final List<UndecidedRow> undecided = new ArrayList<>();
  private final Map<Long, PolytopeCount> polytopes = new TreeMap<>();
  private final List<Imbalance> imbalances = new ArrayList<>();
  private long rows;
  private long fieldDependent;
  private long unanswered;
  private long fingerprint;
  private long arrivalNanos = -1;

  public UnitOutput(Assignment assignment, Subject subject, Consumer<SemigroupRow> stored) {
    this.assignment = assignment;
    this.stored = stored;
    settings = subject.settings();
    slackLimit = assignment.parameters().slackLimit();
    keepsUnanswered = assignment.layout().hasUnanswered();
    audit = new AuditSample(assignment.unit(), assignment.units(), keepsUnanswered);
    pruning = new PruningTally(assignment, subject.naming());
  }

  /** The processor time of this thread so far. */
  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  @Override
  public void arrive() {
    if (arrivalNanos < 0) {
      arrivalNanos = cpuNanos();
    }
  }

  /** The processor time since the first arrival, or 0 if the task had nothing to arrive at. */
  public double secondsSinceArrival() {
    return arrivalNanos < 0 ? 0 : (cpuNanos() - arrivalNanos) / 1e9;
  }

  @Override
  public void settled(Function<long[], long[][]> points, Pruner.Settled interval, long copies) {
    pruning.addSettled(points, interval, copies);
  }

  @Override
  public void computed(
      Function<long[], long[][]> points, ClassBlock block, long[] weights, Results results) {
    pruning.addComputed(points, block, weights, results);
  }

  @Override
  public void due(long degree, Count count) {
    polytopes.merge(
        degree, new PolytopeCount(degree, 1, count.classes(), count.sets()), PolytopeCount::plus);
  }

  @Override
  public void imbalance(String polytope, Count count) {
    imbalances.add(new Imbalance(polytope, count.sets(), count.classes()));
  }

  @Override
  public void solved(Names names, Results results) {
    add(new Answers(names, results));
  }

  private void add(Answers answers) {
    Results results = answers.results();
    audit.offerBlock(answers);
    for (int lane = 0; lane < results.size(); lane++) {
      String reason = results.undecided(lane);
      if (reason != null) {
        addUndecided(answers.undecided(lane, reason));
      } else if (results.unanswered(lane).isEmpty()) {
        addDecided(answers, lane);
      } else {
        addUnanswered(answers, lane);
      }
    }
  }

  private void addDecided(Answers answers, int lane) {
    long identity = answers.names().hash(lane);
    fingerprint += answers.fingerprint(lane, identity);
    audit.offerLane(answers, lane, identity);
    if (tally.add(answers, lane)) {
      audit.offerCell(answers, lane);
    }
    fieldDependent += answers.results().holdsOverEveryField(lane) ? 0 : 1;
    long slack = answers.results().slack(lane);
    if (slack <= slackLimit) {
      stored.accept(answers.row(lane));
      rows++;
    } else if (slack - 1 == slackLimit) {
      audit.offerMargin(answers, lane, identity);
    }
  }

  /** A run that goes on in format version 1 or 2 has no row with a null for a limit. */
  private void addUnanswered(Answers answers, int lane) {
    if (keepsUnanswered) {
      unanswered++;
      addDecided(answers, lane);
      return;
    }
    long slack = answers.results().slack(lane);
    UndecidedRow row =
        answers.undecided(
            lane,
            "its slack is "
                + slack
                + ", but the format of this run cannot store a row without "
                + answers.unanswered(lane));
    if (slack < 0) {
      throw new IllegalStateException(
          row.generators() + " seems to break the bound: " + row.reason() + "; use a new --out");
    }
    addUndecided(row);
  }

  /** Solves and adds one semigroup that stands for itself alone. */
  public void solveAlone(String label, long[][] generators) {
    Solver.Solved solved;
    try {
      solved = Solver.solve(generators, settings);
    } catch (TooLargeException | TimeLimitException | UndefinedException | BadInputException e) {
      addUndecided(
          new UndecidedRow(label, Text.generators(generators), 1, String.valueOf(e.getMessage())));
      return;
    }
    add(Answers.alone(label, solved.hilbertBasis(), solved.results()));
  }

  public void addUndecided(UndecidedRow row) {
    undecided.add(row);
  }

  /** The part holds the stored rows, if there are any; its content comes with a small one. */
  UnitResult finish(@Nullable Checksum part, UnitResult.@Nullable SmallPart content) {
    List<SummaryRow> summary = tally.rows();
    List<AuditRow> audited = audit.rows();
    List<IntervalRow> intervals = pruning.rows();
    Totals totals =
        Totals.of(summary, undecided, rows)
            .with(
                fieldDependent,
                unanswered,
                (cpuNanos() - startNanos) / 1_000_000,
                assignment.parameters().pruned() ? pruning.counts() : null,
                List.copyOf(polytopes.values()));
    return new UnitResult(
        new UnitRecord(
            assignment.unit(),
            part,
            totals,
            HexFormat.of().toHexDigits(fingerprint),
            imbalances.isEmpty() ? null : imbalances),
        summary,
        undecided,
        audited,
        intervals,
        content);
  }
}
