package egx.driver.family.sweep;

import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.job.Subject;
import egx.driver.job.VerdictText;
import egx.results.run.PruningCounts;
import egx.results.run.Totals;

/** The verdict of a sweep says how its classes and sets make up the whole family. */
public class SweepVerdictText extends VerdictText {
  public SweepVerdictText(Subject subject, Totals totals) {
    super(subject, totals);
  }

  @Override
  protected void printCounts(Console console) {
    String many = wording.plural();
    boolean whole = parameters.shards() == 1 && totals.undecidedClasses() == 0;
    String classes = Text.number(totals.classes());
    if (!parameters.pruned()) {
      String all = Text.number(totals.classes() + excludedClasses());
      String ofAll = parameters.where() == null ? "" : " of " + all;
      console.field(
          many + " checked",
          classes + (whole ? ofAll + " (" + expectedCounts().source() + ")" : ""));
      console.field("sets checked", Text.number(totals.sets()));
      return;
    }
    if (whole) {
      console.field(
          many + " covered",
          Text.number(expectedCounts().expected().classes())
              + " (the sets equal Burnside's count)");
    }
    PruningCounts covered = totals.pruningOrNone();
    String intervals = Text.count(covered.intervals(), "interval");
    console.field(
        "sets settled", Text.number(covered.settledSets()) + " by the bound, from " + intervals);
    console.field("sets computed", Text.number(covered.computedSets()) + " one by one");
    console.field(
        many + " stored",
        classes
            + ", all with slack at most "
            + parameters.slackLimit()
            + "; summary counts only these");
  }
}
