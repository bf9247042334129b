package egx.results;

import egx.results.table.DistributionRow;
import egx.results.table.Layout;
import java.util.List;

/**
 * What the conditions of a job have found.
 *
 * @param excludedClasses those that do not meet {@code --where}
 * @param failures the classes for which the conjecture is false
 */
public record Outcomes(long excludedClasses, long excludedSets, long failures) {
  public static final Outcomes NONE = new Outcomes(0, 0, 0);

  /** As a distribution counts them. */
  public static Outcomes of(List<DistributionRow> distribution, Layout layout) {
    Outcomes sum = NONE;
    for (DistributionRow row : distribution) {
      sum =
          sum.plus(
              row.cell().excluded()
                  ? new Outcomes(row.classes(), row.sets(), 0)
                  : new Outcomes(0, 0, layout.fails(row.cell()) ? row.classes() : 0));
    }
    return sum;
  }

  Outcomes plus(Outcomes other) {
    return new Outcomes(
        Math.addExact(excludedClasses, other.excludedClasses),
        Math.addExact(excludedSets, other.excludedSets),
        Math.addExact(failures, other.failures));
  }
}
