package egx.driver.query;

import egx.driver.io.Console;
import egx.driver.io.UsageException;
import egx.driver.run.Scope;
import egx.results.Parameters;
import egx.results.PolytopeCount;
import egx.results.Run;
import egx.results.RunGroup;
import egx.results.Totals;
import egx.results.store.Store;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Defines the tables and views that queries see, over any number of runs. */
public final class Views {
  /** The views that read the parts. */
  static final Set<String> OF_ROWS = Set.of("semigroups", "sharp", "counterexamples");

  private static final String INVARIANTS =
      "orbit_size INT, dim INT, codim INT, degree BIGINT, reg BIGINT, slack BIGINT, simplicial"
          + " BOOLEAN, rays INT, summands BIGINT, normal BOOLEAN";
  private static final String PROPERTIES =
      "module_generators BIGINT, depth INT, cohen_macaulay BOOLEAN, gorenstein BOOLEAN, buchsbaum"
          + " BOOLEAN, seminormal BOOLEAN";
  private static final String SEMIGROUPS =
      "d INT, alpha BIGINT, label STRING, generators STRING, "
          + INVARIANTS
          + ", "
          + PROPERTIES
          + ", run STRING";
  private static final String SUMMARY =
      "d INT, alpha BIGINT, dim INT, degree BIGINT, codim INT, reg BIGINT, classes BIGINT, sets"
          + " BIGINT, run STRING";
  private static final String UNDECIDED =
      "label STRING, generators STRING, orbit_size INT, reason STRING, run STRING";
  private static final String FAMILIES =
      "run STRING, d INT, alpha BIGINT, classes BIGINT, sets BIGINT, highest_reg BIGINT, sharp"
          + " BIGINT, counterexamples BIGINT, undecided BIGINT, stored_rows BIGINT, complete"
          + " BOOLEAN, characteristic INT, field STRING, scope STRING, pruned BOOLEAN, settled_sets"
          + " STRING, computed_sets BIGINT";

  private static final String POLYTOPES =
      "dim INT, degree BIGINT, polytopes BIGINT, varieties STRING, run STRING";

  private final Engine engine;
  private final List<List<@Nullable Object>> polytopes = new ArrayList<>();
  private final List<String> semigroups = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();
  private final List<String> undecided = new ArrayList<>();
  private final List<List<@Nullable Object>> families = new ArrayList<>();

  private Views(Engine engine) {
    this.engine = engine;
  }

  /** Refuses runs that would count a class twice, and warns of those that are incomplete. */
  public static List<RunGroup> open(List<Store> folders, Console console) throws IOException {
    List<RunGroup> groups = RunGroup.find(folders);
    Map<List<Integer>, String> families = new HashMap<>();
    for (RunGroup group : groups) {
      if (!group.overlaps().isEmpty()) {
        throw new UsageException(
            String.join("; ", group.overlaps())
                + ", so classes would be counted twice; move one away");
      }
      for (Run run : group.runs()) {
        if (!run.totals().equals(Totals.sum(run.units()))) {
          throw new IOException(
              run.store().locate(Run.MANIFEST)
                  + " was altered: its totals are not those of its units");
        }
      }
      group.gaps().forEach(gap -> console.note("warning: the results are incomplete: " + gap));
      if (group.parameters().pruned()) {
        console.note(
            group.name()
                + " is pruned: semigroups and summary hold only the classes with slack at most "
                + group.parameters().slackLimit());
      }
      Parameters.Sweep sweep = group.parameters().sweep();
      Parameters.ByDegree byDegree = group.parameters().byDegree();
      String other =
          sweep != null
              ? families.putIfAbsent(List.of(sweep.d(), sweep.alpha()), group.name())
              : byDegree != null
                  ? families.putIfAbsent(List.of(byDegree.dim()), group.name())
                  : null;
      if (other != null) {
        console.note(
            "warning: "
                + other
                + " and "
                + group.name()
                + " sweep the same "
                + (sweep != null ? "d and alpha" : "dim")
                + "; tell them apart by the column run");
      }
    }
    return groups;
  }

  /** Says which runs count more classes than they store, so that nobody counts rows instead. */
  public static void noteUnstoredRows(List<RunGroup> groups, Console console) {
    for (RunGroup group : groups) {
      if (group.totals().rows() < group.totals().classes()) {
        console.note(
            group.name()
                + " stores only the rows with slack at most "
                + group.parameters().maxSlack()
                + "; summary counts all");
      }
    }
  }

  public static void define(Engine engine, List<RunGroup> groups) throws IOException {
    Views views = new Views(engine);
    for (RunGroup group : groups) {
      views.add(group);
    }
    views.create(
        "semigroups",
        "SELECT *, "
            + VarietyColumns.SQL
            + " FROM ("
            + views.union(SEMIGROUPS, views.semigroups)
            + ") AS stored");
    views.create("summary", views.union(SUMMARY, views.summary));
    views.create("undecided", views.union(UNDECIDED, views.undecided));
    views.create("families", views.values(FAMILIES, views.families));
    views.create("polytopes", views.values(POLYTOPES, views.polytopes));
    engine.define(
        "CREATE TEMPORARY VIEW counterexamples AS SELECT * FROM semigroups WHERE slack < 0");
    engine.define("CREATE TEMPORARY VIEW sharp AS SELECT * FROM semigroups WHERE slack = 0");
  }

  /** A line for each view, with its columns. */
  static String help() {
    return String.join(
        "\n",
        "  semigroups  "
            + names(SEMIGROUPS).replace("rays, ", "rays,\n              ")
            + ", variety, cone",
        "  sharp, counterexamples  the rows of semigroups with slack = 0, and with slack < 0",
        "  summary     " + names(SUMMARY),
        "  undecided   " + names(UNDECIDED),
        "  polytopes   " + names(POLYTOPES),
        "  families    " + names(FAMILIES).replace("undecided, ", "undecided,\n              "));
  }

  private void add(RunGroup group) throws IOException {
    List<String> parts = new ArrayList<>();
    List<String> summaries = new ArrayList<>();
    List<String> lists = new ArrayList<>();
    String run = engine.literal(group.name()) + " AS run";
    for (Run shard : group.runs()) {
      shard.parts().forEach(part -> parts.add(shard.store().locate(part.name())));
      if (shard.manifest().complete()) {
        summaries.add(
            "SELECT *, "
                + run
                + " FROM "
                + engine.parquet(List.of(shard.store().locate(shard.checked(Run.SUMMARY))), false));
        if (shard.totals().undecidedClasses() > 0) {
          lists.add(shard.store().locate(shard.checked(Run.UNDECIDED)));
        }
      } else {
        summaries.add(
            values(
                SUMMARY, shard.summary().stream().map(row -> cells(row, group.name())).toList()));
        undecided.add(
            values(
                UNDECIDED,
                shard.undecided().stream()
                    .map(
                        row ->
                            row(
                                row.label(),
                                row.generators(),
                                row.orbitSize(),
                                row.reason(),
                                group.name()))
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
      undecided.add("SELECT *, " + run + " FROM " + engine.parquet(lists, false));
    }
    if (!parts.isEmpty()) {
      Parameters.Sweep sweep = group.parameters().sweep();
      semigroups.add(
          "SELECT d, alpha, "
              + (sweep == null ? "label, generators" : MaskSql.labelAndGenerators(sweep))
              + ", "
              + names(INVARIANTS)
              + ", "
              + (group.parameters().properties() ? names(PROPERTIES) : nulls(PROPERTIES))
              + ", "
              + run
              + " FROM "
              + engine.parquet(parts, true));
    }
    families.add(family(group));
    Parameters.ByDegree byDegree = group.parameters().byDegree();
    if (byDegree != null) {
      for (PolytopeCount count : group.totals().listed()) {
        String varieties = count.varieties().toString();
        polytopes.add(
            row(byDegree.dim(), count.volume(), count.polytopes(), varieties, group.name()));
      }
    }
  }

  private static List<@Nullable Object> family(RunGroup group) {
    Parameters parameters = group.parameters();
    Parameters.Sweep sweep = parameters.sweep();
    Parameters.Sample sample = parameters.sample();
    Parameters.ByDegree byDegree = parameters.byDegree();
    List<@Nullable Object> shape =
        sweep != null
            ? row(sweep.d(), sweep.alpha())
            : sample != null
                ? row(sample.d(), sample.alpha())
                : row(byDegree == null ? null : byDegree.dim(), null);
    Totals totals = group.totals();
    boolean pruned = parameters.pruned();
    return row(
        group.name(),
        shape.get(0),
        shape.get(1),
        totals.classes(),
        totals.sets(),
        pruned ? null : totals.highestReg(),
        parameters.counts(0) ? totals.sharp() : null,
        totals.counterexamples(),
        totals.undecidedClasses(),
        totals.rows(),
        group.gaps().isEmpty(),
        parameters.characteristic(),
        Scope.fields(parameters, totals),
        Scope.title(parameters),
        pruned,
        totals.covered().settledSets().toString(),
        pruned ? totals.covered().computedSets() : totals.allSets());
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

  private String union(String columns, List<String> selects) {
    return selects.isEmpty() ? values(columns, List.of()) : String.join(" UNION ALL ", selects);
  }

  private void create(String name, String body) {
    engine.define("CREATE TEMPORARY VIEW " + name + " AS " + body);
  }

  /** A query with these typed columns and constant rows. */
  private String values(String columns, List<List<@Nullable Object>> rows) {
    if (rows.isEmpty()) {
      return "SELECT " + nulls(columns) + " WHERE false";
    }
    StringJoiner tuples = new StringJoiner(", ");
    for (List<@Nullable Object> row : rows) {
      StringJoiner tuple = new StringJoiner(", ", "(", ")");
      row.forEach(
          cell ->
              tuple.add(cell instanceof String text ? engine.literal(text) : String.valueOf(cell)));
      tuples.add(tuple.toString());
    }
    return "SELECT "
        + columns.replaceAll("(\\w+) (\\w+)", "CAST($1 AS $2) AS $1")
        + " FROM (VALUES "
        + tuples
        + ") AS constants("
        + names(columns)
        + ")";
  }

  private static String names(String columns) {
    return columns.replaceAll("(\\w+) (\\w+)", "$1");
  }

  private static String nulls(String columns) {
    return columns.replaceAll("(\\w+) (\\w+)", "CAST(NULL AS $2) AS $1");
  }
}
