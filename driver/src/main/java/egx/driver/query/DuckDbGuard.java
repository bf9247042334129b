package egx.driver.query;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import egx.driver.io.UsageException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads a user's SQL with DuckDB's own parser. It lets through one query that calls only table
 * functions which are known to change nothing; no other kind of function writes a file.
 */
final class DuckDbGuard {
  /** They read the table that an argument names. */
  private static final Set<String> INDIRECT =
      Set.of("query_table", "histogram", "histogram_values");

  private static final Pattern READ_ONLY =
      Pattern.compile(
          "range|generate_series|unnest|repeat|repeat_row|glob|summary|json_each|json_tree|sniff_csv"
              + "|read_(blob|text|csv\\w*|json\\w*|ndjson\\w*|parquet|duckdb)|parquet_\\w+|duckdb_\\w+"
              + "|pragma_\\w+|test_(all|vector)_types|icu_calendar_names|pg_timezone_names");

  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(5000).build())
              .build());

  private final Connection connection;
  private boolean readsRows;

  private DuckDbGuard(Connection connection) {
    this.connection = connection;
  }

  /** Refuses anything but such a query, and says whether it may read a view of stored rows. */
  static boolean admit(Connection connection, String sql) throws SQLException {
    DuckDbGuard guard = new DuckDbGuard(connection);
    guard.statement(sql);
    return guard.readsRows;
  }

  /** The parser serialises nothing but queries. */
  private void statement(String sql) throws SQLException {
    JsonNode tree;
    try (PreparedStatement parser =
        connection.prepareStatement("SELECT json_serialize_sql(?::VARCHAR)")) {
      parser.setString(1, sql);
      try (ResultSet result = parser.executeQuery()) {
        result.next();
        tree = JSON.readTree(result.getString(1));
      }
    } catch (JsonProcessingException e) {
      throw BadQuery.of("it is nested too deeply");
    }
    if (tree.path("error_type").asText().equals("parser")) {
      throw BadQuery.of(tree.path("error_message").asText());
    }
    if (tree.path("statements").size() != 1) {
      throw new UsageException(BadQuery.ONLY_QUERIES);
    }
    visit(tree);
  }

  private void visit(JsonNode node) throws SQLException {
    readsRows |= Views.OF_ROWS.contains(node.path("table_name").asText().toLowerCase(Locale.ROOT));
    if (node.path("type").asText().equals("TABLE_FUNCTION")) {
      call(node.path("function"));
    }
    for (JsonNode child : node) {
      visit(child);
    }
  }

  private void call(JsonNode function) throws SQLException {
    String name = function.path("function_name").asText().toLowerCase(Locale.ROOT);
    JsonNode constant = function.at("/children/0/value/value");
    if (name.equals("query") && constant.isTextual() && function.path("children").size() == 1) {
      statement(constant.asText());
    } else if (INDIRECT.contains(name)) {
      readsRows = true;
    } else if (!READ_ONLY.matcher(name).matches()) {
      throw BadQuery.refused(name);
    }
  }
}
