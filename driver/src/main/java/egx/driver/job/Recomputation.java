package egx.driver.job;

import egx.compute.AffineSemigroup;
import egx.compute.CrossCheck;
import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.internal.InvariantTable;
import egx.results.Parameters;
import egx.results.table.SemigroupRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A semigroup computed afresh, alone, by two independent methods.
 *
 * @param table its invariants; null if they could not be computed
 * @param check how the two methods compare
 */
public record Recomputation(@Nullable InvariantTable table, CrossCheck check) {
  /** The source of recomputations. */
  @FunctionalInterface
  public interface Method {
    Recomputation of(Parameters parameters, long[][] generators);
  }

  public static Recomputation of(Parameters parameters, long[][] generators) {
    try {
      AffineSemigroup semigroup = Assignment.settings(parameters).semigroup(generators);
      CrossCheck check = semigroup.crossCheck();
      return new Recomputation(InvariantTable.of(semigroup, parameters.properties()), check);
    } catch (TooLargeException | TimeLimitException e) {
      return new Recomputation(
          null,
          new CrossCheck(
              List.of(), List.of(), List.of(), Optional.of(String.valueOf(e.getMessage()))));
    }
  }

  /** How the methods contradict each other or the row, if they do. */
  public Optional<String> contradiction(SemigroupRow row) {
    List<String> found = new ArrayList<>(check.disagreements());
    if (table != null) {
      compare("dim", row.dim(), table.dim, found);
      compare("codim", row.codim(), table.codim[0], found);
      compare("degree", row.degree(), table.degree[0], found);
      compare("reg", row.reg(), table.reg[0], found);
      compare("rays", row.rays(), table.rays, found);
      compare("summands", row.summands(), table.summands[0], found);
      compare("normal", row.normal(), table.normal[0], found);
      compare("the properties", row.properties(), UnitOutput.properties(table, 0), found);
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", found));
  }

  /** Why the row is not confirmed by two methods, if it is not. */
  Optional<String> doubtAbout(SemigroupRow row) {
    return contradiction(row).or(check::leftOut);
  }

  private static void compare(
      String name, @Nullable Object stored, @Nullable Object fresh, List<String> found) {
    if (!Objects.equals(stored, fresh)) {
      found.add(name + " is stored as " + stored + " but recomputed as " + fresh);
    }
  }
}
