package egx.driver.query;

import static java.util.stream.Collectors.joining;

import egx.engine.invariants.Invariant;
import egx.results.table.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** Some typed columns, and the SQL that selects them. The constants are those of the views. */
public record ViewSchema(List<Field> all) {
  /** The views that have a row for each stored class. */
  static final String[] OF_ROWS = {"semigroups", "sharp", "counterexamples", "failures"};

  static final String[] OTHERS = {
    "summary", "distribution", "decompositions", "undecided", "families", "polytopes"
  };

  /** The name and the other fields that the input of a batch gave an entry. */
  static final ViewSchema CAPTION = of("name string, fields string");

  /** The invariants before run, variety and cone. Newer ones come later, to keep the order. */
  private static final ViewSchema FIRST =
      of("orbit_size int32").plus(of(column -> column.compareTo(Invariant.SEMINORMAL) <= 0));

  private static final ViewSchema LATER =
      of(column -> column.compareTo(Invariant.SEMINORMAL) > 0 && column != Invariant.CONE)
          .plus("holds boolean");

  /** The values that one run may store and another may lack. */
  static final ViewSchema VALUES = FIRST.plus(LATER);

  /** The columns that are read from the files of rows as they are, if the files have them. */
  static final ViewSchema STORED = VALUES.plus("unanswered string").plus(CAPTION);

  /** The columns of the view semigroups. */
  static final ViewSchema SEMIGROUPS =
      of("d int32, alpha int64, label string, generators string")
          .plus(FIRST)
          .plus("run string, variety string, cone boolean")
          .plus(LATER)
          .plus("unanswered string, points list<list<int64>>")
          .plus(CAPTION);

  /** The columns by which the table distribution may count. */
  static final ViewSchema COUNTED =
      of(column -> column.compareTo(Invariant.SLACK) > 0 && !column.isList())
          .plus("holds boolean, unanswered boolean");

  /** The columns by which the table summary counts. */
  static final ViewSchema KEY =
      of("d int32, alpha int64, dim int32, degree int64, codim int32, reg int64");

  static final ViewSchema COUNTS = KEY.plus("classes int64, sets int64");
  static final ViewSchema SUMMARY = COUNTS.plus("run string");
  static final ViewSchema DISTRIBUTION =
      KEY.plus("slack int64").plus(COUNTED).plus("classes int64, sets int64, run string");

  static final ViewSchema DECOMPOSITIONS =
      of(
          "label string, shift list<int64>, ideal list<list<int64>>, elements list<list<int64>>,"
              + " reg int64, run string");

  static final ViewSchema REASONS =
      of("label string, generators string, orbit_size int32, reason string");
  static final ViewSchema UNDECIDED = REASONS.plus("run string").plus(CAPTION);
  static final ViewSchema POLYTOPES =
      of("dim int32, degree int64, polytopes int64, varieties string, run string");
  static final ViewSchema FAMILIES =
      of(
          "run string, d int32, alpha int64, classes int64, sets int64, highest_reg int64, sharp"
              + " int64, counterexamples int64, undecided int64, stored_rows int64, complete"
              + " boolean, characteristic int32, field string, scope string, pruned boolean,"
              + " settled_sets string, computed_sets int64, unanswered int64, condition string,"
              + " excluded int64, conjecture string, failures int64, method string, stored string,"
              + " covered decimal, conjecture_undecided int64");

  /** A line for each view, with its columns. */
  public static String help() {
    return String.join(
        "\n",
        help("semigroups", SEMIGROUPS.names()),
        "              An invariant that a run does not store is computed if the query names it.",
        "  sharp, counterexamples  the rows of semigroups with slack = 0, and with slack < 0",
        "  failures    those for which the run's conjecture is false",
        help("summary", SUMMARY.names()),
        "  distribution  summary, also by slack, simplicial, normal, holds and each scalar in"
            + " --columns",
        help("decompositions", DECOMPOSITIONS.names()),
        help("undecided", UNDECIDED.names()),
        help("polytopes", POLYTOPES.names()),
        help("families", FAMILIES.names()));
  }

  private static String help(String view, String columns) {
    String wrapped = WordUtils.wrap(columns, 100, "\n" + " ".repeat(14), false);
    return "  %-11s %s".formatted(view, wrapped);
  }

  /** The columns in a list such as "d int32, label string". A view may also have a decimal. */
  private static ViewSchema of(String list) {
    return new ViewSchema(Field.parseList(list));
  }

  private static ViewSchema of(Predicate<Invariant> which) {
    return new ViewSchema(
        Arrays.stream(Invariant.values())
            .filter(which)
            .map(column -> new Field(column.key(), column.type(), true, ""))
            .toList());
  }

  public ViewSchema plus(String list) {
    return plus(of(list));
  }

  ViewSchema plus(ViewSchema more) {
    return new ViewSchema(Stream.concat(all.stream(), more.all.stream()).toList());
  }

  ViewSchema filter(Predicate<String> byName) {
    return new ViewSchema(all.stream().filter(column -> byName.test(column.name())).toList());
  }

  boolean has(String name) {
    return all.stream().anyMatch(column -> column.name().equals(name));
  }

  String names() {
    return select(Field::name);
  }

  /** Selects the columns that are there, and a null for each of the others. */
  String orNull(SqlEngine engine, Predicate<String> isThere) {
    return select(field -> isThere.test(field.name()) ? field.name() : cast(engine, "NULL", field));
  }

  /** Selects the columns from a query, with an expression in place of the one of this name. */
  String replacing(String name, String expression, String query) {
    String list = select(own -> own.name().equals(name) ? expression + " AS " + name : own.name());
    return "SELECT " + list + " FROM (" + query + ") AS replaced";
  }

  /** A query with these constant rows. */
  public String values(SqlEngine engine, List<List<@Nullable Object>> rows) {
    if (rows.isEmpty()) {
      return "SELECT " + orNull(engine, name -> false) + " WHERE false";
    }
    String tuples = rows.stream().map(row -> tuple(engine, row)).collect(joining(", "));
    String typed = select(column -> cast(engine, column.name(), column));
    return "SELECT " + typed + " FROM (VALUES " + tuples + ") AS constants(" + names() + ")";
  }

  private static String tuple(SqlEngine engine, List<@Nullable Object> row) {
    return row.stream()
        .map(cell -> cell instanceof String text ? engine.literal(text) : String.valueOf(cell))
        .collect(joining(", ", "(", ")"));
  }

  String select(Function<Field, String> expression) {
    return all.stream().map(expression).collect(joining(", "));
  }

  /** The SQL that converts an expression of type text to the type of a column, even to a list. */
  static String parsed(SqlEngine engine, String text, Field column) {
    String type = sql(engine, column.type());
    return type.startsWith("ARRAY")
        ? "from_json(" + text + ", '" + type + "')"
        : "CAST(" + text + " AS " + type + ")";
  }

  private static String cast(SqlEngine engine, String value, Field column) {
    return "CAST(" + value + " AS " + sql(engine, column.type()) + ") AS " + column.name();
  }

  private static String sql(SqlEngine engine, String type) {
    return switch (type) {
      case "int32" -> "INT";
      case "int64" -> "BIGINT";
      case "boolean" -> "BOOLEAN";
      case "string" -> "STRING";
      case "decimal" -> "DECIMAL(38, 0)";
      default -> {
        String element = sql(engine, type.substring("list<".length(), type.length() - 1));
        yield engine.isSpark() ? "ARRAY<" + element + ">" : element + "[]";
      }
    };
  }
}
