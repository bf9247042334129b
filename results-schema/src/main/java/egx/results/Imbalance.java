package egx.results;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What a work unit met of a polytope that it shares with others. The unit with the first share
 * subtracts what the whole polytope has, so over all units both numbers must be 0.
 *
 * @param polytope its vertices, written as in the label of a variety
 * @param sets its subsets, whether they span or not
 * @param varieties 0 in a pruned sweep
 */
public record Imbalance(String polytope, BigInteger sets, BigInteger varieties) {
  public boolean isZero() {
    return sets.signum() == 0 && varieties.signum() == 0;
  }

  /** The polytopes whose shares in these units do not add up. */
  public static List<Imbalance> left(List<UnitRecord> units) {
    Map<String, Imbalance> sums = new TreeMap<>();
    for (UnitRecord unit : units) {
      for (Imbalance share : Objects.requireNonNullElse(unit.surplus(), List.<Imbalance>of())) {
        sums.merge(
            share.polytope,
            share,
            (a, b) -> new Imbalance(a.polytope, a.sets.add(b.sets), a.varieties.add(b.varieties)));
      }
    }
    return sums.values().stream().filter(sum -> !sum.isZero()).toList();
  }
}
