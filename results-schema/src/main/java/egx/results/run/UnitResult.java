package egx.results.run;

import egx.results.store.Checksum;
import egx.results.store.Store;
import egx.results.table.AuditRow;
import egx.results.table.CountRow;
import egx.results.table.DistributionRow;
import egx.results.table.IntervalRow;
import egx.results.table.Layout;
import egx.results.table.ParquetTable;
import egx.results.table.SummaryRow;
import egx.results.table.TableReader;
import egx.results.table.UndecidedRow;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A finished work unit with its share of the small tables. Stored, it is the unit's commit.
 *
 * @param undecided the undecided rows, if they are few
 * @param undecidedPart the file of the undecided rows, if they are many
 * @param smallPart the bytes of a part that is small enough to travel with the result; else null
 */
public record UnitResult(
    UnitRecord record,
    List<SummaryRow> summary,
    List<UndecidedRow> undecided,
    @Nullable Checksum undecidedPart,
    List<AuditRow> audit,
    List<IntervalRow> intervals,
    List<DistributionRow> distribution,
    @Nullable SmallPart smallPart) {

  /** The content of a part. The type checker rejects a nullable array in its place. */
  public record SmallPart(byte[] bytes) {}

  /** A stored commit may lack the lists of the tables that its run does not have. */
  public UnitResult {
    audit = Objects.requireNonNullElse(audit, List.of());
    intervals = Objects.requireNonNullElse(intervals, List.of());
    distribution = Objects.requireNonNullElse(distribution, List.of());
  }

  /** Passes the undecided rows of a commit, from its list or from its file. */
  void forEachUndecided(Store store, Layout layout, Consumer<UndecidedRow> consumer)
      throws IOException {
    undecided.forEach(consumer);
    if (undecidedPart != null) {
      undecidedPart.require(store);
      TableReader.forEach(ParquetTable.undecided(layout), store, undecidedPart.name(), consumer);
    }
  }

  /** The unit's rows of the table counts. */
  List<CountRow> counts() {
    return summary.stream().map(row -> new CountRow(record.unit(), row)).toList();
  }

  /** This result with its stored rows and its undecided rows in these places. */
  public UnitResult withRows(
      @Nullable Checksum part,
      @Nullable SmallPart small,
      List<UndecidedRow> listed,
      @Nullable Checksum unlisted) {
    UnitRecord unit =
        new UnitRecord(
            record.unit(), part, record.totals(), record.fingerprint(), record.surplus());
    return new UnitResult(unit, summary, listed, unlisted, audit, intervals, distribution, small);
  }
}
