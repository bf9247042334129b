package egx.driver.query;

import egx.compute.bulk.Invariant;
import egx.driver.run.StoredSummands;
import egx.driver.run.Study;
import egx.driver.run.Wording;
import egx.results.Parameters;
import egx.results.PolytopeCount;
import egx.results.Run;
import egx.results.RunGroup;
import egx.results.Totals;
import egx.results.store.Checksum;
import egx.results.table.DistributionRow;
import egx.results.table.Layout;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Defines the tables and views that queries see, over any number of runs. */
public final class Views {
  /** The views that read the parts. */
  static final Set<String> OF_ROWS =
      Set.of("semigroups", "sharp", "counterexamples", "failures", "decompositions");

  private static final Columns NAMES =
      Columns.of("d int32, alpha int64, label string, generators string");
  private static final Columns RUN = Columns.of("run string");

  /** The order of the columns is released, so newer invariants come after run, variety and cone. */
  private static final Columns FIRST =
      Columns.of("orbit_size int32")
          .plus(Columns.of(column -> column.compareTo(Invariant.SEMINORMAL) <= 0));

  private static final Columns LATER =
      Columns.of(
              column -> column.compareTo(Invariant.SEMINORMAL) > 0 && !column.key().equals("cone"))
          .plus(Columns.of("holds boolean, unanswered string"));

  /** Those by which the table distribution may count. */
  private static final Columns COUNTED =
      Columns.of(column -> column.compareTo(Invariant.SLACK) > 0 && !column.isList())
          .plus(Columns.of("holds boolean, unanswered boolean"));

  private static final Columns DECOMPOSITIONS =
      Columns.of(
          "label string, shift list<int64>, ideal list<list<int64>>, elements list<list<int64>>,"
              + " reg int64, run string");

  private static final Columns SUMMARY =
      Columns.of(
          "d int32, alpha int64, dim int32, degree int64, codim int32, reg int64, classes int64,"
              + " sets int64, run string");
  private static final Columns UNDECIDED =
      Columns.of("label string, generators string, orbit_size int32, reason string, run string");
  private static final Columns POLYTOPES =
      Columns.of("dim int32, degree int64, polytopes int64, varieties string, run string");
  private static final Columns FAMILIES =
      Columns.of(
          "run string, d int32, alpha int64, classes int64, sets int64, highest_reg int64, sharp"
              + " int64, counterexamples int64, undecided int64, stored_rows int64, complete"
              + " boolean, characteristic int32, field string, scope string, pruned boolean,"
              + " settled_sets string, computed_sets int64, unanswered int64, condition string,"
              + " excluded int64, conjecture string, failures int64, method string");

  private static final int HELP_WIDTH = 100;

  private final Engine engine;
  private final List<String> semigroups = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();
  private final List<String> distribution = new ArrayList<>();
  private final List<String> decompositions = new ArrayList<>();
  private final List<String> undecided = new ArrayList<>();
  private final List<List<@Nullable Object>> polytopes = new ArrayList<>();
  private final List<List<@Nullable Object>> families = new ArrayList<>();

  private Views(Engine engine) {
    this.engine = engine;
  }

  public static void define(Engine engine, List<Study> studies) throws IOException {
    Views views = new Views(engine);
    for (Study study : studies) {
      views.addRows(study);
      views.addSmallTables(study.group());
      views.addDistribution(study.group());
      views.addTotals(study);
    }
    Columns before = NAMES.plus(FIRST).plus(RUN);
    views.create(
        "semigroups",
        "SELECT "
            + before.names()
            + ", "
            + VarietyColumns.SQL
            + ", "
            + LATER
                .names()
                .replace("betti", engine.structs("betti", "i", "degree", "rank") + " AS betti")
            + ", "
            + engine.lists("generators")
            + " AS points FROM ("
            + views.union(before.plus(LATER), views.semigroups)
            + ") AS stored");
    views.create("summary", views.union(SUMMARY, views.summary));
    String cells = "d, alpha, dim, degree, codim, reg, degree - codim - reg, " + COUNTED.names();
    views.create(
        "distribution",
        "SELECT "
            + cells.replace("- reg", "- reg AS slack")
            + ", CAST(sum(classes) AS BIGINT) AS classes, CAST(sum(sets) AS BIGINT) AS sets, run"
            + " FROM ("
            + views.union(SUMMARY.plus(COUNTED), views.distribution)
            + ") AS cells GROUP BY "
            + cells
            + ", run");
    views.create("decompositions", views.union(DECOMPOSITIONS, views.decompositions));
    views.create("failures", "SELECT * FROM semigroups WHERE NOT holds");
    views.create("undecided", views.union(UNDECIDED, views.undecided));
    views.create("families", FAMILIES.values(engine, views.families));
    views.create("polytopes", POLYTOPES.values(engine, views.polytopes));
    views.create("counterexamples", "SELECT * FROM semigroups WHERE slack < 0");
    views.create("sharp", "SELECT * FROM semigroups WHERE slack = 0");
  }

  /** A line for each view, with its columns. */
  static String help() {
    return String.join(
        "\n",
        help(
            "semigroups",
            NAMES.plus(FIRST).plus(RUN).names() + ", variety, cone, " + LATER.names() + ", points"),
        "  sharp, counterexamples  the rows of semigroups with slack = 0, and with slack < 0",
        "  failures    those for which the run's conjecture is false",
        help("summary", SUMMARY.names()),
        "  distribution  summary, also by slack, simplicial, normal, holds and each scalar in"
            + " --columns",
        help("decompositions", DECOMPOSITIONS.names()),
        help("undecided", UNDECIDED.names()),
        help("polytopes", POLYTOPES.names()),
        help("families", FAMILIES.names()));
  }

  private static String help(String view, String columns) {
    String wrapped = columns.replaceAll("(.{1," + HELP_WIDTH + "})(?: |$)", "$1\n").strip();
    return String.format(
        Locale.ROOT, "  %-11s %s", view, wrapped.replace("\n", "\n" + " ".repeat(14)));
  }

  private String run(RunGroup group) {
    return engine.literal(group.name()) + " AS run";
  }

  /** Shards of different format versions differ in their columns. */
  private void addRows(Study study) throws IOException {
    Map<Layout, List<String>> parts = new LinkedHashMap<>();
    for (Run shard : study.group().runs()) {
      for (Checksum part : shard.parts()) {
        parts
            .computeIfAbsent(shard.manifest().layout(), layout -> new ArrayList<>())
            .add(shard.store().locate(part.name()));
      }
    }
    parts.forEach(
        (layout, files) -> {
          Predicate<String> isThere =
              name ->
                  name.equals("orbit_size")
                      || (name.equals("unanswered") && layout.hasUnanswered())
                      || layout.has(name);
          String rows = engine.parquet(files, true);
          String names = study.subject().naming().sql();
          if (study.group().parameters().decompositions() != null) {
            decompositions.add(
                "SELECT label, "
                    + engine.unnested(StoredSummands.lists())
                    + ", "
                    + run(study.group())
                    + " FROM (SELECT "
                    + names
                    + ", "
                    + String.join(", ", StoredSummands.lists().values())
                    + " FROM "
                    + rows
                    + ") AS stored");
          }
          semigroups.add(
              "SELECT d, alpha, "
                  + String.join(
                      ", ",
                      names,
                      FIRST.orNull(engine, isThere),
                      run(study.group()),
                      LATER.orNull(engine, isThere))
                  + " FROM "
                  + rows);
        });
  }

  /** Until a run is complete, its commits hold these rows. */
  private void addSmallTables(RunGroup group) throws IOException {
    List<String> summaries = new ArrayList<>();
    List<String> lists = new ArrayList<>();
    String name = group.name();
    for (Run shard : group.runs()) {
      if (shard.manifest().complete()) {
        summaries.add(
            "SELECT *, "
                + run(group)
                + " FROM "
                + engine.parquet(List.of(shard.store().locate(shard.checked(Run.SUMMARY))), false));
        if (shard.totals().undecidedClasses() > 0) {
          lists.add(shard.store().locate(shard.checked(Run.UNDECIDED)));
        }
      } else {
        summaries.add(
            SUMMARY.values(engine, shard.summary().stream().map(row -> cells(row, name)).toList()));
        undecided.add(
            UNDECIDED.values(
                engine,
                shard.undecided().stream()
                    .map(
                        row ->
                            row(row.label(), row.generators(), row.orbitSize(), row.reason(), name))
                    .toList()));
      }
    }
    String keys = "d, alpha, dim, degree, codim, reg";
    summary.add(
        summaries.size() == 1
            ? summaries.get(0)
            : "SELECT "
                + keys
                + ", CAST(sum(classes) AS BIGINT) AS classes, CAST(sum(sets) AS BIGINT) AS sets,"
                + " run FROM ("
                + String.join(" UNION ALL ", summaries)
                + ") GROUP BY "
                + keys
                + ", run");
    if (!lists.isEmpty()) {
      undecided.add("SELECT *, " + run(group) + " FROM " + engine.parquet(lists, false));
    }
  }

  /** A run without the table counts by its summary, and has nulls in the other columns. */
  private void addDistribution(RunGroup group) throws IOException {
    for (Run shard : group.runs()) {
      Layout layout = shard.manifest().layout();
      Columns own =
          Columns.of("unanswered boolean")
              .plus(
                  new Columns(
                      layout.counted().stream()
                          .map(field -> new Columns.Column(field.name(), field.type()))
                          .toList()));
      String source;
      if (!shard.manifest().complete()) {
        source =
            "("
                + SUMMARY
                    .plus(own)
                    .values(
                        engine,
                        shard.distribution().stream()
                            .filter(row -> !row.cell().excluded())
                            .map(Views::cells)
                            .toList())
                + ") AS commits";
      } else if (layout.distribution() == null) {
        source = engine.parquet(List.of(shard.store().locate(shard.checked(Run.SUMMARY))), false);
      } else {
        source =
            engine.parquet(List.of(shard.store().locate(shard.checked(Run.DISTRIBUTION))), false)
                + " WHERE NOT excluded";
      }
      distribution.add(
          "SELECT d, alpha, dim, degree, codim, reg, classes, sets, "
              + run(group)
              + ", "
              + COUNTED.orNull(engine, name -> layout.distribution() != null && own.has(name))
              + " FROM "
              + source);
    }
  }

  private static List<@Nullable Object> cells(DistributionRow row) {
    List<@Nullable Object> cells = new ArrayList<>(cells(row.coarse(), ""));
    cells.add(row.cell().unanswered());
    cells.addAll(row.cell().values());
    return cells;
  }

  private void addTotals(Study study) throws IOException {
    RunGroup group = study.group();
    Parameters parameters = group.parameters();
    Wording wording = study.subject().wording();
    Totals totals = group.totals();
    boolean pruned = parameters.pruned();
    families.add(
        row(
            group.name(),
            wording.d(),
            wording.alpha(),
            totals.classes(),
            totals.sets(),
            pruned ? null : totals.highestReg(),
            parameters.counts(0) ? totals.sharp() : null,
            totals.counterexamples(),
            totals.undecidedClasses(),
            totals.rows(),
            study.gaps().isEmpty(),
            parameters.characteristic(),
            study.coverage().fields(),
            study.subject().title(),
            pruned,
            totals.covered().settledSets().toString(),
            pruned ? totals.covered().computedSets() : totals.allSets(),
            totals.unanswered(),
            parameters.where(),
            totals.found().excludedClasses(),
            parameters.conjecture(),
            parameters.conjecture() == null ? null : totals.found().failures(),
            study.subject().settings().method().key()));
    for (PolytopeCount count : totals.listed()) {
      polytopes.add(
          row(
              wording.d(),
              count.volume(),
              count.polytopes(),
              count.varieties().toString(),
              group.name()));
    }
  }

  private static List<@Nullable Object> cells(SummaryRow row, String run) {
    SummaryKey key = row.key();
    return row(
        key.d(),
        key.alpha(),
        key.dim(),
        key.degree(),
        key.codim(),
        key.reg(),
        row.classes(),
        row.sets(),
        run);
  }

  private static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }

  private String union(Columns columns, List<String> selects) {
    return selects.isEmpty()
        ? columns.values(engine, List.of())
        : String.join(" UNION ALL ", selects);
  }

  private void create(String name, String body) {
    engine.define("CREATE TEMPORARY VIEW " + name + " AS " + body);
  }
}
