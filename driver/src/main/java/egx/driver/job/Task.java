package egx.driver.job;

import egx.compute.internal.BulkSolver;

/** A small description of some semigroups, from which an executor generates and solves them. */
public interface Task {
  void solve(BulkSolver.Settings settings, UnitOutput output);
}
