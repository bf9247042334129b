package egx.driver.present.report;

import egx.driver.io.Console;
import egx.driver.io.JsonText;
import egx.driver.io.Resources;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.FamilyDescription;
import egx.driver.job.RunSummary;
import egx.driver.job.StoredRun;
import egx.driver.job.VerdictText;
import egx.driver.present.bounds.Bounds;
import egx.driver.present.bounds.Selection;
import egx.driver.present.picture.Picture;
import egx.driver.query.QuerySources;
import egx.driver.query.SqlEngine;
import egx.driver.storage.DamagedFiles;
import egx.math.budget.Budget;
import egx.results.run.Manifest;
import egx.results.run.Parameters;
import egx.results.run.Run;
import egx.results.run.Totals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills the page with the data of some runs, and with Apache ECharts, which draws the figures. */
public final class Report {
  private static final String FOLDER = "/egx/driver/present/report/";
  private static final int MAX_TABLE_ROWS = 100;
  private static final int MAX_HULL_ROWS = 1_000_000;
  private static final int MAX_HULL_POINTS = 2_000;

  /** Selects up to 6 varieties of each dim, degree and codim, and 300 in all. */
  private static final String GALLERY =
      """
      SELECT variety, total, dim, degree, codim, alike FROM (
        SELECT *, row_number() OVER (PARTITION BY dim, degree, codim ORDER BY variety) AS place,
          count(*) OVER (PARTITION BY dim, degree, codim) AS alike, count(*) OVER () AS total
        FROM (SELECT DISTINCT dim, degree, codim, variety FROM sharp
          WHERE %s AND dim BETWEEN 2 AND 4 AND codim >= 2 AND NOT cone) AS found
        WHERE variety IS NOT NULL) AS numbered
      WHERE place <= 6 ORDER BY dim DESC, degree, codim, variety LIMIT 300\
      """;

  private final SqlEngine engine;
  private final RunSummary run;
  private final VerdictText words;
  private final FamilyDescription wording;
  private final Parameters parameters;
  private final Totals totals;
  private final List<String> gaps;

  private Report(SqlEngine engine, RunSummary run) throws IOException {
    this.engine = engine;
    this.run = run;
    words = run.text();
    wording = run.subject().description();
    parameters = run.subject().parameters();
    totals = run.totals();
    gaps = run.gaps();
  }

  public static String html(SqlEngine engine, QuerySources sources, Console console)
      throws IOException {
    // The page gives a verdict, and so vouches for files that it does not read.
    for (StoredRun stored : sources.runs()) {
      for (Run shard : stored.group().runs()) {
        DamagedFiles.require(shard.store(), shard.manifest().files(), console);
      }
    }
    List<Object> runs = new ArrayList<>();
    for (RunSummary run : sources.all()) {
      runs.add(new Report(engine, run).data(sources.rowsOf(run, engine)));
    }
    String page = Resources.text(FOLDER + "report.html");
    for (String file : List.of("report.css", "echarts/echarts.min.js", "figures.js", "page.js")) {
      page = page.replace("@" + file + "@", Resources.text(FOLDER + file));
    }
    // With < escaped, no text of a user can end the script element that holds the data.
    return page.replace("@DATA@", JsonText.toJson(runs).replace("<", "\\u003c"));
  }

  /** What the page's script needs about the run, whose stored rows satisfy the given condition. */
  private Object data(String rows) throws IOException {
    List<String> headings =
        new ArrayList<>(List.of("label", "dim", "degree", "codim", "reg", "slack"));
    run.subject().settings().columns().forEach(column -> headings.add(column.key()));
    headings.add("generators");
    String columns = String.join(", ", headings);
    String ofRun = " WHERE run = " + engine.literal(run.name());
    String cells = "SELECT degree, codim, reg, sum(classes) FROM summary" + ofRun;
    String failures = columns + " FROM failures WHERE " + rows;
    String sharp = columns + " FROM semigroups WHERE " + rows + " AND slack <= 0";
    String undecided = "label, reason, generators FROM undecided" + ofRun;
    boolean pruned = parameters.pruned();

    Map<String, @Nullable Object> data = new LinkedHashMap<>();
    data.put("name", run.name());
    String kind = parameters.subject().kind();
    data.put("group", wording.alpha() == null ? kind : kind + ", d = " + wording.d());
    data.put("title", run.subject().title());
    data.put("one", wording.singular());
    data.put("many", wording.plural());
    data.put("complete", gaps.isEmpty());
    data.put("decided", words.decidesAnything());
    data.put("undecided", totals.undecidedClasses());
    data.put("counterexamples", totals.counterexamples());
    data.put("conjecture", parameters.conjecture());
    data.put("failures", totals.outcomesOrNone().failures());
    data.put("conjectureUndecided", totals.outcomesOrNone().conjectureUndecided());
    data.put("storesAllSharp", parameters.stores(0));
    data.put("failureRows", firstRows(failures, "dim, degree, codim, label"));
    data.put("caveat", words.caveat().orElse(null));
    data.put("prunedAbove", pruned ? parameters.slackLimit() : null);
    data.put("sharp", parameters.counts(0) ? totals.sharp() : null);
    data.put("highestReg", pruned ? null : totals.highestReg());
    boolean covers = pruned && gaps.isEmpty();
    Number classes = covers ? words.expectedCounts().expected().classes() : totals.classes();
    data.put("classes", Text.number(classes));
    data.put("stored", totals.classes());
    data.put("statement", whatWasChecked());
    data.put("cells", engine.rows(cells + " GROUP BY 1, 2, 3 ORDER BY 1, 2, 3"));
    data.put("listed", firstRows(sharp, "slack, least(codim, reg) DESC, degree, dim, label"));
    data.put("headings", headings);
    data.put("rows", run.describeStoredRows());
    var gallery = engine.rows(Text.format(GALLERY, rows));
    data.put("gallery", gallery.stream().map(Report::drawn).toList());
    data.put("hulls", hulls());
    data.put("undecidedRows", firstRows(undecided, "label"));
    return data;
  }

  /** A row of the gallery beside its picture, which is null if it has too many points. */
  private static Object drawn(List<@Nullable Object> row) {
    return Arrays.asList(row, Budget.withinLimits(() -> Picture.svg("" + row.get(0))).orElse(null));
  }

  /** The hull of each pair of integer columns, or a note on why there is none. */
  private Object hulls() throws IOException {
    try {
      Selection all = Selection.of(engine, List.of(run), "true");
      if (totals.rows() > MAX_HULL_ROWS) {
        return JsonText.object("note", "With over a million rows, ask egx bounds for the hull.");
      }
      List<String> names = new ArrayList<>(all.storedColumns("int"));
      names.add(0, "degree - codim");
      Bounds bounds = new Bounds(all, names);
      var data = JsonText.object("note", all.describe(bounds.groups), "columns", names);
      Map<String, Integer> labels = new LinkedHashMap<>();
      for (int j = 0; j < names.size(); j++) {
        for (int i = 0; i <= j; i++) {
          data.put(i + "," + j, hull(bounds.hull(i, j), labels));
        }
      }
      data.put("labels", List.copyOf(labels.keySet()));
      return data;
    } catch (UsageException e) {
      return JsonText.object("note", "egx bounds refuses this run: " + e.getMessage() + ".");
    }
  }

  /** Many points have the same smallest variety, so each holds only the number of its label. */
  private static @Nullable Object hull(Bounds.Hull hull, Map<String, Integer> labels) {
    if (hull.points().size() > MAX_HULL_POINTS) {
      return null;
    }
    List<Object> points = new ArrayList<>();
    for (var at : hull.points().entrySet()) {
      int smallest = labels.computeIfAbsent(at.getValue().smallest(), label -> labels.size());
      points.add(List.of(at.getKey().x(), at.getKey().y(), at.getValue().count(), smallest));
    }
    return List.of(points, hull.sides().stream().map(Bounds.Bound::json).toList(), hull.nulls());
  }

  private Object firstRows(String selection, String order) {
    return engine.rows("SELECT " + selection + " ORDER BY " + order + " LIMIT " + MAX_TABLE_ROWS);
  }

  /** Sentences that state exactly what was checked, by their headings. */
  private Map<String, String> whatWasChecked() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Range", wording.range());
    if (parameters.where() != null) {
      String excluded = words.excluded().map(n -> ". That excludes " + n).orElse("");
      lines.put("Condition", "Only those where " + parameters.where() + excluded + ".");
    }
    if (gaps.isEmpty()) {
      words.consequence().ifPresent(text -> lines.put("Consequence", "So " + text + "."));
    }
    if (parameters.conjecture() != null) {
      String open =
          run.conjectureUndecided() == null
              ? ". Those for which it has no value are among the undecided"
              : ", and is NULL or has no answer for " + Text.number(run.conjectureUndecided());
      String failures = Text.number(totals.outcomesOrNone().failures());
      String fails = ". It fails for " + failures + " of the " + words.counted();
      lines.put("Conjecture", parameters.conjecture() + fails + open + ".");
    }
    String method = run.subject().settings().method().description();
    lines.put("Method", "reg was found by " + method + ".");
    lines.put("Field", "The computed values hold over " + words.describeFields() + ".");
    lines.put("Equivalence", wording.equivalence());
    lines.put("Counts", counts());
    String incomplete = "INCOMPLETE: " + String.join("; ", gaps) + ".";
    lines.put("Coverage", gaps.isEmpty() ? "Every work unit is complete." : incomplete);
    String none = parameters.conjecture() == null ? "None." : "None for the Eisenbud–Goto bound.";
    String some = Text.number(totals.undecidedClasses()) + ", listed below with the reasons.";
    lines.put("Undecided", totals.undecidedClasses() == 0 ? none : some);
    String builds =
        String.join(", ", run.manifests().stream().map(Report::build).distinct().toList());
    int format = run.manifests().get(0).formatVersion();
    lines.put("Version", "Computed by egx " + builds + ", format version " + format + ".");
    return lines;
  }

  private static String build(Manifest manifest) {
    return manifest.programVersion()
        + (manifest.programCommit() == null ? "" : " (commit " + manifest.programCommit() + ")");
  }

  private String counts() {
    String counted = wording.count(totals.classes());
    if (parameters.pruned()) {
      String whole = gaps.isEmpty() ? ", which make up the family" : "";
      return Text.format(
          "%s%s. The figures show only the %s with slack at most %d. Of the others, it is only"
              + " recorded that their slack is larger.",
          words.settledAndComputed(), whole, counted, parameters.slackLimit());
    } else if (!wording.isFamily()) {
      return counted + ".";
    }
    String sets = counted + ", standing for " + words.describeSets() + ".";
    String they = totals.undecidedClasses() == 0 ? " They" : " With the undecided, they";
    String agree = parameters.where() == null ? they : " With the excluded and the undecided, they";
    return gaps.isEmpty()
        ? sets + agree + " make up the family (" + words.expectedCounts().source() + ")."
        : sets;
  }
}
