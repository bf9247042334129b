package egx.driver.run;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.UndefinedException;
import egx.compute.bulk.BadInputException;
import egx.compute.bulk.LatticePolytope;
import egx.compute.bulk.Results;
import egx.compute.bulk.Settings;
import egx.compute.bulk.Solver;
import egx.driver.io.Text;
import egx.enumerate.ClassBlock;
import egx.enumerate.classes.PrunedUnit;
import egx.enumerate.varieties.PolytopeRange;
import egx.results.Imbalance;
import egx.results.Parameters;
import egx.results.PolytopeCount;
import egx.results.Totals;
import egx.results.UnitRecord;
import egx.results.UnitResult;
import egx.results.store.Checksum;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryRow;
import egx.results.table.UndecidedRow;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects the results of one attempt. It counts, fingerprints and samples every answer, and passes
 * on the rows to be stored.
 */
public final class UnitOutput {
  private final Parameters parameters;
  private final Assignment assignment;
  private final Consumer<SemigroupRow> stored;
  private final long startNanos = cpuNanos();
  private final Tally tally = new Tally();
  private final AuditSample audit;
  private final List<UndecidedRow> undecided = new ArrayList<>();
  private final @Nullable PruningTally pruning;
  private final Map<Long, PolytopeCount> polytopes = new TreeMap<>();
  private final List<Imbalance> surplus = new ArrayList<>();
  private long rows;
  private long fieldDependent;
  private long fingerprint;
  private long arrivalNanos = -1;

  UnitOutput(Assignment assignment, Consumer<SemigroupRow> stored) {
    parameters = assignment.parameters();
    this.assignment = assignment;
    this.stored = stored;
    audit = new AuditSample(assignment.unit(), assignment.units());
    pruning = parameters.pruned() ? new PruningTally(assignment) : null;
  }

  /** The processor time of this thread so far. */
  static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** Its first call marks that the task has found the way to its start. */
  void arrive() {
    if (arrivalNanos < 0) {
      arrivalNanos = cpuNanos();
    }
  }

  /** The processor time since then, or 0 if the task had nothing to arrive at. */
  double secondsSinceArrival() {
    return arrivalNanos < 0 ? 0 : (cpuNanos() - arrivalNanos) / 1e9;
  }

  long slackLimit() {
    return parameters.slackLimit();
  }

  /**
   * Takes the sets of a pruned sweep. Only the classes that it keeps are added.
   *
   * @param names gives the text of any set, for the table intervals
   */
  PrunedUnit.Visitor pruning(
      Function<long[], String> names, BiFunction<ClassBlock, Results, Answers> answers) {
    return Objects.requireNonNull(pruning)
        .visitor(names, (block, results) -> add(answers.apply(block, results)));
  }

  /** For each share of a polytope, once it is covered. */
  void addPolytope(PolytopeRange share) {
    LatticePolytope polytope = share.polytope();
    if (share.isFirst()) {
      polytopes.merge(
          polytope.volume(),
          new PolytopeCount(polytope.volume(), 1, share.due().varieties(), share.due().sets()),
          PolytopeCount::plus);
    }
    Imbalance left =
        new Imbalance(
            polytope.label(),
            share.surplusSets(),
            parameters.pruned() ? BigInteger.ZERO : share.surplusVarieties());
    if (!left.isZero()) {
      surplus.add(left);
    }
  }

  void add(Answers answers) {
    Results results = answers.results;
    audit.offerBlock(answers);
    for (int lane = 0; lane < results.size(); lane++) {
      String reason = results.undecided(lane);
      if (reason == null) {
        addDecided(answers, lane);
      } else {
        addUndecided(answers.undecided(lane, reason));
      }
    }
  }

  private void addDecided(Answers answers, int lane) {
    long identity = answers.identity(lane);
    fingerprint += answers.fingerprint(lane, identity);
    audit.offerLane(answers, lane, identity);
    if (tally.add(answers, lane)) {
      audit.offerCell(answers, lane);
    }
    fieldDependent += answers.results.holdsOverEveryField(lane) ? 0 : 1;
    if (parameters.stores(answers.results.slack(lane))) {
      stored.accept(answers.row(lane));
      rows++;
    }
  }

  /** Solves and adds one semigroup that stands for itself alone. */
  void solveAlone(String label, long[][] generators, Settings settings) {
    Solver.Solved solved;
    try {
      solved = Solver.solve(generators, settings);
    } catch (TooLargeException | TimeLimitException | UndefinedException | BadInputException e) {
      addUndecided(
          new UndecidedRow(label, Text.generators(generators), 1, String.valueOf(e.getMessage())));
      return;
    }
    add(Answers.of(label, solved));
  }

  void addUndecided(UndecidedRow row) {
    undecided.add(row);
  }

  /** The part holds the stored rows, if there are any; its content comes with a small one. */
  UnitResult finish(@Nullable Checksum part, UnitResult.@Nullable SmallPart content) {
    List<SummaryRow> summary = tally.rows();
    Totals totals =
        Totals.of(summary, undecided, rows, fieldDependent, (cpuNanos() - startNanos) / 1_000_000)
            .with(pruning == null ? null : pruning.counts(), List.copyOf(polytopes.values()));
    return new UnitResult(
        new UnitRecord(
            assignment.unit(),
            part,
            totals,
            HexFormat.of().toHexDigits(fingerprint),
            surplus.isEmpty() ? null : surplus),
        summary,
        undecided,
        audit.rows(),
        pruning == null ? List.of() : pruning.rows(),
        content);
  }
}
