package egx.driver.verify;

import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.job.Check;
import egx.driver.job.ExpectedCounts;
import egx.driver.job.FamilyDescription;
import egx.driver.job.StoredRun;
import egx.driver.job.VerdictText;
import egx.driver.storage.DamagedFiles;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import egx.results.run.UnitRecord;
import egx.results.store.Store;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks one run, or the shards of one family, and prints a line for each check as it ends. */
public final class Verifier {
  private final StoredRun stored;
  private final RunGroup group;
  private final Check.Effort effort;
  private final ConditionAudit conditions;
  private @Nullable TableAudit tables;

  public Verifier(StoredRun stored, Check.Effort effort) {
    this.stored = stored;
    this.effort = effort;
    group = stored.group();
    conditions = new ConditionAudit(stored);
  }

  /**
   * Whether every check passed. A check that needs an earlier one is run only if that passed.
   *
   * @param wanted chooses by name the checks to run after the checks files, coverage and totals
   */
  public boolean run(Predicate<String> wanted) throws IOException {
    Console console = effort.console();
    CheckPrinter printer = new CheckPrinter(effort);
    console.line(Text.printable(group.name()) + ": " + stored.subject().title());
    List<String> gaps = new ArrayList<>(group.overlaps());
    gaps.addAll(group.gaps());
    if (!printer.run("files", unused -> files(console))) {
      printer.run("coverage", unused -> Check.Outcome.of(gaps, "no shard is missing or repeated"));
      return false;
    }
    boolean whole =
        printer.run("coverage", unused -> coverage(gaps))
            && printer.run("totals", unused -> totals());
    for (Check check : checks()) {
      if (wanted.test(check.name()) && (whole || !check.needsWhole())) {
        printer.run(check.name(), check.body());
      }
    }
    Totals totals = group.totals();
    if (totals.undecidedClasses() > 0) {
      console.field(
          "undecided", Text.number(totals.undecidedClasses()) + ", listed in the table undecided");
    }
    if (group.parameters().conjecture() != null) {
      stored.text().printConjecture(console);
    }
    if (printer.allPassed() && totals.counterexamples() > 0) {
      String count = Text.number(totals.counterexamples());
      console.field("COUNTEREXAMPLES", count + ", each recomputed; see the view counterexamples");
    }
    return printer.allPassed();
  }

  /** Compares the files with their checksums, and looks for parts that no work unit lists. */
  private Check.Outcome files(Console console) throws IOException {
    List<String> problems = new ArrayList<>();
    for (Run run : group.runs()) {
      Store store = run.store();
      List<String> damaged = DamagedFiles.describe(store, run.manifest().files(), console);
      // The list of parts is among those files, so it can be trusted only if they are whole.
      problems.addAll(
          damaged.isEmpty() ? DamagedFiles.describe(store, run.parts(), console) : damaged);
      if (damaged.isEmpty() && run.manifest().complete()) {
        String stray =
            " belongs to no work unit; a reader of the folder would count its rows twice";
        run.strayParts().forEach(name -> problems.add(store.locate(name) + stray));
      }
    }
    return Check.Outcome.of(problems, "every checksum matches, and there is no stray part");
  }

  private List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    checks.add(new Check("tables", false, unused -> tables().finish()));
    // A unit's number means nothing among shards that cut the family differently.
    if (group.overlaps().isEmpty()) {
      checks.addAll(stored.subject().checks(group));
      checks.add(new Check("recomputed", false, unused -> recompute()));
      checks.add(new Check("audit", false, own -> new SampleAudit(stored, own).run()));
      checks.add(new Check("margin", false, own -> new MarginAudit(stored, own).run(tables())));
      if (conditions.applies()) {
        checks.add(new Check("conditions", false, own -> conditions.run(tables(), own)));
      }
      checks.add(new Check("run again", false, own -> new RerunAudit(stored, own).run()));
    }
    return checks;
  }

  private Check.Outcome coverage(List<String> problems) throws IOException {
    for (Run run : group.runs()) {
      List<Integer> done = run.units().stream().map(UnitRecord::unit).toList();
      if (run.manifest().complete() && !done.equals(run.manifest().ownUnits())) {
        problems.add(
            run.store().locate(Run.UNITS) + " does not list each work unit of the run once");
      }
    }
    String units = Text.count(group.manifest().units(), "work unit");
    return Check.Outcome.of(problems, "each of " + units + " is there once");
  }

  private Check.Outcome totals() throws IOException {
    Totals totals = group.totals();
    VerdictText words = stored.text();
    List<String> problems = stored.subject().mismatch(group.units()).stream().toList();
    if (group.parameters().pruned()) {
      boolean decided = totals.pruningOrNone().undecidedSets() == 0;
      String rows = decided ? ", and each of small slack has its row" : "";
      return Check.Outcome.of(problems, words.settledAndComputed() + " make up the family" + rows);
    }
    FamilyDescription wording = stored.subject().description();
    ExpectedCounts expected = words.expectedCounts();
    String counts =
        wording.isFamily()
            ? wording.count(totals.allClasses()) + " and " + Text.number(totals.allSets()) + " sets"
            : Text.number(totals.allClasses()) + " entries";
    return Check.Outcome.of(
        problems.isEmpty() ? expected.mismatchesByStratum(group) : problems,
        counts + ", " + expected.agreement());
  }

  /** Reads every stored row, once for all the checks that need some. */
  private TableAudit tables() throws IOException {
    if (tables == null) {
      tables = new TableAudit(group, effort, conditions);
    }
    return tables;
  }

  private Check.Outcome recompute() throws IOException {
    List<SampledRow> rows = new ArrayList<>(tables().counterexamples);
    rows.addAll(tables().others.items());
    String what = Text.count(rows.size(), "stored row");
    return new Recomputer(stored.subject(), effort.console()).addAll(rows).run(what, List.of());
  }
}
