package egx.enumerate.polytopes;

import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.Facets;
import egx.math.symmetry.NormalForm;
import java.util.Arrays;
import java.util.List;

/**
 * The convex hull of a variety, as the normal form of its vertices.
 *
 * @param points the generators, in the affine lattice that they span
 * @param vertices those among the points, in the order from which the form was made
 */
record HullNormalForm(long[][] points, long[][] vertices, NormalForm form) {
  static HullNormalForm of(long[][] generators) {
    long[][] points = Lattice.affineCoordinates(generators);
    long[][] vertices =
        Vectors.select(points, Facets.ofSpanning(points, Budget.unlimited()).vertices());
    return new HullNormalForm(points, vertices, new NormalForm(vertices, Budget.unlimited()));
  }

  /**
   * The points in the coordinates that the vertices fix, by their Hermite form in the order of the
   * normal form. The order of the generators decides which isomorphism is taken.
   */
  List<VectorKey> image() {
    long[][] all = Vectors.concat(Vectors.select(vertices, form.order()), points);
    return Arrays.stream(Lattice.coordinatesFromForms(Vectors.transpose(all)))
        .skip(vertices.length)
        .map(VectorKey::new)
        .toList();
  }
}
