package egx.driver.verify;

import egx.driver.job.StratifiedSample;
import egx.results.run.Outcomes;
import egx.results.run.Run;
import egx.results.run.Totals;
import egx.results.run.UnitRecord;
import egx.results.table.AuditRow;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Compares each work unit's rows of the table counts with its totals, its audit sample and the
 * summary. Nothing is recomputed, so every unit is covered.
 */
final class UnitAudit {
  private UnitAudit() {}

  static List<String> problems(Run run) throws IOException {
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
    List<String> problems = new ArrayList<>();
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
    return problems;
  }
}
