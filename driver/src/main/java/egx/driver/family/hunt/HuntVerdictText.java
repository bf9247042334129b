package egx.driver.family.hunt;

import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.job.Subject;
import egx.driver.job.VerdictText;
import egx.results.run.Totals;
import java.util.Optional;

/** The verdict of a hunt, which speaks only of the varieties that it kept. */
final class HuntVerdictText extends VerdictText {
  static final String CAVEAT = "A search proves nothing of what it did not meet.";

  private final SearchCounts search;

  HuntVerdictText(Subject subject, Totals totals) {
    super(subject, totals);
    search = SearchCounts.in(totals);
  }

  @Override
  protected String boundSentence() {
    if (search.examined() == 0) {
      return "there was nothing to check: no chain falls to this shard.";
    } else if (search.kept() == 0) {
      return whyNoneWasKept() + CAVEAT;
    } else if (totals.undecidedClasses() == 0) {
      return "none of those kept breaks the bound. " + CAVEAT;
    }
    return "undecided. Some of those kept have no answer; none of the others breaks the bound. "
        + CAVEAT;
  }

  private String whyNoneWasKept() {
    if (search.lacksValues()) {
      return "undecided. No variety was kept: "
          + (search.withoutObjective() == 0
              ? "the conjecture"
              : search.withoutVerdict() == 0
                  ? "the expression to minimise"
                  : "the conjecture or the expression to minimise")
          + " is NULL or has no answer for each that was found. ";
    }
    return "no variety was found in the range"
        + (parameters.where() == null ? "" : " that meets the condition")
        + "; more --steps, --effort or --max-codim may find one. ";
  }

  @Override
  protected String conjectureClause() {
    return "no failure of the conjecture was found; ";
  }

  @Override
  public String counted() {
    return wording.count(totals.classes()) + " kept";
  }

  @Override
  protected boolean leavesUndecided() {
    return totals.leavesUndecided() || search.lacksValues();
  }

  @Override
  protected void printCounts(Console console) {
    console.field(
        "examined",
        Text.format(
            "%,d, with repeats; %,d of them needed more than --effort, and were passed over",
            search.examined(), search.givenUp()));
    if (search.withoutVerdict() + search.withoutObjective() > 0) {
      console.field(
          "without a value",
          Text.format(
              "the conjecture had none for %,d of those examined, and the expression to minimise"
                  + " for %,d; they were not kept",
              search.withoutVerdict(), search.withoutObjective()));
    }
    console.field(
        "kept",
        Text.number(totals.classes()) + ", the best of each chain; the counts below are of these");
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(CAVEAT);
  }

  @Override
  public Optional<String> excluded() {
    return Optional.empty();
  }

  @Override
  public Optional<String> restriction() {
    return Optional.of("the best of a hunt, perhaps with repeats. " + CAVEAT);
  }
}
