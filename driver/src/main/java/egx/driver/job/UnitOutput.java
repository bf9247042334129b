package egx.driver.job;

import com.fasterxml.jackson.databind.JsonNode;
import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.UndefinedException;
import egx.driver.io.Text;
import egx.engine.invariants.Invariant;
import egx.engine.solver.Pruner;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.engine.solver.Solver;
import egx.engine.solver.Summands;
import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ClassNames;
import egx.enumerate.core.ResultSink;
import egx.math.budget.BadInputException;
import egx.results.run.FamilyCounters;
import egx.results.run.Outcomes;
import egx.results.run.PruningCounts;
import egx.results.run.Totals;
import egx.results.run.UnitRecord;
import egx.results.run.UnitResult;
import egx.results.table.AuditRow;
import egx.results.table.DistributionRow;
import egx.results.table.Layout;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryRow;
import egx.results.table.UndecidedRow;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects the results of one attempt at a work unit. It counts, fingerprints and samples every
 * answer, and passes on the rows to be stored.
 */
public final class UnitOutput implements ResultSink {
  private final Assignment assignment;
  private final RowSelection selection;
  private final RowNaming naming;
  private final Settings settings;
  private final long slackLimit;
  private final boolean keepsUnanswered;
  private final Consumer<SemigroupRow> stored;
  private final Consumer<UndecidedRow> undecided;
  private final long startNanos = cpuNanos();
  private final ClassCounter classes;
  private final AuditSample audit;
  private final PruningCounter pruning;
  private final Map<String, JsonNode> counters = new HashMap<>();
  private final Map<String, Object> caption = new HashMap<>();
  private @Nullable JsonNode surplus;
  private long rows;
  private long undecidedClasses;
  private long undecidedSets;
  private long fieldDependent;
  private long unanswered;
  private long fingerprint;
  private long arrivalNanos = -1;

  /** The two consumers get the rows of the tables semigroups and undecided, as they arise. */
  public UnitOutput(
      Assignment assignment,
      Subject subject,
      Consumer<SemigroupRow> stored,
      Consumer<UndecidedRow> undecided) {
    this.undecided = undecided;
    this.assignment = assignment;
    this.stored = stored;
    selection = new RowSelection(subject);
    naming = subject.naming();
    Layout layout = assignment.layout();
    settings = selection.settings(assignment.format());
    classes = new ClassCounter(layout);
    slackLimit = assignment.parameters().slackLimit();
    keepsUnanswered = layout.hasUnanswered();
    audit = new AuditSample(assignment.unit(), assignment.units());
    pruning = new PruningCounter(assignment, naming);
  }

  /** The subject's settings, as far as the format of the run can hold their results. */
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

  /** The processor time since the task reached the first hull of its span; 0 if it reached none. */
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
  public void solved(ClassNames names, Results results) {
    BlockAnswers answers = new BlockAnswers(names, results, statuses(names, results));
    long[] identities = names.hashes();
    long[] columns = answers.hashesOfColumns();
    audit.offerBlock(answers, identities);
    classes.addToSummary(answers, lane -> audit.offerCell(answers, lane, identities[lane]));
    // Most classes of a plain sweep need nothing more than their share of the fingerprint.
    boolean plain =
        answers.statuses() == null && !classes.hasDistribution() && selection.counted.isEmpty();
    long sum = 0;
    for (int lane = 0; lane < identities.length; lane++) {
      sum +=
          plain && results.slack(lane) - 1 > slackLimit && results.holdsOverEveryField(lane)
              ? BlockAnswers.fingerprint(identities[lane], columns[lane])
              : add(answers, lane, identities[lane], columns[lane]);
    }
    fingerprint += sum;
  }

  private RowStatus @Nullable [] statuses(ClassNames names, Results results) {
    if (!selection.hasConditions() && results.isWhole()) {
      return null;
    }
    RowStatus[] statuses = new RowStatus[results.size()];
    for (int lane = 0; lane < statuses.length; lane++) {
      String reason = results.undecided(lane);
      statuses[lane] =
          reason != null
              ? RowStatus.undecided(reason)
              : keepsUnanswered || results.unanswered(lane).isEmpty()
                  ? inOwnFormat(selection.status(names, results, lane), results.slack(lane))
                  : withoutRow(new BlockAnswers(names, results, null), lane);
    }
    return statuses;
  }

  /** A class without a verdict on the conjecture is undecided, if the format cannot count it. */
  private RowStatus inOwnFormat(RowStatus fate, long slack) {
    boolean lacksVerdict =
        fate.isCounted() && fate.holds() == null && assignment.parameters().conjecture() != null;
    if (assignment.format().countsClassesWithoutVerdict() || slack < 0 || !lacksVerdict) {
      return fate;
    }
    return RowStatus.undecided(
        fate.withoutVerdict() == null
            ? "the conjecture is NULL for it"
            : "the conjecture has no answer: " + fate.withoutVerdict());
  }

  private boolean isAlwaysStored(BlockAnswers answers, int lane) {
    RowStatus fate = answers.status(lane);
    return assignment.parameters().conjecture() != null
        && Layout.alwaysStores(
            fate.holds(),
            fate.withoutVerdict() != null || !answers.results().unanswered(lane).isEmpty());
  }

  /** A run without the column unanswered cannot store a row in which a column passed a limit. */
  private static RowStatus withoutRow(BlockAnswers answers, int lane) {
    long slack = answers.results().slack(lane);
    String reason =
        Text.format(
            "its slack is %d, but the format of this run cannot store a row without %s",
            slack, answers.unanswered(lane));
    if (slack < 0) {
      String generators = Text.generators(answers.names().name(lane).generators());
      throw new IllegalStateException(
          generators + " seems to break the bound: " + reason + "; use a new --out");
    }
    return RowStatus.undecided(reason);
  }

  /** Stores a lane, or counts it in the totals. Returns its share of the fingerprint. */
  private long add(BlockAnswers answers, int lane, long identity, long columns) {
    String reason = answers.status(lane).undecided();
    if (reason != null) {
      ClassNames.Name name = answers.names().name(lane);
      String generators = Text.generators(name.generators());
      addUndecided(name.label(), generators, answers.names().orbitSize(lane), reason);
      return 0;
    }
    long slack = answers.results().slack(lane);
    if (slack - 1 == slackLimit) {
      audit.offerMargin(answers, lane, identity);
    }
    List<Invariant> hashed;
    if (answers.status(lane).excluded()) {
      hashed = List.of();
      count(answers, lane, false, true);
    } else if (slack <= slackLimit || isAlwaysStored(answers, lane)) {
      hashed = settings.columns();
      store(answers, lane);
    } else {
      // What the conditions happened to need is left out, so that their order may change.
      hashed = selection.counted;
      count(answers, lane, keepsUnanswered && !answers.results().unanswered(lane).isEmpty(), true);
    }
    return BlockAnswers.fingerprint(identity, answers.withOptional(lane, columns, hashed));
  }

  private void store(BlockAnswers answers, int lane) {
    SemigroupRow row = answers.lazyRow(lane).get();
    boolean everyField = true;
    if (assignment.parameters().decompositions() != null) {
      try {
        Summands summands = answers.results().decomposition(lane);
        summands =
            summands == null ? Summands.ofSemigroup(naming.generators(row), settings) : summands;
        everyField = summands.everyField();
        row = row.withColumns(StoredSummands.columns(summands));
      } catch (TooLargeException | TimeLimitException e) {
        row = row.withUnanswered("decomposition", String.valueOf(e.getMessage()));
      }
    }
    stored.accept(caption.isEmpty() ? row : row.withColumns(caption));
    rows++;
    count(answers, lane, keepsUnanswered && row.unanswered() != null, everyField);
  }

  private void count(BlockAnswers answers, int lane, boolean passedALimit, boolean everyField) {
    unanswered += passedALimit ? 1 : 0;
    fieldDependent += everyField && answers.results().holdsOverEveryField(lane) ? 0 : 1;
    if (classes.hasDistribution()) {
      classes.addToDistribution(answers, lane, passedALimit);
    }
  }

  /** Stores a counter of the family's own with the totals. See {@link FamilyCounters}. */
  public void putCounter(String key, Object counter) {
    counters.put(key, FamilyCounters.stored(counter));
  }

  /** Stores the rows that must add up to zero over all units. See {@link UnitRecord#surplus}. */
  public void putSurplus(List<?> table) {
    surplus = FamilyCounters.stored(table);
  }

  /**
   * Sets the name and the fields that the input gives to the semigroups that follow. A run without
   * those columns drops them.
   */
  public void caption(@Nullable String name, @Nullable String fields) {
    caption.compute(Layout.NAME, (column, old) -> name);
    caption.compute(Layout.FIELDS, (column, old) -> fields);
  }

  /**
   * Solves and adds one semigroup that stands for itself alone. A polytope keeps its own lattice,
   * except in a batch without the column lattice_index, which records that.
   */
  public void solveAlone(String label, long[][] generators, boolean polytope) {
    boolean ownLattice = polytope && settings.columns().contains(Invariant.LATTICE_INDEX);
    Solver.Solved solved;
    try {
      solved = Solver.solve(generators, settings.asPolytope(ownLattice));
    } catch (TooLargeException | TimeLimitException | UndefinedException | BadInputException e) {
      addUndecided(label, Text.generators(generators), 1, String.valueOf(e.getMessage()));
      return;
    }
    solved(BlockAnswers.namesOfOne(label, solved.hilbertBasis()), solved.results());
  }

  public void addUndecided(String label, String generators, int orbitSize, String reason) {
    undecidedClasses++;
    undecidedSets += orbitSize;
    String name = (String) caption.get(Layout.NAME);
    String fields = (String) caption.get(Layout.FIELDS);
    undecided.accept(new UndecidedRow(label, generators, orbitSize, reason, name, fields));
  }

  /** Ends the attempt, and returns the result of the unit, without the rows that were passed on. */
  UnitResult finish() {
    List<SummaryRow> summary = classes.summary();
    List<DistributionRow> cells = classes.distribution();
    long millis = (cpuNanos() - startNanos) / 1_000_000;
    PruningCounts covered = assignment.parameters().pruned() ? pruning.counts() : null;
    Outcomes found =
        selection.hasConditions() ? Outcomes.fromDistribution(cells, assignment.layout()) : null;
    Totals besideTables =
        new Totals(
            0, 0, 0, 0, 0, 0, 0, 0, fieldDependent, unanswered, millis, covered, found, counters);
    Totals totals =
        Totals.fromTables(summary, undecidedClasses, undecidedSets, rows).plus(besideTables);
    boolean audited = assignment.format().hasAudit();
    String digits = audited ? HexFormat.of().toHexDigits(fingerprint) : null;
    UnitRecord record = new UnitRecord(assignment.unit(), null, totals, digits, surplus);
    List<AuditRow> sample = audited ? audit.rows() : List.of();
    return new UnitResult(record, summary, List.of(), null, sample, pruning.rows(), cells, null);
  }
}
