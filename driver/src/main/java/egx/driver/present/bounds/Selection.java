package egx.driver.present.bounds;

import static java.util.stream.Collectors.joining;

import egx.driver.condition.Condition;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.RunSummary;
import egx.driver.present.bounds.PlaneHull.Point;
import egx.driver.query.SqlEngine;
import egx.results.table.Field;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The classes of one run that meet a condition. Each of them is known to have a row. */
public record Selection(SqlEngine engine, RunSummary run, Where where) {
  /** Some rows with the same values, and the degree and the label of the smallest of them. */
  public record Group(List<@Nullable Object> values, long count, long degree, String smallest) {
    Group plus(Group later) {
      return new Group(values, count + later.count, degree, smallest);
    }

    Point point(int i, int j) {
      return new Point(integer(values, i), integer(values, j));
    }

    public Map<String, @Nullable Object> json() {
      return JsonText.object("count", count, "smallest", smallest, "degree", degree);
    }

    public String describe() {
      return Text.format("%,d; the smallest is %s, of degree %d", count, smallest, degree);
    }
  }

  /** Finds the one run that a condition leaves, and refuses it if a class may lack its row. */
  public static Selection of(SqlEngine engine, List<RunSummary> runs, String condition)
      throws IOException {
    Where where = Where.cut(condition);
    // A text that parses by itself closes no bracket around it, and leaves no quote open.
    where.parts().forEach(part -> engine.mentions("SELECT " + part));
    var names = engine.rows("SELECT run FROM families f WHERE " + where.naming("run", true).sql());
    List<RunSummary> left = runs.stream().filter(r -> names.contains(List.of(r.name()))).toList();
    if (left.isEmpty()) {
      String path = runs.size() == 1 ? "only " + runs.get(0).name() : "those that egx query lists";
      throw new UsageException("--where selects no run; the path has " + path);
    } else if (left.size() > 1) {
      String way = "choose one, so that no variety counts twice: --where \"run = 'NAME' AND ...\"";
      way += left.stream().allMatch(RunSummary::hasStoredRows) ? "" : ", or take published/small";
      throw new UsageException(left.size() + " runs are selected; " + way);
    }
    RunSummary run = left.get(0);
    long limit = run.subject().parameters().slackLimit();
    String stored = "has " + run.describeStoredRows();
    String problem;
    if (!run.gaps().isEmpty()) {
      problem = "is incomplete; finish its job, with all shards";
    } else if (run.totals().undecidedClasses() + run.totals().pruningOrNone().undecidedSets() > 0) {
      problem = "has undecided classes; repeat its job without them, or with a longer --timeout";
    } else if (!run.hasStoredRows()) {
      problem = stored + "; take published/small, or sweep the family yourself";
    } else if (limit < Long.MAX_VALUE && !where.keepsSlackWithin(limit)) {
      problem = stored + "; add slack <= " + limit + " to --where, or drop --max-slack and --prune";
    } else {
      return new Selection(engine, run, where.naming("run", false));
    }
    throw new UsageException("too few rows to tell: " + run.name() + " " + problem);
  }

  /** The stored columns whose type starts with these letters. */
  public List<String> storedColumns(String type) {
    List<Field> all = run.manifests().get(0).layout().invariants();
    return all.stream().filter(field -> field.type().startsWith(type)).map(Field::name).toList();
  }

  /** Refuses a user's expressions unless all are integers, or else all are conditions. */
  public void require(List<String> expressions, boolean integers) {
    for (String text : expressions) {
      engine.mentions("SELECT " + text);
      // WHERE refuses what is not one value for each row: aggregates, windows and unnest.
      String sql = "SELECT %1$s FROM semigroups WHERE %1$s <> '' LIMIT 1";
      for (var row : engine.rows(sql.formatted("typeof((" + text + "\n))"))) {
        String type = row.stream().map(String::valueOf).collect(joining(" and "));
        if (!type.matches(integers ? "(?i)\\w*int(eger)?|decimal\\(\\d+,0\\)" : "(?i)boolean")) {
          String forms = "such as degree // 2, len(h_vector) or CASE WHEN smooth THEN 1 ELSE 0 END";
          String wanted = integers ? "an integer, " + forms : "BOOLEAN";
          String found = " has type " + type + (type.matches(".*]|array<.*") ? ", a list" : "");
          throw new UsageException(Text.excerpt(text) + found + ", not " + wanted);
        }
      }
    }
  }

  /** Groups the rows in one pass, smallest first: by degree, then dim, then codim, then label. */
  public List<Group> groups(List<String> texts) {
    require(where.parts(), false);
    String sql =
        """
        SELECT count(*), degree, min(label) AS smallest %1$s
        FROM (SELECT degree, dim, codim, label %2$s FROM semigroups WHERE run = %3$s AND %4$s)
          AS chosen(degree, dim, codim, label %1$s)
        GROUP BY degree, dim, codim %1$s ORDER BY degree, dim, codim, smallest\
        """;
    String keys = IntStream.range(0, texts.size()).mapToObj(i -> ", v" + i).collect(joining());
    String values = texts.stream().map(text -> ", (" + text + "\n)").collect(joining());
    String name = engine.literal(run.name());
    List<Group> groups = new ArrayList<>();
    for (var row : engine.rows(sql.formatted(keys, values, name, where.sql()))) {
      long count = integer(row, 0).longValueExact();
      long degree = integer(row, 1).longValueExact();
      groups.add(new Group(row.subList(3, row.size()), count, degree, String.valueOf(row.get(2))));
    }
    if (groups.isEmpty()) {
      throw new UsageException("no row of " + run.name() + " is selected");
    }
    return groups;
  }

  /** The values of degree, dim or codim, highest first, under the conditions on just those. */
  List<Long> range(String column) {
    String sql = "SELECT DISTINCT %1$s FROM summary WHERE run = %2$s AND %3$s ORDER BY 1 DESC";
    String range = where.naming("degree|dim|codim", true).sql();
    var rows = engine.rows(sql.formatted(column, engine.literal(run.name()), range));
    return rows.stream().map(row -> integer(row, 0).longValueExact()).toList();
  }

  /** Says over which rows a result holds. The run's verdict on fields is not one on each column. */
  public String describe(List<Group> groups) throws IOException {
    var words = run.subject().description();
    String rows = words.count(groups.stream().mapToLong(Group::count).sum()) + " of " + run.name();
    rows += where.parts().isEmpty() ? "" : " where " + String.join(" AND ", where.parts());
    String text = "Rows: %s\nRun: %s\nField: %s\nEquivalence: %s";
    String fields = "characteristic " + run.subject().parameters().characteristic();
    fields += "; in the whole run, reg holds over " + run.text().describeFields();
    return text.formatted(rows, run.subject().title(), fields, words.equivalence());
  }

  /**
   * The options with which a job tests a claim on such rows, where some expressions have values.
   * There are none if a job would refuse the text, or would read it differently.
   */
  public @Nullable String options(String claim, List<String> valued) {
    List<String> parts = new ArrayList<>(where.parts());
    Optional.ofNullable(run.subject().parameters().where()).ifPresent(parts::add);
    valued.forEach(expression -> parts.add("(" + expression + ") IS NOT NULL"));
    parts.replaceAll(part -> part.matches("(?is)-.*|.*\\bor\\b.*") ? "(" + part + ")" : part);
    String hypothesis = String.join(" AND ", parts).replaceAll("\\s+", " ");
    try {
      Condition.parse("--where", parts.isEmpty() ? "true" : hypothesis);
      Condition.parse("--conjecture", claim);
    } catch (UsageException e) {
      return null;
    }
    // A condition has no single quote to end these. Spark SQL has its own meaning for [i] and ^.
    String text = parts.isEmpty() ? "" : "--where '" + hypothesis + "' ";
    text += "--conjecture '" + claim + "'";
    return engine.isSpark() && text.matches(".*[\\[^].*") ? null : text;
  }

  private static BigInteger integer(List<@Nullable Object> row, int index) {
    Number value = (Number) Objects.requireNonNull(row.get(index));
    boolean isShort = value instanceof Long || value instanceof Integer;
    return isShort ? BigInteger.valueOf(value.longValue()) : new BigInteger(value.toString());
  }
}
