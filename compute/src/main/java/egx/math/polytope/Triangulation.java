package egx.math.polytope;

import egx.math.budget.Budget;
import egx.math.lattice.Tableau;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A walk through the <em>cells</em> of the placing triangulation of a cone (Definition 7.1), with
 * one pivot from each cell to the next and no table of those seen. During a test, the methods speak
 * of the cell at which the walk stands.
 *
 * <p>The last generators that are a basis span the first cell. The others are placed from the last
 * to the first, and each is joined to the facets of the boundary that it lies beyond.
 */
final class Triangulation {
  private static final long SHORT_TURN = 50_000;

  /** A pivot from a cell to a child, with the generators that left and entered a row. */
  private record Step(int row, int left, int placed) {}

  /** Holds the generators, and then the other vectors, in the coordinates of the cell. */
  final Tableau tableau;

  private final long[][] generators;
  private final int rank;
  private final Budget budget;

  /** The generators have full rank and a pointed cone. With the other vectors they span Z^rank. */
  Triangulation(long[][] generators, Budget budget, long[]... others) {
    this.generators = generators;
    this.budget = budget;
    rank = generators[0].length;
    budget.spend((long) rank * rank * generators.length / 16);
    tableau = new Tableau(Vectors.transpose(Vectors.concat(generators, others)), 0);
    for (int j = generators.length - 1; j >= 0; j--) {
      for (int row = 0; row < rank && tableau.rowOf[j] < 0; row++) {
        if (tableau.basic[row] < 0 && tableau.rows[row][j] != 0) {
          tableau.pivot(row, j);
        }
      }
    }
  }

  /**
   * Answers a question on the cone of some points. The walk gets a short turn, which is enough for
   * a small cone. Each way takes over if the other passes a limit.
   */
  static <T> T byPivotsOrFacets(
      long[][] points, Supplier<T> byPivots, Supplier<T> byFacets, Budget budget) {
    long steps = SHORT_TURN + (long) points.length * points[0].length * points[0].length;
    return budget
        .attempt(steps, byPivots)
        .or(() -> Budget.withinLimits(byFacets))
        .orElseGet(byPivots);
  }

  /** Whether a test holds at each cell in turn. The walk stops at the first cell where it fails. */
  boolean holdsAtEveryCell(BooleanSupplier test) {
    // The tree of Lemma 7.2 can be too deep for recursion.
    Deque<Step> path = new ArrayDeque<>();
    boolean holds = test.getAsBoolean();
    for (int row = 0; holds && (row < rank || !path.isEmpty()); row++) {
      if (row == rank) {
        Step back = path.pop();
        row = back.row;
        tableau.pivot(row, back.left);
        continue;
      }
      int next = lastBeyond(row);
      if (next >= 0 && (path.isEmpty() || next < path.element().placed)) {
        budget.spend(20 + (long) rank * generators.length / 8);
        path.push(new Step(row, tableau.basic[row], next));
        tableau.pivot(row, next);
        holds = test.getAsBoolean();
        row = -1;
      }
    }
    return holds;
  }

  /** The last generator beyond the facet opposite a row; -1 if the facet is on the boundary. */
  private int lastBeyond(int row) {
    int j = generators.length - 1;
    while (j >= 0 && tableau.rows[row][j] >= 0) {
      j--;
    }
    return j;
  }

  /** Walks through all cells, and adds up the volumes on the boundary by their hyperplanes. */
  Facets facets() {
    Map<VectorKey, Long> volumes = new LinkedHashMap<>();
    holdsAtEveryCell(
        () -> {
          for (int row = 0; row < rank; row++) {
            if (lastBeyond(row) < 0) {
              long[] form = tableau.rows[row].clone();
              long volume = Vectors.divideByGcd(form);
              volumes.merge(
                  new VectorKey(Arrays.copyOf(form, generators.length)), volume, Math::addExact);
            }
          }
          Budget.requireRoom(volumes.size(), generators.length, "facets");
          return true;
        });
    return new Facets(
        volumes.keySet().stream().map(VectorKey::entries).toArray(long[][]::new),
        volumes.values().stream().mapToLong(Long::longValue).toArray());
  }

  long[] generator(int row) {
    return generators[tableau.basic[row]];
  }

  long volume() {
    return tableau.volume;
  }

  /**
   * Whether the facet opposite a row is <em>open</em>, which is when a generic point lies beyond
   * it. That point is the first of some columns, plus ever smaller multiples of the others.
   */
  boolean isOpen(int row, int[] generic) {
    int k = 0;
    while (tableau.rows[row][generic[k]] == 0) {
      k++;
    }
    return tableau.rows[row][generic[k]] < 0;
  }

  /** The point with these coordinates in the cell, which are scaled by its volume. */
  long[] point(long[] scaled) {
    long[] point = Vectors.combine(scaled, Vectors.select(generators, tableau.basic));
    Arrays.setAll(point, j -> point[j] / tableau.volume);
    return point;
  }

  Parallelepiped parallelepiped() {
    return new Parallelepiped(tableau, budget);
  }

  /**
   * Whether a test holds for the scaled coordinates of each base point of each cell. The other
   * vectors make the generic point, so that several cones which tile a larger one can share it.
   */
  boolean holdsAtEveryBasePoint(Parallelepiped.PointTest test) {
    int[] generic = IntStream.range(generators.length, tableau.rowOf.length).toArray();
    long[] start = new long[rank];
    return holdsAtEveryCell(
        () -> {
          int open = 0;
          for (int i = 0; i < rank; i++) {
            start[i] = isOpen(i, generic) ? volume() : 0;
            open += Long.signum(start[i]);
          }
          return volume() == 1 ? test.test(start, open) : parallelepiped().holdsFrom(start, test);
        });
  }
}
