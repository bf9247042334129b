package egx.driver.verify;

import egx.driver.Text;
import egx.results.Run;
import egx.results.Totals;
import egx.results.UnitRecord;
import egx.results.store.Checksum;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads every stored row of a run, and compares the tables with each other and the manifest. */
final class TableAudit {
  private final Run run;
  private final Resample resample;
  private final List<String> problems;

  /** Classes and sets among the stored rows. */
  private final Map<SummaryKey, long[]> stored = new HashMap<>();

  private TableAudit(Run run, Resample resample, List<String> problems) {
    this.run = run;
    this.resample = resample;
    this.problems = problems;
  }

  static void check(Run run, Resample resample, List<String> problems) throws IOException {
    TableAudit audit = new TableAudit(run, resample, problems);
    for (UnitRecord unit : run.units()) {
      if (unit.part() != null) {
        audit.readPart(unit.part(), unit.totals());
      }
    }
    audit.compareWithSummary();
  }

  private void readPart(Checksum part, Totals recorded) throws IOException {
    String location = run.store().locate(part.name());
    long[] counts = new long[3];
    run.forEachRow(
        part,
        row -> {
          SummaryKey key = row.key();
          long[] cell = stored.computeIfAbsent(key, unused -> new long[2]);
          cell[0]++;
          cell[1] += row.orbitSize();
          counts[0]++;
          counts[1] += key.slack() != row.slack() ? 1 : 0;
          counts[2] += key.slack() < 0 ? 1 : 0;
          resample.offer(location, row);
        });
    if (counts[0] != recorded.rows() || counts[2] != recorded.counterexamples()) {
      problems.add(location + " does not hold the rows that its work unit recorded");
    }
    if (counts[1] > 0) {
      problems.add(
          location
              + " has "
              + Text.count(counts[1], "row", "rows")
              + " whose slack is not degree - codim - reg");
    }
  }

  private void compareWithSummary() throws IOException {
    List<SummaryRow> summary = run.summary();
    Totals totals = run.totals();
    if (!totals.equals(Totals.sum(run.units()))
        || !totals.equals(
            Totals.of(
                summary,
                run.undecided(),
                totals.rows(),
                totals.fieldDependent(),
                totals.cpuMillis()))) {
      problems.add(
          "the totals in " + run.store().locate(Run.MANIFEST) + " are not those of the tables");
    }
    String location = run.store().locate(Run.SUMMARY);
    for (SummaryRow row : summary) {
      long[] found = Objects.requireNonNullElse(stored.remove(row.key()), new long[2]);
      long[] expected =
          run.parameters().stores(row.key().slack())
              ? new long[] {row.classes(), row.sets()}
              : new long[2];
      if (!Arrays.equals(found, expected)) {
        problems.add(
            location
                + " expects "
                + expected[0]
                + " rows ("
                + expected[1]
                + " sets) with "
                + describe(row.key())
                + ", but "
                + found[0]
                + " ("
                + found[1]
                + ") are stored");
      }
    }
    stored
        .keySet()
        .forEach(
            key ->
                problems.add(location + " does not count the stored rows with " + describe(key)));
  }

  static String describe(SummaryKey key) {
    return "dim "
        + key.dim()
        + ", degree "
        + key.degree()
        + ", codim "
        + key.codim()
        + ", reg "
        + key.reg();
  }
}
