package egx.driver.run;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.UndefinedException;
import egx.compute.bulk.BadInputException;
import egx.compute.bulk.Pruner;
import egx.compute.bulk.Results;
import egx.compute.bulk.Settings;
import egx.compute.bulk.Solver;
import egx.compute.bulk.Summands;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.enumerate.ClassBlock;
import egx.enumerate.Count;
import egx.enumerate.Names;
import egx.enumerate.Sink;
import egx.results.Imbalance;
import egx.results.Outcomes;
import egx.results.PolytopeCount;
import egx.results.Search;
import egx.results.Totals;
import egx.results.UnitRecord;
import egx.results.UnitResult;
import egx.results.store.Checksum;
import egx.results.table.AuditRow;
import egx.results.table.DistributionRow;
import egx.results.table.IntervalRow;
import egx.results.table.Layout;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryRow;
import egx.results.table.UndecidedRow;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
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
  /** Each is listed with its generators, and the list of a unit must fit in the driver's memory. */
  private static final int MAX_NULLS = 200_000;

  private final Assignment assignment;
  private final Questions questions;
  private final Naming naming;
  private final @Nullable Distribution distribution;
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
  private final Map<String, Object> caption = new HashMap<>();
  private @Nullable Search search;
  private long rows;
  private long fieldDependent;
  private long unanswered;
  private long nulls;
  private long fingerprint;
  private long arrivalNanos = -1;

  public UnitOutput(Assignment assignment, Subject subject, Consumer<SemigroupRow> stored) {
    this.assignment = assignment;
    this.stored = stored;
    questions = new Questions(subject);
    naming = subject.naming();
    settings =
        assignment.layout().optional().isEmpty() || assignment.layout().hasUnanswered()
            ? questions.settings()
            : questions.olderSettings();
    distribution =
        assignment.layout().distribution() == null ? null : new Distribution(assignment.layout());
    slackLimit = assignment.parameters().slackLimit();
    keepsUnanswered = assignment.layout().hasUnanswered();
    audit = new AuditSample(assignment.unit(), assignment.units());
    pruning = new PruningTally(assignment, subject.naming());
  }

  /** Those of the subject, as far as the format of the run can hold their results. */
  public Settings settings() {
    return settings;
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
    Answers answers = new Answers(names, results, fates(names, results));
    audit.offerBlock(answers);
    for (int lane = 0; lane < results.size(); lane++) {
      String reason = answers.fate(lane).undecided();
      if (reason == null) {
        addDecided(answers, lane);
      } else {
        addUndecided(answers.undecided(lane, reason));
      }
    }
  }

  private Fate @Nullable [] fates(Names names, Results results) {
    if (!questions.judges() && results.isWhole()) {
      return null;
    }
    Fate[] fates = new Fate[results.size()];
    for (int lane = 0; lane < fates.length; lane++) {
      String reason = results.undecided(lane);
      fates[lane] =
          reason != null
              ? Fate.undecided(reason)
              : keepsUnanswered || results.unanswered(lane).isEmpty()
                  ? questions.fate(names, results, lane)
                  : withoutRow(new Answers(names, results, null), lane);
    }
    return fates;
  }

  /** A run that goes on in format version 1 or 2 has no row with a null for a limit. */
  private static Fate withoutRow(Answers answers, int lane) {
    long slack = answers.results().slack(lane);
    String reason =
        "its slack is "
            + slack
            + ", but the format of this run cannot store a row without "
            + answers.unanswered(lane);
    if (slack < 0) {
      throw new IllegalStateException(
          answers.undecided(lane, reason).generators()
              + " seems to break the bound: "
              + reason
              + "; use a new --out");
    }
    return Fate.undecided(reason);
  }

  private void addDecided(Answers answers, int lane) {
    long identity = answers.names().hash(lane);
    if (answers.fate(lane).excluded()) {
      fingerprint += answers.fingerprint(lane, identity, List.of());
      audit.offerExcluded(answers, lane, identity);
      count(answers, lane, false, true);
    } else {
      addCounted(answers, lane, identity);
    }
  }

  private void addCounted(Answers answers, int lane, long identity) {
    audit.offerLane(answers, lane, identity);
    if (tally.add(answers, lane)) {
      audit.offerCell(answers, lane);
    }
    long slack = answers.results().slack(lane);
    if (slack - 1 == slackLimit) {
      audit.offerMargin(answers, lane, identity);
    }
    if (slack <= slackLimit || answers.fate(lane).fails()) {
      fingerprint += answers.fingerprint(lane, identity, settings.columns());
      store(answers, lane);
    } else {
      // What the conditions happened to need is left out, so that their order may change.
      fingerprint += answers.fingerprint(lane, identity, questions.counted);
      count(answers, lane, keepsUnanswered && !answers.results().unanswered(lane).isEmpty(), true);
    }
  }

  private void store(Answers answers, int lane) {
    SemigroupRow row = answers.row(lane);
    boolean everyField = true;
    if (assignment.parameters().decompositions() != null) {
      try {
        Summands summands = answers.results().decomposition(lane);
        summands = summands == null ? Summands.alone(naming.generators(row), settings) : summands;
        everyField = summands.everyField();
        row = row.with(StoredSummands.columns(summands));
      } catch (TooLargeException | TimeLimitException e) {
        row = row.lacking("decomposition", String.valueOf(e.getMessage()));
      }
    }
    stored.accept(caption.isEmpty() ? row : row.with(caption));
    rows++;
    count(answers, lane, keepsUnanswered && row.unanswered() != null, everyField);
  }

  private void count(Answers answers, int lane, boolean passedALimit, boolean everyField) {
    unanswered += passedALimit ? 1 : 0;
    fieldDependent += everyField && answers.results().holdsOverEveryField(lane) ? 0 : 1;
    if (distribution != null) {
      distribution.add(answers, lane, passedALimit);
    }
  }

  /** For the unit of a hunt. */
  public void searched(Search counts) {
    search = counts;
  }

  /** What the input says of the semigroups that follow. A run without the columns drops it. */
  public void caption(@Nullable String name, @Nullable String fields) {
    caption.compute(Layout.NAME, (column, old) -> name);
    caption.compute(Layout.FIELDS, (column, old) -> fields);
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
    solved(Answers.alone(label, solved.hilbertBasis()), solved.results());
  }

  public void addUndecided(UndecidedRow row) {
    undecided.add(
        new UndecidedRow(
            row.label(),
            row.generators(),
            row.orbitSize(),
            row.reason(),
            (String) caption.get(Layout.NAME),
            (String) caption.get(Layout.FIELDS)));
    if (row.reason().equals(Questions.NULL_CONJECTURE) && ++nulls > MAX_NULLS) {
      throw new UsageException(
          "the conjecture is NULL for more classes than can be listed, such as "
              + row.label()
              + "; say with IS NULL what should hold for them, or leave them out with --where");
    }
  }

  /** The part holds the stored rows, if there are any; its content comes with a small one. */
  UnitResult finish(@Nullable Checksum part, UnitResult.@Nullable SmallPart content) {
    List<SummaryRow> summary = tally.rows();
    List<AuditRow> audited = audit.rows();
    List<IntervalRow> intervals = pruning.rows();
    List<DistributionRow> cells = distribution == null ? List.of() : distribution.rows();
    Totals totals =
        Totals.of(summary, undecided, rows)
            .with(
                fieldDependent,
                unanswered,
                (cpuNanos() - startNanos) / 1_000_000,
                assignment.parameters().pruned() ? pruning.counts() : null,
                List.copyOf(polytopes.values()),
                questions.judges() ? Outcomes.of(cells, assignment.layout()) : null,
                search);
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
        cells,
        content);
  }
}
