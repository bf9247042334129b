package egx.kernel.cohomology;

import egx.kernel.bits.Lanes;
import egx.kernel.cohomology.PieceGenerators.Generator;
import egx.kernel.cohomology.PieceGenerators.Ideal;
import egx.math.budget.Budget;
import egx.math.homology.Homology;
import egx.math.homology.SimplicialComplex;
import egx.math.polytope.VertexTriangulation.Cell;

/**
 * Decides whether K[B] has local cohomology at a point b, from the least proper faces F with b in
 * B_F. The {@link PieceGenerators} name these faces (Lemma 5.22), and the cohomology is the
 * homology of their <em>nerve</em>: the sets of them that lie in a common facet (Theorem 5.23).
 */
final class FaceNerve {
  private final PieceGenerators pieces;
  private final int characteristic;
  private final MinimalSets faces = new MinimalSets();

  FaceNerve(PieceGenerators pieces, int characteristic) {
    this.pieces = pieces;
    this.characteristic = characteristic;
  }

  /**
   * The given lanes in which the hole complex of an ideal at a point is no cone. In the others the
   * ideal has no cohomology there (Algorithm 5.25).
   */
  long withoutCone(Ideal ideal, long[] point, long lanes) {
    faces.size = 0;
    for (Generator generator : ideal.generators) {
      faces.add(0, below(generator, point), generator.lanes & lanes);
    }
    pieces.budget.spend(2L * ideal.generators.size());
    long left = lanes;
    for (long rest = ideal.cell.vertices; rest != 0; rest &= rest - 1) {
      long using = 0;
      for (int i = 0; i < faces.size; i++) {
        using |= (faces.sets[i] & Long.lowestOneBit(rest)) == 0 ? 0 : faces.lanes[i];
      }
      left &= using;
    }
    return left;
  }

  /** The given lanes that have H^(rank - index) at a point, which lies in the lattice of each. */
  CohomologySupport support(int index, Cell cell, long[] point, long lanes) {
    faces.size = 0;
    collect(cell, point, lanes, new boolean[pieces.hull.cells.size()]);
    Budget.requireAtMost(faces.size, Long.SIZE - 1, "faces in a nerve");
    CohomologySupport support = CohomologySupport.NONE;
    // Lanes with the same faces have the same homology: take them one pattern at a time.
    for (long open = lanes; open != 0; ) {
      long alike = open;
      long pattern = 0;
      for (int i = 0; i < faces.size; i++) {
        boolean present = (faces.lanes[i] & Long.lowestOneBit(open)) != 0;
        alike &= present ? faces.lanes[i] : ~faces.lanes[i];
        pattern |= present ? 1L << i : 0;
      }
      open &= ~alike;
      if (index == 0 ? pattern == 0 : Long.bitCount(pattern) > index) {
        support = support.plus(CohomologySupport.of(homology(index, pattern), Lanes.narrow(alike)));
      }
    }
    return support;
  }

  /** Adds the faces that the generators in this cell name, and goes on to the unseen cells. */
  private void collect(Cell cell, long[] point, long lanes, boolean[] seen) {
    seen[cell.number] = true;
    Ideal ideal = pieces.find(cell, point);
    for (int i = 0; ideal != null && i < ideal.generators.size(); i++) {
      Generator generator = ideal.generators.get(i);
      if ((generator.lanes & lanes) != 0) {
        addFace(below(generator, point), generator.lanes & lanes);
      }
    }
    pieces.budget.spend(2L * point.length);
    for (long rest = cell.vertices; rest != 0; rest &= rest - 1) {
      int vertex = Long.numberOfTrailingZeros(rest);
      Cell next = cell.neighbour(vertex);
      if (next != null && !seen[next.number]) {
        long[] there = point.clone();
        collect(cell.cross(vertex, there), there, lanes, seen);
      }
    }
  }

  /** The vertices at which a point has a lower coordinate than a generator. */
  private static long below(Generator generator, long[] point) {
    long below = 0;
    for (int v = 0; v < point.length; v++) {
      below |= Math.subtractExact(point[v], generator.point[v]) >>> 63 << v;
    }
    return below;
  }

  /** Adds the smallest face with some vertices, unless it is the whole hull. */
  private void addFace(long below, long lanes) {
    long[] facets = pieces.hull.facets.get();
    long face = -1L;
    for (long facet : facets) {
      face &= (below & ~facet) == 0 ? facet : -1L;
    }
    pieces.budget.spend(2 + facets.length / 8);
    faces.add(0, face, face == -1L ? 0 : lanes);
  }

  private Homology homology(int size, long pattern) {
    if (pattern == 0) {
      return new Homology(1, 1, true);
    }
    long[] facets = pieces.hull.facets.get();
    long[] inFacet = new long[facets.length];
    for (long rest = pattern; rest != 0; rest &= rest - 1) {
      long face = faces.sets[Long.numberOfTrailingZeros(rest)];
      for (int f = 0; f < facets.length; f++) {
        inFacet[f] |= (face & ~facets[f]) == 0 ? Long.lowestOneBit(rest) : 0;
      }
    }
    return new SimplicialComplex(inFacet, pieces.budget).homology(size, characteristic);
  }
}
