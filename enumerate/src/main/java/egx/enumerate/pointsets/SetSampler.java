package egx.enumerate.pointsets;

import egx.math.lattice.BinomialCoefficients;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws random sets of a family. */
public final class SetSampler {
  private final SubsetFamily family;
  private final Random random;
  private final int[] forced;
  private final int[] free;
  private final double[] binomials;

  public SetSampler(SubsetFamily family, long seed) {
    this.family = family;
    random = new Random(seed);
    forced = family.forcedPoints();
    free =
        IntStream.range(0, family.ground().size())
            .filter(p -> Arrays.binarySearch(forced, p) < 0)
            .toArray();
    binomials = BinomialCoefficients.approximateRow(free.length, free.length / 2);
  }

  /** The number of sets of one size, roughly. It weighs samples and decides no result. */
  public double setsOfSize(int size) {
    return binomials[Math.min(size - forced.length, family.ground().size() - size)];
  }

  /** A uniformly random set of the family, as ascending point numbers. */
  public int[] next() {
    double total = 0;
    int chosen = family.smallestSize();
    for (int size = family.smallestSize(); size <= family.maxGenerators(); size++) {
      total += setsOfSize(size);
      chosen = random.nextDouble() * total < setsOfSize(size) ? size : chosen;
    }
    return next(chosen);
  }

  /** A uniformly random set of one size. */
  public int[] next(int size) {
    int[] set = Arrays.copyOf(forced, size);
    for (int i = 0; i < size - forced.length; i++) {
      int other = i + random.nextInt(free.length - i);
      int point = free[other];
      free[other] = free[i];
      free[i] = point;
      set[forced.length + i] = point;
    }
    Arrays.sort(set);
    return set;
  }
}
