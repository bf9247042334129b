package egx.math.budget;

import java.util.function.LongSupplier;

/**
 * The sizes at which one variant of a step becomes faster than another. Every variant is exact, so
 * no threshold can change an answer. The values come from timings.
 */
public final class Thresholds {
  /** Up to this codimension a Gröbner basis is the first thing to try for one semigroup. */
  public static final int FEW_GENERATORS = 4;

  /** Up to this rank a cone has few facets. */
  public static final int FEW_FACETS = 6;

  /** Up to this codimension there are few monomials of one multidegree. */
  public static final int SMALL_IDEAL = 5;

  /** Above this codimension, resolving over all generators is not worth a turn. */
  public static final int WHOLE_BETTI_TABLE = 6;

  private Thresholds() {}

  /** Whether to get facets from a triangulation: it has few cells, or rays may be too many. */
  public static boolean findsFacetsByCells(int rank, int codimension) {
    return rank > FEW_FACETS && (codimension <= 2 || rank >= Long.SIZE / 2);
  }

  /** Whether the way through a Gröbner basis has the first turn. */
  public static boolean startsFromIdeal(int codimension) {
    return codimension <= FEW_GENERATORS;
  }

  /**
   * Whether a matching has the first turn at a Betti table, before the toric ideal. Its work grows
   * with the monomials of degree reg + 2, and that of the ideal fourfold with each relation.
   */
  public static boolean startsFromMatching(int rank, int codimension, LongSupplier regularity) {
    return codimension > WHOLE_BETTI_TABLE
        || (codimension >= FEW_GENERATORS
            && monomials(rank, regularity.getAsLong() + 2) <= 2 * Math.pow(4, codimension));
  }

  /**
   * Whether the sums of a block's points give the generators of one lane's ideal more quickly than
   * a Gröbner basis does. Up to 64 lanes share the work on the sums.
   */
  public static boolean countsGeneratorsBySums(int rank, int codimension, long reg, int lanes) {
    return monomials(rank + 1, reg + 1) * (rank + codimension) / Math.min(lanes, Long.SIZE)
        <= 10 * (20 + Math.pow(codimension, 3));
  }

  /** About the number of the monomials of one degree in so many variables. */
  private static double monomials(int variables, long degree) {
    double count = 1;
    for (int k = 1; k < variables; k++) {
      count = count * (degree + k) / k;
    }
    return count;
  }

  /** Whether a cone is quicker to handle by its facets than by pivoting. */
  public static boolean listsFacets(int rank) {
    return rank <= FEW_FACETS;
  }

  /**
   * Whether there are so few independent relations, for a Gröbner basis of this size, that reg is
   * best found from the last row of the Betti table alone (Algorithm 4.8).
   */
  public static boolean worksAmongRelations(int codimension, int binomials) {
    return codimension <= WHOLE_BETTI_TABLE && binomials > 4 * codimension;
  }
}
