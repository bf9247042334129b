package egx.driver.verify;

import egx.driver.io.Console;
import egx.driver.io.Parallel;
import egx.driver.io.Text;
import egx.driver.run.BottomK;
import egx.enumerate.Hashes;
import egx.results.Run;
import egx.results.Totals;
import egx.results.UnitRecord;
import egx.results.store.Checksum;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;

/** Reads every stored row of the runs, and compares the tables with each other and the manifest. */
final class TableAudit {
  private final Console console;
  private final int sampleSize;
  private final long seed;
  private final List<String> problems = new ArrayList<>();
  private final List<Pick> counterexamples = new ArrayList<>();
  private final BottomK<Pick> sample;

  /** By slack, a uniform sample of the rows at which a reg one too low would be missed most. */
  private final Map<Long, BottomK<Pick>> margins;

  TableAudit(Console console, int sampleSize, long seed) {
    this.console = console;
    this.sampleSize = sampleSize;
    this.seed = seed;
    sample = new BottomK<>(sampleSize);
    margins = margins();
  }

  private Map<Long, BottomK<Pick>> margins() {
    int size = MarginAudit.size(sampleSize);
    return MarginAudit.CLOSE.stream()
        .collect(Collectors.toMap(slack -> slack, slack -> new BottomK<>(size)));
  }

  /** For one of {@link MarginAudit#CLOSE}. */
  List<Pick> withSlack(long slack) {
    return Objects.requireNonNull(margins.get(slack)).items();
  }

  List<String> problems() {
    return problems;
  }

  /** Every counterexample, and a seeded uniform sample of the other stored rows. */
  List<Pick> picks() {
    List<Pick> picks = new ArrayList<>(counterexamples);
    picks.sort(Comparator.comparingInt(Pick::unit));
    picks.addAll(sample.items());
    return picks;
  }

  void check(Run run) throws IOException {
    Map<SummaryKey, SummaryRow> stored = new HashMap<>();
    List<Callable<List<String>>> steps = new ArrayList<>();
    for (UnitRecord unit : run.units()) {
      Checksum part = unit.part();
      if (part != null) {
        steps.add(() -> readPart(run, unit, part, stored));
      }
    }
    Parallel.run(steps, "parts", console).forEach(problems::addAll);
    compareWithSummary(run, stored);
  }

  /** Adds the part's classes and sets to those stored, and gives its problems. */
  private List<String> readPart(
      Run run, UnitRecord unit, Checksum part, Map<SummaryKey, SummaryRow> stored)
      throws IOException {
    Map<SummaryKey, long[]> cells = new HashMap<>();
    BottomK<Pick> drawn = new BottomK<>(sampleSize);
    Map<Long, BottomK<Pick>> close = margins();
    List<Pick> failing = new ArrayList<>();
    boolean everyField = unit.totals().fieldDependent() == 0;
    long unitSeed = Hashes.mix(Hashes.mix(0, seed), unit.unit());
    long[] rowsAndWrongSlacks = new long[2];
    run.forEachRow(
        part,
        row -> {
          SummaryKey key = row.key();
          long[] cell = cells.computeIfAbsent(key, unused -> new long[2]);
          cell[0]++;
          cell[1] += row.orbitSize();
          long rank = Hashes.mix(unitSeed, rowsAndWrongSlacks[0]++);
          rowsAndWrongSlacks[1] += key.slack() != row.slack() ? 1 : 0;
          BottomK<Pick> margin = close.get(key.slack());
          if (margin != null && margin.admits(~rank)) {
            margin.add(~rank, new Pick(run, part.name(), unit.unit(), row, everyField));
          }
          if (key.slack() < 0) {
            failing.add(new Pick(run, part.name(), unit.unit(), row, everyField));
          } else if (drawn.admits(rank)) {
            drawn.add(rank, new Pick(run, part.name(), unit.unit(), row, everyField));
          }
        });
    synchronized (this) {
      cells.forEach(
          (key, n) -> stored.merge(key, new SummaryRow(key, n[0], n[1]), SummaryRow::plus));
      sample.addAll(drawn);
      close.forEach((slack, picks) -> Objects.requireNonNull(margins.get(slack)).addAll(picks));
      counterexamples.addAll(failing);
    }
    String location = run.store().locate(part.name());
    List<String> found = new ArrayList<>();
    if (rowsAndWrongSlacks[0] != unit.totals().rows()
        || failing.size() != unit.totals().counterexamples()) {
      found.add(location + " does not hold the rows that its work unit recorded");
    }
    if (rowsAndWrongSlacks[1] > 0) {
      found.add(
          location
              + " has "
              + Text.count(rowsAndWrongSlacks[1], "row", "rows")
              + " whose slack is not degree - codim - reg");
    }
    return found;
  }

  private void compareWithSummary(Run run, Map<SummaryKey, SummaryRow> stored) throws IOException {
    List<SummaryRow> summary = run.summary();
    if (!run.totals().equals(Totals.sum(run.units()))
        || !run.totals().follow(summary, run.undecided())) {
      problems.add(
          "the totals in " + run.store().locate(Run.MANIFEST) + " are not those of the tables");
    }
    String location = run.store().locate(Run.SUMMARY);
    for (SummaryRow row : summary) {
      SummaryRow none = new SummaryRow(row.key(), 0, 0);
      SummaryRow found = Objects.requireNonNullElse(stored.remove(row.key()), none);
      SummaryRow expected = run.parameters().stores(row.key().slack()) ? row : none;
      if (!found.equals(expected)) {
        problems.add(
            String.format(
                Locale.ROOT,
                "%s expects %d rows (%d sets) with %s, but %d (%d) are stored",
                location,
                expected.classes(),
                expected.sets(),
                row.key().describe(),
                found.classes(),
                found.sets()));
      }
    }
    for (SummaryKey key : new TreeSet<>(stored.keySet())) {
      problems.add(location + " does not count the stored rows with " + key.describe());
    }
  }
}
