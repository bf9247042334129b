package egx.results.run;

import egx.results.table.DistributionRow;
import egx.results.table.Layout;
import java.util.List;
import java.util.Objects;

/**
 * What the condition and the conjecture of a job have found.
 *
 * @param excludedClasses the classes that do not meet {@code --where}
 * @param failures the classes for which the conjecture is false
 * @param conjectureUndecided the classes for which the conjecture is NULL or has no answer. They
 *     count for the Eisenbud-Goto bound like any others.
 */
public record Outcomes(
    long excludedClasses, long excludedSets, long failures, long conjectureUndecided) {
  public static final Outcomes NONE = new Outcomes(0, 0, 0, 0);

  /** The outcomes that the rows of the table distribution add up to. */
  public static Outcomes fromDistribution(List<DistributionRow> distribution, Layout layout) {
    Outcomes sum = NONE;
    for (DistributionRow row : distribution) {
      Object holds = layout.holds(row.cell());
      long failures = Objects.equals(holds, false) ? row.classes() : 0;
      Outcomes counted = new Outcomes(0, 0, failures, holds == null ? row.classes() : 0);
      Outcomes excluded = new Outcomes(row.classes(), row.sets(), 0, 0);
      sum = sum.plus(row.cell().excluded() ? excluded : counted);
    }
    return sum;
  }

  Outcomes plus(Outcomes other) {
    return new Outcomes(
        Math.addExact(excludedClasses, other.excludedClasses),
        Math.addExact(excludedSets, other.excludedSets),
        Math.addExact(failures, other.failures),
        Math.addExact(conjectureUndecided, other.conjectureUndecided));
  }
}
