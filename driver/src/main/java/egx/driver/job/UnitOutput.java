package egx.driver.job;

import egx.compute.AffineSemigroup;
import egx.compute.LatticePoint;
import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.UndefinedException;
import egx.compute.internal.BulkSolver;
import egx.compute.internal.InvariantTable;
import egx.compute.internal.lattice.Vectors;
import egx.driver.Text;
import egx.enumerate.ClassBlock;
import egx.enumerate.Points;
import egx.results.Parameters;
import egx.results.Totals;
import egx.results.UnitRecord;
import egx.results.UnitResult;
import egx.results.store.Checksum;
import egx.results.store.Store;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryRow;
import egx.results.table.TableWriter;
import egx.results.table.UndecidedRow;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the results of one attempt: counts every semigroup, and writes the rows to be stored.
 */
public final class UnitOutput implements Closeable {
  private final Parameters parameters;
  private final Store store;
  private final String file;
  private final long startNanos = cpuNanos();
  private final Tally tally = new Tally();
  private final List<UndecidedRow> undecided = new ArrayList<>();
  private @Nullable TableWriter<SemigroupRow> writer;
  private long rows;
  private long fieldDependent;

  UnitOutput(Parameters parameters, Store store, String file) {
    this.parameters = parameters;
    this.store = store;
    this.file = file;
  }

  /** The processor time of this thread so far. */
  static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** Adds a block of a sweep. */
  public void add(Points points, ClassBlock block, InvariantTable table) {
    Long alpha = points.get(0)[0];
    boolean allDecided = table.undecided.isEmpty();
    for (int lane = 0; lane < table.size; lane++) {
      String reason = allDecided ? null : table.undecided.get(lane);
      if (reason != null) {
        long[] mask = block.mask(lane);
        addUndecided(
            new UndecidedRow(
                points.label(mask),
                Text.generators(points.generators(mask)),
                block.orbitSize(lane),
                reason));
      } else if (count(points.d(), alpha, table, lane, block.orbitSize(lane))) {
        write(
            row(
                points.d(),
                alpha,
                block.mask(lane),
                null,
                null,
                block.orbitSize(lane),
                table,
                lane));
      }
    }
  }

  /** Solves and adds one semigroup that stands for itself alone. */
  void solveAlone(String label, long[][] generators, BulkSolver.Settings settings) {
    InvariantTable table;
    long[][] basis;
    try {
      AffineSemigroup semigroup = settings.semigroup(generators);
      table = InvariantTable.of(semigroup, settings.extras());
      basis = semigroup.hilbertBasis().stream().map(LatticePoint::toArray).toArray(long[][]::new);
    } catch (TooLargeException
        | TimeLimitException
        | UndefinedException
        | IllegalArgumentException e) {
      addUndecided(
          new UndecidedRow(label, Text.generators(generators), 1, String.valueOf(e.getMessage())));
      return;
    }
    long sum = Vectors.sum(basis[0]);
    Long alpha =
        Arrays.stream(basis).allMatch(g -> Vectors.sum(g) == sum) ? Long.valueOf(sum) : null;
    if (count(basis[0].length, alpha, table, 0, 1)) {
      write(row(basis[0].length, alpha, new long[0], label, Text.generators(basis), 1, table, 0));
    }
  }

  void addUndecided(UndecidedRow row) {
    undecided.add(row);
  }

  /** Counts a lane, and says whether its row is to be stored. */
  private boolean count(
      int d, @Nullable Long alpha, InvariantTable table, int lane, int orbitSize) {
    tally.add(d, alpha, table, lane, orbitSize);
    fieldDependent += table.fieldIndependent[lane] ? 0 : 1;
    return parameters.stores(table.slack(lane));
  }

  private static SemigroupRow row(
      int d,
      @Nullable Long alpha,
      long[] mask,
      @Nullable String label,
      @Nullable String generators,
      int orbitSize,
      InvariantTable table,
      int lane) {
    return new SemigroupRow(
        d,
        alpha,
        mask,
        label,
        generators,
        orbitSize,
        table.dim,
        table.codim[lane],
        table.degree[lane],
        table.reg[lane],
        table.slack(lane),
        table.rays == table.dim,
        table.rays,
        table.summands[lane],
        table.normal[lane],
        properties(table, lane));
  }

  /** The extra columns of a lane, or null if they were not computed. */
  static SemigroupRow.@Nullable Properties properties(InvariantTable table, int lane) {
    InvariantTable.Extras extras = table.extras.length == 0 ? null : table.extras[lane];
    return extras == null
        ? null
        : new SemigroupRow.Properties(
            extras.moduleGenerators(),
            extras.depth(),
            extras.cohenMacaulay(),
            extras.gorenstein(),
            extras.buchsbaum(),
            extras.seminormal());
  }

  private void write(SemigroupRow row) {
    try {
      if (writer == null) {
        writer = new TableWriter<>(parameters.table(), store, file);
      }
      writer.write(row);
      rows++;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  UnitResult finish(int unit) throws IOException {
    Checksum part = writer == null ? null : writer.finish();
    List<SummaryRow> summary = tally.rows();
    Totals totals =
        Totals.of(summary, undecided, rows, fieldDependent, (cpuNanos() - startNanos) / 1_000_000);
    return new UnitResult(new UnitRecord(unit, part, totals), summary, undecided);
  }

  @Override
  public void close() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }
}
