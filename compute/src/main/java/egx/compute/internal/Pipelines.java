package egx.compute.internal;

import egx.compute.AffineSemigroup;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives {@code egx.compute.bulk} the pipeline of a semigroup, which the public API keeps hidden.
 */
public final class Pipelines {
  private static @Nullable Function<AffineSemigroup, Pipeline> access;

  private Pipelines() {}

  /** {@link AffineSemigroup} calls this as it is loaded. */
  public static void open(Function<AffineSemigroup, Pipeline> accessor) {
    access = accessor;
  }

  public static Pipeline of(AffineSemigroup semigroup) {
    return Objects.requireNonNull(access).apply(semigroup);
  }
}
