package egx.driver.verify;

import egx.driver.Console;
import egx.driver.Text;
import egx.driver.job.Scope;
import egx.results.Run;
import egx.results.RunGroup;
import egx.results.Totals;
import egx.results.UnitRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Checks one run, or the shards of one family, and prints a line for each check. */
public final class Verifier {
  private static final int LISTED = 10;

  private final RunGroup group;
  private final Console console;
  private final Resample resample;
  private boolean passed = true;

  public Verifier(RunGroup group, Console console, int sampleSize, long seed) {
    this.group = group;
    this.console = console;
    resample = new Resample(group.parameters(), sampleSize, seed);
  }

  /** Whether every check passed. A check that needs an earlier one is run only if that passed. */
  public boolean run() throws IOException {
    console.line(Text.printable(group.name()) + ": " + Scope.title(group.parameters()));
    List<String> coverage = new ArrayList<>(group.overlaps());
    coverage.addAll(group.gaps());
    List<String> files = new ArrayList<>();
    for (Run run : group.runs()) {
      FileAudit.check(run, files);
    }
    if (!report("files", files, "every checksum matches, and there is no stray part")) {
      report("coverage", coverage, "no shard is missing or repeated");
      return false;
    }
    for (Run run : group.runs()) {
      List<Integer> done = run.units().stream().map(UnitRecord::unit).toList();
      if (run.manifest().complete() && !done.equals(run.manifest().ownUnits())) {
        coverage.add(
            run.store().locate(Run.UNITS) + " does not list each work unit of the run once");
      }
    }
    Totals totals = group.totals();
    if (report(
        "coverage",
        coverage,
        "each of "
            + Text.count(group.runs().get(0).manifest().units(), "work unit", "work units")
            + " is there once")) {
      report(
          "totals",
          Scope.mismatch(group.parameters(), totals).stream().toList(),
          group.parameters().sweep() == null
              ? Text.number(totals.allClasses()) + " entries, as many as were asked for"
              : Text.number(totals.allClasses())
                  + " classes and "
                  + Text.number(totals.allSets())
                  + " sets, as Burnside's lemma gives");
    }
    List<String> tables = new ArrayList<>();
    for (Run run : group.runs()) {
      TableAudit.check(run, resample, tables);
    }
    report(
        "tables",
        tables,
        "the summary agrees with the manifest and with "
            + Text.count(totals.rows(), "stored row", "stored rows"));
    if (passed && totals.undecidedClasses() == 0) {
      resample.drawUnstored(group.summary());
    }
    List<String> contradictions = resample.recompute();
    report("recomputed", contradictions, resample.describe());
    if (totals.undecidedClasses() > 0) {
      console.field(
          "undecided", Text.number(totals.undecidedClasses()) + ", listed in the table undecided");
    }
    if (passed && totals.counterexamples() > 0) {
      console.field(
          "COUNTEREXAMPLES",
          Text.number(totals.counterexamples())
              + ", each recomputed; see the view counterexamples");
    }
    return passed;
  }

  private boolean report(String check, List<String> problems, String success) {
    if (problems.isEmpty()) {
      console.field(check, "ok: " + success);
    }
    problems.stream()
        .limit(LISTED)
        .forEach(problem -> console.field(check, "FAILED: " + Text.printable(problem)));
    if (problems.size() > LISTED) {
      console.field(check, "FAILED: and " + Text.number(problems.size() - LISTED) + " more");
    }
    passed &= problems.isEmpty();
    return problems.isEmpty();
  }
}
