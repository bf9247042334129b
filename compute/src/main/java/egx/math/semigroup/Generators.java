package egx.math.semigroup;

import egx.math.budget.BadInputException;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import egx.math.polytope.ConeOracle;
import egx.math.polytope.LatticePoints;
import egx.math.symmetry.VarietyLabel;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Checks and converts the generators of a semigroup, which are the rows of an array. */
public final class Generators {
  public static final int MAX_COUNT = 5_000;
  public static final int MAX_COORDINATES = 200;

  /** The work allowed for listing the lattice points of a polytope, about a minute. */
  private static final long POLYTOPE_STEPS = 5_000_000_000L;

  private Generators() {}

  /** A copy of the generators, after every check but the one of {@link #positiveForm}. */
  public static long[][] checked(long[][] generators) {
    long[][] points = checkedPoints(generators);
    if (Arrays.stream(points).allMatch(Vectors::isZero)) {
      throw new BadInputException("every generator is zero");
    }
    return points;
  }

  /**
   * A form that is positive on each generator but 0, by preference the coordinate sum. A cone that
   * holds a line has none, and is refused.
   */
  public static long[] positiveForm(long[][] generators) {
    long[][] others = Vectors.withoutZeros(generators);
    return Arrays.stream(others).allMatch(g -> Vectors.sum(g) > 0)
        ? Vectors.ones(others[0].length)
        : Budget.checked(() -> ConeOracle.positiveForm(others, Budget.unlimited()))
            .orElseThrow(BadInputException.HoldsALine::new);
  }

  /** A copy of the points, after checking that they have one length and are within the limits. */
  public static long[][] checkedPoints(long[][] generators) {
    if (generators.length == 0) {
      throw new BadInputException("there are no generators");
    }
    Budget.requireAtMost(generators.length, MAX_COUNT, "generators");
    int length = generators[0].length;
    Budget.requireAtMost(length, MAX_COORDINATES, "coordinates");
    for (int i = 0; i < generators.length; i++) {
      if (generators[i].length != length) {
        String message = "generator %s has %s coordinates, the first has %s";
        throw new BadInputException(message.formatted(i + 1, generators[i].length, length));
      }
    }
    return Vectors.copy(generators);
  }

  /** The argument, if it is 0 or a prime. */
  public static int checkedCharacteristic(int value) {
    LongStream divisors = LongStream.iterate(2, d -> d * d <= value, d -> d + 1);
    if (value < 0 || value == 1 || divisors.anyMatch(d -> value % d == 0)) {
      throw new BadInputException("the characteristic must be 0 or a prime, not " + value);
    }
    return value;
  }

  /** Appends a coordinate that raises each coordinate sum to the largest, and at least to 1. */
  public static long[][] homogenize(long[]... generators) {
    long[][] rows = checked(generators);
    long alpha = Math.max(1, largestSum(rows));
    return Budget.checked(
        () -> Vectors.map(rows, g -> Vectors.append(g, Math.subtractExact(alpha, Vectors.sum(g)))));
  }

  public static long largestSum(long[][] rows) {
    return Budget.checked(() -> Arrays.stream(rows).mapToLong(Vectors::sum).max().orElseThrow());
  }

  /** The coordinate sum, alpha, if all generators have the same. */
  public static @Nullable Long commonSum(long[][] generators) {
    long sum = Vectors.sum(generators[0]);
    return Arrays.stream(generators).allMatch(g -> Vectors.sum(g) == sum) ? sum : null;
  }

  public static long squaredDistance(long[] a, long[] b) {
    long[] offset = Vectors.minus(a, b);
    return Vectors.dot(offset, offset);
  }

  /** The lattice points of a polytope, each with a last coordinate 1. Null is no time limit. */
  public static long[][] ofPolytope(long[][] vertices, @Nullable Duration timeLimit) {
    long[][] points = checkedPoints(vertices);
    Budget budget = new Budget(timeLimit);
    String refusal = "a polytope of too much volume to list its lattice points";
    return budget.require(
        POLYTOPE_STEPS, () -> LatticePoints.inHull(points, MAX_COUNT, budget), refusal);
  }

  /** Whether the points are as egx stores a polytope: all those of their hull, at height one. */
  public static boolean listAPolytope(long[][] points, @Nullable Duration timeLimit) {
    long[][] listed = Vectors.distinct(checked(points));
    return (Arrays.stream(listed).allMatch(point -> point[0] == 1)
            || Arrays.stream(listed).allMatch(point -> point[point.length - 1] == 1))
        && ofPolytope(listed, timeLimit).length == listed.length;
  }

  /** Refuses points that do not {@link #listAPolytope}. */
  public static void requirePolytope(long[][] points, @Nullable Duration timeLimit) {
    if (!listAPolytope(points, timeLimit)) {
      throw new BadInputException("a polytope needs the generators of Semigroups.ofPolytope");
    }
  }

  /** Generators of the variety with a label that is known to be valid, of dim 2 or more. */
  public static long[][] ofVariety(String label) {
    return homogenize(VarietyLabel.parse(label));
  }

  /** These homogeneous generators if they lie in N^d, and else isomorphic ones that do. */
  public static long[][] withoutNegatives(long[][] generators) {
    if (!Vectors.hasNegativeEntry(generators)) {
      return generators;
    }
    return generators.length == 1
        ? new long[][] {{1}}
        : homogenize(VarietyLabel.fromZero(generators));
  }
}
