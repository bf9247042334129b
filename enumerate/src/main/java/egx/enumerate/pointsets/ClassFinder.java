package egx.enumerate.pointsets;

import egx.enumerate.core.Position;
import egx.enumerate.subsets.PermutationGroup;
import egx.math.budget.BadInputException;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.semigroup.Generators;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A ground set with the table of its group. It finds the class of any set by trying every symmetry,
 * and so independently of the search that lists the classes.
 */
public record ClassFinder(GroundSet ground, PermutationGroup group) {
  /** The group's table can be large, and the tasks of one executor all want the same. */
  private static final AtomicReference<@Nullable ClassFinder> LATEST = new AtomicReference<>();

  /**
   * The set that stands for a class (Algorithm 10.3).
   *
   * @param others the places, in the hull's ranking, of its points that are not vertices
   * @param orbitSize the number of sets in the class
   */
  public record Representative(GroundSetHull hull, int[] others, int orbitSize) {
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

  public static ClassFinder of(GroundSet ground) {
    ClassFinder classes = LATEST.get();
    if (classes == null || !classes.ground.isSameAs(ground)) {
      classes = new ClassFinder(ground, ground.buildGroup());
      LATEST.set(classes);
    }
    return classes;
  }

  /**
   * The label of distinct generators in a sweep of their simplex; null if there is no such sweep.
   */
  public static @Nullable String labelInSimplex(long[][] generators) {
    Long alpha = Generators.commonSum(generators);
    if (alpha == null || alpha > Integer.MAX_VALUE || Vectors.hasNegativeEntry(generators)) {
      return null;
    }
    try {
      GroundSet simplex = new DilatedSimplex(generators[0].length, alpha.intValue());
      return simplex.label(of(simplex).classOf(generators).mask());
    } catch (BadInputException e) {
      return null;
    }
  }

  /** The class of a set of point numbers. */
  public Representative classOf(int[] set) {
    int[] rays = Cone.of(Vectors.select(ground.compact, set)).rays();
    int[] move = group.towardsFirst(Arrays.stream(rays).map(i -> set[i]).toArray());
    int[] moved = Arrays.stream(set).map(p -> move[p]).toArray();
    GroundSetHull hull = hull(Arrays.stream(rays).map(i -> moved[i]).sorted().toArray());
    List<int[]> candidates = hull.places(hull.stabilizer().images(moved)).toList();
    int[] first = Collections.min(candidates, Arrays::compare);
    long fixing = candidates.stream().filter(candidate -> Arrays.equals(candidate, first)).count();
    return new Representative(hull, first, (int) (group.order() / fixing));
  }

  /** The class of distinct generators. */
  public Representative classOf(long[][] generators) {
    return classOf(Arrays.stream(generators).mapToInt(ground::indexOf).toArray());
  }

  /** The hull of ascending vertices that are a first set. */
  GroundSetHull hull(int[] vertices) {
    Cone hull = Cone.of(Vectors.select(ground.compact, vertices));
    int[] others = pointsInside(vertices, hull);
    return new GroundSetHull(this, vertices, hull, others, group.stabilizer(vertices));
  }

  /** The other points of a hull. They lie between its first and its last vertex. */
  int[] pointsInside(int[] vertices, Cone hull) {
    return IntStream.range(vertices[0], vertices[vertices.length - 1])
        .filter(p -> Arrays.binarySearch(vertices, p) < 0 && hull.contains(ground.compact[p]))
        .toArray();
  }
}
