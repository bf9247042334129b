package egx.enumerate.polytopes;

import egx.math.budget.Budget;
import egx.math.lattice.DualBasis;
import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.polytope.FaceLattice;
import egx.math.symmetry.NormalForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * A lattice polytope with its children, which have one more vertex (Theorem 12.16).
 *
 * <p>By Definition 12.14, the parent lacks a vertex that some largest simplex avoids. Among those,
 * it lacks a vertex of least <em>score</em>, which is the total volume of the simplices on the
 * vertex.
 */
public final class VertexAugmentation {
  /** A simplex without its last vertex, and the form that gives the volume with any point. */
  private record Base(long vertices, long[] form) {}

  private final long[][] parent;
  private final long[][] lifted;
  private final Cone cone;
  private final long[] facetVolumes;
  private final List<Base> bases = new ArrayList<>();
  private final long[] scores;
  private long volume;
  private long largestVolume;

  /** The first simplex of the largest volume, as a mask of vertices. */
  private long largest;

  /** The vertices that every largest simplex has. */
  private long needed;

  /** Takes the normal form of the vertices. */
  VertexAugmentation(long[][] parent) {
    this.parent = parent;
    lifted = Vectors.lifted(parent);
    cone = Cone.of(lifted, Budget.unlimited());
    facetVolumes = new long[cone.normals().length];
    scores = new long[parent.length];
    for (long simplex : triangulation()) {
      long simplexVolume = DualBasis.of(Vectors.select(lifted, simplex)).volume();
      volume += simplexVolume;
      for (int f = 0; f < facetVolumes.length; f++) {
        long off = simplex & ~cone.raysOnFacet()[f];
        if (Long.bitCount(off) == 1) {
          facetVolumes[f] +=
              simplexVolume
                  / Vectors.dot(cone.normals()[f], lifted[Long.numberOfTrailingZeros(off)]);
        }
      }
    }
  }

  private long[] triangulation() {
    return new FaceLattice(cone).pullingTriangulation(IntStream.range(0, parent.length).toArray());
  }

  long volume() {
    return volume;
  }

  /** The vertices, and then the other lattice points in the ranking of Remark 12.17. */
  long[][] latticePoints() {
    Set<long[]> keys = new TreeSet<>(Arrays::compare);
    for (long simplex : triangulation()) {
      long[][] vertices = Vectors.select(lifted, simplex);
      BiConsumer<long[], long[]> keepDegreeOne =
          (point, scaled) -> {
            if (point[point.length - 1] == 1) {
              keys.add(rankingKey(point));
            }
          };
      DualBasis.of(vertices).forEachPoint(vertices, new boolean[vertices.length], keepDegreeOne);
    }
    long[][] ranked = keys.toArray(long[][]::new);
    return Vectors.concat(parent, Vectors.map(ranked, k -> Arrays.copyOfRange(k, 2, k.length)));
  }

  /** The key by which a point with a last coordinate 1 is ranked. It ends with the point. */
  private long[] rankingKey(long[] point) {
    long[] key = new long[point.length + 1];
    key[0] = -Arrays.stream(Vectors.apply(cone.normals(), point)).filter(h -> h == 0).count();
    key[1] = Long.MAX_VALUE;
    for (long[] vertex : lifted) {
      long[] offset = Vectors.apply(cone.normals(), Vectors.minus(point, vertex));
      key[1] = Math.min(key[1], Vectors.dot(offset, offset));
    }
    System.arraycopy(point, 0, key, 2, point.length - 1);
    return key;
  }

  /** The normal forms of the children up to this volume, in order. */
  List<long[][]> children(long maxVolume) {
    if (volume >= maxVolume) {
      return List.of();
    }
    if (bases.isEmpty()) {
      long[][] columns = Vectors.concat(lifted, Vectors.identity(lifted[0].length));
      findBases(Vectors.transpose(columns), 0, 0, 1);
    }
    Set<long[][]> children = new TreeSet<>(Vectors.LISTS_IN_ORDER);
    long[][] simplex = Vectors.select(lifted, largest);
    List<long[]> near = new ArrayList<>();
    BiConsumer<long[], long[]> add = (point, scaled) -> addNearPoints(simplex, scaled, 0, near);
    DualBasis.of(simplex).forEachPoint(simplex, new boolean[simplex.length], add);
    for (long[] point : near) {
      // The point adds a pyramid over each facet that it sees.
      long added = 0;
      for (int f = 0; f < facetVolumes.length; f++) {
        added += Math.max(0, -Vectors.dot(cone.normals()[f], point)) * facetVolumes[f];
      }
      if (added > 0 && added <= maxVolume - volume) {
        child(point).ifPresent(children::add);
      }
    }
    return List.copyOf(children);
  }

  /**
   * Adds the lattice points of one class modulo a largest simplex whose barycentric coordinates all
   * lie in [−1, 1] (Lemma 12.15). The scaled coordinates are those times the volume, and from index
   * {@code at} on they are still the least that are not negative.
   */
  private void addNearPoints(long[][] simplex, long[] scaled, int at, List<long[]> near) {
    if (at < scaled.length) {
      long least = scaled[at];
      for (scaled[at] -= largestVolume; scaled[at] <= largestVolume; scaled[at] += largestVolume) {
        addNearPoints(simplex, scaled, at + 1, near);
      }
      scaled[at] = least;
    } else if (Vectors.sum(scaled) == largestVolume) {
      near.add(
          Arrays.stream(Vectors.combine(scaled, simplex)).map(x -> x / largestVolume).toArray());
    }
  }

  /**
   * Lists the bases that extend the chosen vertices, and notes the volume of every simplex. The
   * columns are the vertices and then the unit vectors, with the chosen vertices in Hermite form.
   * So the last row, times the product of the diagonal, holds the determinants of a base with them.
   */
  private void findBases(long[][] rows, long chosen, int from, long diagonal) {
    int count = Long.bitCount(chosen);
    if (count == rows.length - 1) {
      long[] values = Vectors.times(diagonal, rows[count]);
      bases.add(new Base(chosen, Arrays.copyOfRange(values, parent.length, values.length)));
      for (int v = from; v < parent.length; v++) {
        noteSimplex(chosen | 1L << v, Math.absExact(values[v]));
      }
      return;
    }
    for (int v = from; v < parent.length; v++) {
      long[][] next = Vectors.copy(rows);
      if (Lattice.pivot(next, count, v)) {
        findBases(next, chosen | 1L << v, v + 1, Math.multiplyExact(diagonal, next[count][v]));
      }
    }
  }

  private void noteSimplex(long simplex, long simplexVolume) {
    addToScores(scores, simplex, simplexVolume);
    if (simplexVolume > largestVolume) {
      largestVolume = simplexVolume;
      largest = simplex;
      needed = simplex;
    } else if (simplexVolume == largestVolume) {
      needed &= simplex;
    }
  }

  private static void addToScores(long[] scores, long simplex, long simplexVolume) {
    for (long rest = simplex; rest != 0; rest &= rest - 1) {
      scores[Long.numberOfTrailingZeros(rest)] += simplexVolume;
    }
  }

  /** The normal form of the hull with one more point, if that hull is a child. */
  private Optional<long[][]> child(long[] point) {
    int last = parent.length;
    long[] childScores = Arrays.copyOf(scores, last + 1);
    long stillNeeded = needed;
    for (Base base : bases) {
      long simplexVolume = Math.absExact(Vectors.dot(base.form, point));
      if (simplexVolume > largestVolume) {
        return Optional.empty();
      }
      stillNeeded &= simplexVolume == largestVolume ? base.vertices : -1L;
      addToScores(childScores, base.vertices | 1L << last, simplexVolume);
    }
    long spare = ~stillNeeded;
    if (IntStream.range(0, last)
            .anyMatch(v -> (spare >>> v & 1) != 0 && childScores[v] < childScores[last])
        || cone.withGenerator(point, last).rays().length <= last) {
      return Optional.empty();
    }
    long[][] vertices = Vectors.concat(parent, Arrays.copyOf(point, point.length - 1));
    NormalForm form = new NormalForm(vertices, Budget.unlimited());
    int removed =
        Arrays.stream(form.order())
            .filter(v -> (spare >>> v & 1) != 0 && childScores[v] == childScores[last])
            .findFirst()
            .orElseThrow();
    long[][] rest = Vectors.select(vertices, ~(-2L << last) ^ 1L << removed);
    boolean isChild =
        removed == last
            || Arrays.deepEquals(new NormalForm(rest, Budget.unlimited()).points(), parent);
    return isChild ? Optional.of(form.points()) : Optional.empty();
  }
}
