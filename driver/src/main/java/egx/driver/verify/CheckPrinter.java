package egx.driver.verify;

import egx.driver.io.Console;
import egx.driver.io.Failures;
import egx.driver.io.Text;
import egx.driver.job.Check;
import java.io.IOException;
import java.util.List;

/** Prints a line for each check as it ends, and remembers whether all have passed. */
public final class CheckPrinter {
  /** A check prints at most this many of its problems. */
  private static final int LISTED = 10;

  private final Check.Effort effort;
  private boolean passed = true;

  public CheckPrinter(Check.Effort effort) {
    this.effort = effort;
  }

  public boolean allPassed() {
    return passed;
  }

  /** Runs a check, and returns whether it passed. An exception fails only that check. */
  public boolean run(String check, Check.CheckBody body) {
    Console console = effort.console();
    console.setActivity("running the check '" + check + "'");
    Check.Outcome outcome;
    try {
      outcome = body.run(effort);
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      outcome = new Check.Outcome(List.of(Failures.describe(e)), List.of());
    }
    List<String> problems = outcome.problems();
    for (int i = 0; problems.isEmpty() && i < outcome.lines().size(); i++) {
      console.field(i == 0 ? check : "", outcome.lines().get(i));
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
