package egx.driver.query;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import egx.driver.condition.OwnFunction;
import egx.driver.io.TempFolder;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duckdb.DuckDBDataChunkReader;
import org.duckdb.DuckDBDriver;
import org.duckdb.DuckDBFunctions;
import org.duckdb.DuckDBResultSet;
import org.duckdb.DuckDBScalarFunctionBuilder;
import org.duckdb.DuckDBStruct;
import org.jspecify.annotations.Nullable;

/** The SQL engine for local runs and the published results: DuckDB, with no database file. */
public final class DuckDbEngine implements SqlEngine {
  /** Matches a backslash, which DuckDB would take for a slash, by excluding all other ASCII. */
  private static final String BACKSLASH = "[!]-\177\1-[]";

  private final Connection connection;
  private final Runnable partCheck;

  /** What a function of egx threw during the query. DuckDB keeps only its text, if that. */
  private volatile @Nullable RuntimeException thrown;

  /** The check is run before a query reads any part. */
  public DuckDbEngine(Runnable partCheck) {
    this.partCheck = partCheck;
    Properties settings = new Properties();
    settings.setProperty(DuckDBDriver.JDBC_STREAM_RESULTS, "true");
    settings.setProperty("autoinstall_known_extensions", "false");
    settings.setProperty("autoload_known_extensions", "false");
    // By default DuckDB would spill into the working folder, which may be a run.
    settings.setProperty(
        "temp_directory", TempFolder.path().resolve("egx-" + UUID.randomUUID()).toString());
    try {
      connection = new DuckDBDriver().connect("jdbc:duckdb:", settings);
      for (TextFunction function : TextFunction.values()) {
        register(function);
      }
    } catch (SQLException e) {
      throw failure(e);
    }
    Stream.of(OwnFunction.values()).map(OwnCalls::macro).forEach(this::define);
    define("SET errors_as_json = true; SET lock_configuration = true");
  }

  /**
   * Loads DuckDB's library, and then the parser of JSON, on another thread. That takes as long as
   * all else in a short query.
   */
  public static void loadAhead() {
    Callable<JsonNode> load =
        () -> {
          Class.forName("org.duckdb.DuckDBNative");
          return DuckDbGuard.JSON.readTree("{\"list\": [1, true]}");
        };
    Thread loader = new Thread(new FutureTask<>(load));
    loader.setDaemon(true);
    loader.start();
  }

  private void register(TextFunction function) throws SQLException {
    // DuckDB neither copies a volatile call into a condition nor moves it before other conditions.
    boolean isVolatile = function == TextFunction.COMPUTE || function == TextFunction.REFUSE;
    try (DuckDBScalarFunctionBuilder builder = DuckDBFunctions.scalarFunction()) {
      (isVolatile ? builder.withVolatile() : builder)
          .withName(function.key())
          .withParameter(String.class)
          .withReturnType(String.class)
          .withVectorizedFunction((in, out) -> out.setStrings(0, apply(function, in)))
          .register(connection);
    }
  }

  private @Nullable String[] apply(TextFunction function, DuckDBDataChunkReader rows) {
    try {
      List<@Nullable String> texts = rows.stream().mapToObj(rows.vector(0)::getString).toList();
      return function.apply(texts).toArray(String[]::new);
    } catch (RuntimeException | Error e) {
      thrown = BadQuery.unwrapped(e);
      throw e;
    }
  }

  /** DuckDB takes a name for a pattern, so each becomes the pattern that only its file matches. */
  @Override
  public String parquet(List<String> files) {
    return files.stream()
        .map(file -> literal(file.replaceAll("[*?\\[]", "[$0]").replace("\\", BACKSLASH)))
        .collect(Collectors.joining(", ", "read_parquet([", "], hive_partitioning = false)"));
  }

  @Override
  public String literal(String text) {
    return "'" + text.replace('\0', ' ').replace("'", "''") + "'";
  }

  @Override
  public void define(String statement) {
    try (Statement definition = connection.createStatement()) {
      definition.execute(DuckDbText.withFullQuoted(statement));
    } catch (SQLException e) {
      // A view reads the schema of its first file, and the check says better what is wrong with it.
      partCheck.run();
      throw failure(e);
    }
  }

  @Override
  public Mentions mentions(String sql) {
    try {
      return DuckDbGuard.admit(connection, DuckDbText.withFullQuoted(sql));
    } catch (SQLException e) {
      throw BadQuery.because(reason(e));
    }
  }

  @Override
  public void query(String written, Consumer<List<@Nullable Object>> lines) {
    if (mentions(written).readsParts()) {
      partCheck.run();
    }
    String sql = DuckDbText.withFullQuoted(written);
    thrown = null;
    try (PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet result = statement.executeQuery()) {
      List<@Nullable Object> names = new ArrayList<>();
      for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
        names.add(result.getMetaData().getColumnLabel(i));
      }
      lines.accept(names);
      while (result.next()) {
        List<@Nullable Object> values = new ArrayList<>(names.size());
        for (int i = 1; i <= names.size(); i++) {
          values.add(plain(result.getObject(i)));
        }
        lines.accept(values);
      }
      if (!isExhausted(result)) {
        throw thrown != null ? thrown : lateFailure(sql);
      }
    } catch (SQLException e) {
      throw thrown != null
          ? thrown
          : switch (error(e).path("exception_type").asText()) {
            case "", "IO", "Out of Memory", "INTERRUPT", "INTERNAL", "FATAL" -> failure(e);
            case "Binder", "Catalog" -> BadQuery.unknownName(reason(e));
            default -> BadQuery.because(reason(e));
          };
    }
  }

  /**
   * Whether a stream ended because it has no more rows. DuckDB's driver ends a stream that has
   * failed in the same way. But its native half, which is not public, then cannot describe the
   * columns any more.
   */
  private static boolean isExhausted(ResultSet result) {
    try {
      Field handle = DuckDBResultSet.class.getDeclaredField("resultRef");
      Method describe =
          Class.forName("org.duckdb.DuckDBNative")
              .getDeclaredMethod("duckdb_jdbc_query_result_meta", ByteBuffer.class);
      handle.setAccessible(true);
      describe.setAccessible(true);
      describe.invoke(null, handle.get(result));
      return true;
    } catch (InvocationTargetException e) {
      return false;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this is not the DuckDB driver that egx was built with", e);
    }
  }

  /** Finds why a stream failed. A sum over all its values fails too, and before giving any row. */
  private RuntimeException lateFailure(String sql) {
    String reason = "DuckDB gave no reason";
    String sum = "SELECT sum(hash(q)) FROM (" + DuckDbText.unterminated(sql) + "\n) q";
    try (PreparedStatement again = connection.prepareStatement(sum)) {
      again.executeQuery().close();
    } catch (SQLException e) {
      reason = reason(e);
    }
    return new IllegalStateException(
        "the query failed part way, so its result is incomplete: " + reason);
  }

  /** Converts a value of the driver to one that {@link #query} may give. */
  private static @Nullable Object plain(@Nullable Object value) throws SQLException {
    if (value instanceof java.sql.Array array) {
      return plain(array.getArray());
    }
    if (value instanceof DuckDBStruct struct) {
      // The fields of a tuple such as (1, 2) all have the empty name.
      return plain(struct.getMap().containsKey("") ? struct.getAttributes() : struct.getMap());
    }
    if (value instanceof java.sql.Blob blob) {
      return HexFormat.of().withPrefix("\\x").formatHex(blob.getBytes(1, (int) blob.length()));
    }
    if (value instanceof Object[] elements) {
      List<@Nullable Object> list = new ArrayList<>();
      for (Object element : elements) {
        list.add(plain(element));
      }
      return list;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        fields.put(OutputFormat.text(plain(field.getKey())), plain(field.getValue()));
      }
      return fields;
    }
    return value;
  }

  private static RuntimeException failure(SQLException e) {
    return new IllegalStateException(reason(e).lines().findFirst().orElse(""));
  }

  private static String reason(SQLException e) {
    return error(e).path("exception_message").asText(String.valueOf(e.getMessage()));
  }

  /** DuckDB's record of an error. The driver has no field for it, and appends it to its message. */
  private static JsonNode error(SQLException e) {
    try {
      return DuckDbGuard.JSON.readTree(String.valueOf(e.getMessage()).replaceFirst("^[^{]*", ""));
    } catch (JsonProcessingException notARecord) {
      return MissingNode.getInstance();
    }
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
