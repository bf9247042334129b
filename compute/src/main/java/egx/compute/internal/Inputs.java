package egx.compute.internal;

import egx.compute.bulk.BadInputException;
import egx.compute.internal.budget.Budget;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.pivoting.ConeOracle;
import java.util.Arrays;

/** Checks what callers pass to the library. */
public final class Inputs {
  public static final int MAX_GENERATORS = 5_000;
  public static final int MAX_COORDINATES = 200;

  private Inputs() {}

  /** A copy of generators that are valid, if their cone holds no line. */
  public static long[][] generators(long[][] generators) {
    long[][] points = points(generators);
    if (Arrays.stream(points).allMatch(Vectors::isZero)) {
      throw new BadInputException("every generator is zero");
    }
    return points;
  }

  /**
   * A form that is positive on each generator but 0: the coordinate sum, if that is. It refuses a
   * cone that holds a line.
   */
  public static long[] positiveForm(long[][] generators) {
    long[][] others =
        Arrays.stream(generators).filter(g -> !Vectors.isZero(g)).toArray(long[][]::new);
    long[] sum = new long[others[0].length];
    Arrays.fill(sum, 1);
    return Arrays.stream(others).allMatch(g -> Vectors.sum(g) > 0)
        ? sum
        : ConeOracle.positiveForm(others, Budget.unlimited())
            .orElseThrow(BadInputException.HoldsALine::new);
  }

  /** A copy of vectors of one length, within the limits. */
  public static long[][] points(long[][] generators) {
    if (generators.length == 0) {
      throw new BadInputException("there are no generators");
    }
    Budget.requireAtMost(generators.length, MAX_GENERATORS, "generators");
    int length = generators[0].length;
    Budget.requireAtMost(length, MAX_COORDINATES, "coordinates");

    for (int i = 0; i < generators.length; i++) {
      if (generators[i].length != length) {
        throw new BadInputException(
            "generator "
                + (i + 1)
                + " has "
                + generators[i].length
                + " coordinates, the first has "
                + length);
      }
    }
    return Vectors.copy(generators);
  }

  /** The argument, if it is 0 or a prime. */
  public static int characteristic(int value) {
    boolean prime = value > 1;
    for (long divisor = 2; prime && divisor * divisor <= value; divisor++) {
      prime = value % divisor != 0;
    }
    if (value != 0 && !prime) {
      throw new BadInputException("the characteristic must be 0 or a prime, not " + value);
    }
    return value;
  }
}
