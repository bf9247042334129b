package egx.driver.query;

import egx.driver.Failures;
import egx.driver.job.Spark;
import egx.results.store.Store;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** Spark SQL, for tables on the storage of a cluster. */
public final class SparkEngine implements Engine {
  private final Spark spark;
  private final SparkSession session;
  private int relations;

  public SparkEngine(@Nullable String master) {
    spark = new Spark(master, false);
    // Spark SQL sends classes of its own that it does not register.
    session = SparkSession.builder().sparkContext(spark.context(false).sc()).getOrCreate();
  }

  @Override
  public String parquet(List<String> files) {
    String name = "egx_files_" + relations++;
    String[] paths =
        files.stream()
            .map(
                file ->
                    (Store.isUri(file) ? "" : "file://")
                        + file.replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0"))
            .toArray(String[]::new);
    session.read().parquet(paths).createOrReplaceTempView(name);
    return name;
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
  public void query(String sql, Sink sink) {
    Dataset<Row> result;
    try {
      session.sessionState().sqlParser().parseQuery(sql.strip().replaceFirst(";$", ""));
      result = session.sql(sql);
    } catch (Exception e) {
      // Scala throws its checked exceptions undeclared.
      if (e instanceof AnalysisException bad) {
        throw Views.badQuery(bad.getSimpleMessage().strip().lines().findFirst().orElse(""));
      }
      throw new IllegalStateException(Failures.describe(e));
    }
    sink.columns(List.of(result.columns()));
    result.toLocalIterator().forEachRemaining(row -> sink.row(plain(row.toSeq())));
  }

  private static List<@Nullable Object> plain(scala.collection.Seq<?> values) {
    List<@Nullable Object> list = new ArrayList<>();
    for (Object value : CollectionConverters.asJava(values)) {
      list.add(value instanceof scala.collection.Seq<?> inner ? plain(inner) : value);
    }
    return list;
  }

  @Override
  public void close() {
    session.stop();
    spark.close();
  }
}
