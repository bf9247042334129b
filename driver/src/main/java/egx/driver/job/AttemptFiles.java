package egx.driver.job;

import egx.results.run.Run;
import egx.results.run.UnitResult;
import egx.results.run.UnitResult.SmallPart;
import egx.results.store.Checksum;
import egx.results.store.Store;
import egx.results.table.Layout;
import egx.results.table.ParquetTable;
import egx.results.table.SemigroupRow;
import egx.results.table.TableWriter;
import egx.results.table.UndecidedRow;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.io.output.ThresholdingOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Takes the stored rows and the undecided rows of one attempt at a work unit. A few rows travel to
 * the driver with the result, which spares an object store a rename. More go to a file, so that
 * neither the result nor any memory grows with their number.
 */
public final class AttemptFiles implements Closeable {
  /** The most bytes of either kind of row that travel with a result. */
  public static final int SMALL = 32 << 10;

  /** The undecided rows, as long as they are few. */
  private final List<UndecidedRow> fewUndecided = new ArrayList<>();

  private final Layout layout;
  private final Store store;
  private final int unit;
  private final String partName;
  private final ByteArrayOutputStream inMemory = new ByteArrayOutputStream();

  /** Where the stored rows go: to memory, and to a file once they pass {@link #SMALL}. */
  private OutputStream target = inMemory;

  private @Nullable TableWriter<SemigroupRow> part;
  private @Nullable TableWriter<UndecidedRow> undecided;
  private long undecidedLength;

  AttemptFiles(Layout layout, Store store, int unit) {
    this.layout = layout;
    this.store = store;
    this.unit = unit;
    partName = Run.attemptName(unit);
  }

  void writeRow(SemigroupRow row) {
    if (part == null) {
      OutputStream out = new ThresholdingOutputStream(SMALL, full -> spill(), any -> target);
      part = Uncheck.get(() -> new TableWriter<>(ParquetTable.semigroups(layout), partName, out));
    }
    part.write(row);
  }

  private void spill() throws IOException {
    target = store.create(partName);
    inMemory.writeTo(target);
  }

  void writeUndecided(UndecidedRow row) {
    fewUndecided.add(row);
    undecidedLength += row.generators().length() + row.reason().length();
    undecidedLength += StringUtils.length(row.name()) + StringUtils.length(row.fields());
    if (undecidedLength > SMALL) {
      if (undecided == null) {
        ParquetTable<UndecidedRow> table = ParquetTable.undecided(layout);
        undecided = Uncheck.get(() -> new TableWriter<>(table, store, Run.attemptName(unit)));
      }
      fewUndecided.forEach(undecided::write);
      fewUndecided.clear();
    }
  }

  /** Completes the files, and adds them to the result of their unit. */
  UnitResult finish(UnitResult result) throws IOException {
    Checksum stored = part == null ? null : part.finish();
    Checksum reasons = undecided == null ? null : undecided.finish();
    SmallPart small =
        part != null && target.equals(inMemory) ? new SmallPart(inMemory.toByteArray()) : null;
    return result.withRows(stored, small, fewUndecided, reasons);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(undecided, part);
  }
}
