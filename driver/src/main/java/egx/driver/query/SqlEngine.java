package egx.driver.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An SQL engine, DuckDB or Spark SQL. The views are written in the SQL that both have in common,
 * and the methods here give the few expressions in which they differ.
 */
public interface SqlEngine extends AutoCloseable {
  /** Receives the result of a query. Values are numbers, booleans, text, lists, maps or null. */
  interface Sink {
    default void columns(List<String> names) {}

    void row(List<@Nullable Object> values);
  }

  /**
   * A relation with the rows of Parquet files that have one schema.
   *
   * @param ofParts whether they are parts, whose checksums must be compared before they are read
   */
  String parquet(List<String> files, boolean ofParts);

  /** The text as a string constant. */
  String literal(String text);

  /** The SQL type of a list with elements of this type. */
  String listOf(String type);

  /** The SQL that converts a text, with any list in brackets, to an SQL type. */
  default String parsed(String text, String type) {
    return "CAST(" + text + " AS " + type + ")";
  }

  /** The SQL that turns the triples of the column betti into structs of i, degree and rank. */
  String bettiStructs();

  /**
   * What to select to get one row for each position in some lists of equal length.
   *
   * @param lists the columns that hold the lists, by the names that their elements get
   */
  String unnested(Map<String, String> lists);

  /** Runs a statement that egx wrote. */
  void define(String statement);

  /** What a query mentions. Refuses the statements that {@link #query} refuses. */
  Mentions mentions(String sql);

  /**
   * Streams the result of one query, and throws on any error, however late. Any other statement is
   * refused, as is a query that could change a file or run code.
   */
  void query(String sql, Sink sink);

  /** The whole result of a query. */
  default List<List<@Nullable Object>> rows(String sql) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    query(sql, rows::add);
    return rows;
  }

  @Override
  void close();
}
