package egx.driver.job;

import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.enumerate.core.ClassCount;
import egx.results.run.Outcomes;
import egx.results.run.Parameters;
import egx.results.run.PruningCounts;
import egx.results.run.Totals;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The words in which a run says what its totals have shown. The defaults suit a run that went
 * through a whole list, and a family overrides them.
 */
public class VerdictText {
  private final Subject subject;
  protected final Parameters parameters;
  protected final FamilyDescription wording;
  protected final Totals totals;

  public VerdictText(Subject subject, Totals totals) {
    this.subject = subject;
    this.totals = totals;
    parameters = subject.parameters();
    wording = subject.description();
  }

  public final ExpectedCounts expectedCounts() {
    return subject.expectedCounts(totals);
  }

  /** Says how the totals differ from those of the whole job; empty if they agree. */
  public final Optional<String> countMismatch() {
    if (!parameters.pruned()) {
      ClassCount found = ClassCount.of(totals.allClasses(), totals.allSets());
      return ExpectedCounts.mismatch(found, expectedCounts().expected());
    }
    // A pruned sweep knows the number of its sets, but not of its classes (Remark 11.14).
    PruningCounts covered = totals.pruningOrNone();
    BigInteger sets = expectedCounts().expected().sets();
    if (!covered.allSets().equals(sets)) {
      return Optional.of(
          "the work units hold " + settledAndComputed() + ", but there are " + Text.number(sets));
    }
    // Of isomorphic sets, some may pass a limit and others not. Then the two need not be equal.
    return covered.undecidedSets() > 0 || covered.keptSets() == totals.allSets()
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "the work units found %,d sets to store, but their rows stand for %,d",
                covered.keptSets(), totals.allSets()));
  }

  /** Whether anything at all has an answer, or is settled by the bound. */
  public final boolean decidesAnything() {
    PruningCounts covered = totals.pruningOrNone();
    return totals.classes() > 0
        || covered.allSets().compareTo(BigInteger.valueOf(covered.undecidedSets())) > 0;
  }

  /** Names the fields over which the results hold. Nothing is claimed without an answer. */
  public final String describeFields() {
    if (!decidesAnything()) {
      return "no field, as nothing was decided";
    }
    boolean pruned = parameters.pruned();
    long dependent = pruned ? totals.pruningOrNone().fieldDependentSets() : totals.fieldDependent();
    String fields =
        dependent == 0 ? "every field" : "characteristic " + parameters.characteristic();
    if (dependent != 0 && (pruned || dependent != totals.classes())) {
      String exceptions = pruned ? Text.count(dependent, "set") : Text.number(dependent);
      fields += " (every field for all but " + exceptions + ")";
    }
    return fields + (totals.undecidedClasses() == 0 ? "" : ", leaving out the undecided");
  }

  /** What follows beyond the subject, if the units are all of it and each class keeps the bound. */
  public final Optional<String> consequence() {
    boolean isWhole = parameters.shards() == 1 && parameters.where() == null;
    boolean holds = totals.undecidedClasses() == 0 && totals.counterexamples() == 0;
    return isWhole && holds ? implied() : Optional.empty();
  }

  /** Says how a pruned sweep covered its sets. */
  public final String settledAndComputed() {
    PruningCounts covered = totals.pruningOrNone();
    long undecided = covered.undecidedSets();
    return Text.format(
            "%,d sets settled by the bound and %,d computed one by one",
            covered.settledSets(), covered.computedSets())
        + (undecided == 0 ? "" : Text.format(" (of which %,d passed a limit)", undecided));
  }

  /** The sentence on the bound, if no row breaks it. */
  protected String boundSentence() {
    long undecided = totals.undecidedClasses();
    if (decidesAnything()) {
      return undecided == 0
          ? "reg <= degree - codim holds."
          : (parameters.conjecture() == null ? "undecided. " : "")
              + Text.format(
                  "reg <= degree - codim holds for all but %,d, which have no answer.", undecided);
    } else if (undecided > 0) {
      return (parameters.conjecture() == null ? "undecided. None" : "none")
          + " has an answer, so nothing is shown about the bound.";
    }
    return excludedClasses() == 0 ? "there was nothing to check." : "none meets the condition.";
  }

  /** What goes before the sentence on the bound, if no row is a failure of the conjecture. */
  protected String conjectureClause() {
    return leavesUndecided() ? "the conjecture is undecided; " : "the conjecture holds; ";
  }

  /** The rows that the figures of a verdict are about, such as "207 classes checked". */
  public String counted() {
    return wording.count(totals.classes()) + " checked";
  }

  /** Whether some answer is missing, for the bound or for the conjecture. */
  protected boolean leavesUndecided() {
    return totals.leavesUndecided();
  }

  /** Prints the lines of a verdict that say how much was checked. */
  protected void printCounts(Console console) {
    console.field("checked", Text.number(totals.classes()));
  }

  /** Prints the job's conjecture, and for how many classes it fails or has no value. */
  public final void printConjecture(Console console) {
    String ofAll = " of the " + counted();
    Outcomes found = totals.outcomesOrNone();
    console.field("conjecture", Text.printable(String.valueOf(parameters.conjecture())));
    String view = found.failures() == 0 ? "" : "; see the view failures";
    console.field(
        "failures", Text.number(found.failures()) + ofAll + " fail the conjecture" + view);
    if (found.conjectureUndecided() > 0) {
      console.field(
          "without a value",
          "the conjecture is NULL or has no answer for "
              + Text.number(found.conjectureUndecided())
              + ofAll
              + "; they have holds IS NULL in the views distribution and semigroups");
    }
  }

  /** What else is shown if the bound holds for the whole subject. */
  protected Optional<String> implied() {
    return Optional.empty();
  }

  /** The sets that the classes of a sweep stand for, such as "1,023 sets". */
  public String describeSets() {
    return Text.number(totals.sets()) + " sets";
  }

  /** What must follow the claims of a run that only searched its range; empty for any other. */
  public Optional<String> caveat() {
    return Optional.empty();
  }

  /** The number of classes that do not meet --where. */
  public final long excludedClasses() {
    return totals.outcomesOrNone().excludedClasses() + passedOver();
  }

  /** The number of classes that the family excluded without computing them. No table has them. */
  public long passedOver() {
    return 0;
  }

  /** How many classes do not meet --where; empty without it, or if they are not counted. */
  public Optional<String> excluded() {
    String count = Text.number(excludedClasses()) + (parameters.pruned() ? " of small slack" : "");
    return parameters.where() == null ? Optional.empty() : Optional.of(count);
  }

  /** What the tables are limited to, in words that follow "holds only". */
  public Optional<String> restriction() {
    return Optional.ofNullable(parameters.where())
        .map(where -> "the classes where " + Text.printable(where));
  }
}
