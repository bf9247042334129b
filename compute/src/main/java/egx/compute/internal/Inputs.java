package egx.compute.internal;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.lattice.Vectors;

/** Checks what callers pass to the library. */
public final class Inputs {
  public static final int MAX_GENERATORS = 5_000;
  public static final int MAX_COORDINATES = 200;

  private Inputs() {}

  /** A copy of generators that are valid. */
  public static long[][] generators(long[][] generators) {
    if (generators.length == 0) {
      throw new IllegalArgumentException("there are no generators");
    }
    Budget.requireAtMost(generators.length, MAX_GENERATORS, "generators");
    int length = generators[0].length;
    Budget.requireAtMost(length, MAX_COORDINATES, "coordinates");
    boolean allZero = true;
    for (int i = 0; i < generators.length; i++) {
      if (generators[i].length != length) {
        throw new IllegalArgumentException(
            "generator "
                + (i + 1)
                + " has "
                + generators[i].length
                + " coordinates, the first has "
                + length);
      }
      for (long entry : generators[i]) {
        if (entry < 0) {
          throw new IllegalArgumentException(
              "generator "
                  + (i + 1)
                  + " has the negative entry "
                  + entry
                  + "; generators must lie in N^d");
        }
        allZero &= entry == 0;
      }
    }
    if (allZero) {
      throw new IllegalArgumentException("every generator is zero");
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
      throw new IllegalArgumentException("the characteristic must be 0 or a prime, not " + value);
    }
    return value;
  }
}
