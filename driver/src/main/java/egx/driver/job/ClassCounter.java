package egx.driver.job;

import egx.engine.invariants.Invariant;
import egx.engine.solver.Results;
import egx.results.table.DistributionRow;
import egx.results.table.DistributionRow.Cell;
import egx.results.table.Layout;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Counts the classes and the sets of a unit, for the tables summary and distribution. */
final class ClassCounter {
  private static final int RECENT = 16;
  private static final SummaryKey NO_KEY = new SummaryKey(0, null, 0, 0, 0, -1);

  private final Map<SummaryKey, long[]> counts = new HashMap<>();
  private final Map<Cell, long[]> cells = new HashMap<>();

  /** The counters last used in a block, by reg. Neighbouring lanes mostly differ in reg alone. */
  private final long[][] recent = new long[RECENT][];

  private final SummaryKey[] recentKeys = new SummaryKey[RECENT];

  /** The columns of the distribution. A null stands for the column of the conjecture. */
  private final @Nullable Invariant[] columns;

  ClassCounter(Layout layout) {
    columns =
        layout.countedColumns().stream()
            .map(field -> Invariant.named(field.name()).orElse(null))
            .toArray(Invariant[]::new);
  }

  /** Counts the lanes whose status says so, and passes each that is the first with its key. */
  void addToSummary(BlockAnswers answers, IntConsumer first) {
    Results results = answers.results();
    Arrays.fill(recentKeys, NO_KEY);
    for (int lane = 0; lane < results.size(); lane++) {
      if (answers.status(lane).isCounted()) {
        long reg = results.reg(lane);
        int slot = (int) (reg & (RECENT - 1));
        SummaryKey key = recentKeys[slot];
        if (key.reg() != reg
            || key.degree() != results.degree(lane)
            || key.codim() != results.codim(lane)) {
          recentKeys[slot] = answers.key(lane);
          recent[slot] = counts.computeIfAbsent(recentKeys[slot], unused -> new long[2]);
        }
        recent[slot][1] += answers.names().orbitSize(lane);
        if (recent[slot][0]++ == 0) {
          first.accept(lane);
        }
      }
    }
  }

  boolean hasDistribution() {
    return columns.length > 0;
  }

  /** Counts a class that is decided, even if the condition excludes it. */
  void addToDistribution(BlockAnswers answers, int lane, boolean unanswered) {
    RowStatus status = answers.status(lane);
    List<@Nullable Object> values = new ArrayList<>(columns.length);
    for (Invariant column : columns) {
      Object value = column == null ? status.holds() : answers.results().value(column, lane);
      values.add(status.excluded() ? null : value);
    }
    Cell cell = new Cell(answers.key(lane), status.excluded(), unanswered, values);
    long[] classesAndSets = cells.computeIfAbsent(cell, unused -> new long[2]);
    classesAndSets[0]++;
    classesAndSets[1] += answers.names().orbitSize(lane);
  }

  List<SummaryRow> summary() {
    return SummaryRow.merge(
        counts.entrySet().stream()
            .map(e -> new SummaryRow(e.getKey(), e.getValue()[0], e.getValue()[1])));
  }

  List<DistributionRow> distribution() {
    return cells.entrySet().stream()
        .map(e -> new DistributionRow(e.getKey(), e.getValue()[0], e.getValue()[1]))
        .toList();
  }
}
