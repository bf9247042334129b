package egx.kernel.invariants;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.math.decomposition.ShiftedIdeal;
import egx.math.resolution.Regularity;
import java.util.List;

/**
 * The summands of each lane of a block, in no particular order. Lanes share the summands that they
 * have in common, and a lane that was not asked for has none.
 */
public record Decompositions(List<List<ResolvedIdeal>> byLane) {
  /**
   * A summand I(-h), with its points in the coordinates in which the generators were given, and its
   * elements in lexicographic order.
   *
   * @param regularity reg I + deg h
   */
  public record ResolvedIdeal(ShiftedIdeal ideal, Regularity regularity) {}

  /** reg of each lane: the greatest reg I + deg h of its summands (Theorem 2.2). */
  public LaneNumbers regularity() {
    List<Regularity> all = byLane.stream().map(Decompositions::greatest).toList();
    long[] values = all.stream().mapToLong(Regularity::value).toArray();
    Lanes fieldDependent = Lanes.where(all.size(), lane -> !all.get(lane).holdsOverEveryField());
    return new LaneNumbers(values, Method.DECOMPOSITION, fieldDependent);
  }

  private static Regularity greatest(List<ResolvedIdeal> ideals) {
    return ideals.stream().map(ResolvedIdeal::regularity).reduce(Regularity.of(0), Regularity::max);
  }
}
