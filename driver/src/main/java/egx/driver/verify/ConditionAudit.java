package egx.driver.verify;

import egx.driver.condition.Condition;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.Check;
import egx.driver.job.RowNaming;
import egx.driver.job.RowSelection;
import egx.driver.job.StoredRun;
import egx.driver.query.DuckDbEngine;
import egx.driver.query.SqlEngine;
import egx.driver.query.ViewSchema;
import egx.engine.invariants.Invariant;
import egx.math.lattice.Hashes;
import egx.results.run.Run;
import egx.results.table.AuditRow;
import egx.results.table.Field;
import egx.results.table.Layout;
import egx.results.table.SemigroupRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares how the job evaluated --where and --conjecture with how DuckDB evaluates the same texts.
 * The audit also recomputes some excluded classes, and some for which the conjecture fails.
 */
final class ConditionAudit {
  /** The stored rows add at most this many cases. The rows of the table audit are always added. */
  private static final int MAX_CASES = 20_000;

  private static final int CASES_PER_QUERY = 2_000;

  /** Values of the columns that the conditions name, and the job's verdicts on them. */
  private record Case(List<@Nullable Object> values, boolean excluded, @Nullable Object holds) {}

  private final StoredRun stored;
  private final RowNaming naming;
  private final RowSelection selection;
  private final List<Condition> conditions;
  private final List<Field> columns = new ArrayList<>();
  private final Map<Case, SemigroupRow> cases = new ConcurrentHashMap<>();
  private volatile boolean leftSomeOut;

  ConditionAudit(StoredRun stored) {
    this.stored = stored;
    naming = stored.subject().naming();
    selection = new RowSelection(stored.subject());
    conditions =
        Stream.concat(selection.where().stream(), selection.conjecture().stream()).toList();
    Condition.NAMING.forEach(name -> columns.add(new Field(name, "int64", true, "")));
    if (conditions.stream().anyMatch(Condition::readsPoints)) {
      columns.add(new Field(Condition.POINTS, "list<list<int64>>", true, ""));
    }
    for (Invariant column : selection.namedByConditions().distinct().toList()) {
      columns.add(new Field(column.key(), column.type().replace("int32", "int64"), true, ""));
    }
  }

  /** Whether the job has a condition or a conjecture. */
  boolean applies() {
    return !conditions.isEmpty();
  }

  /** Takes a stored row. Any thread may call this. */
  void offer(SemigroupRow row) {
    if (applies() && cases.size() < MAX_CASES) {
      add(row, false);
    } else if (applies()) {
      leftSomeOut = true;
    }
  }

  /**
   * A class that breaks the bound is counted whatever the conditions say. Where egx gives the
   * conjecture no answer, as for 0 / 0, DuckDB's answer is no objection.
   */
  private void add(SemigroupRow row, boolean excluded) {
    if (row.slack() >= 0 && !row.isUnanswered(Layout.HOLDS)) {
      Stream<@Nullable Object> values =
          columns.stream().map(field -> naming.value(row, field.name()));
      cases.putIfAbsent(new Case(values.toList(), excluded, row.value(Layout.HOLDS)), row);
    }
  }

  Check.Outcome run(TableAudit tables, Check.Effort effort) throws IOException {
    List<Run> runs = stored.group().runs();
    var classes = UniformDraw.countByUnit(runs, all -> all.outcomesOrNone().excludedClasses());
    Random random = new Random(Hashes.mix(effort.seed(), 7));
    UniformDraw<SampledRow> excluded =
        new UniformDraw<>(AuditRow.EXCLUDED, classes, stored.group(), effort.sample(), random);
    for (Run run : runs) {
      run.forEachAudited(
          audited -> {
            add(audited.row(), audited.kind().equals(AuditRow.EXCLUDED));
            excluded.offer(audited.kind(), audited.unit(), SampledRow.fromAudit(run, audited));
          });
    }
    List<SampledRow> drawn = excluded.items();
    List<SampledRow> failures = tables.failures.items();
    String what = drawn.size() + " that were excluded and " + failures.size() + " that fail";
    String kind = "excluded " + stored.subject().description().plural();
    long uncomputed = stored.text().passedOver();
    List<String> powers = new ArrayList<>();
    if (excluded.population > 0) {
      powers.add(excluded.power(uncomputed == 0 ? kind : "computed and " + kind));
    }
    if (uncomputed > 0) {
      powers.add(Text.number(uncomputed) + " excluded by their shape are not in this sample");
    }
    Recomputer resample = new Recomputer(stored.subject(), effort.console());
    resample.addAll(drawn).addAll(failures);
    return compareWithDuckDb().and(resample.run("recomputed " + what, powers));
  }

  private Check.Outcome compareWithDuckDb() {
    boolean tooLong = cases.values().removeIf(row -> !isCheapForDuckDb(row));
    String success =
        "DuckDB reads them in the same way on "
            + Text.count(cases.size(), "combination")
            + " of values, from the samples and from "
            + (leftSomeOut ? "some stored rows" : "all stored rows")
            + (tooLong ? "; NOT COMPARED where it would walk through too long lists" : "");
    List<Case> all = List.copyOf(cases.keySet());
    List<String> problems = new ArrayList<>();
    try (SqlEngine engine = new DuckDbEngine(() -> {})) {
      for (int from = 0; from < all.size(); from += CASES_PER_QUERY) {
        compare(engine, all.subList(from, Math.min(all.size(), from + CASES_PER_QUERY)), problems);
      }
    } catch (UsageException e) {
      // DuckDB's integers may be shorter than ours, and it evaluates both sides of AND and OR.
      String reason = "NOT COMPARED with DuckDB, which cannot evaluate them: " + e.getMessage();
      return Check.Outcome.notApplicable(reason);
    }
    Collections.sort(problems);
    return Check.Outcome.of(problems, success);
  }

  private boolean isCheapForDuckDb(SemigroupRow row) {
    Condition.Row values =
        new Condition.Lookup(column -> row.value(column.key()), name -> naming.value(row, name));
    return conditions.stream().allMatch(condition -> condition.isCheapForDuckDb(values));
  }

  /** A column that the job did not need is NULL here, which cannot change a decided condition. */
  private void compare(SqlEngine engine, List<Case> some, List<String> problems) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int place = 0; place < some.size(); place++) {
      rows.add(new ArrayList<>(some.get(place).values));
      // DuckDB reads a list much faster from a text.
      rows.get(place).replaceAll(value -> value instanceof List ? value.toString() : value);
      rows.get(place).add(place);
    }
    String where = selection.where().map(Condition::text).orElse("true");
    String holds = selection.conjecture().map(Condition::text).orElse("NULL");
    String table = new ViewSchema(columns).plus("place int64").values(engine, rows);
    if (selection.namedByConditions().anyMatch(Invariant.BETTI::equals)) {
      table = "SELECT * REPLACE (%s AS betti) FROM (%s)".formatted(engine.bettiStructs(), table);
    }
    String sql = "SELECT place, (%s) IS NOT TRUE, (%s) FROM (%s)".formatted(where, holds, table);
    for (List<@Nullable Object> answer : engine.rows(sql)) {
      Case stated = some.get(((Number) Objects.requireNonNull(answer.get(0))).intValue());
      String label = naming.label(Objects.requireNonNull(cases.get(stated)));
      if (!Objects.equals(answer.get(1), stated.excluded)) {
        problems.add(
            stated.excluded
                ? label + " was excluded, but DuckDB finds that it meets the condition"
                : label + " was counted, but DuckDB finds that it does not meet the condition");
      } else if (!stated.excluded && !Objects.equals(answer.get(2), stated.holds)) {
        String found = ", but DuckDB finds it " + answer.get(2);
        problems.add(label + ": the conjecture is stored as " + stated.holds + found);
      }
    }
  }
}
