package egx.enumerate.varieties;

import egx.compute.AffineSemigroup;
import egx.compute.bulk.Generators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Draws varieties of a family without the forest of polytopes. A set of points walks at random: it
 * gains a small integer combination of some of its points, or loses one, while its degree allows.
 */
public final class RandomVarieties {
  private static final int STEPS = 40;

  private RandomVarieties() {}

  /** The generators of one; empty if the walk of this seed never enters the family. */
  public static Optional<long[][]> draw(Varieties family, long seed) {
    Random random = new Random(seed);
    int dim = family.dim();
    int size = family.minGenerators() + random.nextInt(family.maxDegree());
    List<long[]> points = new ArrayList<>();
    for (int i = 0; i < dim; i++) {
      long[] unit = new long[dim];
      unit[i] = 1;
      points.add(unit);
    }
    Optional<long[][]> last = Optional.empty();
    for (int step = 0; step < STEPS + 4 * size; step++) {
      List<long[]> next = new ArrayList<>(points);
      Collections.shuffle(next, random);
      long[] point = combination(next, random);
      if (next.size() >= Math.min(size, family.maxGenerators()) || random.nextInt(3) == 0) {
        next.remove(random.nextInt(next.size()));
      }
      if (next.stream().noneMatch(other -> Arrays.equals(other, point))) {
        next.add(point);
      }
      long[][] generators = moved(next);
      AffineSemigroup semigroup = AffineSemigroup.of(generators);
      if (semigroup.dimension() == dim && semigroup.degree() <= family.maxDegree()) {
        // Otherwise the coordinates would grow without bound.
        points = Arrays.asList(Generators.ofVariety(semigroup.variety()));
        last = next.size() >= family.minGenerators() ? Optional.of(generators) : last;
      }
    }
    return last;
  }

  /** The first point, moved along one or two differences. The coordinate sum stays. */
  private static long[] combination(List<long[]> points, Random random) {
    long[] point = points.get(0).clone();
    for (int term = random.nextInt(2); term < 2; term++) {
      long[] head = points.get(random.nextInt(points.size()));
      long[] tail = points.get(random.nextInt(points.size()));
      int times = random.nextInt(4) == 0 ? 1 + random.nextInt(4) : 1;
      Arrays.setAll(point, j -> point[j] + times * (head[j] - tail[j]));
    }
    return point;
  }

  private static long[][] moved(List<long[]> points) {
    long least = points.stream().flatMapToLong(Arrays::stream).min().orElseThrow();
    return points.stream()
        .map(point -> Arrays.stream(point).map(entry -> entry - Math.min(0, least)).toArray())
        .toArray(long[][]::new);
  }
}
