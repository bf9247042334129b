package egx.math.semigroup;

import egx.math.budget.Budget;
import egx.math.homology.Homology;
import egx.math.homology.SimplicialComplex;
import egx.math.lattice.Lattice;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.polytope.Face;
import egx.math.polytope.FaceLattice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Local cohomology at one point, from the Čech complex on the rays (Theorem 1.12). It needs no
 * grading.
 */
public final class CechComplex {
  private final long[][] generators;
  private final int characteristic;
  private final Budget budget;
  private final Cone cone;
  private final FaceLattice polytope;

  /** The proper faces, by falling rank. */
  private final List<Face> faces = new ArrayList<>();

  /** The generators are in coordinates of G. */
  public CechComplex(long[][] generators, int characteristic, Budget budget) {
    this.generators = generators;
    this.characteristic = characteristic;
    this.budget = budget;
    cone = Cone.of(generators, budget);
    polytope = new FaceLattice(cone);
    for (int rank = polytope.rank - 1; rank >= 0; rank--) {
      faces.addAll(List.of(polytope.facesOfRank(rank)));
    }
  }

  /** H^index at b is the reduced homology of { T ⊆ V : b is not in B_F(T) }, at size index - 1. */
  public Homology cohomology(int index, long[] point) {
    List<Long> lacking = new ArrayList<>();
    for (Face face : faces) {
      budget.spend(1 + lacking.size() / 8);
      boolean isCovered = lacking.stream().anyMatch(larger -> (face.vertices & ~larger) == 0);
      if (!isCovered && !isInLocalization(face, point)) {
        lacking.add(face.vertices);
      }
    }
    long[] facets = lacking.stream().mapToLong(Long::longValue).toArray();
    return lacking.isEmpty()
        ? Homology.ZERO
        : new SimplicialComplex(facets, budget).homology(index - 1, characteristic);
  }

  /** Whether subtracting generators off the face leads into its group. Each lowers a height. */
  private boolean isInLocalization(Face face, long[] point) {
    long[][] normals = Vectors.select(cone.normals(), polytope.facetsThrough(face.vertices));
    Lattice group =
        Lattice.spannedBy(
            Vectors.filter(generators, g -> Vectors.isZero(Vectors.apply(normals, g))));
    Set<VectorKey> seen = new HashSet<>();
    Deque<long[]> open = new ArrayDeque<>();
    open.push(point);
    while (!open.isEmpty()) {
      long[] rest = group.reduce(open.pop());
      budget.spend(10 + normals.length);
      if (Vectors.isZero(rest)) {
        return true;
      }
      if (!Vectors.hasNegativeEntry(Vectors.apply(normals, rest))
          && seen.add(new VectorKey(rest))) {
        Budget.requireRoom(seen.size() + open.size(), rest.length, "points in a membership test");
        Arrays.stream(generators).forEach(g -> open.push(Vectors.minus(rest, g)));
      }
    }
    return false;
  }
}
