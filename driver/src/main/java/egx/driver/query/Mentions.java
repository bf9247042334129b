package egx.driver.query;

import egx.driver.io.UsageException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names and the constant texts in a parsed query. They decide which columns the views have
 * beyond the stored ones. A text counts because it can name a field, as in {@code s['smooth']}.
 */
public final class Mentions {
  /** Whether the query can read a table whose name it computes. */
  boolean anyTable;

  /** Whether the query selects all columns of some table. */
  boolean star;

  /** Whether the query can use a column without naming it, as a NATURAL JOIN does. */
  boolean anyColumn;

  /** Whether the query compares the column run with the name of the catalogue. */
  boolean namesCatalogue;

  /** Whether the query reads one table, and has run in each group. Spark leaves it false. */
  boolean groupsByRun;

  /** The run to which WHERE confines a query of one table. Spark leaves it null. */
  @Nullable String onlyRun;

  /** The tables that the query names, each as often as it does. */
  final List<String> tables = new ArrayList<>();

  private final Set<String> words = new HashSet<>();

  void addTable(String name) {
    add(name);
    tables.add(name.toLowerCase(Locale.ROOT));
  }

  /** A JSON path such as {@code $.smooth} counts as the name of its field too. */
  void add(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    words.add(lower);
    words.add(lower.replaceFirst("^\\$?[./]\"?(\\w+).*", "$1"));
  }

  /** Whether the query has one of these words, which are in lower case. */
  boolean has(String... some) {
    return Stream.of(some).anyMatch(words::contains);
  }

  /** Whether the query names one of these views, or a text that can stand for it. */
  boolean reads(String... views) {
    return anyTable ? has(views) : Stream.of(views).anyMatch(tables::contains);
  }

  /** Whether the query may read one of these views. One that names none is offered them all. */
  boolean mayRead(String... views) {
    return has(views) || anyTable || !(has(ViewSchema.OF_ROWS) || has(ViewSchema.OTHERS));
  }

  /** Whether the query may read the files of stored rows. Spark has its own views of all files. */
  boolean readsParts() {
    return anyTable
        || reads(ViewSchema.OF_ROWS)
        || tables.stream().anyMatch(table -> table.matches("decompositions|egx_files_\\d+"));
  }

  /** Refuses a query whose {@code *} would stand for every column that egx can compute. */
  Mentions requireFewColumns() {
    if (star && anyColumn && (has(ViewSchema.OF_ROWS) || has("distribution"))) {
      throw new UsageException(
          "beside a NATURAL JOIN or a pattern of columns, * would need every optional column; write"
              + " JOIN ... USING (columns), or name the columns");
    }
    return this;
  }
}
