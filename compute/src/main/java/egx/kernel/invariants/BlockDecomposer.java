package egx.kernel.invariants;

import egx.kernel.bits.Lanes;
import egx.kernel.hull.Piece;
import egx.kernel.invariants.Decompositions.ResolvedIdeal;
import egx.kernel.membership.Block;
import egx.kernel.membership.LanePartition;
import egx.math.budget.Budget;
import egx.math.decomposition.ShiftSearch;
import egx.math.resolution.Regularity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The decomposition of Böhm, Eisenbud and Nitsche (Theorem 2.2) for the lanes of a block.
 *
 * <p>B_A is found for all lanes at once. Lanes with the same elements in a class have the same
 * summand, which is shifted and resolved once.
 */
public final class BlockDecomposer {
  private BlockDecomposer() {}

  /**
   * The summands of the wanted lanes.
   *
   * @param shifts a search over the vertices, in the coordinates of the generators
   */
  public static Decompositions decompose(
      Block block, Lanes wanted, ShiftSearch shifts, int characteristic) {
    SummandRegularities lastRows = new SummandRegularities(block, characteristic);
    Map<Integer, List<Piece>> piecesOfClass =
        block.hull.pieces().stream().collect(Collectors.groupingBy(Piece::coset));
    List<List<ResolvedIdeal>> byLane =
        Stream.<List<ResolvedIdeal>>generate(ArrayList::new).limit(block.size).toList();
    long kept = 0;
    for (Map.Entry<Integer, Map<long[], Lanes>> entry : classes(block, wanted).entrySet()) {
      Lanes lanes = block.inLattice[entry.getKey()].and(wanted);
      List<long[]> points = List.copyOf(entry.getValue().keySet());
      LanePartition same = new LanePartition(block, lanes, List.copyOf(entry.getValue().values()));
      Regularity[] regularities =
          lastRows.ofClass(piecesOfClass.getOrDefault(entry.getKey(), List.of()), same);
      ResolvedIdeal[] summands = new ResolvedIdeal[same.size()];
      kept += Lanes.width(block.size) * 4L;
      for (int part = 0; part < summands.length; part++) {
        long[][] own = same.select(points, part, true).toArray(new long[0][]);
        kept += own.length;
        Budget.requireRoom(kept, block.hull.rays(), "elements in the summands of a block");
        summands[part] = new ResolvedIdeal(shifts.ideal(own, block.budget), regularities[part]);
      }
      lanes.forEach(lane -> byLane.get(lane).add(summands[same.partOf(lane)]));
    }
    return new Decompositions(byLane);
  }

  /** For each class modulo G(A), its ambient elements of B_A in order, each with its lanes. */
  private static Map<Integer, Map<long[], Lanes>> classes(Block block, Lanes wanted) {
    Map<Integer, Map<long[], Lanes>> classes = new TreeMap<>();
    AperySet.grow(
        block,
        wanted,
        (x, lanes) ->
            classes
                .computeIfAbsent(block.hull.cosets.project(x), c -> new TreeMap<>(Arrays::compare))
                .put(block.hull.embed(x), lanes));
    return classes;
  }
}
