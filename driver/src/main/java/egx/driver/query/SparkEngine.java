package egx.driver.query;

import egx.driver.condition.OwnFunction;
import egx.driver.spark.Spark;
import egx.results.store.Store;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The SQL engine for runs on the storage of a cluster: Spark SQL. */
public final class SparkEngine implements SqlEngine {
  private final Spark spark;
  private final SparkSession session;
  private final SparkGuard guard;
  private final Runnable partCheck;
  private int relations;

  /** The check is run before a query reads any part. */
  public SparkEngine(@Nullable String master, Runnable partCheck) {
    this.partCheck = partCheck;
    spark = new Spark(master, false);
    spark.start();
    session = SparkSession.builder().getOrCreate();
    guard = new SparkGuard(session);
    for (TextFunction function : TextFunction.values()) {
      UDF1<@Nullable String, @Nullable String> ofText =
          text -> function.apply(Collections.singletonList(text)).get(0);
      session.udf().register(function.key(), ofText, DataTypes.StringType);
    }
    for (OwnFunction function : OwnFunction.values()) {
      if (function == OwnFunction.BINOMIAL) {
        UDF2<Object, Object, @Nullable Object> ofTwo =
            (n, k) -> OwnCalls.call(function, "[" + n + ", " + k + "]");
        session.udf().register(function.key(), ofTwo, DataTypes.LongType);
      } else {
        UDF1<Object, @Nullable Object> ofList =
            list -> list == null ? null : OwnCalls.call(function, "" + plain(list));
        session.udf().register(function.key(), ofList, DataTypes.BooleanType);
      }
    }
    // Whatever the submitter has set, no file may be passed over.
    session.conf().set("spark.sql.files.ignoreCorruptFiles", false);
    session.conf().set("spark.sql.files.ignoreMissingFiles", false);
    // Otherwise, as in Spark 3.5, an overflow would wrap round in silence.
    session.conf().set("spark.sql.ansi.enabled", true);
  }

  @Override
  public String parquet(List<String> files) {
    String name = "egx_files_" + relations++;
    try {
      read(files).createOrReplaceTempView(name);
    } catch (Exception e) {
      // Spark looks at the files at once, and the check says better what is wrong with them.
      partCheck.run();
      throw e;
    }
    return name;
  }

  /**
   * Reads exactly these files, each once. Spark takes names for patterns, and escaped patterns fail
   * beside a colon. With patterns turned off it reads all files once for each name that has a
   * wildcard, so it gets such names one by one.
   */
  private Dataset<Row> read(List<String> files) {
    List<String> uris =
        files.stream().map(file -> Store.isUri(file) ? file : "file://" + file).toList();
    DataFrameReader reader = session.read().option("__globPaths__", false);
    reader.schema(reader.parquet(uris.get(0)).schema());
    Dataset<Row> rows =
        uris.stream().anyMatch(uri -> StringUtils.containsAny(uri, "*?\\{}[]"))
            ? uris.stream().map(reader::parquet).reduce(Dataset::union).orElseThrow()
            : reader.parquet(uris.toArray(String[]::new));
    int found = rows.inputFiles().length;
    if (found != files.size()) {
      throw new IllegalStateException(
          "Spark finds " + found + " of the " + files.size() + " files beside " + files.get(0));
    }
    return rows;
  }

  @Override
  public String literal(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("$", "\\u0024") + "'";
  }

  @Override
  public void define(String statement) {
    session.sql(statement);
  }

  @Override
  public Mentions mentions(String sql) {
    try {
      return guard.admit(sql);
    } catch (AnalysisException e) {
      throw BadQuery.because(reason(e));
    }
  }

  @Override
  public void query(String sql, Consumer<List<@Nullable Object>> lines) {
    Mentions mentions = mentions(sql);
    try {
      Dataset<Row> result = session.sql(sql);
      if (mentions.readsParts()) {
        partCheck.run();
      }
      lines.accept(List.of((Object[]) result.columns()));
      result.toLocalIterator().forEachRemaining(row -> lines.accept(plainValues(row)));
    } catch (Exception e) {
      throw e instanceof AnalysisException bad
          ? BadQuery.unknownName(reason(bad))
          : BadQuery.unwrapped(e);
    }
  }

  private static String reason(AnalysisException e) {
    return e.getSimpleMessage().strip().lines().findFirst().orElse("");
  }

  private static List<@Nullable Object> plainValues(Row row) {
    return IntStream.range(0, row.size())
        .<@Nullable Object>mapToObj(i -> plain(row.get(i)))
        .toList();
  }

  /** Converts a value of Spark to one that {@link #query} may give. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Row struct) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (String name : struct.schema().fieldNames()) {
        fields.put(name, plain(struct.getAs(name)));
      }
      return fields;
    }
    return value instanceof scala.collection.Seq<?> list
        ? SparkGuard.elements(list).stream().<@Nullable Object>map(SparkEngine::plain).toList()
        : value;
  }

  @Override
  public void close() {
    session.stop();
    spark.close();
  }
}
