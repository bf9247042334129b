package egx.driver.condition;

import egx.compute.bulk.Invariant;
import org.jspecify.annotations.Nullable;

/**
 * A value that is not known. Unlike NULL, it makes nothing true or false.
 *
 * @param column the one to compute next; null if computing more would not help
 */
public record Gap(@Nullable Invariant column, String reason) {
  public static Gap because(String reason) {
    return new Gap(null, reason);
  }

  public static Gap until(Invariant column) {
    return new Gap(column, column.key() + " was not needed");
  }

  /** Of the gaps among two values, the one that is cheapest to close; null if neither is one. */
  static @Nullable Gap among(@Nullable Object first, @Nullable Object second) {
    if (first instanceof Gap one) {
      return second instanceof Gap other && other.cost() < one.cost() ? other : one;
    }
    return second instanceof Gap other ? other : null;
  }

  private int cost() {
    return column == null ? Integer.MAX_VALUE : column.cost();
  }
}
