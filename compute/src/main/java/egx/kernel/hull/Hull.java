package egx.kernel.hull;

import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.lattice.Lattice;
import egx.math.lattice.TorsionGroup;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.polytope.Face;
import egx.math.polytope.FaceLattice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The geometry that all semigroups with the same vertices V share (Definition 6.7): the polytope,
 * its faces, a triangulation and the {@link Piece}s.
 *
 * <p>Points are held in coordinates of the lattice G that they all generate. A hull fills its
 * tables as it is used, so it belongs to one thread.
 */
public final class Hull {
  private static final int MAX_PIECES = 1_000_000;

  /** The depth at which a recursion unwinds and starts again. Tests lower it; no answer changes. */
  public int maxDepth = 1000;

  public final long[][] points;
  public final long[][] vertices;
  public final FaceLattice polytope;

  /** G modulo the lattice of the vertices. */
  public final TorsionGroup cosets;

  /** The volume, normalised to G: the degree of the semigroup of all the points. */
  public final long volume;

  private final Lattice lattice;
  private final Cone cone;
  private final List<HalfOpenSimplex> simplices = new ArrayList<>();
  private final Lazy<List<Piece>> pieces = new Lazy<>(this::findPieces);
  private final Lazy<long[]> grading = new Lazy<>(() -> simplices.get(0).grading());
  private final Lazy<FacetHeights> heights;
  private final Map<Face, FaceQuotient> quotients = new HashMap<>();

  /** The hull of distinct points of degree 1. */
  public Hull(long[][] ambientPoints, Budget budget) {
    this(ambientPoints, budget, UnaryOperator.identity());
  }

  /** A hull with another triangulation: the operator reorders the vertices that are pulled. */
  public Hull(long[][] ambientPoints, Budget budget, UnaryOperator<int[]> reorder) {
    lattice = Lattice.spannedBy(ambientPoints);
    points = lattice.coordinates(ambientPoints);
    cone = Cone.of(points, budget);
    polytope = new FaceLattice(cone);
    vertices = Vectors.select(points, cone.rays());
    cosets = TorsionGroup.modulo(vertices);
    heights = new Lazy<>(() -> new FacetHeights(cone.normals(), points));
    long total = 0;
    for (long mask : polytope.pullingTriangulation(reorder.apply(pullingOrder()))) {
      budget.spend((long) rank() * rank() * rank());
      Budget.requireRoom((long) simplices.size() * rank(), rank(), "vectors in a triangulation");
      HalfOpenSimplex simplex = new HalfOpenSimplex(polytope, vertices, mask);
      simplices.add(simplex);
      total = Math.addExact(total, simplex.volume());
    }
    volume = total;
  }

  /** Vertices far from the facets go first. That gives fat simplices, which have few suspects. */
  private int[] pullingOrder() {
    long[] sumOfNormals = Vectors.total(cone.normals());
    return Vectors.sortedPositions(
        vertices.length, Comparator.comparingLong(v -> -Vectors.dot(sumOfNormals, vertices[v])));
  }

  public int rank() {
    return lattice.rank();
  }

  /** The number of vertices. */
  public int rays() {
    return vertices.length;
  }

  /** The degree of the semigroup of the vertices alone. */
  public long degreeOfVertices() {
    return volume / cosets.order();
  }

  /** A point of G in the coordinates in which the hull was given. */
  public long[] embed(long[] point) {
    return lattice.embed(point);
  }

  public long[][] normals() {
    return cone.normals();
  }

  /** The form that gives the degree. */
  public long[] grading() {
    return grading.get();
  }

  public boolean inCone(long[] point) {
    return cone.contains(point);
  }

  /** All points of G of degree 1 in the cone: the vertices, and the base points of degree 1. */
  public long[][] latticePoints() {
    Stream<long[]> others =
        pieces().stream().filter(piece -> piece.degree() == 1).map(Piece::basePoint);
    return Vectors.distinct(Vectors.concat(vertices, others.toArray(long[][]::new)));
  }

  /** This hull, after a check that its pieces and heights are within the limits of the kernel. */
  public Hull withPieces() {
    pieces();
    heights();
    return this;
  }

  public List<Piece> pieces() {
    return pieces.get();
  }

  private List<Piece> findPieces() {
    Budget.requireAtMost(volume, MAX_PIECES, "pieces (the degree)");
    Budget.requireRoom(volume, rank(), "pieces (the degree)");
    List<Piece> found = new ArrayList<>((int) volume);
    long[] interior = Vectors.total(vertices);
    for (HalfOpenSimplex simplex : simplices) {
      simplex.addPieces(interior, cosets, found);
    }
    return found;
  }

  public FacetHeights heights() {
    return heights.get();
  }

  public FaceQuotient quotient(Face face) {
    return quotients.computeIfAbsent(face, unknown -> new FaceQuotient(this, face));
  }
}
