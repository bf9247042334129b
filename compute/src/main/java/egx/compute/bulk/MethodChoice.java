package egx.compute.bulk;

/** Which method decides reg. */
public enum MethodChoice {
  /** Whichever is fastest for each semigroup. */
  AUTO,
  DECOMPOSITION,
  COHOMOLOGY,
  IDEAL
}
