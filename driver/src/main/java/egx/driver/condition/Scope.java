package egx.driver.condition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of one evaluation: the row, the variables of FOR, and the steps that are left. */
final class Scope {
  private static final int MAX_STEPS = 10_000_000;

  /** DuckDB holds the lists of thousands of rows in memory at once. */
  private static final int MAX_STEPS_IN_DUCKDB = 100_000;

  /** The evaluation has taken too many steps. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  final Condition.Row row;

  /** The values of the variables of FOR, the innermost last. */
  final List<@Nullable Object> variables = new ArrayList<>();

  /** Whether to evaluate, as DuckDB may, even the operands that cannot change the result. */
  final boolean asDuckDb;

  private long stepsLeft;
  private @Nullable Object points;

  Scope(Condition.Row row, boolean asDuckDb) {
    this.row = row;
    this.asDuckDb = asDuckDb;
    stepsLeft = asDuckDb ? MAX_STEPS_IN_DUCKDB : MAX_STEPS;
  }

  /** The column points. It is read once, since a row may have to compute its name for it. */
  @Nullable Object points() {
    if (points == null) {
      points = row.of(Condition.POINTS);
    }
    return points;
  }

  /** The value of a variable. Reading a list counts as a walk through it. */
  @Nullable Object variable(int place) {
    Object value = variables.get(place);
    spend(value instanceof List<?> list ? list.size() : 0);
    return value;
  }

  void spend(long steps) {
    if (steps < 0 || steps > stepsLeft) {
      throw new Exhausted();
    }
    stepsLeft -= steps;
  }

  /** Returns a result that is known without the operand, which DuckDB would evaluate anyway. */
  @Nullable Object skip(Term operand, @Nullable Object result) {
    if (asDuckDb) {
      operand.evaluate(this);
    }
    return result;
  }

  /** Returns a value that sets the length of a list. If it is unknown, so is DuckDB's cost. */
  @Nullable Object requireKnownLength(@Nullable Object value) {
    if (asDuckDb && value instanceof Unknown) {
      throw new Exhausted();
    }
    return value;
  }
}
