package egx.driver.query;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import egx.driver.io.Resources;
import egx.driver.io.UsageException;
import egx.driver.published.Extent;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads a user's SQL with DuckDB's own parser, and lets through one query that calls only listed
 * functions. DuckDB's settings cannot do this: a path that they let a query read, it may write.
 */
record DuckDbGuard(Connection connection, Mentions mentions) {
  /** The functions that read a table which an argument names. */
  private static final Set<String> INDIRECT =
      Set.of("query_table", "histogram", "histogram_values");

  private static final String LIST = "/egx/driver/query/duckdb-functions.txt";
  private static final List<String> ALLOWED =
      List.of(Resources.text(LIST).replaceAll("#.*", "").strip().split("\\s+"));

  static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(5000).build())
              .build());

  /** Gives what an allowed query mentions, and refuses anything else. */
  static Mentions admit(Connection connection, String sql) throws SQLException {
    Mentions mentions = new Mentions();
    JsonNode select = new DuckDbGuard(connection, mentions).statement(sql).at("/statements/0/node");
    boolean oneTable = mentions.tables.size() == 1 && !mentions.anyTable;
    if (oneTable && select.path("from_table").has("table_name")) {
      mentions.onlyRun = onlyRun(select.path("where_clause"));
      mentions.groupsByRun = groupsByRun(select);
    }
    return mentions;
  }

  /** The name in run = 'NAME', if that is the condition or one of the parts that AND joins. */
  private static @Nullable String onlyRun(JsonNode where) {
    boolean isAnd = where.path("type").asText().equals("CONJUNCTION_AND");
    for (JsonNode part : isAnd ? where.path("children") : List.of(where)) {
      if (part.path("type").asText().equals("COMPARE_EQUAL") && isRun(part.path("left"))) {
        return part.at("/right/value/value").textValue();
      }
    }
    return null;
  }

  private static boolean groupsByRun(JsonNode select) {
    JsonNode keys = select.path("group_expressions");
    JsonNode sets = select.path("group_sets");
    if (sets.size() > 1) {
      return !any(sets, set -> !any(set, index -> isRun(keys.path(index.asInt()))));
    }
    // Without ROLLUP or CUBE each selected column is a key, as with GROUP BY 1 or ALL.
    boolean byAll = select.path("aggregate_handling").asText().equals("FORCE_AGGREGATES");
    return (byAll || sets.size() == 1) && (hasRun(keys) || hasRun(select.path("select_list")));
  }

  /** Whether run is an operand. A comparison or a PIVOT may have it deeper, as in lower(run). */
  private static boolean operatesOnRun(JsonNode node) {
    return (node.path("type").asText().startsWith("COMPARE_") || node.has("pivot_expressions"))
        ? hasRun(node.findParents("column_names"))
        : node.has("class") && (hasRun(node) || hasRun(node.path("children")));
  }

  private static boolean hasRun(Iterable<JsonNode> operands) {
    return any(operands, DuckDbGuard::isRun);
  }

  private static boolean any(Iterable<JsonNode> nodes, Predicate<JsonNode> test) {
    return StreamSupport.stream(nodes.spliterator(), false).anyMatch(test);
  }

  private static boolean isRun(JsonNode expression) {
    JsonNode names = expression.path("column_names");
    return names.path(names.size() - 1).asText().equalsIgnoreCase("run");
  }

  private JsonNode statement(String sql) throws SQLException {
    JsonNode tree = parse(sql);
    if (tree.path("error_type").asText().equals("parser")) {
      throw BadQuery.because(tree.path("error_message").asText());
    }
    if (tree.path("error").asBoolean()) {
      tree = parse(DuckDbText.withoutPivots(sql));
    }
    if (tree.path("statements").size() != 1) {
      throw new UsageException(BadQuery.ONLY_QUERIES);
    }
    visit(tree, false);
    return tree;
  }

  /** The parser serialises nothing but queries, and of those no PIVOT that lacks an IN list. */
  private JsonNode parse(String sql) throws SQLException {
    try {
      return JSON.readTree(ask("SELECT json_serialize_sql(?::VARCHAR)", sql));
    } catch (JsonProcessingException e) {
      throw BadQuery.because("it is nested too deeply");
    }
  }

  /** A star that is an operand is matched against a pattern, as in {@code * LIKE 'h%'}. */
  private void visit(JsonNode node, boolean isOperand) throws SQLException {
    if (!node.path("table_name").asText().isEmpty()) {
      mentions.addTable(node.path("table_name").asText());
    }
    if (operatesOnRun(node)) {
      Predicate<JsonNode> isCatalogue = one -> one.path("value").asText().equals(Extent.CATALOGUE);
      mentions.namesCatalogue |= any(node.findParents("is_null"), isCatalogue);
    }
    mentions.anyTable |= INDIRECT.contains(name(node.path("function")));
    if (node.has("function_name")) {
      call(node);
    }
    if (node.isTextual()) {
      mentions.add(node.asText());
    } else if (node.path("ref_type").asText().equals("NATURAL")) {
      mentions.anyColumn = true;
    } else if (node.path("class").asText().equals("STAR")) {
      star(node, isOperand);
    }
    for (JsonNode child : node) {
      visit(child, node.isArray() ? isOperand : node.path("children").size() > 1);
    }
  }

  /** Records the columns that a {@code *} or a {@code COLUMNS(...)} can stand for. */
  private void star(JsonNode star, boolean isOperand) throws SQLException {
    JsonNode regex = star.at("/expr/value/value");
    if (regex.isTextual()) {
      String all = "unnest(string_split('" + ViewSchema.SEMIGROUPS.names() + "', ', ')) AS t(c)";
      String matches = "SELECT coalesce(string_agg(c), '') FROM %s WHERE regexp_matches(c, ?)";
      List.of(ask(matches.formatted(all), regex.asText()).split(",", -1)).forEach(mentions::add);
    } else if (star.hasNonNull("expr") || (isOperand && !star.path("columns").asBoolean())) {
      mentions.anyColumn = true;
    } else {
      mentions.star = true;
    }
  }

  private void call(JsonNode function) throws SQLException {
    String name = name(function);
    JsonNode constant = function.at("/children/0/value/value");
    if (name.equals("query") && constant.isTextual() && function.path("children").size() == 1) {
      statement(constant.asText());
    } else if (!ALLOWED.contains(name)) {
      // An unknown function is let through: it cannot run, and DuckDB will suggest what was meant.
      String namesakes = "SELECT count(*) FROM duckdb_functions() WHERE lower(function_name) = ?";
      if (!ask(namesakes, name).equals("0")) {
        throw BadQuery.forbidden(name);
      }
    }
  }

  private static String name(JsonNode function) {
    return function.path("function_name").asText().toLowerCase(Locale.ROOT);
  }

  private String ask(String question, String parameter) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(question)) {
      statement.setString(1, parameter);
      try (ResultSet result = statement.executeQuery()) {
        result.next();
        return result.getString(1);
      }
    }
  }
}
