package egx.driver.query;

import egx.compute.bulk.Invariant;
import egx.driver.run.Study;
import egx.driver.run.Wording;
import egx.results.Parameters;
import egx.results.PolytopeCount;
import egx.results.Run;
import egx.results.RunGroup;
import egx.results.Totals;
import egx.results.store.Checksum;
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
  static final Set<String> OF_ROWS = Set.of("semigroups", "sharp", "counterexamples");

  private static final Columns NAMES =
      Columns.of("d int32, alpha int64, label string, generators string");
  private static final Columns RUN = Columns.of("run string");

  /** The order of the columns is released, so newer invariants come after run, variety and cone. */
  private static final Columns FIRST =
      Columns.of("orbit_size int32")
          .plus(Columns.of(column -> column.compareTo(Invariant.SEMINORMAL) <= 0));

  private static final Columns LATER =
      Columns.of(column -> column.compareTo(Invariant.SEMINORMAL) > 0)
          .plus(Columns.of("unanswered string"));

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
              + " settled_sets string, computed_sets int64, unanswered int64");

  private static final int HELP_WIDTH = 100;

  private final Engine engine;
  private final List<String> semigroups = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();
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
            + LATER.names()
            + " FROM ("
            + views.union(before.plus(LATER), views.semigroups)
            + ") AS stored");
    views.create("summary", views.union(SUMMARY, views.summary));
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
            NAMES.plus(FIRST).plus(RUN).names() + ", variety, cone, " + LATER.names()),
        "  sharp, counterexamples  the rows of semigroups with slack = 0, and with slack < 0",
        help("summary", SUMMARY.names()),
        help("undecided", UNDECIDED.names()),
        help("polytopes", POLYTOPES.names()),
        help("families", FAMILIES.names()));
  }

  private static String help(String view, String columns) {
    String wrapped = columns.replaceAll("(.{1," + HELP_WIDTH + "})(?: |$)", "$1\n").strip();
    return String.format(
        Locale.ROOT, "  %-12s%s", view, wrapped.replace("\n", "\n" + " ".repeat(14)));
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
                      || layout.invariants().stream().anyMatch(field -> field.name().equals(name));
          semigroups.add(
              "SELECT d, alpha, "
                  + String.join(
                      ", ",
                      study.subject().naming().sql(),
                      FIRST.orNull(engine, isThere),
                      run(study.group()),
                      LATER.orNull(engine, isThere))
                  + " FROM "
                  + engine.parquet(files, true));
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
            totals.unanswered()));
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
