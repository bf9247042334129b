package egx.driver.job;

import egx.driver.condition.Condition;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Text;
import egx.engine.invariants.Invariant;
import egx.results.run.Run;
import egx.results.run.Totals;
import egx.results.run.UnitRecord;
import egx.results.table.SemigroupRow;
import egx.results.table.UndecidedRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Prints the last words of a job. A counterexample is announced only after a second method confirms
 * it (Remark 15.4), and the smallest failure of the user's conjecture only after it is recomputed.
 */
final class Verdict {
  private static final int LISTED = 10;

  private final Run run;
  private final Subject subject;
  private final Console console;
  private final Totals totals;
  private final VerdictText text;
  private final @Nullable Condition conjecture;

  /** A line for each row that breaks the bound, sorted by whether a second method agrees. */
  private final List<String> confirmed = new ArrayList<>();

  private final List<String> unconfirmed = new ArrayList<>();
  private @Nullable SemigroupRow smallestFailure;
  private Optional<String> doubtAboutFailure = Optional.empty();

  Verdict(Run run, Subject subject, Console console) throws IOException {
    this.run = run;
    this.subject = subject;
    this.console = console;
    totals = run.totals();
    text = subject.verdictText(totals);
    conjecture = new RowSelection(subject).conjecture().orElse(null);
  }

  /** Prints the verdict on the run in the folder {@code out}, and returns the exit code. */
  int print(String out) throws IOException {
    recheckRows();
    console.line(subject.title() + ": " + conjectureHeadline() + boundHeadline());
    confirmed.stream().limit(LISTED).forEach(line -> console.field("COUNTEREXAMPLE", line));
    unconfirmed.stream().limit(LISTED).forEach(line -> console.field("NOT CONFIRMED", line));
    if (conjecture != null) {
      text.printConjecture(console);
      if (smallestFailure != null) {
        printFailure(smallestFailure, conjecture);
      }
    }
    BestRow best = subject.newBestRow().orElse(null);
    if (best != null) {
      best.offerAll(run, run.units()).ifPresent(line -> console.field("best", line));
    }
    text.printCounts(console);
    text.excluded()
        .ifPresent(count -> console.field("excluded", count + " that do not meet the condition"));
    if (run.parameters().method() != null) {
      console.field("reg found by", subject.settings().method().description());
    }
    printMissingAnswers();
    printBound();
    String rows = Text.count(totals.rows(), "row");
    console.field("tables", Text.printable(out) + " (" + rows + "; explore them with egx query)");
    return exitCode();
  }

  private int exitCode() {
    if (!confirmed.isEmpty()) {
      return ExitCode.COUNTEREXAMPLE;
    } else if (!unconfirmed.isEmpty() || doubtAboutFailure.isPresent()) {
      return ExitCode.FAILED;
    } else if (smallestFailure != null) {
      return ExitCode.CONJECTURE_FAILS;
    }
    return text.leavesUndecided() ? ExitCode.UNDECIDED : ExitCode.DONE;
  }

  private void recheckRows() throws IOException {
    Comparator<SemigroupRow> bySize =
        Comparator.comparingInt(SemigroupRow::dim)
            .thenComparingLong(SemigroupRow::degree)
            .thenComparingInt(SemigroupRow::codim)
            .thenComparing(subject.naming()::label);
    for (UnitRecord unit : run.units()) {
      boolean breaksBound = unit.totals().counterexamples() > 0;
      if (!breaksBound && unit.totals().outcomesOrNone().failures() == 0) {
        continue;
      }
      console.setActivity(
          breaksBound
              ? "confirming the rows that break the bound"
              : "finding the smallest failure of the conjecture");
      run.forEachRow(
          Objects.requireNonNull(unit.part()),
          row -> {
            if (row.slack() < 0) {
              confirmCounterexample(row);
            }
            if (row.fails()
                && (smallestFailure == null || bySize.compare(row, smallestFailure) < 0)) {
              smallestFailure = row;
            }
          });
    }
    SemigroupRow row = smallestFailure;
    if (row != null && conjecture != null) {
      doubtAboutFailure = Recomputation.of(subject, run, row).doubtAboutFailure(row, conjecture);
    }
  }

  private void confirmCounterexample(SemigroupRow row) {
    String line = name(row) + ": reg " + row.reg() + " > " + row.degree() + " - " + row.codim();
    Recomputation.of(subject, run, row)
        .doubtAbout(row)
        .ifPresentOrElse(doubt -> unconfirmed.add(line + "; " + doubt), () -> confirmed.add(line));
  }

  private String name(SemigroupRow row) {
    return subject.naming().label(row) + " " + Text.generators(subject.naming().generators(row));
  }

  private String conjectureHeadline() {
    if (conjecture == null || (totals.classes() == 0 && totals.undecidedClasses() == 0)) {
      return "";
    } else if (smallestFailure == null) {
      return text.conjectureClause();
    }
    return doubtAboutFailure.isEmpty()
        ? "THE CONJECTURE FAILS; "
        : "the conjecture seems to fail, but that is NOT CONFIRMED; ";
  }

  private String boundHeadline() {
    if (!confirmed.isEmpty()) {
      return "*** THE EISENBUD-GOTO BOUND FAILS, confirmed by a second method ***";
    } else if (!unconfirmed.isEmpty()) {
      return "FAILED. Some rows break the bound, but a second method does not confirm them. Do not"
          + " cite these tables.";
    }
    return text.boundSentence();
  }

  private void printFailure(SemigroupRow row, Condition failed) {
    Set<Invariant> shown =
        new LinkedHashSet<>(List.of(Invariant.DIM, Invariant.DEGREE, Invariant.CODIM));
    shown.addAll(failed.columns());
    StringJoiner values = new StringJoiner(", ");
    for (Invariant column : shown) {
      String key = column.key();
      values.add(key + " " + (row.isUnanswered(key) ? "unknown" : row.value(key)));
    }
    String check = doubtAboutFailure.map("NOT CONFIRMED: "::concat).orElse("recomputed on its own");
    console.field("smallest failure", name(row));
    console.field("", values + "; " + check);
  }

  private void printMissingAnswers() throws IOException {
    if (totals.undecidedClasses() > 0) {
      AtomicReference<UndecidedRow> found = new AtomicReference<>();
      run.forEachUndecided(row -> found.compareAndSet(null, row));
      UndecidedRow first = Objects.requireNonNull(found.get());
      String count = Text.number(totals.undecidedClasses());
      String example = first.label() + ": " + Text.printable(first.reason());
      console.field("undecided", count + ", listed in the table undecided; first " + example);
    }
    if (totals.unanswered() > 0) {
      console.field(
          "unanswered",
          Text.number(totals.unanswered())
              + " with a null where an optional column passed a limit"
              + (conjecture == null ? "" : " or the conjecture has no answer")
              + "; the column unanswered says why");
    }
  }

  /** Beside a conjecture, each figure says that it is about the bound, and about which rows. */
  private void printBound() {
    boolean alone = conjecture == null;
    String among = totals.undecidedClasses() == 0 ? "" : " among the decided";
    String ofAll = " of the " + text.counted();
    console.field(
        alone ? "counterexamples" : "Eisenbud-Goto",
        Text.number(confirmed.size()) + (alone ? "" : ofAll + " break reg <= degree - codim"));
    if (run.parameters().counts(0)) {
      console.field(
          "attain the bound",
          Text.number(totals.sharp()) + (alone ? among : ofAll + " have reg = degree - codim"));
    }
    if (!run.parameters().pruned() && totals.classes() > 0) {
      console.field("highest reg", Text.number(totals.highestReg()) + among);
    }
    console.field(alone ? "holds over" : "values hold over", text.describeFields());
    text.consequence().ifPresent(sentence -> console.field("so", sentence));
  }
}
