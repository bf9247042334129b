package egx.driver.query;

import com.fasterxml.jackson.databind.JsonNode;
import egx.driver.job.FamilyDescription;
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
import egx.results.store.Checksum;
import egx.results.table.DistributionRow;
import egx.results.table.Field;
import egx.results.table.Layout;
import egx.results.table.ParquetTable;
import egx.results.table.SummaryRow;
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
  private final List<List<@Nullable Object>> polytopes = new ArrayList<>();
  private final List<List<@Nullable Object>> families = new ArrayList<>();

  private Views(SqlEngine engine, MissingColumns missing, @Nullable Mentions query) {
    this.query = query;
    this.engine = engine;
    this.missing = missing;
  }

  /**
   * Defines the views for one query of a user, which gets the columns that it names even where a
   * run does not store them. With null, the views give what is stored, and nulls for the rest.
   */
  public static void define(SqlEngine engine, QuerySources sources, @Nullable String sql)
      throws IOException {
    Mentions query = sql == null ? null : engine.mentions(sql);
    new Views(engine, new MissingColumns(engine, sources.all(), query), query).define(sources);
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
    if (needs("semigroups", "sharp", "counterexamples", "failures")) {
      createRows(published, sources.showsCatalogue(query));
    }
    if (needs("families", "polytopes")) {
      for (RunSummary source : sources.all()) {
        addTotals(source);
      }
      create("families", ViewSchema.FAMILIES.values(engine, families));
      create("polytopes", ViewSchema.POLYTOPES.values(engine, polytopes));
    }
    if (needs("distribution")) {
      createDistribution();
    }
    create("summary", union(ViewSchema.SUMMARY, summary));
    create("decompositions", union(ViewSchema.DECOMPOSITIONS, decompositions));
    create("undecided", union(ViewSchema.UNDECIDED, undecided));
  }

  /** The stored and the published rows, with the columns that are computed where a query asks. */
  private void createRows(PublishedTables published, boolean withCatalogue) {
    ViewColumns later = ViewSchema.LATER.plus(ViewSchema.CAPTION);
    ViewColumns stored = ViewSchema.NAMES.plus(ViewSchema.FIRST).plus(ViewSchema.RUN);
    ViewColumns columns = ViewSchema.EARLY.plus(later);
    boolean withAtlas = query == null || !Extent.CATALOGUE.equals(query.onlyRun);
    List<String> all = new ArrayList<>(withAtlas ? published.atlas(columns) : List.of());
    all.addAll(withCatalogue ? published.catalogue(columns) : List.of());
    String selected = String.join(", ", stored.names(), VarietyColumns.SQL, later.names());
    all.add(
        "SELECT " + selected + " FROM (" + union(stored.plus(later), semigroups) + ") AS stored");
    String rows = "(" + String.join(" UNION ALL ", all) + ") AS all_rows";
    create("semigroups", selectRows(missing.fillRows(columns, rows)));
    String failed = "(SELECT * FROM " + rows + " WHERE NOT holds) AS failed";
    create("failures", selectRows(missing.fillRows(columns, failed)));
    create("counterexamples", "SELECT * FROM semigroups WHERE slack < 0");
    create("sharp", "SELECT * FROM semigroups WHERE slack = 0");
  }

  /** Adds the column points, and makes structs of the Betti numbers. */
  private String selectRows(MissingColumns.Filled rows) {
    ViewColumns shown =
        ViewSchema.SEMIGROUPS.filter(
            field -> field.name().equals("points") || rows.columns().has(field.name()));
    return "SELECT " + shown.select(this::expression) + " FROM " + rows.from();
  }

  private String expression(Field column) {
    return switch (column.name()) {
      case "betti" -> engine.bettiStructs() + " AS betti";
      case "points" -> ViewColumns.parsed(engine, "generators", column) + " AS points";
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
    String sums =
        "SELECT %s, degree - codim - reg AS slack, %s, %s, run FROM %s"
            .formatted(key, selected, SUMS, groups);
    MissingColumns.Filled filled =
        missing.fillCells(ViewSchema.DISTRIBUTION, "(" + sums + ") AS counted");
    create("distribution", "SELECT " + filled.columns().names() + " FROM " + filled.from());
  }

  private String runColumn(RunGroup group) {
    return engine.literal(group.name()) + " AS run";
  }

  /**
   * Reads the parts by layout, since shards from different releases may differ in their columns.
   */
  private void addRows(StoredRun source) throws IOException {
    Map<Layout, List<String>> parts = new LinkedHashMap<>();
    for (Run shard : source.group().runs()) {
      for (Checksum part : shard.parts()) {
        parts
            .computeIfAbsent(shard.manifest().layout(), layout -> new ArrayList<>())
            .add(shard.store().locate(part.name()));
      }
    }
    parts.forEach((layout, files) -> addRows(source, layout, engine.parquet(files, true)));
  }

  private void addRows(StoredRun source, Layout layout, String rows) {
    Predicate<String> isThere =
        name ->
            name.equals("unanswered")
                ? layout.hasUnanswered()
                : name.equals("orbit_size") || layout.has(name);
    String names = source.subject().naming().sql();
    String run = runColumn(source.group());
    String first = ViewSchema.FIRST.orNull(engine, isThere);
    String later = ViewSchema.LATER.plus(ViewSchema.CAPTION).orNull(engine, isThere);
    semigroups.add(
        "SELECT d, alpha, %s, %s, %s, %s FROM %s".formatted(names, first, run, later, rows));
    if (source.group().parameters().decompositions() != null) {
      Map<String, String> lists = StoredSummands.lists();
      decompositions.add(
          "SELECT label, %s, %s FROM (SELECT %s, %s FROM %s) AS stored"
              .formatted(
                  engine.unnested(lists), run, names, String.join(", ", lists.values()), rows));
      if (missing.hidesLimits(source)) {
        String lacking = "(SELECT " + names + " FROM " + rows + " WHERE summand_reg IS NULL)";
        decompositions.add(0, missing.refuseUndecomposed(source, lacking + " AS lacking"));
      }
    }
  }

  /** A complete run has a file for each small table. Until then its commits hold the rows. */
  private void addSmallTables(RunGroup group) throws IOException {
    List<String> summaries = new ArrayList<>();
    String run = runColumn(group);
    for (Run shard : group.runs()) {
      String counts =
          shard.manifest().complete()
              ? file(shard, Run.SUMMARY)
              : constants(ParquetTable.SUMMARY, shard.summary(), SummaryRow::cells);
      summaries.add("SELECT *, " + run + " FROM " + counts);
      addDistribution(shard, run, counts);
      if (shard.totals().undecidedClasses() > 0) {
        addUndecided(shard, run);
      }
    }
    String all = String.join(" UNION ALL ", summaries);
    String key = ViewSchema.KEY.names();
    summary.add(
        summaries.size() == 1
            ? all
            : "SELECT %s, %s, run FROM (%s) GROUP BY %s, run".formatted(key, SUMS, all, key));
  }

  private void addUndecided(Run shard, String run) throws IOException {
    Layout layout = shard.manifest().layout();
    boolean named = layout.has(Layout.NAME);
    String rows =
        shard.manifest().complete()
            ? file(shard, Run.UNDECIDED)
            : constants(ParquetTable.undecided(layout), shard.undecided(), row -> row.cells(named));
    String captions = ViewSchema.CAPTION.orNull(engine, layout::has);
    undecided.add(
        "SELECT %s, %s, %s FROM %s".formatted(ViewSchema.REASONS.names(), run, captions, rows));
  }

  /** A run without the table counts by its summary, and has nulls in the other columns. */
  private void addDistribution(Run shard, String run, String counts) throws IOException {
    Layout layout = shard.manifest().layout();
    List<String> own = layout.distribution();
    String cells = counts;
    if (own != null) {
      cells =
          shard.manifest().complete()
              ? file(shard, Run.DISTRIBUTION)
              : constants(
                  ParquetTable.distribution(layout), shard.distribution(), DistributionRow::cells);
      cells += " WHERE NOT excluded";
    }
    Predicate<String> isThere =
        name -> own != null && (name.equals("unanswered") || own.contains(name));
    String counted = ViewSchema.COUNTED.orNull(engine, isThere);
    distribution.add(
        "SELECT %s, %s, %s FROM %s".formatted(ViewSchema.COUNTS.names(), run, counted, cells));
  }

  private String file(Run shard, String name) throws IOException {
    return engine.parquet(List.of(shard.store().locate(shard.requireIntact(name))), false);
  }

  private <T> String constants(
      ParquetTable<T> table, List<T> rows, Function<T, List<@Nullable Object>> cells) {
    ViewColumns columns = new ViewColumns(table.columns());
    return "(" + columns.values(engine, rows.stream().map(cells).toList()) + ") AS commits";
  }

  private void addTotals(RunSummary source) throws IOException {
    Parameters parameters = source.subject().parameters();
    FamilyDescription wording = source.subject().description();
    Totals totals = source.totals();
    boolean pruned = parameters.pruned();
    families.add(
        row(
            source.name(),
            wording.d(),
            wording.alpha(),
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
            source.conjectureUndecided()));
    JsonNode listed = totals.counters().get(PolytopeLedger.KEY);
    for (PolytopeCount count : FamilyCounters.rows(listed, PolytopeCount.class)) {
      String varieties = count.varieties().toString();
      polytopes.add(row(wording.d(), count.volume(), count.polytopes(), varieties, source.name()));
    }
  }

  /** The number of classes that a whole job covers; null if it is too long for a decimal. */
  private static @Nullable String covered(RunSummary source) throws IOException {
    VerdictText words = source.text();
    BigInteger passedOver = BigInteger.valueOf(words.passedOver());
    String digits = words.expectedCounts().expected().classes().add(passedOver).toString();
    return source.gaps().isEmpty() && digits.length() <= 38 ? digits : null;
  }

  private static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  private String union(ViewColumns columns, List<String> selects) {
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
