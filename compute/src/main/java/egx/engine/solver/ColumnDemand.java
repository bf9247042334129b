package egx.engine.solver;

import egx.engine.invariants.Invariant;

/**
 * Says which optional columns a lane still needs, from what is known of the lane. The solver asks
 * again after each round, until the lane lacks none. The answer must depend on its values alone.
 */
public interface ColumnDemand {
  long EVERYTHING = -1;

  /** Every lane gets every column. */
  ColumnDemand ALL_LANES = (results, lane) -> EVERYTHING;

  /** The columns that the lane needs next, as the sum of their {@link #bit}s. */
  long next(Results results, int lane);

  /** Whether a lane that needs everything also gets its decomposition. */
  default boolean decomposes() {
    return false;
  }

  @SuppressWarnings("EnumOrdinal")
  static long bit(Invariant column) {
    return 1L << column.ordinal();
  }
}
