package egx.compute.internal;

import egx.compute.AffineSemigroup;
import egx.compute.internal.choice.Method;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@code egx.compute.bulk} the pipeline of a semigroup, which the public API keeps hidden.
 */
public final class Pipelines {
  private static @Nullable Function<AffineSemigroup, Pipeline> access;
  private static @Nullable BiFunction<AffineSemigroup, Method, AffineSemigroup> naming;

  private Pipelines() {}

  /** {@link AffineSemigroup} calls this as it is loaded. */
  public static void open(
      Function<AffineSemigroup, Pipeline> accessor,
      BiFunction<AffineSemigroup, Method, AffineSemigroup> namer) {
    access = accessor;
    naming = namer;
  }

  public static Pipeline of(AffineSemigroup semigroup) {
    return Objects.requireNonNull(access).apply(semigroup);
  }

  /** The same semigroup, with reg to be decided by this method alone. Null changes nothing. */
  public static AffineSemigroup withMethod(AffineSemigroup semigroup, @Nullable Method method) {
    return method == null ? semigroup : Objects.requireNonNull(naming).apply(semigroup, method);
  }
}
