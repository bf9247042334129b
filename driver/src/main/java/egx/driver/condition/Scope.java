package egx.driver.condition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One evaluation: the row, and the variables of the lists that are being walked. */
final class Scope {
  private static final int MAX_STEPS = 10_000_000;

  /** The evaluation has taken too many steps. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  final Condition.Row row;

  /** The innermost is last. */
  final List<@Nullable Object> variables = new ArrayList<>();

  private long steps;

  Scope(Condition.Row row) {
    this.row = row;
  }

  void spend(long more) {
    if (more > MAX_STEPS - steps) {
      throw new Exhausted();
    }
    steps += more;
  }
}
