package egx.driver.query;

import egx.results.store.Store;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Gives Spark SQL exactly the named Parquet files, each once. */
final class SparkFiles {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\\\{}\\[\\]]");

  private SparkFiles() {}

  /**
   * Spark takes names for patterns, and escaped ones fail beside a colon. With patterns turned off
   * it reads all files once for each name that has a wildcard, so it gets those one by one.
   */
  static Dataset<Row> read(SparkSession session, List<String> files) {
    List<String> uris =
        files.stream().map(file -> Store.isUri(file) ? file : "file://" + file).toList();
    DataFrameReader reader = session.read().option("__globPaths__", false);
    reader.schema(reader.parquet(uris.get(0)).schema());
    Dataset<Row> rows =
        uris.stream().anyMatch(uri -> WILDCARD.matcher(uri).find())
            ? uris.stream().map(reader::parquet).reduce(Dataset::union).orElseThrow()
            : reader.parquet(uris.toArray(String[]::new));
    int found = rows.inputFiles().length;
    if (found != files.size()) {
      throw new IllegalStateException(
          "Spark finds " + found + " of the " + files.size() + " files beside " + files.get(0));
    }
    return rows;
  }
}
