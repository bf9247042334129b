package egx.engine.solver;

import egx.engine.invariants.Invariant;
import egx.math.semigroup.Generators;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to compute for each semigroup, and within what time.
 *
 * @param columns the optional invariants to add
 * @param timeLimit for each semigroup, or null
 * @param demand which lanes get which of the columns
 * @param method what decides reg
 * @param polytope whether the generators are all lattice points of a polytope that the user gave,
 *     which then keeps its own lattice
 */
public record Settings(
    int characteristic,
    List<Invariant> columns,
    @Nullable Duration timeLimit,
    MethodChoice method,
    ColumnDemand demand,
    boolean polytope) {
  /** Refuses a characteristic that is neither 0 nor a prime. */
  public Settings {
    Generators.checkedCharacteristic(characteristic);
  }

  public Settings(
      int characteristic,
      List<Invariant> columns,
      @Nullable Duration timeLimit,
      MethodChoice method) {
    this(characteristic, columns, timeLimit, method, ColumnDemand.ALL_LANES, false);
  }

  public Settings(int characteristic, List<Invariant> columns, @Nullable Duration timeLimit) {
    this(characteristic, columns, timeLimit, MethodChoice.AUTO);
  }

  /** Whether any method will do, and only the columns of every row and on_lines are wanted. */
  boolean isPlain() {
    return method == MethodChoice.AUTO
        && columns.stream().allMatch(column -> column == Invariant.ON_LINES)
        && !demand.decomposes();
  }

  /** These settings, for only the invariants that every row has. */
  public Settings withoutColumns() {
    return new Settings(characteristic, List.of(), timeLimit, method).asPolytope(polytope);
  }

  /** These settings, for generators that are, or are not, those of a given polytope. */
  public Settings asPolytope(boolean given) {
    return new Settings(characteristic, columns, timeLimit, method, demand, given);
  }
}
