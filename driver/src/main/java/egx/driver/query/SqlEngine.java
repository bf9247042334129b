package egx.driver.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An SQL engine, DuckDB or Spark SQL. The views are written in the SQL that both have in common,
 * except where they ask {@link #isSpark}.
 */
public sealed interface SqlEngine extends AutoCloseable permits DuckDbEngine, SparkEngine {
  default boolean isSpark() {
    return this instanceof SparkEngine;
  }

  /** A relation with the rows of Parquet files that have one schema. */
  String parquet(List<String> files);

  /** The text as a string constant. */
  String literal(String text);

  /** The SQL that turns the triples of the column betti into structs of i, degree and rank. */
  default String bettiStructs() {
    return isSpark()
        ? "transform(betti, x -> struct(x[0] AS i, x[1] AS degree, x[2] AS rank))"
        : "[{i: x[1], degree: x[2], rank: x[3]} FOR x IN betti]";
  }

  /** Runs a statement that egx wrote. */
  void define(String statement);

  /** What a query mentions. Refuses the statements that {@link #query} refuses. */
  Mentions mentions(String sql);

  /**
   * Streams the result of one query, and throws on any error, however late. Any other statement is
   * refused, as is a query that could change a file or run code.
   *
   * @param lines gets the names of the columns, and then each row. A value is a number, a boolean,
   *     a text, a list, a map or null.
   */
  void query(String sql, Consumer<List<@Nullable Object>> lines);

  /** All rows of a query. */
  default List<List<@Nullable Object>> rows(String sql) {
    List<List<@Nullable Object>> lines = new ArrayList<>();
    query(sql, lines::add);
    return lines.subList(1, lines.size());
  }

  @Override
  void close();
}
