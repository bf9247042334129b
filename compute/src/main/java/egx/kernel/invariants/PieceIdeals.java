package egx.kernel.invariants;

import egx.kernel.bits.FaceList;
import egx.kernel.bits.LaneBuffer;
import egx.kernel.bits.Lanes;
import egx.kernel.hull.HalfOpenSimplex;
import egx.kernel.hull.Piece;
import egx.kernel.membership.Block;
import egx.kernel.membership.LanePartition;
import egx.math.decomposition.ShiftedIdeal;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.resolution.Resolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the monomial ideal I(σ,g) of a piece in each lane, and resolves it (Algorithm 6.12). */
final class PieceIdeals {
  /** In these lanes the ideal of a piece has β(index, point) ≠ 0 over some field. */
  record Syzygy(HalfOpenSimplex simplex, long[] point, int index, int level, Lanes lanes) {}

  /** A monomial and an index at which an ideal has a Betti number over some field. */
  private record BettiPlace(VectorKey monomial, int index) {}

  private final BoundedCache<List<BettiPlace>> resolutions = new BoundedCache<>();
  private final Block block;
  private final LaneBuffer buffer = new LaneBuffer();
  private final int rank;

  PieceIdeals(Block block) {
    this.block = block;
    rank = block.hull.rank();
  }

  /** The places of the Betti numbers of a piece, which must lie in the lattice of each lane. */
  List<Syzygy> syzygies(Piece piece, Lanes lanes) {
    if (!block.semigroup().holes(piece.basePoint(), piece.degree()).intersects(lanes)) {
      return List.of(new Syzygy(piece.simplex(), piece.basePoint(), 0, piece.degree(), lanes));
    }
    List<long[]> monomials = new ArrayList<>();
    List<Lanes> rows = new ArrayList<>();
    findGenerators(piece, lanes, monomials, rows);
    LanePartition ideals = new LanePartition(block, lanes, rows);
    Map<BettiPlace, long[]> found = new LinkedHashMap<>();
    long[][][] rowsOfIdeal = new long[ideals.size()][][];
    for (int part = 0; part < ideals.size(); part++) {
      rowsOfIdeal[part] =
          places(ideals.select(monomials, part, true).toArray(new long[0][])).stream()
              .map(place -> found.computeIfAbsent(place, any -> new long[Lanes.width(block.size)]))
              .toArray(long[][]::new);
    }
    block.chargeRows(found.size());
    lanes.forEach(
        lane -> {
          for (long[] row : rowsOfIdeal[ideals.partOf(lane)]) {
            row[lane / Long.SIZE] |= 1L << lane;
          }
        });
    return found.entrySet().stream().map(at -> syzygy(piece, at.getKey(), at.getValue())).toList();
  }

  private static Syzygy syzygy(Piece piece, BettiPlace place, long[] row) {
    long[] monomial = place.monomial.entries();
    int level = Math.toIntExact(piece.degree() + Vectors.sum(monomial)) - place.index;
    return new Syzygy(piece.simplex(), point(piece, monomial), place.index, level, Lanes.of(row));
  }

  private static long[] point(Piece piece, long[] monomial) {
    return Vectors.plus(piece.basePoint(), Vectors.combine(monomial, piece.simplex().vertices));
  }

  /**
   * Lists the minimal generators, each with its lanes. The search steps from a hole in a direction
   * unless the hole complex is a cone over it, and so reaches them all (Lemma 6.11).
   */
  private void findGenerators(Piece piece, Lanes lanes, List<long[]> monomials, List<Lanes> rows) {
    HalfOpenSimplex simplex = piece.simplex();
    Map<VectorKey, Lanes> layer = Map.of(new VectorKey(new long[rank]), lanes);
    for (int degree = piece.degree(); !layer.isEmpty(); degree++) {
      Map<VectorKey, Lanes> next = new HashMap<>();
      for (Map.Entry<VectorKey, Lanes> reached : layer.entrySet()) {
        long[] monomial = reached.getKey().entries();
        long[] point = point(piece, monomial);
        Lanes holed = block.semigroup().holes(point, degree).and(reached.getValue());
        Lanes minimal = reached.getValue().andNot(holed);
        for (int e = 0; e < rank && !minimal.isEmpty(); e++) {
          if (monomial[e] > 0) {
            long[] below = Vectors.minus(point, simplex.vertices[e]);
            minimal = minimal.and(block.semigroup().holes(below, degree));
          }
        }
        if (!minimal.isEmpty()) {
          monomials.add(monomial);
          rows.add(minimal);
        }
        if (!holed.isEmpty()) {
          advance(block.holeComplex(simplex, point, degree, holed), monomial, next);
        }
      }
      block.chargeRows(next.size());
      layer = next;
    }
  }

  private void advance(FaceList complex, long[] monomial, Map<VectorKey, Lanes> next) {
    for (int e = 0; e < rank; e++) {
      Lanes stepping = complex.lanesWithoutCone(1L << e, complex.rows[0], buffer);
      if (!stepping.isEmpty()) {
        long[] above = monomial.clone();
        above[e]++;
        next.merge(new VectorKey(above), stepping, Lanes::or);
      }
    }
  }

  private List<BettiPlace> places(long[][] generators) {
    long[] key = new long[generators.length * rank];
    Arrays.setAll(key, k -> generators[k / rank][k % rank]);
    return resolutions.get(key, () -> resolve(generators));
  }

  private List<BettiPlace> resolve(long[][] generators) {
    List<ShiftedIdeal> ideal = List.of(new ShiftedIdeal(new long[rank], generators, generators));
    Resolver resolver = new Resolver(0, block.budget);
    return resolver.ofIdeals(ideal, Vectors.identity(rank), Vectors::sum).entries().stream()
        .filter(entry -> !entry.homology().isAlwaysZero())
        .map(entry -> new BettiPlace(new VectorKey(entry.point()), entry.index()))
        .toList();
  }
}
