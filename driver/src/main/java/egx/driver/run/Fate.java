package egx.driver.run;

import org.jspecify.annotations.Nullable;

/**
 * What becomes of a class.
 *
 * @param holds what the job's conjecture says of it; null if that was not asked
 * @param undecided why it has no answer; null if it has one
 */
record Fate(boolean excluded, @Nullable Boolean holds, @Nullable String undecided) {
  static final Fate COUNTED = new Fate(false, null, null);
  static final Fate HOLDS = new Fate(false, true, null);
  static final Fate FAILS = new Fate(false, false, null);
  static final Fate EXCLUDED = new Fate(true, null, null);

  static Fate undecided(String reason) {
    return new Fate(false, null, reason);
  }

  /** Whether the summary counts it. */
  boolean isCounted() {
    return !excluded && undecided == null;
  }

  boolean fails() {
    return holds != null && !holds;
  }
}
