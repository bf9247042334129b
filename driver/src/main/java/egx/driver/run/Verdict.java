package egx.driver.run;

import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Text;
import egx.results.Parameters;
import egx.results.Pruning;
import egx.results.Run;
import egx.results.Totals;
import egx.results.UnitRecord;
import egx.results.table.UndecidedRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The last words of a job. A counterexample is announced only after a second method confirms it.
 */
public final class Verdict {
  private static final int LISTED = 10;

  private final Run run;
  private final String out;
  private final Console console;

  public Verdict(Run run, String out, Console console) {
    this.run = run;
    this.out = out;
    this.console = console;
  }

  /** Gives the exit code. */
  public int print() throws IOException {
    Parameters parameters = run.parameters();
    Totals totals = run.totals();
    List<String> confirmed = new ArrayList<>();
    List<String> unconfirmed = new ArrayList<>();
    recheckCounterexamples(confirmed, unconfirmed);
    console.line(Scope.title(parameters) + ": " + headline(totals, confirmed, unconfirmed));
    confirmed.stream().limit(LISTED).forEach(line -> console.field("COUNTEREXAMPLE", line));
    unconfirmed.stream().limit(LISTED).forEach(line -> console.field("NOT CONFIRMED", line));
    if (parameters.byDegree() != null) {
      console.field("polytopes", Text.number(Scope.polytopes(totals)));
    }
    if (parameters.pruned()) {
      printCoverage(parameters, totals);
    } else if (parameters.sweeps()) {
      boolean counted = parameters.shards() == 1 && totals.undecidedClasses() == 0;
      console.field(
          Scope.members(parameters) + " checked",
          Text.number(totals.classes())
              + (counted
                  ? " (all"
                      + (parameters.sweep() != null ? "" : " of those polytopes")
                      + ", by Burnside's count)"
                  : ""));
      console.field("sets checked", Text.number(totals.sets()));
    } else {
      console.field("checked", Text.number(totals.classes()));
    }
    if (totals.undecidedClasses() > 0) {
      AtomicReference<UndecidedRow> found = new AtomicReference<>();
      run.forEachUndecided(row -> found.compareAndSet(null, row));
      UndecidedRow first = Objects.requireNonNull(found.get());
      console.field(
          "undecided",
          Text.number(totals.undecidedClasses())
              + ", listed in the table undecided; first "
              + first.label()
              + ": "
              + Text.printable(first.reason()));
    }
    console.field("counterexamples", Text.number(confirmed.size()));
    if (parameters.counts(0)) {
      console.field("attain the bound", Text.number(totals.sharp()));
    }
    if (!parameters.pruned()) {
      console.field("highest reg", Text.number(totals.highestReg()));
    }
    console.field("holds over", Scope.fields(parameters, totals));
    console.field(
        "tables",
        Text.printable(out)
            + " ("
            + Text.count(totals.rows(), "row", "rows")
            + "; explore them with egx query)");
    return !confirmed.isEmpty()
        ? ExitCode.COUNTEREXAMPLE
        : unconfirmed.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private void printCoverage(Parameters parameters, Totals totals) {
    Pruning covered = totals.covered();
    if (parameters.shards() == 1 && totals.undecidedClasses() == 0) {
      console.field(
          Scope.members(parameters) + " covered",
          Text.number(Scope.expected(parameters, totals).classes())
              + " (the sets equal Burnside's count)");
    }
    console.field(
        "sets settled",
        Text.number(covered.settledSets())
            + " by the bound, in "
            + Text.count(covered.intervals(), "interval", "intervals")
            + (parameters.sweep() != null ? " and their copies" : ""));
    console.field("sets computed", Text.number(covered.computedSets()) + " one by one");
    console.field(
        Scope.members(parameters) + " stored",
        Text.number(totals.classes())
            + ", all with slack at most "
            + parameters.slackLimit()
            + "; summary counts only these");
  }

  private static String headline(Totals totals, List<String> confirmed, List<String> unconfirmed) {
    if (!confirmed.isEmpty()) {
      return "*** THE EISENBUD-GOTO BOUND FAILS, confirmed by a second method ***";
    }
    if (!unconfirmed.isEmpty()) {
      return "FAILED. Some rows break the bound, but a second method does not confirm them. Do not"
          + " cite these tables.";
    }
    return totals.undecidedClasses() == 0
        ? "reg <= degree - codim holds."
        : "undecided. reg <= degree - codim holds for all but "
            + Text.number(totals.undecidedClasses())
            + ", which have no answer.";
  }

  private void recheckCounterexamples(List<String> confirmed, List<String> unconfirmed)
      throws IOException {
    for (UnitRecord unit : run.units()) {
      if (unit.totals().counterexamples() > 0) {
        StoredRows rows = new StoredRows(run.parameters());
        run.forEachRow(
            Objects.requireNonNull(unit.part()),
            row -> {
              if (row.slack() < 0) {
                long[][] generators = rows.generators(row);
                Optional<String> doubt =
                    Recomputation.of(run.parameters(), generators).doubtAbout(row);
                String line =
                    rows.label(row)
                        + " "
                        + Text.generators(generators)
                        + ": reg "
                        + row.reg()
                        + " > "
                        + row.degree()
                        + " - "
                        + row.codim();
                (doubt.isEmpty() ? confirmed : unconfirmed)
                    .add(line + doubt.map(text -> "; " + text).orElse(""));
              }
            });
      }
    }
  }
}
