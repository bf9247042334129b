package egx.driver.analyze;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An invariant, or why there is none.
 *
 * @param value null if there is no answer
 * @param reason empty if there is one, or if none was asked for
 */
record Answer<T>(@Nullable T value, String reason) {
  static <T> Answer<T> none() {
    return new Answer<>(null, "");
  }

  <U> Answer<U> map(Function<T, U> function) {
    return new Answer<>(value == null ? null : function.apply(value), reason);
  }

  /** The value as text, or the reason. */
  String describe(Function<T, String> format) {
    return value == null ? "unknown: " + reason : format.apply(value);
  }
}
