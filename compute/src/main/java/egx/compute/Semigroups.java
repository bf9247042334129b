package egx.compute;

import egx.compute.bulk.BadInputException;
import egx.compute.internal.Inputs;
import egx.compute.internal.budget.Budget;
import egx.compute.internal.lattice.Lattice;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.pivoting.LatticePoints;
import egx.compute.internal.variety.VarietyLabel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;

/** Generators of common semigroups, one a row, ready for {@link AffineSemigroup#of}. */
public final class Semigroups {
  /** About a minute. */
  private static final long POLYTOPE_STEPS = 5_000_000_000L;

  private Semigroups() {}

  /**
   * Appends a coordinate that raises every coordinate sum to the largest one, and at least to 1.
   */
  public static long[][] homogenize(long[]... generators) {
    long[][] rows = Inputs.generators(generators);
    long alpha = Math.max(1, largestSum(rows));
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(generators[i], generators[i].length + 1);
      rows[i][generators[i].length] = missing(alpha, generators[i]);
    }
    return rows;
  }

  private static long missing(long alpha, long[] generator) {
    return Budget.checked(() -> Math.subtractExact(alpha, Vectors.sum(generator)));
  }

  /**
   * The lattice points of the convex hull of these points, at height one: each gets a last
   * coordinate 1. They come in lexicographic order.
   *
   * @throws TooLargeException if they are more than a semigroup may have as generators
   */
  public static long[][] ofPolytope(long[]... vertices) {
    long[][] points = Inputs.points(vertices);
    Budget budget = Budget.unlimited();
    return budget
        .within(POLYTOPE_STEPS, () -> LatticePoints.of(points, Inputs.MAX_GENERATORS, budget))
        .orElseThrow(
            () ->
                new TooLargeException("a polytope of too much volume to list its lattice points"));
  }

  /**
   * Generators of the variety with this {@link AffineSemigroup#variety label}. They have one
   * coordinate sum, and as many coordinates as its ring has dimensions.
   *
   * @throws IllegalArgumentException if no variety has this label, as when it was cut short
   * @throws TooLargeException if its points pass a limit of {@link AffineSemigroup#variety}
   */
  public static long[][] ofVariety(String label) {
    long[][] points = VarietyLabel.points(label);
    boolean onePoint = Arrays.stream(points).allMatch(Vectors::isZero);
    long[][] generators = onePoint ? new long[][] {{1}} : homogenize(points);
    String own = AffineSemigroup.of(generators).variety();
    if (!own.equals(label)) {
      throw new BadInputException(
          "no variety has this label; was it copied whole? The points in it have the label " + own);
    }
    return generators;
  }

  /** Appends each missing alpha·e_i, where alpha is the largest coordinate sum. */
  public static long[][] adjoinPurePowers(long[]... generators) {
    long[][] rows = Inputs.generators(generators);
    requireNonNegative("the pure powers need generators in N^d", rows);
    long alpha = largestSum(rows);
    List<long[]> result = new ArrayList<>(Arrays.asList(rows));
    for (long[] unit : Vectors.identity(rows[0].length)) {
      long[] power = Vectors.times(alpha, unit);
      if (Arrays.stream(rows).noneMatch(row -> Arrays.equals(row, power))) {
        result.add(power);
      }
    }
    return result.toArray(new long[0][]);
  }

  /**
   * The projective curve with these exponents and 0: the points (alpha - a, a), alpha the largest.
   */
  public static long[][] monomialCurve(long... exponents) {
    Inputs.generators(
        Arrays.stream(exponents).mapToObj(a -> new long[] {a}).toArray(long[][]::new));
    requireNonNegative("a monomial curve has exponents from 0 up", exponents);
    long alpha = Arrays.stream(exponents).max().orElseThrow();
    LongStream all = Arrays.stream(exponents);
    return (Arrays.stream(exponents).anyMatch(a -> a == 0)
            ? all
            : LongStream.concat(LongStream.of(0), all))
        .mapToObj(a -> new long[] {alpha - a, a})
        .toArray(long[][]::new);
  }

  /**
   * A uniformly random set of d + codim points of N^d with coordinate sum alpha, among the sets of
   * rank d. The same arguments give the same set in every release.
   *
   * @param purePowers whether the set must hold every alpha·e_i
   */
  public static long[][] random(int d, int alpha, int codim, boolean purePowers, long seed) {
    requireRoom(d, alpha, codim);
    // Scrambled, because Random gives related values for neighbouring seeds.
    long scrambled = (seed ^ seed >>> 31) * 0x9E3779B97F4A7C15L;
    Random random = new Random(scrambled ^ scrambled >>> 29);
    while (true) {
      Set<long[]> points = new TreeSet<>((a, b) -> Arrays.compare(b, a));
      if (purePowers) {
        Arrays.stream(Vectors.identity(d)).forEach(unit -> points.add(Vectors.times(alpha, unit)));
      }
      while (points.size() < d + codim) {
        points.add(randomPoint(d, alpha, random));
      }
      long[][] generators = points.toArray(new long[0][]);
      if (Budget.checked(() -> Lattice.spannedBy(generators).rank()) == d) {
        return generators;
      }
    }
  }

  private static void requireRoom(int d, int alpha, int codim) {
    if (d < 1 || alpha < 1 || codim < 0) {
      throw new BadInputException("d and alpha must be at least 1, and the codimension at least 0");
    }
    Budget.requireAtMost(d, Inputs.MAX_COORDINATES, "coordinates");
    Budget.requireAtMost((long) d + codim, Inputs.MAX_GENERATORS, "generators");
    Budget.requireAtMost(alpha, 1_000_000_000, "as a coordinate sum");
    long points = 1;
    for (int k = 1; k < d && points < d + codim; k++) {
      points = points * (alpha + k) / k;
    }
    if (points < d + codim) {
      throw new BadInputException(
          "codimension "
              + codim
              + " needs "
              + (d + codim)
              + " generators, but only "
              + points
              + " points of N^"
              + d
              + " have coordinate sum "
              + alpha);
    }
  }

  /** Stars and bars: the gaps between d - 1 distinct positions among alpha + d - 1. */
  private static long[] randomPoint(int d, int alpha, Random random) {
    Set<Integer> bars = new TreeSet<>();
    while (bars.size() < d - 1) {
      bars.add(random.nextInt(alpha + d - 1));
    }
    bars.add(alpha + d - 1);
    long[] point = new long[d];
    int previous = -1;
    int i = 0;
    for (int bar : bars) {
      point[i++] = bar - previous - 1L;
      previous = bar;
    }
    return point;
  }

  private static void requireNonNegative(String need, long[]... rows) {
    if (Vectors.hasNegativeEntry(rows)) {
      throw new BadInputException(need + ", but an entry is negative");
    }
  }

  private static long largestSum(long[][] rows) {
    return Budget.checked(() -> Arrays.stream(rows).mapToLong(Vectors::sum).max().orElseThrow());
  }
}
