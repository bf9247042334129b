package egx.driver.query;

import egx.driver.published.PublishedFamily;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The queries, in DuckDB's SQL, that read the Parquet tables of some published families. */
record PublishedTables(SqlEngine engine, List<PublishedFamily> families) {
  /** The columns of the view semigroups that the atlas, the list of sharp varieties, gives. */
  static final List<String> ATLAS_COLUMNS =
      List.of("d label generators dim codim degree reg slack run variety cone points".split(" "));

  /** The query for the view summary, if there is a family. */
  List<String> summary() {
    List<String> names = families.stream().map(family -> engine.literal(family.name())).toList();
    String chosen = " WHERE run IN (" + String.join(", ", names) + ")";
    String select = "SELECT " + ViewSchema.SUMMARY.names() + " FROM ";
    return names.isEmpty() ? List.of() : List.of(select + table("summary") + chosen);
  }

  /** The queries for the cells of the view distribution. Each row of the catalogue is a cell. */
  List<String> cells() {
    String cells = "SELECT " + ViewSchema.SUMMARY.names() + ", %s FROM (%s)";
    String none = ViewSchema.COUNTED.orNull(engine, name -> false);
    String all = ViewSchema.COUNTED.orNull(engine, name -> !name.equals("unanswered"));
    String once = "SELECT *, 1 AS classes, orbit_size AS sets FROM (%s)";
    return Stream.concat(
            summary().stream().map(rows -> cells.formatted(none, rows + " AND run <> 'small'")),
            catalogue().stream().map(rows -> cells.formatted(all, once.formatted(rows))))
        .toList();
  }

  /** The query for the atlas, if there is one. A variety comes under the first family with it. */
  List<String> atlas() {
    StringJoiner chosen = new StringJoiner(" OR ");
    StringBuilder unseen = new StringBuilder();
    for (PublishedFamily family : families) {
      if (family.range().hasAtlas()) {
        chosen.add("run = '" + family.name() + "'" + unseen);
        unseen.append(" AND NOT (").append(family.range().condition()).append(')');
      }
    }
    String sharp =
        "(SELECT *, degree - codim AS reg, 0::BIGINT AS slack, egx_generators(label) AS generators"
            + " FROM %s WHERE %s)";
    return unseen.isEmpty()
        ? List.of()
        : List.of(rows(sharp.formatted(table("atlas"), chosen), name -> false));
  }

  /** The query for the rows of the catalogue, if it is among the families. */
  List<String> catalogue() {
    return families.stream()
        .filter(family -> family.range().isCatalogue())
        .map(family -> rows(table(family.name()), family.range()::stores))
        .toList();
  }

  /** Selects the columns of semigroups from varieties that may have more than the atlas has. */
  private String rows(String varieties, Predicate<String> more) {
    String columns = ViewSchema.SEMIGROUPS.orNull(engine, more.or(ATLAS_COLUMNS::contains));
    // A published variety has its label as its normal form, and is no cone.
    String derived = "dim AS d, label AS variety, false AS cone, generators::BIGINT[][] AS points";
    return "SELECT %s FROM (SELECT *, %s FROM %s)".formatted(columns, derived, varieties);
  }

  private String table(String name) {
    return engine.parquet(List.of(families.get(0).file(name)));
  }
}
