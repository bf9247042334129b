package egx.enumerate.pointsets;

import egx.enumerate.core.Position;
import egx.math.budget.BadInputException;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.semigroup.Generators;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The set that stands for a class (Algorithm 10.3).
 *
 * @param others the places, in the hull's ranking, of its points that are not vertices
 * @param orbitSize the number of sets in the class
 */
public record Representative(GroundSetHull hull, int[] others, int orbitSize) {
  /**
   * Finds the class of a set of point numbers by trying every symmetry, and so independently of the
   * search that lists the classes.
   */
  public static Representative of(GroundSet ground, int[] set) {
    int[] rays = Cone.of(Vectors.select(ground.compact, set)).rays();
    int[] move = ground.group().towardsFirst(Arrays.stream(rays).map(i -> set[i]).toArray());
    int[] moved = Arrays.stream(set).map(p -> move[p]).toArray();
    int[] vertices = Arrays.stream(rays).map(i -> moved[i]).sorted().toArray();
    GroundSetHull hull = GroundSetHull.of(ground, vertices);
    List<int[]> candidates = hull.places(hull.stabilizer().images(moved)).toList();
    int[] first = Collections.min(candidates, Arrays::compare);
    long fixing = candidates.stream().filter(candidate -> Arrays.equals(candidate, first)).count();
    return new Representative(hull, first, (int) (ground.group().order() / fixing));
  }

  /** The label of distinct generators in the sweep of their simplex; null if there is none. */
  public static @Nullable String labelInSimplex(long[][] generators) {
    Long alpha = Generators.commonSum(generators);
    if (alpha == null || alpha > Integer.MAX_VALUE || Vectors.hasNegativeEntry(generators)) {
      return null;
    }
    try {
      GroundSet simplex = new DilatedSimplex(generators[0].length, alpha.intValue());
      return simplex.label(of(simplex, simplex.numbers(generators)).mask());
    } catch (BadInputException e) {
      return null;
    }
  }

  public long[] mask() {
    return hull.mask(others);
  }

  int size() {
    return hull.vertices().length + others.length;
  }

  Position position() {
    return new Position(hull.vertices(), others);
  }
}
