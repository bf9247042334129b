package egx.kernel.invariants;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.kernel.hull.Piece;
import egx.kernel.membership.Block;
import egx.kernel.membership.LanePartition;
import egx.math.budget.Budget;
import egx.math.decomposition.ShiftSearch;
import egx.math.decomposition.ShiftedIdeal;
import egx.math.resolution.Regularity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The decomposition of Böhm, Eisenbud and Nitsche (Theorem 2.2) in each lane, with its summands in
 * no particular order. Lanes share their common summands, and a lane that was not wanted has none.
 */
public record Decompositions(List<List<ResolvedIdeal>> byLane) {
  /**
   * A summand I(-h), with its points in the coordinates in which the generators were given, and its
   * elements in lexicographic order.
   *
   * @param regularity reg I + deg h
   */
  public record ResolvedIdeal(ShiftedIdeal ideal, Regularity regularity) {}

  /**
   * Decomposes the wanted lanes of a block. B_A is found for all lanes at once. Lanes with the same
   * elements in a class have the same summand, which is shifted and resolved once.
   *
   * @param shifts a search over the vertices, in the coordinates of the generators
   */
  public static Decompositions ofBlock(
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

  /** For each class modulo G(A), the elements of B_A in the given coordinates, with their lanes. */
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
