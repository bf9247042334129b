package egx.driver.query;

import com.fasterxml.jackson.databind.JsonNode;
import egx.driver.job.RunSummary;
import egx.driver.job.StoredRun;
import egx.driver.job.StoredSummands;
import egx.driver.job.VerdictText;
import egx.driver.published.Extent;
import egx.enumerate.varieties.PolytopeLedger;
import egx.enumerate.varieties.PolytopeLedger.PolytopeCount;
import egx.results.run.FamilyCounters;
import egx.results.run.Parameters;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import egx.results.table.Field;
import egx.results.table.Layout;
import egx.results.table.ParquetTable;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Defines the views that queries see. Each view is the union of one SELECT for each run or shard,
 * and the fields collect these.
 */
public final class Views {
  private static final String SUMS =
      "CAST(sum(classes) AS BIGINT) AS classes, CAST(sum(sets) AS BIGINT) AS sets";

  private final SqlEngine engine;
  private final MissingColumns missing;
  private final @Nullable Mentions query;
  private final List<String> semigroups = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();
  private final List<String> distribution = new ArrayList<>();
  private final List<String> decompositions = new ArrayList<>();
  private final List<String> undecided = new ArrayList<>();

  private Views(SqlEngine engine, QuerySources sources, @Nullable Mentions query) {
    this.engine = engine;
    this.query = query;
    missing = new MissingColumns(engine, sources.all(), query);
  }

  /**
   * Defines the views for one query of a user, which gets the columns that it names even where a
   * run does not store them. With null, the views give what is stored, and nulls for the rest.
   */
  public static void define(SqlEngine engine, QuerySources sources, @Nullable String sql)
      throws IOException {
    Mentions query = sql == null ? null : engine.mentions(sql).requireFewColumns();
    new Views(engine, sources, query).define(sources);
  }

  /** Whether any of these views is needed. Defining them all takes longer than a small query. */
  private boolean needs(String... views) {
    return query == null || query.mayRead(views);
  }

  private void define(QuerySources sources) throws IOException {
    PublishedTables published = new PublishedTables(engine, sources.published());
    summary.addAll(published.summary());
    distribution.addAll(published.cells());
    for (StoredRun source : sources.runs()) {
      addRows(source);
      addSmallTables(source.group());
    }
    if (needs(ViewSchema.OF_ROWS)) {
      createRows(published, sources.showsCatalogue(query));
    }
    if (needs("families", "polytopes")) {
      createTotals(sources.all());
    }
    if (needs("distribution")) {
      createDistribution();
    }
    create("summary", union(ViewSchema.SUMMARY, summary));
    create("decompositions", union(ViewSchema.DECOMPOSITIONS, decompositions));
    create("undecided", union(ViewSchema.UNDECIDED, undecided));
  }

  private void createRows(PublishedTables published, boolean withCatalogue) {
    boolean withAtlas = query == null || !Extent.CATALOGUE.equals(query.onlyRun);
    List<String> all = new ArrayList<>(withAtlas ? published.atlas() : List.of());
    all.addAll(withCatalogue ? published.catalogue() : List.of());
    String stored = "(" + union(ViewSchema.SEMIGROUPS, semigroups) + ") AS stored";
    all.add(select(stored, ViewSchema.SEMIGROUPS.select(this::ofStoredRow)));
    String rows = "SELECT * FROM (" + String.join(" UNION ALL ", all) + ") AS all_rows";
    create("semigroups", missing.fillRows(rows));
    create("failures", missing.fillRows(rows + " WHERE NOT holds"));
    create("counterexamples", "SELECT * FROM semigroups WHERE slack < 0");
    create("sharp", "SELECT * FROM semigroups WHERE slack = 0");
  }

  /** Three columns are derived from the generators, and the others are read. */
  private String ofStoredRow(Field column) {
    return switch (column.name()) {
      case "variety" -> "egx_variety(generators) AS variety";
      case "cone" -> "CAST(egx_cone(generators) AS BOOLEAN) AS cone";
      case "points" -> ViewSchema.parsed(engine, "generators", column) + " AS points";
      default -> column.name();
    };
  }

  private void createDistribution() {
    String key = ViewSchema.KEY.names();
    String counted = ViewSchema.COUNTED.names();
    // A run without the table distribution has no value that passed a limit.
    String selected = counted.replace("unanswered", "coalesce(unanswered, false) AS unanswered");
    String cells = union(ViewSchema.SUMMARY.plus(ViewSchema.COUNTED), distribution);
    String groups = "(" + cells + ") AS cells GROUP BY " + key + ", " + counted + ", run";
    String slack = "degree - codim - reg AS slack";
    create("distribution", missing.fillCells(select(groups, key, slack, selected, SUMS, "run")));
  }

  /** Reads the parts by layout, since shards from two releases may differ in their columns. */
  private void addRows(StoredRun source) throws IOException {
    Map<Layout, List<String>> parts = new LinkedHashMap<>();
    for (Run shard : source.group().runs()) {
      var files = parts.computeIfAbsent(shard.manifest().layout(), key -> new ArrayList<>());
      shard.parts().forEach(part -> files.add(shard.store().locate(part.name())));
    }
    parts.values().removeIf(List::isEmpty);
    parts.forEach((layout, files) -> addRows(source, layout, engine.parquet(files)));
  }

  private void addRows(StoredRun source, Layout layout, String rows) {
    String names = source.subject().naming().sql();
    String run = engine.literal(source.name()) + " AS run";
    Predicate<String> isThere = name -> layout.has(name) || name.equals("orbit_size");
    Predicate<String> isLimits = name -> name.equals("unanswered") && layout.hasUnanswered();
    String stored = ViewSchema.STORED.orNull(engine, isThere.or(isLimits));
    semigroups.add(select(rows, "d, alpha", names, run, stored));
    if (source.group().parameters().decompositions() != null) {
      String lists = String.join(", ", StoredSummands.lists().values());
      String keys = String.join(", ", StoredSummands.lists().keySet());
      String summands =
          engine.isSpark()
              ? "inline(arrays_zip(" + lists + ")) AS (" + keys + ")"
              : lists.replaceAll("summand_(\\w+)", "unnest($0) AS $1");
      String labelled = "(" + select(rows, names, lists) + ") AS stored";
      decompositions.add(select(labelled, "label", summands, run));
      if (missing.hidesLimits(source)) {
        decompositions.add(0, missing.refuseUndecomposed(source, labelled));
      }
    }
  }

  /** Adds to the views summary, distribution and undecided. */
  private void addSmallTables(RunGroup group) throws IOException {
    List<String> summaries = new ArrayList<>();
    String run = engine.literal(group.name()) + " AS run";
    for (Run shard : group.runs()) {
      Layout layout = shard.manifest().layout();
      String counts = table(shard, Run.SUMMARY);
      summaries.add("SELECT *, " + run + " FROM " + counts);
      // A run without the table distribution counts by its summary, and has nulls for the rest.
      List<String> own = layout.distribution();
      String cells = own == null ? counts : table(shard, Run.DISTRIBUTION) + " WHERE NOT excluded";
      Predicate<String> isThere =
          name -> own != null && (name.equals("unanswered") || own.contains(name));
      String counted = ViewSchema.COUNTED.orNull(engine, isThere);
      distribution.add(select(cells, ViewSchema.COUNTS.names(), run, counted));
      if (shard.totals().undecidedClasses() > 0) {
        String captions = ViewSchema.CAPTION.orNull(engine, layout::has);
        String rows = table(shard, Run.UNDECIDED);
        undecided.add(select(rows, ViewSchema.REASONS.names(), run, captions));
      }
    }
    String all = String.join(" UNION ALL ", summaries);
    String key = ViewSchema.KEY.names();
    String sums = select("(" + all + ") GROUP BY " + key + ", run", key, SUMS, "run");
    summary.add(summaries.size() == 1 ? all : sums);
  }

  /** A complete run has a file for each small table. Until then its commits hold the rows. */
  private String table(Run shard, String name) throws IOException {
    Layout layout = shard.manifest().layout();
    if (shard.manifest().complete()) {
      return engine.parquet(List.of(shard.store().locate(shard.requireIntact(name))));
    } else if (name.equals(Run.SUMMARY)) {
      return constants(ParquetTable.SUMMARY, shard.summary(), row -> row.cells());
    } else if (name.equals(Run.DISTRIBUTION)) {
      return constants(ParquetTable.distribution(layout), shard.distribution(), row -> row.cells());
    }
    boolean named = layout.has(Layout.NAME);
    return constants(ParquetTable.undecided(layout), shard.undecided(), row -> row.cells(named));
  }

  private <T> String constants(
      ParquetTable<T> table, List<T> rows, Function<T, List<@Nullable Object>> cells) {
    ViewSchema columns = new ViewSchema(table.columns());
    return "(" + columns.values(engine, rows.stream().map(cells).toList()) + ") AS commits";
  }

  /** The views that need only the manifests. */
  private void createTotals(List<RunSummary> sources) throws IOException {
    List<List<@Nullable Object>> families = new ArrayList<>();
    List<List<@Nullable Object>> polytopes = new ArrayList<>();
    for (RunSummary source : sources) {
      families.add(family(source));
      Object dim = source.subject().description().d();
      JsonNode listed = source.totals().counters().get(PolytopeLedger.KEY);
      for (PolytopeCount count : FamilyCounters.rows(listed, PolytopeCount.class)) {
        String varieties = count.varieties().toString();
        polytopes.add(
            Arrays.asList(dim, count.volume(), count.polytopes(), varieties, source.name()));
      }
    }
    create("families", ViewSchema.FAMILIES.values(engine, families));
    create("polytopes", ViewSchema.POLYTOPES.values(engine, polytopes));
  }

  private static List<@Nullable Object> family(RunSummary source) throws IOException {
    Parameters parameters = source.subject().parameters();
    Totals totals = source.totals();
    boolean pruned = parameters.pruned();
    return Arrays.asList(
        source.name(),
        source.subject().description().d(),
        source.subject().description().alpha(),
        totals.classes(),
        totals.sets(),
        pruned ? null : totals.highestReg(),
        parameters.counts(0) ? totals.sharp() : null,
        totals.counterexamples(),
        totals.undecidedClasses(),
        source.hasStoredRows() ? totals.rows() : null,
        source.gaps().isEmpty(),
        parameters.characteristic(),
        source.text().describeFields(),
        source.subject().title(),
        pruned,
        totals.pruningOrNone().settledSets().toString(),
        pruned ? totals.pruningOrNone().computedSets() : totals.allSets(),
        totals.unanswered(),
        parameters.where(),
        source.text().excludedClasses(),
        parameters.conjecture(),
        parameters.conjecture() == null ? null : totals.outcomesOrNone().failures(),
        source.subject().settings().method().key(),
        source.describeStoredRows(),
        covered(source),
        source.conjectureUndecided());
  }

  /** The number of classes that a whole job covers; null if it is too long for a decimal. */
  private static @Nullable String covered(RunSummary source) throws IOException {
    VerdictText words = source.text();
    BigInteger passedOver = BigInteger.valueOf(words.passedOver());
    String digits = words.expectedCounts().expected().classes().add(passedOver).toString();
    return source.gaps().isEmpty() && digits.length() <= 38 ? digits : null;
  }

  private static String select(String from, String... columns) {
    return "SELECT " + String.join(", ", columns) + " FROM " + from;
  }

  private String union(ViewSchema columns, List<String> selects) {
    return selects.isEmpty()
        ? columns.values(engine, List.of())
        : String.join(" UNION ALL ", selects);
  }

  private void create(String name, String body) {
    if (name.equals("semigroups") || needs(name)) {
      engine.define("CREATE TEMPORARY VIEW " + name + " AS " + body);
    }
  }
}
