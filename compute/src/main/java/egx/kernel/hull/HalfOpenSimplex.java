package egx.kernel.hull;

import egx.kernel.bits.FaceList;
import egx.math.lattice.DualBasis;
import egx.math.lattice.TorsionGroup;
import egx.math.lattice.Vectors;
import egx.math.polytope.Face;
import egx.math.polytope.FaceLattice;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A maximal simplex σ of the triangulation, with its half-open cone (Definition 5.1). */
public final class HalfOpenSimplex {
  private final FaceLattice polytope;

  /** The vertices of this simplex, as a subset of those of the hull. */
  public final long mask;

  public final long[][] vertices;
  private final DualBasis dual;
  private @Nullable Face @Nullable [] faces;

  HalfOpenSimplex(FaceLattice polytope, long[][] allVertices, long mask) {
    this.polytope = polytope;
    this.mask = mask;
    vertices = Vectors.select(allVertices, mask);
    dual = DualBasis.of(vertices);
  }

  public long volume() {
    return dual.volume();
  }

  /** The form that is 1 on each vertex. */
  long[] grading() {
    return Arrays.stream(Vectors.total(dual.forms())).map(entry -> entry / volume()).toArray();
  }

  /** The coordinates, as a subset of the simplex, in which a point is not 0. */
  public long support(long[] point) {
    return Vectors.support(Vectors.apply(dual.forms(), point));
  }

  /** F(T): the smallest face of the polytope that holds a subset T of this simplex. */
  public Face face(long subset) {
    if (vertices.length > FaceList.TABLE_RANK) {
      return findFace(subset);
    }
    if (faces == null) {
      faces = new Face[1 << vertices.length];
    }
    Face face = faces[(int) subset];
    if (face == null) {
      face = findFace(subset);
      faces[(int) subset] = face;
    }
    return face;
  }

  private Face findFace(long subset) {
    long chosen = 0;
    long rest = mask;
    for (long bits = subset; bits != 0; bits >>= 1, rest &= rest - 1) {
      chosen |= (bits & 1) != 0 ? Long.lowestOneBit(rest) : 0;
    }
    return polytope.smallestFace(chosen);
  }

  /**
   * Adds a piece for each base point, that is, each lattice point of the half-open parallelepiped.
   *
   * @param interior the point q of Definition 5.1; ties are broken as if it were moved by ε, ε², …
   */
  void addPieces(long[] interior, TorsionGroup cosets, List<Piece> pieces) {
    int rank = vertices.length;
    boolean[] open = new boolean[rank];
    for (int i = 0; i < rank; i++) {
      long side = Vectors.dot(dual.forms()[i], interior);
      for (int j = 0; side == 0; j++) {
        side = dual.forms()[i][j];
      }
      open[i] = side < 0;
    }
    dual.forEachPoint(
        vertices,
        open,
        (point, scaled) ->
            pieces.add(
                new Piece(
                    this, point, (int) (Vectors.sum(scaled) / volume()), cosets.project(point))));
  }
}
