package egx.kernel.invariants;

import egx.kernel.bits.Lanes;
import egx.kernel.hull.Piece;
import egx.kernel.membership.Block;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import egx.math.polytope.Face;
import egx.math.polytope.FaceLattice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Properties of the affine charts B_F at the faces F, for all lanes at once. */
public final class AffineCharts {
  private final Block block;
  private final FaceLattice polytope;

  /** The height of each point over each facet. */
  private final long[][] heights;

  /** For each face that was tested, the lanes that are smooth along it, among those then open. */
  private final Map<Face, Lanes> known = new HashMap<>();

  /** The lanes in which no singular face has been found. */
  private Lanes open;

  private AffineCharts(Block block, Lanes wanted) {
    this.block = block;
    polytope = block.hull.polytope;
    open = wanted;
    long[][] normals = block.hull.normals();
    Budget.requireRoom(block.has.length, normals.length, "points with heights over all facets");
    block.budget.spend((long) block.has.length * normals.length * polytope.rank / 8);
    heights = Vectors.map(block.hull.points, point -> Vectors.apply(normals, point));
  }

  /** The very ample lanes: those in which each base point is in each B_v (Lemma 8.6). */
  public static Lanes veryAmple(Block block, Lanes wanted) {
    Lanes left = wanted;
    for (Piece piece : block.hull.pieces()) {
      if (block.semigroup().holes(piece.basePoint(), piece.degree()).intersects(left)) {
        for (int v = 0; v < block.hull.rays(); v++) {
          Face vertex = block.hull.polytope.smallestFace(1L << v);
          left = left.andNot(block.localization(vertex).holes(piece.basePoint(), piece.degree()));
        }
      }
    }
    return left;
  }

  /** The lanes that are smooth at every vertex. */
  public static Lanes smooth(Block block, Lanes wanted) {
    AffineCharts charts = new AffineCharts(block, wanted);
    for (int v = 0; v < block.hull.rays() && !charts.open.isEmpty(); v++) {
      charts.open = charts.smoothAlong(1L << v);
    }
    return charts.open;
  }

  /**
   * For each wanted lane, the highest dimension of a singular face, or -1 (Algorithm 8.15). The
   * search goes down from P, and skips the faces that hold a face which is known to be smooth.
   */
  public static long[] singularDimensions(Block block, Lanes wanted) {
    AffineCharts charts = new AffineCharts(block, wanted);
    long[] dimensions = new long[block.size];
    Arrays.fill(dimensions, -1);
    Collection<Face> faces = List.of(charts.polytope.whole);
    for (int rank = block.hull.rank() - 1; rank > 0 && !charts.open.isEmpty(); rank--) {
      faces = charts.facesInDoubt(faces, rank + 1);
      for (Face face : faces) {
        Lanes smooth = charts.smoothAlong(face.vertices);
        charts.open.andNot(smooth).addTo(dimensions, rank);
        charts.open = smooth;
      }
    }
    return dimensions;
  }

  /** Enough facets of these smooth faces to hold all singular faces that they hold. */
  private Collection<Face> facesInDoubt(Collection<Face> faces, int rank) {
    Set<Face> inDoubt = new LinkedHashSet<>();
    for (Face face : faces) {
      long smooth = fewSmoothVertices(face);
      block.budget.spend(10L * polytope.facets.length);
      for (Face subface : polytope.subfaces(face, rank)) {
        if ((smooth & ~subface.vertices) != 0) {
          inDoubt.add(subface);
        }
      }
    }
    return inDoubt;
  }

  /** Few vertices of a face that is smooth in all open lanes, whose own face is so too. */
  private long fewSmoothVertices(Face face) {
    long needed = 0;
    long tried = 0;
    while (true) {
      long last = Long.lowestOneBit(face.vertices & ~tried);
      if (!open.isWithin(smoothAlong(tried | last))) {
        tried |= last;
      } else if (open.isWithin(smoothAlong(needed | last))) {
        return needed | last;
      } else {
        needed |= last;
        tried = needed;
      }
    }
  }

  /** The open lanes that are smooth along the smallest face with these vertices (Lemma 8.14). */
  private Lanes smoothAlong(long vertices) {
    block.budget.spend(1 + polytope.facets.length / 8);
    return open.isEmpty()
        ? open
        : open.and(known.computeIfAbsent(polytope.smallestFace(vertices), this::test));
  }

  private Lanes test(Face face) {
    int[] facets = polytope.facetsThrough(face.vertices);
    if (facets.length >= polytope.rank) {
      return Lanes.NONE;
    }
    block.budget.spend((long) heights.length * (1 + facets.length));
    List<List<Integer>> edges = Arrays.stream(facets).mapToObj(f -> edge(f, facets)).toList();
    return withFrame(new Frame(face, facets, edges, new int[facets.length]), 0, open);
  }

  /** The points that are off one of some facets and on all the others, the nearest first. */
  private List<Integer> edge(int facet, int[] facets) {
    List<Integer> edge = new ArrayList<>();
    for (int p = 0; p < heights.length; p++) {
      int i = 0;
      while (i < facets.length && (heights[p][facets[i]] > 0) == (facets[i] == facet)) {
        i++;
      }
      if (i == facets.length) {
        edge.add(p);
      }
    }
    edge.sort(Comparator.comparingLong(p -> heights[p][facet]));
    return edge;
  }

  /**
   * A choice of one generator for each facet through a face.
   *
   * @param edges the {@link #edge} of each of these facets
   * @param nearest the point that is chosen on each edge
   */
  private record Frame(Face face, int[] facets, List<List<Integer>> edges, int[] nearest) {}

  /** The given lanes that are smooth, split by their nearest generator on each further edge. */
  private Lanes withFrame(Frame frame, int edge, Lanes lanes) {
    if (edge == frame.nearest.length) {
      Lanes left = lanes;
      for (int p = 0; p < heights.length && !left.isEmpty(); p++) {
        if (left.intersects(block.has[p])) {
          left = left.andNot(block.has[p].and(notSpanning(frame, p)));
        }
      }
      return left;
    }
    Lanes found = Lanes.NONE;
    Lanes farther = lanes;
    for (int p : frame.edges.get(edge)) {
      Lanes nearest = farther.and(block.has[p]);
      if (!nearest.isEmpty()) {
        frame.nearest[edge] = p;
        found = found.or(withFrame(frame, edge + 1, nearest));
        farther = farther.andNot(nearest);
      }
    }
    return found;
  }

  /** The lanes in which the frame and the generators on its face do not give a generator. */
  private Lanes notSpanning(Frame frame, int point) {
    block.budget.spend(2 + frame.facets.length);
    boolean isVertex = Long.bitCount(frame.face.vertices) == 1;
    long[] rest = block.hull.points[point];
    long steps = 0;
    for (int e = 0; e < frame.facets.length; e++) {
      long height = heights[point][frame.facets[e]];
      long unit = heights[frame.nearest[e]][frame.facets[e]];
      if (height % unit != 0) {
        return block.all;
      } else if (height > 0 && !isVertex && point != frame.nearest[e]) {
        rest = Vectors.combine(1, rest, -height / unit, block.hull.points[frame.nearest[e]]);
        steps++;
      }
    }
    return steps == 0 ? Lanes.NONE : block.localization(frame.face).holes(rest, 1);
  }
}
