package egx.driver.condition;

import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.engine.invariants.Invariant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A condition, or the objective of a hunt, whose names and types have been checked. Any number of
 * threads may evaluate it.
 *
 * @param columns the invariants that the text names
 * @param readsPoints whether the text names the column points
 */
public record Condition(String text, Term term, Set<Invariant> columns, boolean readsPoints) {
  /** The columns that depend on the coordinates of a semigroup, and so are no invariants. */
  public static final List<String> NAMING = List.of("d", "alpha", "orbit_size");

  /** The column with the generators, in the coordinates and the order of the stored row. */
  public static final String POINTS = "points";

  /** The values of one semigroup. Each is a Long, a Boolean, a list, null or an {@link Unknown}. */
  public interface Row {
    @Nullable Object of(Invariant column);

    /** The value of {@link #POINTS} or of a column of {@link #NAMING}. */
    @Nullable Object of(String column);
  }

  /** A row whose values two functions give. The second gives those that are no invariants. */
  public record Lookup(
      Function<Invariant, @Nullable Object> invariants, Function<String, @Nullable Object> naming)
      implements Row {
    @Override
    public @Nullable Object of(Invariant column) {
      return invariants.apply(column);
    }

    @Override
    public @Nullable Object of(String column) {
      return naming.apply(column);
    }
  }

  /** Generators as the value of the column points. */
  public static List<List<Long>> points(long[][] generators) {
    return Arrays.stream(generators).map(point -> Arrays.stream(point).boxed().toList()).toList();
  }

  /** Refuses a text that is no condition, with a message that names the option. */
  public static Condition parse(String option, String text) {
    return read(option, text, false, false);
  }

  /** The condition of a stored run. Release 1.0.0 took some texts that {@link #parse} refuses. */
  public static Condition parseStored(String option, String text) {
    return read(option, text, true, false);
  }

  /** Parses a number to minimise. The text of a stored run is read as by {@link #parseStored}. */
  public static Condition parseObjective(String text, boolean stored) {
    return read("--minimize", text, stored, true);
  }

  private static Condition read(String option, String text, boolean stored, boolean isObjective) {
    try {
      return new ConditionParser(new ConditionTokens(text, stored)).whole(text, isObjective);
    } catch (UsageException e) {
      throw new UsageException(option + " \"" + Text.printable(text) + "\": " + e.getMessage());
    }
  }

  /** A Boolean, null for SQL's NULL, or the {@link Unknown} that stands in the way. */
  public @Nullable Object evaluate(Row row) {
    try {
      return term.evaluate(new Scope(row, false));
    } catch (Scope.Exhausted e) {
      return Unknown.because("the condition walks through more than ten million elements of lists");
    }
  }

  /** The exact value of an objective; null if that is NULL, infinite or unknown. */
  public @Nullable BigFraction evaluateNumber(Row row) {
    Object value = evaluate(row);
    return value == null || value instanceof Unknown ? null : Real.of(value).exact();
  }

  /**
   * Whether DuckDB can be asked for the value on this row. DuckDB has no limit on the lists that it
   * walks through, and also evaluates operands that {@link #evaluate} skips.
   */
  public boolean isCheapForDuckDb(Row row) {
    try {
      term.evaluate(new Scope(row, true));
      return true;
    } catch (Scope.Exhausted e) {
      return false;
    }
  }

  /**
   * Returns 0 if the condition has the wanted truth value, and otherwise a positive guess at how
   * far off it is. The guess only steers a search.
   */
  public double distance(Row row, boolean wanted) {
    try {
      return term.distance(new Scope(row, false), wanted);
    } catch (Scope.Exhausted e) {
      return Float.MAX_VALUE;
    }
  }
}
