package egx.compute.bulk;

import egx.compute.internal.choice.Method;
import org.jspecify.annotations.Nullable;

/**
 * Which method decides reg. A semigroup that passes the limits of a named one is undecided. The
 * other invariants come from whichever method is fastest.
 */
public enum MethodChoice {
  /** Whichever is fastest for each semigroup. */
  AUTO(null),
  /** Algorithms 1 and 2 of Böhm, Eisenbud and Nitsche. */
  DECOMPOSITION(Method.DECOMPOSITION),
  COHOMOLOGY(Method.LOCAL_COHOMOLOGY),
  IDEAL(Method.TORIC_IDEAL),
  /** It leaves a semigroup that is not normal undecided. */
  NORMALITY(Method.NORMALITY);

  final @Nullable Method named;

  MethodChoice(@Nullable Method named) {
    this.named = named;
  }
}
