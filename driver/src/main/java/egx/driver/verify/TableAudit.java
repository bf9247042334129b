package egx.driver.verify;

import egx.driver.io.Parallel;
import egx.driver.io.Text;
import egx.driver.job.BottomK;
import egx.driver.job.Check;
import egx.driver.job.StratifiedSample;
import egx.math.lattice.Hashes;
import egx.results.legacy.RunFormat;
import egx.results.run.Outcomes;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import egx.results.run.UnitRecord;
import egx.results.store.Checksum;
import egx.results.store.Store;
import egx.results.table.AuditRow;
import egx.results.table.DistributionRow;
import egx.results.table.DistributionRow.Cell;
import egx.results.table.Field;
import egx.results.table.Layout;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads every stored row, and compares the tables with each other and with the manifest. On the way
 * it draws the rows that other checks recompute.
 */
final class TableAudit {
  /** Every row with a negative slack. */
  final List<SampledRow> counterexamples = Collections.synchronizedList(new ArrayList<>());

  /** A seeded uniform sample of the other rows. */
  final BottomK<SampledRow> others;

  /** A sample of the rows for which the job's conjecture is false. */
  final BottomK<SampledRow> failures;

  /** A sample of the rows of slack 0, and a sample of the rows of slack 1. */
  final List<BottomK<SampledRow>> bySlack;

  private final List<String> problems = new ArrayList<>();
  private final RunGroup group;
  private final long seed;
  private final ConditionAudit conditions;

  TableAudit(RunGroup group, Check.Effort effort, ConditionAudit conditions) throws IOException {
    this.group = group;
    this.conditions = conditions;
    seed = Hashes.mix(0, effort.seed());
    others = new BottomK<>(effort.sample());
    failures = new BottomK<>(effort.sample());
    int marginSize = MarginAudit.sampleSize(effort);
    bySlack = List.of(new BottomK<>(marginSize), new BottomK<>(marginSize));
    for (Run run : group.runs()) {
      Map<Cell, DistributionRow> stored = new ConcurrentHashMap<>();
      List<UnitRecord> units = run.units().stream().filter(unit -> unit.part() != null).toList();
      Parallel.map(units, unit -> readPart(run, unit, stored), "parts", effort.console())
          .forEach(problems::addAll);
      compareWithSummary(run, stored);
    }
    counterexamples.sort(Comparator.comparingInt(SampledRow::unit));
  }

  /** Adds the comparisons that draw no rows, and gives the outcome of the check "tables". */
  Check.Outcome finish() throws IOException {
    List<Run> audited = group.runsWith(RunFormat::hasAudit);
    for (Run run : audited) {
      compareUnits(run);
    }
    String units = audited.isEmpty() ? "" : ", with each unit's counts and sample,";
    String rows = " and with " + Text.count(group.totals().rows(), "stored row");
    return Check.Outcome.of(problems, "the summary agrees with the manifest" + units + rows);
  }

  /** Adds the part's classes and sets to the counts of the stored rows, and gives its problems. */
  private List<String> readPart(Run run, UnitRecord unit, Map<Cell, DistributionRow> stored)
      throws IOException {
    Checksum part = Objects.requireNonNull(unit.part());
    Map<Cell, long[]> cells = new HashMap<>();
    List<Field> counted = run.manifest().layout().countedColumns();
    List<SampledRow> negative = new ArrayList<>();
    boolean everyField = unit.totals().fieldDependent() == 0;
    long unitSeed = Hashes.mix(seed, unit.unit());
    long[] rows = {0};
    long[] wrongSlacks = {0};
    run.forEachRow(
        part,
        row -> {
          conditions.offer(row);
          long[] classesAndSets = cells.computeIfAbsent(cell(row, counted), unused -> new long[2]);
          classesAndSets[0]++;
          classesAndSets[1] += row.orbitSize();
          SampledRow sampled = new SampledRow(run, part.name(), unit.unit(), row, everyField);
          long rank = Hashes.mix(unitSeed, rows[0]++);
          long slack = row.key().slack();
          wrongSlacks[0] += slack != row.slack() ? 1 : 0;
          if (slack == 0 || slack == 1) {
            offer(bySlack.get((int) slack), ~rank, sampled);
          }
          if (row.fails()) {
            offer(failures, rank, sampled);
          }
          if (slack < 0) {
            negative.add(sampled);
          } else {
            offer(others, rank, sampled);
          }
        });
    counterexamples.addAll(negative);
    cells.forEach(
        (key, n) -> stored.merge(key, new DistributionRow(key, n[0], n[1]), DistributionRow::plus));
    String location = run.store().locate(part.name());
    List<String> found = new ArrayList<>();
    if (rows[0] != unit.totals().rows() || negative.size() != unit.totals().counterexamples()) {
      found.add(location + " does not hold the rows that its work unit recorded");
    }
    if (wrongSlacks[0] > 0) {
      String count = Text.count(wrongSlacks[0], "row");
      found.add(location + " has " + count + " whose slack is not degree - codim - reg");
    }
    return found;
  }

  /** Few rows take the lock. A stale answer of admits only lets in a row that add drops again. */
  private void offer(BottomK<SampledRow> sample, long rank, SampledRow row) {
    if (sample.admits(rank)) {
      synchronized (this) {
        sample.add(rank, row);
      }
    }
  }

  /** The cell of the table distribution that counts a row. */
  private static Cell cell(SemigroupRow row, List<Field> counted) {
    if (counted.isEmpty()) {
      return new Cell(row.key(), false, false, List.of());
    }
    Stream<@Nullable Object> values = counted.stream().map(field -> row.value(field.name()));
    return new Cell(row.key(), false, row.unanswered() != null, values.toList());
  }

  private static boolean totalsAgreeWithTables(Run run) throws IOException {
    LongSummaryStatistics orbits = new LongSummaryStatistics();
    run.forEachUndecided(row -> orbits.accept(row.orbitSize()));
    Totals totals = run.totals();
    return totals.decidedOnly().equals(Totals.fromTables(run.summary(), 0, 0, 0))
        && totals.undecidedClasses() == orbits.getCount()
        && totals.undecidedSets() == orbits.getSum();
  }

  private void compareWithSummary(Run run, Map<Cell, DistributionRow> stored) throws IOException {
    Store store = run.store();
    if (!run.totals().equals(Totals.sum(run.units())) || !totalsAgreeWithTables(run)) {
      problems.add("the totals in " + store.locate(Run.MANIFEST) + " are not those of the tables");
    }
    Layout layout = run.manifest().layout();
    String location = store.locate(layout.distribution() == null ? Run.SUMMARY : Run.DISTRIBUTION);
    List<DistributionRow> all = run.distribution();
    List<DistributionRow> counted = all.stream().filter(row -> !row.cell().excluded()).toList();
    if (layout.distribution() != null
        && (!SummaryRow.merge(counted.stream().map(DistributionRow::toSummaryRow))
                .equals(run.summary())
            || !Outcomes.fromDistribution(all, layout).equals(run.totals().outcomesOrNone()))) {
      problems.add(location + " does not add up to the summary and the totals");
    }
    for (DistributionRow row : counted) {
      Cell cell = row.cell();
      DistributionRow none = new DistributionRow(cell, 0, 0);
      DistributionRow found = Objects.requireNonNullElse(stored.remove(cell), none);
      boolean isStored = run.parameters().stores(cell.key().slack()) || layout.alwaysStores(cell);
      DistributionRow expected = isStored ? row : none;
      if (!found.equals(expected)) {
        String wanted = expected.classes() + " rows (" + expected.sets() + " sets)";
        problems.add(
            "%s expects %s with %s, but %s (%s) are stored"
                .formatted(location, wanted, cell.key().describe(), found.classes(), found.sets()));
      }
    }
    for (DistributionRow row : DistributionRow.sorted(stored)) {
      String values = row.cell().key().describe();
      problems.add(location + " does not count the stored rows with " + values);
    }
  }

  /**
   * Compares each work unit's rows of the table counts with its totals, its audit sample and the
   * summary. Nothing is recomputed, so every unit is covered.
   */
  private void compareUnits(Run run) throws IOException {
    // For each unit, the keys of its audit rows that its counts have not yet shown.
    Map<Integer, TreeSet<SummaryKey>> unseen = new TreeMap<>();
    Map<Integer, Integer> uniformRows = new HashMap<>();
    run.forEachAudited(
        audit -> {
          if (!audit.kind().equals(AuditRow.EXCLUDED)) {
            unseen.computeIfAbsent(audit.unit(), unit -> new TreeSet<>()).add(audit.row().key());
          }
          int uniform = audit.kind().equals(AuditRow.UNIFORM) ? 1 : 0;
          uniformRows.merge(audit.unit(), uniform, Integer::sum);
        });
    Map<Integer, Totals> counted = new HashMap<>();
    Map<SummaryKey, SummaryRow> sums = new HashMap<>();
    run.forEachCount(
        count -> {
          SummaryRow row = count.row();
          unseen.getOrDefault(count.unit(), new TreeSet<>()).remove(row.key());
          long rows = run.parameters().stores(row.key().slack()) ? row.classes() : 0;
          counted.merge(count.unit(), Totals.fromTables(List.of(row), 0, 0, rows), Totals::plus);
          sums.merge(row.key(), row, SummaryRow::plus);
        });
    String counts = run.store().locate(Run.COUNTS);
    if (!SummaryRow.merge(sums.values().stream()).equals(run.summary())) {
      problems.add(counts + " does not add up to the summary");
    }
    unseen.values().removeIf(TreeSet::isEmpty);
    String lack = "%s: work unit %s gave an answer with %s, which its counts lack";
    unseen.forEach((n, keys) -> problems.add(lack.formatted(counts, n, keys.first().describe())));
    int kept = StratifiedSample.uniformRows(run.manifest().units());
    for (UnitRecord unit : run.units()) {
      Totals own = counted.getOrDefault(unit.unit(), Totals.ZERO);
      // A row above the slack limit is stored only for the sake of the conjecture.
      long extraRows = unit.totals().rows() - own.rows();
      Outcomes found = unit.totals().outcomesOrNone();
      if (!unit.totals().decidedOnly().equals(own.decidedOnly())
          || extraRows < 0
          || extraRows > found.failures() + found.conjectureUndecided()) {
        problems.add(counts + " does not give the totals of work unit " + unit.unit());
      }
      long expected = Math.min(unit.totals().classes(), kept);
      if (uniformRows.getOrDefault(unit.unit(), 0) != expected || unit.fingerprint() == null) {
        problems.add(
            run.store().locate(Run.AUDIT) + " lacks the sample of work unit " + unit.unit());
      }
    }
  }
}
