package egx.driver.verify;

import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.run.Job;
import egx.driver.run.Scope;
import egx.results.Parameters;
import egx.results.Run;
import egx.results.RunGroup;
import egx.results.Totals;
import egx.results.UnitRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks one run, or the shards of one family, and prints a line for each check as it ends. */
public final class Verifier {
  private static final int LISTED = 10;

  private final RunGroup group;
  private final Parameters parameters;
  private final Console console;
  private final int sampleSize;
  private final long seed;
  private final List<Run> audited;
  private boolean passed = true;

  public Verifier(RunGroup group, Console console, int sampleSize, long seed) {
    this.group = group;
    this.console = console;
    this.sampleSize = sampleSize;
    this.seed = seed;
    parameters = group.parameters();
    audited = group.runs().stream().filter(run -> run.manifest().hasAudit()).toList();
  }

  /** Whether every check passed. A check that needs an earlier one is run only if that passed. */
  public boolean run() throws IOException {
    console.line(Text.printable(group.name()) + ": " + Scope.title(parameters));
    List<String> coverage = new ArrayList<>(group.overlaps());
    coverage.addAll(group.gaps());
    List<String> files = new ArrayList<>();
    for (Run run : group.runs()) {
      FileAudit.check(run, console, files);
    }
    if (!report("files", files, "every checksum matches, and there is no stray part")) {
      report("coverage", coverage, "no shard is missing or repeated");
      return false;
    }
    boolean whole = checkCoverage(coverage) && checkTotals();
    if (whole && parameters.byDegree() != null) {
      PolytopeAudit polytopes = new PolytopeAudit(group);
      report("polytopes", polytopes.problems(), polytopes.describe());
      ListingAudit listings = new ListingAudit(group, sampleSize, seed);
      List<String> problems = listings.run(console);
      report("random sets", problems, listings.describe());
    }
    List<Pick> stored = checkTables();
    // A unit's number means nothing among shards that cut the family differently.
    if (group.overlaps().isEmpty()) {
      recompute(stored, whole);
      checkAudit();
      if (parameters.pruned()) {
        IntervalAudit intervals = new IntervalAudit(group, sampleSize, seed);
        List<String> problems = intervals.run(console);
        report("intervals", problems, intervals.describe());
      }
      rerun();
    }
    Totals totals = group.totals();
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

  private boolean checkCoverage(List<String> problems) throws IOException {
    for (Run run : group.runs()) {
      List<Integer> done = run.units().stream().map(UnitRecord::unit).toList();
      if (run.manifest().complete() && !done.equals(run.manifest().ownUnits())) {
        problems.add(
            run.store().locate(Run.UNITS) + " does not list each work unit of the run once");
      }
    }
    int units = group.runs().get(0).manifest().units();
    return report(
        "coverage",
        problems,
        "each of " + Text.count(units, "work unit", "work units") + " is there once");
  }

  private boolean checkTotals() throws IOException {
    Totals totals = group.totals();
    Parameters.Sweep sweep = parameters.sweep();
    List<String> problems = Scope.mismatch(parameters, group.units()).stream().toList();
    if (parameters.pruned()) {
      return report(
          "totals",
          problems,
          Scope.covered(totals)
              + " make up the family"
              + (totals.covered().undecidedSets() == 0
                  ? ", and each of small slack has its row"
                  : ""));
    }
    if (parameters.byDegree() != null) {
      return report(
          "totals",
          problems.isEmpty() ? CountAudit.byDegree(group) : problems,
          Scope.count(parameters, totals.allClasses())
              + " and "
              + Text.number(totals.allSets())
              + " sets, as Burnside's lemma gives for each polytope");
    }
    if (sweep == null) {
      return report(
          "totals",
          problems,
          Text.number(totals.allClasses()) + " entries, as many as were asked for");
    }
    return report(
        "totals",
        problems.isEmpty() ? CountAudit.bySize(sweep, group) : problems,
        Text.number(totals.allClasses())
            + " classes and "
            + Text.number(totals.allSets())
            + " sets, as Burnside's lemma gives for each number of generators");
  }

  /** Gives the stored rows to recompute. */
  private List<Pick> checkTables() throws IOException {
    TableAudit tables = new TableAudit(console, sampleSize, seed);
    for (Run run : group.runs()) {
      tables.check(run);
    }
    List<String> problems = new ArrayList<>(tables.problems());
    for (Run run : audited) {
      UnitAudit.check(run, problems);
    }
    report(
        "tables",
        problems,
        "the summary agrees with the manifest"
            + (audited.isEmpty() ? "" : ", with each unit's counts and sample,")
            + " and with "
            + Text.count(group.totals().rows(), "stored row", "stored rows"));
    return tables.picks();
  }

  private void recompute(List<Pick> stored, boolean whole) throws IOException {
    Resample resample = new Resample(group);
    resample.add(stored);
    String what = Text.count(stored.size(), "stored row", "stored rows");
    Parameters.Sweep sweep = parameters.sweep();
    if (sweep != null
        && parameters.maxSlack() != null
        && audited.size() < group.runs().size()
        && whole
        && group.totals().undecidedClasses() == 0) {
      resample.addRandomSets(sweep, group.summary(), sampleSize, seed);
      what += " and " + sampleSize + " random sets";
    }
    Resample.Outcome outcome = resample.run(console);
    report("recomputed", outcome.problems(), what + outcome.describe());
  }

  private void checkAudit() throws IOException {
    if (audited.size() < group.runs().size()) {
      console.field(
          "audit",
          (audited.isEmpty() ? "none" : "none for some shards")
              + ": format version 1 has no sample of the answers that it did not store");
    }
    if (audited.isEmpty()) {
      return;
    }
    AuditDraw draw = new AuditDraw(audited, sampleSize, seed);
    List<Pick> spread = draw.spread();
    Resample resample = new Resample(group);
    resample.add(draw.uniform());
    resample.add(spread);
    Resample.Outcome outcome = resample.run(console);
    String what =
        draw.uniform().size() + " uniform and " + spread.size() + " spread answers of the run";
    if (report("audit", outcome.problems(), what + outcome.describe())
        && outcome.leftOut().isEmpty()
        && audited.size() == group.runs().size()) {
      console.field("", draw.power(parameters));
    }
  }

  private void rerun() throws IOException {
    Optional<Job> job = Job.of(parameters);
    if (job.isEmpty()) {
      console.field("run again", "no unit: a batch does not store its input");
      return;
    }
    Rerun rerun = new Rerun(group, job.get(), seed);
    List<String> problems = rerun.run(sampleSize, console);
    report("run again", problems, rerun.describe());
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
    console.flush();
    passed &= problems.isEmpty();
    return problems.isEmpty();
  }
}
