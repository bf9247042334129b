package egx.math.polytope;

import com.carrotsearch.hppc.LongArrayList;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.lattice.TorsionGroup;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A regular triangulation of a hull on its vertices, whose cells are kept and know their
 * neighbours. It needs no face lattice, so its cost follows the volume in any rank.
 *
 * <p>The <em>coordinates</em> of a point in a cell have an entry for each vertex of the hull, which
 * is 0 outside the cell. They are multiplied by one {@link #scale} for all cells. So the
 * coordinates of a point in two neighbouring cells differ by an integer relation of the vertices.
 */
public final class VertexTriangulation {
  public final int rank;
  public final int rays;

  /** The generic point lies in the first cell, so that cell holds the origin. */
  public final List<Cell> cells;

  /** The vertices of each facet of the hull, as a mask. */
  public final Lazy<long[]> facets = new Lazy<>(this::findFacets);

  /** The least common multiple of the volumes of the cells. */
  public final long scale;

  /** The degree of the semigroup of the vertices alone. */
  public final long degreeOfVertices;

  /**
   * The triangulation, or empty if the hull has more than some volume.
   *
   * @param points points of degree 1 in coordinates of their lattice, with the vertices first
   */
  public static Optional<VertexTriangulation> upTo(
      long maxVolume, long[][] points, int rays, Budget budget) {
    Budget.requireAtMost(rays, Cone.MAX_RAYS, "extremal rays");
    long[][] vertices = Arrays.copyOf(points, rays);
    Triangulation walk =
        new Triangulation(vertices, budget, Arrays.copyOfRange(points, rays, points.length));
    int[] generic = walk.tableau.basic.clone();
    List<Cell> cells = new ArrayList<>();
    long[] volume = {0};
    return walk.holdsAtEveryCell(
            () ->
                (volume[0] = Math.addExact(volume[0], walk.volume())) <= maxVolume
                    && cells.add(new Cell(walk, generic, points.length, rays, cells)))
        ? Optional.of(new VertexTriangulation(vertices, cells, volume[0]))
        : Optional.empty();
  }

  private VertexTriangulation(long[][] vertices, List<Cell> cells, long volume) {
    this.cells = cells;
    rays = vertices.length;
    rank = vertices[0].length;
    long multiple = 1;
    long divisor = 0;
    for (Cell cell : cells) {
      divisor = Vectors.gcd(divisor, cell.volume);
      multiple = Math.multiplyExact(multiple / Vectors.gcd(multiple, cell.volume), cell.volume);
    }
    scale = multiple;
    degreeOfVertices = volume / (divisor == 1 ? 1 : TorsionGroup.modulo(vertices).order());
    for (Cell cell : cells) {
      for (int p = 0; p < cell.ofPoint.length && scale != cell.volume; p++) {
        Vectors.addMultiple(cell.ofPoint[p], scale / cell.volume - 1, cell.ofPoint[p]);
      }
    }
  }

  private long[] findFacets() {
    LongArrayList found = new LongArrayList();
    for (Cell cell : cells) {
      for (int e = 0; e < rays; e++) {
        if ((cell.vertices >>> e & 1) != 0 && cell.neighbours[e] == null) {
          long facet = 0;
          for (int v = 0; v < rays; v++) {
            facet |= cell.ofPoint[v][e] == 0 ? 1L << v : 0;
          }
          if (!found.contains(facet)) {
            found.add(facet);
          }
        }
      }
    }
    return found.toArray();
  }

  /** A maximal simplex, with its half-open cone (Definition 7.1). */
  public static final class Cell {
    /** The position in {@link VertexTriangulation#cells}. */
    public final int number;

    public final long volume;

    /** The vertices, as a mask. */
    public final long vertices;

    /** The vertices that are opposite an open facet. */
    public final long open;

    /** The coordinates of each point of the hull. */
    public final long[][] ofPoint;

    /** For each vertex, the cell across the opposite facet, and the relation of the two cells. */
    private final @Nullable Cell[] neighbours;

    private final long[] @Nullable [] relations;

    private Cell(Triangulation walk, int[] generic, int points, int rays, List<Cell> earlier) {
      number = earlier.size();
      volume = walk.volume();
      ofPoint = Vectors.zeros(points, rays);
      long own = 0;
      long beyond = 0;
      for (int row = 0; row < walk.tableau.basic.length; row++) {
        int vertex = walk.tableau.basic[row];
        own |= 1L << vertex;
        beyond |= walk.isOpen(row, generic) ? 1L << vertex : 0;
        for (int p = 0; p < points; p++) {
          ofPoint[p][vertex] = walk.tableau.rows[row][p];
        }
      }
      vertices = own;
      open = beyond;
      neighbours = new Cell[rays];
      relations = new long[rays][];
      for (Cell other : earlier) {
        if (Long.bitCount(own ^ other.vertices) == 2) {
          neighbours[Long.numberOfTrailingZeros(own & ~other.vertices)] = other;
          other.neighbours[Long.numberOfTrailingZeros(other.vertices & ~own)] = this;
        }
      }
    }

    /** The cell across the facet opposite a vertex; null if there is none. */
    public @Nullable Cell neighbour(int vertex) {
      return neighbours[vertex];
    }

    /** Turns the coordinates of a point into those in a {@link #neighbour}, and returns it. */
    public Cell cross(int vertex, long[] point) {
      Cell next = Objects.requireNonNull(neighbours[vertex]);
      long[] relation = relations[vertex];
      if (relation == null) {
        relation = Vectors.makePrimitive(Vectors.minus(next.ofPoint[vertex], ofPoint[vertex]));
        relations[vertex] = relation;
      }
      Vectors.addMultiple(point, point[vertex] / -relation[vertex], relation);
      return next;
    }

    /**
     * Walks to the cell whose half-open cone holds a point of the cone, and turns its coordinates
     * into those there. The walk ends, by Lemma 7.2.
     */
    public Cell locate(long[] point) {
      Cell cell = this;
      for (int v = 0; v < point.length; v++) {
        if (point[v] < (cell.open >>> v & 1)) {
          cell = cell.cross(v, point);
          v = -1;
        }
      }
      return cell;
    }
  }
}
