package egx.math.semigroup;

import egx.compute.TooLargeException;
import egx.math.budget.Budget;
import egx.math.budget.Thresholds;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.polytope.ConeOracle;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides membership in one positive semigroup. A depth-first search subtracts generators, and
 * remembers each point that it has decided.
 */
public final class Membership {
  private record Visit(VectorKey point, Iterator<long[]> untried) {}

  private final long[][] generators;
  private final boolean nonNegative;
  private @Nullable Predicate<long[]> cone;
  private final Budget budget;
  private final Map<VectorKey, Boolean> known = new HashMap<>();

  public Membership(long[][] generators, Budget budget) {
    this.generators = generators;
    this.budget = budget;
    nonNegative = !Vectors.hasNegativeEntry(generators);
    known.put(new VectorKey(new long[generators[0].length]), true);
  }

  public boolean contains(long[] point) {
    Deque<Visit> path = new ArrayDeque<>();
    boolean found = enter(point, path);
    while (!found && !path.isEmpty()) {
      Visit visit = path.element();
      if (visit.untried.hasNext()) {
        found = enter(Vectors.minus(visit.point.entries(), visit.untried.next()), path);
      } else {
        known.put(path.pop().point, false);
      }
    }
    path.forEach(visit -> known.put(visit.point, true));
    return found;
  }

  /** True for a known member; a point of the cone that is not yet known joins the path. */
  private boolean enter(long[] point, Deque<Visit> path) {
    budget.spend(8);
    VectorKey key = new VectorKey(point);
    Boolean member = known.get(key);
    if (member == null && mayHold(point)) {
      Budget.requireRoom(
          (long) known.size() + path.size(), point.length, "points in a membership test");
      path.push(new Visit(key, Arrays.asList(generators).iterator()));
    }
    return member != null && member;
  }

  /** Whether the cone holds the point. After an overflow, N^d stands in for a cone within it. */
  private boolean mayHold(long[] point) {
    if (nonNegative && Vectors.hasNegativeEntry(point)) {
      return false;
    }
    try {
      if (cone == null) {
        Optional<Cone> facets =
            Thresholds.listsFacets(point.length)
                ? Budget.withinLimits(() -> Cone.of(generators, budget))
                : Optional.empty();
        cone =
            facets.isEmpty()
                ? new ConeOracle(ConeOracle.thinned(generators, budget), budget)::contains
                : facets.get()::contains;
      }
      return cone.test(point);
    } catch (ArithmeticException | TooLargeException e) {
      cone = nonNegative ? any -> true : null;
      if (cone == null) {
        throw e;
      }
      return true;
    }
  }
}
