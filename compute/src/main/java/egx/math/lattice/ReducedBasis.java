package egx.math.lattice;

import static egx.math.lattice.BigVectors.minor;

import egx.math.budget.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;

/**
 * A basis of short vectors, by the algorithm of Lenstra, Lenstra and Lovász. It works in integers
 * of any size, with the Gram determinants of de Weger in place of fractions.
 */
public final class ReducedBasis {
  private final BigInteger[][] basis;

  /** Entry k is the Gram determinant of the first k vectors. */
  private final BigInteger[] gram;

  /** The Gram-Schmidt coefficient of vector i on vector j, times gram[j + 1]. */
  private final BigInteger[][] scaled;

  private ReducedBasis(BigInteger[][] basis, Budget budget) {
    this.basis = basis;
    gram = new BigInteger[basis.length + 1];
    gram[0] = BigInteger.ONE;
    scaled = new BigInteger[basis.length][basis.length];
    for (int k = 0; k < basis.length; k++) {
      budget.spend(4L * k * (k + basis[k].length));
      orthogonalise(k);
    }
    for (int k = 1; k < basis.length; ) {
      budget.spend(20L * basis[k].length);
      shorten(k, k - 1);
      BigInteger swapped = gram[k + 1].multiply(gram[k - 1]).add(scaled[k][k - 1].pow(2));
      if (swapped.shiftLeft(2).compareTo(gram[k].pow(2).multiply(BigInteger.valueOf(3))) < 0) {
        swap(k, swapped.divide(gram[k]));
        k = Math.max(1, k - 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          shorten(k, j);
        }
        k++;
      }
    }
  }

  /**
   * A reduced basis of the integer relations among some vectors. It takes one coordinate at a time,
   * so the numbers stay near the size of the result.
   */
  public static long[][] ofRelations(long[][] vectors, Budget budget) {
    int count = vectors.length;
    BigInteger[][] relations = BigVectors.fromLongs(Vectors.identity(count));
    for (BigInteger[] equation : BigVectors.fromLongs(Vectors.transpose(vectors))) {
      BigInteger[][] rows = new BigInteger[relations.length][];
      for (int i = 0; i < rows.length; i++) {
        rows[i] = Arrays.copyOf(relations[i], count + 1);
        rows[i][count] = BigVectors.dot(equation, relations[i]);
      }
      if (BigVectors.clearBelow(rows, 0, count)) {
        BigInteger[][] solutions = new BigInteger[rows.length - 1][];
        Arrays.setAll(solutions, i -> Arrays.copyOf(rows[i + 1], count));
        relations = new ReducedBasis(solutions, budget).basis;
      }
    }
    return BigVectors.toLongs(relations);
  }

  /**
   * A short vector of a lattice of rank n that is positive in its first n coordinates, which must
   * be independent.
   */
  public static long[] positiveVector(long[][] basis) {
    int rank = basis.length;
    // The last column solves for the coefficients of the point (1, ..., 1).
    Elimination system =
        new Elimination(Vectors.lifted(Arrays.copyOf(Vectors.transpose(basis), rank)));
    int[] pivots = system.reduce();
    // Rounding moves the point (t, ..., t) by a bounded amount.
    for (int shift = 0; ; shift++) {
      long[] coefficients = new long[rank];
      for (int i = 0; i < rank; i++) {
        BigInteger numerator = system.get(i, rank).shiftLeft(shift);
        coefficients[pivots[i]] =
            BigVectors.round(numerator, system.get(i, pivots[i])).longValueExact();
      }
      long[] vector = Vectors.combine(coefficients, basis);
      if (Arrays.stream(vector, 0, rank).allMatch(entry -> entry > 0)) {
        return vector;
      }
    }
  }

  private void orthogonalise(int k) {
    for (int j = 0; j <= k; j++) {
      BigInteger product = BigVectors.dot(basis[k], basis[j]);
      for (int i = 0; i < j; i++) {
        product = minor(gram[i + 1], product, scaled[k][i], scaled[j][i]).divide(gram[i]);
      }
      scaled[k][j] = product;
    }
    gram[k + 1] = scaled[k][k];
  }

  private void shorten(int k, int j) {
    BigInteger times = BigVectors.round(scaled[k][j], gram[j + 1]);
    BigVectors.subtract(basis[k], times, basis[j]);
    for (int i = 0; i <= j && times.signum() != 0; i++) {
      scaled[k][i] = scaled[k][i].subtract(times.multiply(i == j ? gram[j + 1] : scaled[j][i]));
    }
  }

  /** Exchanges vectors k and k - 1, after which the first k have this Gram determinant. */
  private void swap(int k, BigInteger determinant) {
    Collections.swap(Arrays.asList(basis), k, k - 1);
    BigInteger shared = scaled[k][k - 1];
    Collections.swap(Arrays.asList(scaled), k, k - 1);
    scaled[k][k - 1] = shared;
    for (int i = k + 1; i < basis.length; i++) {
      BigInteger old = scaled[i][k];
      scaled[i][k] = minor(gram[k + 1], scaled[i][k - 1], shared, old).divide(gram[k]);
      scaled[i][k - 1] = minor(determinant, old, shared.negate(), scaled[i][k]).divide(gram[k + 1]);
    }
    gram[k] = determinant;
  }
}
