package egx.driver.query;

import egx.driver.job.RunSummary;
import egx.driver.job.StoredRun;
import egx.driver.published.PublishedFamily;
import egx.engine.invariants.Invariant;
import egx.results.run.Manifest;
import egx.results.table.Field;
import egx.results.table.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a query from reading a value that was never computed, since SQL would count its null as
 * false. A column that some run lacks is in a view only if the query mentions it. Each missing
 * value is then computed from the row's generators, or else ends the query when it is read.
 *
 * @param query null if the views are to have every column, with nulls where nothing is stored
 */
record MissingColumns(SqlEngine engine, List<RunSummary> runs, @Nullable Mentions query) {
  /** Fills a query of rows, which has nulls for what their runs do not store. */
  String fillRows(String rows) {
    return fill(ViewSchema.SEMIGROUPS, rows, MissingColumns::rowsLack, this::valueOfRow);
  }

  /** Fills a query of cells of the distribution, which has nulls for what runs did not count. */
  String fillCells(String cells) {
    return fill(ViewSchema.DISTRIBUTION, cells, MissingColumns::cellsLack, this::valueOfCell);
  }

  /**
   * The query for a view. Each filled column gets a subquery of its own, the cheapest innermost.
   * The engine applies a condition before the subqueries that it does not need, so these see only
   * the rows that pass it. The Betti numbers are filled as triples, and shown as structs.
   *
   * @param missing gives SQL for the text that replaces a null, or null if the run's nulls stay
   */
  private String fill(
      ViewSchema all,
      String stored,
      BiPredicate<RunSummary, String> lacks,
      BiFunction<RunSummary, String, @Nullable String> missing) {
    Predicate<String> isUsed = name -> query != null && (query.anyColumn || query.has(name));
    List<Field> used = new ArrayList<>(all.filter(isUsed).all());
    used.sort(Comparator.comparingInt(MissingColumns::cost));
    String rows = stored;
    for (Field column : used) {
      String cases = "";
      for (RunSummary run : runs) {
        String text = missing.apply(run, column.name());
        cases += text == null ? "" : " WHEN " + engine.literal(run.name()) + " THEN " + text;
      }
      if (!cases.isEmpty()) {
        String value = ViewSchema.parsed(engine, "CASE run" + cases + " END", column);
        rows = all.replacing(column.name(), "coalesce(" + column.name() + ", " + value + ")", rows);
      }
    }
    Predicate<String> lacking = name -> runs.stream().anyMatch(run -> lacks.test(run, name));
    ViewSchema shown = query == null ? all : all.filter(isUsed.or(lacking.negate()));
    return shown.replacing("betti", engine.bettiStructs(), rows);
  }

  /** A refusal comes last, so that a condition on any other column can avoid it. */
  private static int cost(Field column) {
    return Invariant.named(column.name()).map(Invariant::cost).orElse(Integer.MAX_VALUE);
  }

  private static boolean rowsLack(RunSummary run, String column) {
    if (!ViewSchema.VALUES.has(column)) {
      return false;
    }
    if (run instanceof PublishedFamily family) {
      return !PublishedTables.ATLAS_COLUMNS.contains(column) && !family.range().stores(column);
    }
    boolean partly =
        column.equals(Invariant.BUCHSBAUM.key())
            && run.manifests().stream()
                .anyMatch(shard -> !shard.format().hasBuchsbaumOfEveryRing());
    return partly || (!column.equals("orbit_size") && anyShard(run, layout -> !layout.has(column)));
  }

  private static boolean cellsLack(RunSummary run, String column) {
    return ViewSchema.COUNTED.has(column)
        && !column.equals("unanswered")
        && (!run.hasStoredRows()
            || anyShard(run, layout -> !new ViewSchema(layout.countedColumns()).has(column)));
  }

  private static boolean anyShard(RunSummary run, Predicate<Layout> test) {
    return run.manifests().stream().map(Manifest::layout).anyMatch(test);
  }

  /**
   * Whether the run can have nulls that passed a limit, and the query would not notice. A query
   * that names the column unanswered deals with those nulls itself.
   */
  boolean hidesLimits(RunSummary run) {
    return query != null
        && !query.has("unanswered")
        && run instanceof StoredRun
        && run.totals().unanswered() > 0;
  }

  private boolean mayBeUnanswered(RunSummary run, String column) {
    return Invariant.named(column).filter(Invariant::isOptional).isPresent() && hidesLimits(run);
  }

  private @Nullable String valueOfRow(RunSummary run, String column) {
    if (column.equals("variety") || column.equals(Invariant.CONE.key())) {
      // The views derive these two, and get null only at a limit.
      return limitOfRow(run, column);
    }
    if (column.equals(Layout.HOLDS) || (!rowsLack(run, column) && !mayBeUnanswered(run, column))) {
      return null;
    }
    Invariant invariant = Invariant.named(column).orElse(null);
    if (invariant == null) {
      return refusal(run, "is published without " + column + "; a sweep of your own has it");
    }
    String plain = computation(run, column, false);
    if (run instanceof PublishedFamily
        || !run.subject().mayHavePolytopes()
        || !invariant.dependsOnTheLattice()) {
      return plain;
    }
    // Only the stored index shows whether a row is a polytope that keeps a larger lattice.
    String index = Invariant.LATTICE_INDEX.key();
    if (!rowsLack(run, index)) {
      return "CASE WHEN lattice_index = 1 THEN %s WHEN lattice_index > 1 THEN %s ELSE %s END"
          .formatted(plain, computation(run, column, true), limitOfRow(run, index));
    }
    String reason = "is a batch of egx 1, which did not record which entries are polytopes";
    return invariant == Invariant.LATTICE_INDEX || invariant == Invariant.IDP
        ? refusal(run, reason + "; for " + column + ", run the batch again")
        : plain;
  }

  private String computation(RunSummary run, String column, boolean polytope) {
    int characteristic =
        run instanceof PublishedFamily ? 0 : run.subject().parameters().characteristic();
    return ComputedColumns.call(column, characteristic, polytope, passesALimit(run, column));
  }

  private @Nullable String valueOfCell(RunSummary run, String column) {
    if (column.equals(Layout.HOLDS)) {
      return null;
    }
    if (cellsLack(run, column)) {
      String job = "; a job with --columns " + column + " does";
      String rows = ", and the view semigroups computes it for the stored rows";
      return refusal(run, "did not count its classes by " + column + job + rows);
    }
    String way = "leave them out with NOT unanswered, or run the job with a longer --timeout";
    String refusal = refusal(run, "has classes whose " + column + " passed a limit; " + way);
    return mayBeUnanswered(run, column) ? "CASE WHEN unanswered THEN " + refusal + " END" : null;
  }

  /**
   * The query that makes the view decompositions refuse those of some stored rows whose
   * decomposition passed a limit. A condition on run or on label can leave them out.
   */
  String refuseUndecomposed(RunSummary run, String rows) {
    String cells =
        ViewSchema.DECOMPOSITIONS.select(
            column ->
                switch (column.name()) {
                  case "run" -> engine.literal(run.name()) + " AS run";
                  case "label" -> "label";
                  default -> ViewSchema.parsed(engine, "refusal", column) + " AS " + column.name();
                });
    return "SELECT %s FROM (SELECT %s AS refusal, label FROM %s) AS refused WHERE refusal IS NULL"
        .formatted(cells, limitOfRow(run, "decomposition"), rows + " WHERE summand_reg IS NULL");
  }

  private String limitOfRow(RunSummary run, String column) {
    return "egx_refuse(" + passesALimit(run, column) + ")";
  }

  /** The SQL for the message that a row has no value in a column, because of a limit. */
  private String passesALimit(RunSummary run, String column) {
    String advice = "so the query has no exact answer; leave that row out by a condition on label";
    String message = " of " + run.name() + " passes a limit in its " + column + ", " + advice;
    return "concat(label, " + engine.literal(message) + ")";
  }

  private String refusal(RunSummary run, String reason) {
    String others = runs.size() > 1 ? ". A condition on run can leave " + run.name() + " out" : "";
    return "egx_refuse(" + engine.literal(run.name() + " " + reason + others) + ")";
  }
}
