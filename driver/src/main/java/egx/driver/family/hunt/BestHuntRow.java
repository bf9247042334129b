package egx.driver.family.hunt;

import egx.driver.io.Text;
import egx.driver.job.BestRow;
import egx.driver.job.RowNaming;
import egx.results.table.SemigroupRow;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best stored row of a hunt. Ties go to the least degree, and then to the first label. */
final class BestHuntRow implements BestRow {
  private record Ranked(HuntGoal.Score score, SemigroupRow row) {}

  private static final Comparator<Ranked> ORDER =
      Comparator.comparing(Ranked::score, HuntGoal.Score.RANKING)
          .thenComparingLong(own -> own.row.degree())
          .thenComparing(own -> RowNaming.TEXT.label(own.row));

  /** Up to this dimension the generators fit in a line or two. */
  private static final int SPELLED_OUT = 8;

  private final HuntGoal goal;
  private @Nullable Ranked best;

  BestHuntRow(HuntGoal goal) {
    this.goal = goal;
  }

  @Override
  public boolean offer(SemigroupRow row) {
    HuntGoal.Score score =
        goal.score(column -> row.value(column.key()), () -> RowNaming.TEXT.generators(row), false);
    if (score.value() == null) {
      return false;
    }
    boolean better = best == null || HuntGoal.Score.RANKING.compare(score, best.score) < 0;
    Ranked offered = new Ranked(score, row);
    if (best == null || ORDER.compare(offered, best) < 0) {
      best = offered;
    }
    return better;
  }

  @Override
  public Optional<String> describe() {
    if (best == null) {
      return Optional.empty();
    }
    SemigroupRow row = best.row;
    String value = Text.printable(goal.objective.text()) + " = " + best.score.value();
    String invariants =
        Text.format(
            "dim %d, degree %d, codim %d, reg %d", row.dim(), row.degree(), row.codim(), row.reg());
    String generators = row.dim() > SPELLED_OUT ? "" : ", " + row.generators();
    return Optional.of(value + " at " + row.label() + ": " + invariants + generators);
  }
}
