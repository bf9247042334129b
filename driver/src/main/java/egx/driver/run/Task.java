package egx.driver.run;

import egx.compute.bulk.Settings;

/** A small description of some semigroups, from which an executor generates and solves them. */
public interface Task {
  void solve(Settings settings, UnitOutput output);

  /**
   * Gives the same answers by a seeded other route, where there is one, so that a fault is less
   * likely to repeat itself.
   */
  default void solveAnew(Settings settings, UnitOutput output, long seed) {
    solve(settings, output);
  }
}
