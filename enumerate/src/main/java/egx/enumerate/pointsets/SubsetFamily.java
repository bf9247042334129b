package egx.enumerate.pointsets;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The subsets of a ground set that pass the filters, up to its symmetries.
 *
 * @param minGenerators at least 1
 * @param maxGenerators at most the number of points
 * @param purePowers whether a set must hold every alpha·e_i; only for a {@link DilatedSimplex}
 */
public record SubsetFamily(
    GroundSet ground, int minGenerators, int maxGenerators, boolean purePowers) {

  /** A family of the points of N^d with coordinate sum alpha. */
  public SubsetFamily(int d, int alpha, int minGenerators, int maxGenerators, boolean purePowers) {
    this(new DilatedSimplex(d, alpha), minGenerators, maxGenerators, purePowers);
  }

  /** The family of d and alpha, without filters. */
  public static SubsetFamily whole(int d, int alpha) {
    return new SubsetFamily(d, alpha, 1, new DilatedSimplex(d, alpha).size(), false);
  }

  public SubsetFamily withSizes(int least, int most) {
    return new SubsetFamily(ground, least, most, purePowers);
  }

  /** The numbers of the points that every set must have. */
  int[] forcedPoints() {
    return purePowers ? ((DilatedSimplex) ground).purePowers() : new int[0];
  }

  /** The least size of a set, with the pure powers counted. */
  public int smallestSize() {
    return Math.max(minGenerators, purePowers ? ground.rank() : 1);
  }

  IntStream sizes() {
    return IntStream.rangeClosed(smallestSize(), maxGenerators);
  }

  /** Whether a class passes the filters. */
  boolean contains(Representative found) {
    return found.size() >= minGenerators
        && found.size() <= maxGenerators
        && (!purePowers || Arrays.equals(found.hull().vertices(), forcedPoints()));
  }
}
