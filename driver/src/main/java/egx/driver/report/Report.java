package egx.driver.report;

import egx.driver.io.JsonText;
import egx.driver.io.Resources;
import egx.driver.io.Text;
import egx.driver.query.Engine;
import egx.driver.run.Scope;
import egx.results.Manifest;
import egx.results.Parameters;
import egx.results.RunGroup;
import egx.results.Totals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills the page with its data and with Apache ECharts, which draws the figures from it. */
public final class Report {
  private static final String MARK = "<meta name=\"generator\" content=\"egx report\">";
  private static final String ECHARTS = "/egx/driver/report/echarts/echarts.min.js";
  private static final int LISTED = 100;

  private Report() {}

  /** Whether a file that starts so is a report. */
  public static boolean startsOne(String text) {
    return text.contains(MARK);
  }

  public static String html(Engine engine, List<RunGroup> groups) throws IOException {
    List<Object> runs = new ArrayList<>();
    for (RunGroup group : groups) {
      runs.add(data(engine, group));
    }
    Map<String, String> parts =
        Map.of(
            // Escaped, no text of a user can end the script element that holds the data.
            "DATA", JsonText.of(runs).replace("<", "\\u003c"),
            "STYLE", Resources.text("/egx/driver/report/report.css"),
            "ECHARTS", Resources.text(ECHARTS),
            "FIGURES", Resources.text("/egx/driver/report/figures.js"),
            "PAGE", Resources.text("/egx/driver/report/page.js"));
    return Pattern.compile("@([A-Z]+)@")
        .matcher(Resources.text("/egx/driver/report/report.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))));
  }

  private static Object data(Engine engine, RunGroup group) throws IOException {
    Parameters parameters = group.parameters();
    Totals totals = group.totals();
    String ofRun = " WHERE run = " + engine.literal(group.name());
    boolean pruned = parameters.pruned();
    boolean whole = group.gaps().isEmpty() && Scope.mismatch(parameters, group.units()).isEmpty();
    return JsonText.object(
        "name", group.name(),
        "title", Scope.title(parameters),
        "one",
            parameters.byDegree() != null ? "variety" : parameters.sweeps() ? "class" : "semigroup",
        "many", parameters.sweeps() ? Scope.members(parameters) : "semigroups",
        "complete", whole,
        "undecided", totals.undecidedClasses(),
        "counterexamples", totals.counterexamples(),
        "prunedAbove", pruned ? parameters.slackLimit() : null,
        "sharp", parameters.counts(0) ? totals.sharp() : null,
        "highestReg", pruned ? null : totals.highestReg(),
        "classes",
            Text.number(
                pruned && whole ? Scope.expected(parameters, totals).classes() : totals.classes()),
        "stored", totals.classes(),
        "statement", statement(group, whole),
        "cells",
            engine.rows(
                "SELECT degree, codim, reg, sum(classes) FROM summary"
                    + ofRun
                    + " GROUP BY degree, codim, reg ORDER BY degree, codim, reg"),
        "listed",
            engine.rows(
                "SELECT label, dim, degree, codim, reg, slack, generators FROM semigroups"
                    + ofRun
                    + " AND slack <= 0 ORDER BY slack, codim DESC, reg DESC, label LIMIT "
                    + LISTED),
        "gallery", Gallery.of(engine, ofRun),
        "undecidedRows",
            engine.rows(
                "SELECT label, reason, generators FROM undecided"
                    + ofRun
                    + " ORDER BY label LIMIT "
                    + LISTED));
  }

  private static String build(Manifest manifest) {
    return manifest.programVersion()
        + (manifest.programCommit() == null ? "" : " (commit " + manifest.programCommit() + ")");
  }

  private static String prunedCounts(RunGroup group, boolean whole) {
    return Scope.covered(group.totals())
        + (whole ? ", which make up the family. " : ". ")
        + "The figures show only the "
        + Scope.count(group.parameters(), group.totals().classes())
        + " with slack at most "
        + group.parameters().slackLimit()
        + ". Of the others, it is only recorded that their slack is larger.";
  }

  private static String range(Parameters parameters) {
    String title = Scope.title(parameters);
    return parameters.byDegree() != null
        ? "Every projective toric variety, normal or not, cones included: " + title + "."
        : parameters.sweeps()
            ? "Every non-empty set of points of ℕᵈ with coordinate sum alpha, of any rank: "
                + title
                + "."
            : "Only " + title + ", not a whole family.";
  }

  /** What exactly was checked, as pairs of a heading and a sentence. */
  private static List<List<String>> statement(RunGroup group, boolean whole) {
    Parameters parameters = group.parameters();
    Totals totals = group.totals();
    boolean sweep = parameters.sweeps();
    boolean byDegree = parameters.byDegree() != null;
    String counts =
        sweep
            ? Scope.count(parameters, totals.classes())
                + ", standing for "
                + Text.number(totals.sets())
                + (byDegree
                    ? " sets of lattice points in "
                        + Text.count(Scope.polytopes(totals), "polytope", "polytopes")
                        + "."
                    : " sets.")
                + (!whole
                    ? ""
                    : totals.undecidedClasses() == 0
                        ? " Both equal the counts by Burnside’s lemma."
                        : " With the undecided, they make up the counts by Burnside’s lemma.")
            : Text.number(totals.classes()) + " semigroups.";
    return List.of(
        List.of("Range", range(parameters)),
        List.of("Field", "The results hold over " + Scope.fields(parameters, totals) + "."),
        List.of(
            "Equivalence",
            byDegree
                ? "Each variety once, up to isomorphism of its semigroup."
                : sweep
                    ? "One representative for each class under permutation of the coordinates."
                    : "None: a semigroup that comes twice counts twice."),
        List.of("Counts", parameters.pruned() ? prunedCounts(group, whole) : counts),
        List.of(
            "Coverage",
            whole
                ? "Every work unit is complete."
                : "INCOMPLETE. " + String.join("; ", group.gaps())),
        List.of(
            "Undecided",
            totals.undecidedClasses() == 0
                ? "None."
                : Text.number(totals.undecidedClasses()) + ", listed below with the reasons."),
        List.of(
            "Version",
            "Computed by egx "
                + group.runs().stream()
                    .map(run -> build(run.manifest()))
                    .distinct()
                    .collect(Collectors.joining(", "))
                + ", format version "
                + group.runs().get(0).manifest().formatVersion()
                + "."));
  }
}
