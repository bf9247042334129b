package egx.enumerate.varieties;

import egx.enumerate.core.ClassCount;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * What a work unit records of its polytopes. No formula counts the varieties of a sweep by degree,
 * so these records stand in for one (Remarks 12.12 and 12.17). Runs store them under the names of
 * their components.
 */
public final class PolytopeLedger {
  /** The key of the counts among the totals of a run. */
  public static final String KEY = "polytopes";

  /** The key of the counts of those polytopes whose varieties were not computed (Remark 12.20). */
  public static final String PASSED_OVER = "passed_over";

  /** Stands for the polytope in a residual of the whole forest (Remark 13.27). */
  public static final String FOREST = "forest";

  /**
   * The polytopes of one volume that were listed.
   *
   * @param varieties the number of varieties that they must give, by Burnside's lemma
   * @param sets the number of sets of lattice points that those varieties stand for
   */
  public record PolytopeCount(long volume, long polytopes, BigInteger varieties, BigInteger sets) {
    public PolytopeCount plus(PolytopeCount other) {
      BigInteger both = varieties.add(other.varieties);
      return new PolytopeCount(volume, polytopes + other.polytopes, both, sets.add(other.sets));
    }
  }

  /**
   * The count that a unit found in a polytope that it shares with other units. The first unit
   * subtracts the expected total, so the residuals of all units must add up to zero.
   *
   * @param polytope its vertices, written as in the label of a variety
   * @param sets its subsets, whether they span or not
   * @param varieties 0 in a pruned sweep
   */
  public record Residual(String polytope, BigInteger sets, BigInteger varieties) {}

  public final List<Residual> residuals = new ArrayList<>();
  private final Map<String, Map<Long, PolytopeCount>> tables = new TreeMap<>();

  /** Counts one polytope under a key, with the varieties and sets that it must give. */
  public synchronized void add(String key, long volume, ClassCount own) {
    PolytopeCount one = new PolytopeCount(volume, 1, own.classes(), own.sets());
    tables.computeIfAbsent(key, unused -> new TreeMap<>()).merge(volume, one, PolytopeCount::plus);
  }

  /** The counts under a key, by ascending volume. */
  public synchronized List<PolytopeCount> counts(String key) {
    return List.copyOf(tables.getOrDefault(key, Map.of()).values());
  }

  /** Records a residual unless it is zero. */
  void addResidual(Supplier<String> polytope, ClassCount left) {
    if (!left.equals(ClassCount.ZERO)) {
      residuals.add(new Residual(polytope.get(), left.sets(), left.classes()));
    }
  }
}
