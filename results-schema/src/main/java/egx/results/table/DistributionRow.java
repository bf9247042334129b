package egx.results.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row of the table distribution, which refines the summary and adds the excluded classes. */
public record DistributionRow(Cell cell, long classes, long sets) {
  /**
   * What its classes have in common.
   *
   * @param excluded whether they do not meet the job's condition
   * @param unanswered whether an optional column passed a limit
   * @param values those of {@link Layout#counted}; all null if the classes are excluded
   */
  public record Cell(
      SummaryKey key, boolean excluded, boolean unanswered, List<@Nullable Object> values) {}

  /** For a run that counts by nothing more than its summary. */
  public static DistributionRow of(SummaryRow row) {
    return new DistributionRow(
        new Cell(row.key(), false, false, List.of()), row.classes(), row.sets());
  }

  /** The rows with equal cells added up, in order. */
  public static List<DistributionRow> sorted(Map<Cell, DistributionRow> merged) {
    return merged.values().stream()
        .sorted(
            Comparator.comparing((DistributionRow row) -> row.cell.key)
                .thenComparing(row -> row.cell.toString()))
        .toList();
  }

  public DistributionRow plus(DistributionRow other) {
    return new DistributionRow(
        cell, Math.addExact(classes, other.classes), Math.addExact(sets, other.sets));
  }

  public SummaryRow coarse() {
    return new SummaryRow(cell.key, classes, sets);
  }
}
