package egx.driver.query;

import egx.driver.UsageException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;
import org.duckdb.DuckDBDriver;
import org.jspecify.annotations.Nullable;

/** DuckDB, in memory. */
public final class DuckDbEngine implements Engine {
  private final Connection connection;

  public DuckDbEngine() {
    Properties settings = new Properties();
    settings.setProperty(DuckDBDriver.JDBC_STREAM_RESULTS, "true");
    settings.setProperty("autoinstall_known_extensions", "false");
    // By default it would spill into the working folder, which may be a run.
    settings.setProperty(
        "temp_directory",
        Path.of(System.getProperty("java.io.tmpdir"), "egx-" + UUID.randomUUID()).toString());
    try {
      connection = new DuckDBDriver().connect("jdbc:duckdb:", settings);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  @Override
  public String parquet(List<String> files) {
    return files.stream()
        .map(file -> literal(file.replaceAll("[*?\\[]", "[$0]")))
        .collect(Collectors.joining(", ", "read_parquet([", "], hive_partitioning = false)"));
  }

  @Override
  public String literal(String text) {
    return "'" + text.replace('\0', ' ').replace("'", "''") + "'";
  }

  @Override
  public void define(String statement) {
    try (Statement definition = connection.createStatement()) {
      definition.execute(statement);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  @Override
  public void query(String sql, Sink sink) {
    try {
      requireOneSelect(sql);
      try (PreparedStatement statement = connection.prepareStatement(sql);
          ResultSet result = statement.executeQuery()) {
        List<String> names = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          names.add(result.getMetaData().getColumnLabel(i));
        }
        sink.columns(names);
        while (result.next()) {
          List<@Nullable Object> values = new ArrayList<>(names.size());
          for (int i = 1; i <= names.size(); i++) {
            values.add(plain(result.getObject(i)));
          }
          sink.row(values);
        }
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** DuckDB's own parser decides: it serialises nothing but queries. */
  private void requireOneSelect(String sql) throws SQLException {
    String check =
        "SELECT tree ->> 'error_type', tree ->> 'error_message', json_array_length(tree ->"
            + " 'statements') FROM (SELECT json_serialize_sql(?::VARCHAR) AS tree)";
    try (PreparedStatement statement = connection.prepareStatement(check)) {
      statement.setString(1, sql);
      try (ResultSet result = statement.executeQuery()) {
        result.next();
        if ("parser".equals(result.getString(1))) {
          throw Views.badQuery(result.getString(2));
        }
        if (result.getInt(3) != 1) {
          throw new UsageException(Views.ONLY_QUERIES);
        }
      }
    }
  }

  private static @Nullable Object plain(@Nullable Object value) throws SQLException {
    if (value instanceof java.sql.Array array) {
      List<@Nullable Object> list = new ArrayList<>();
      for (Object element : (Object[]) array.getArray()) {
        list.add(plain(element));
      }
      return list;
    }
    return value;
  }

  private static RuntimeException failure(SQLException e) {
    String message =
        String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?pending query result\\s*Error: ", "");
    if (message.startsWith("IO Error") || message.contains(".parquet")) {
      return new IllegalStateException(
          message.lines().findFirst().orElse("") + "; egx verify names what is damaged");
    }
    return Views.badQuery(
        message.replaceFirst("(?s)\\s*LINE \\d+:.*", "").replaceFirst("^[A-Za-z ]+ Error: ", ""));
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw failure(e);
    }
  }
}
