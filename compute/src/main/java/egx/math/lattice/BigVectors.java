package egx.math.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Vectors of big integers, for computations that overflow on the way to a small result. */
final class BigVectors {
  private BigVectors() {}

  static BigInteger[][] fromLongs(long[][] vectors) {
    return Arrays.stream(vectors)
        .map(row -> Arrays.stream(row).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new))
        .toArray(BigInteger[][]::new);
  }

  /** Throws an {@link ArithmeticException} if an entry does not fit. */
  static long[][] toLongs(BigInteger[][] vectors) {
    return Arrays.stream(vectors)
        .map(vector -> Arrays.stream(vector).mapToLong(BigInteger::longValueExact).toArray())
        .toArray(long[][]::new);
  }

  static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = a[i].signum() == 0 ? sum : sum.add(a[i].multiply(b[i]));
    }
    return sum;
  }

  /** The number a·b − c·d. */
  static BigInteger minor(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    return a.multiply(b).subtract(c.multiply(d));
  }

  /** Takes a multiple of the source from the target, in place. */
  static void subtract(BigInteger[] target, BigInteger factor, BigInteger[] source) {
    for (int i = 0; i < target.length && factor.signum() != 0; i++) {
      target[i] =
          source[i].signum() == 0 ? target[i] : target[i].subtract(factor.multiply(source[i]));
    }
  }

  /** The quotient by a positive number, rounded down. */
  static BigInteger floor(BigInteger dividend, BigInteger divisor) {
    return dividend.subtract(dividend.mod(divisor)).divide(divisor);
  }

  /** The quotient by a positive number, rounded to the nearest integer. */
  static BigInteger round(BigInteger dividend, BigInteger divisor) {
    return floor(dividend.shiftLeft(1).add(divisor), divisor.shiftLeft(1));
  }

  /** Euclid's algorithm on one column; false if it is zero from row top on. */
  static boolean clearBelow(BigInteger[][] rows, int top, int column) {
    while (true) {
      int[] open =
          IntStream.range(top, rows.length).filter(i -> rows[i][column].signum() != 0).toArray();
      if (open.length == 0) {
        return false;
      }
      int best = open[0];
      for (int i : open) {
        best = rows[i][column].abs().compareTo(rows[best][column].abs()) < 0 ? i : best;
      }
      BigInteger[] pivot = rows[best];
      if (pivot[column].signum() < 0) {
        Arrays.setAll(pivot, j -> pivot[j].negate());
      }
      rows[best] = rows[top];
      rows[top] = pivot;
      if (open.length == 1) {
        return true;
      }
      for (int i = top + 1; i < rows.length; i++) {
        subtract(rows[i], round(rows[i][column], pivot[column]), pivot);
      }
    }
  }

  /** The rows of the Hermite form that are not zero. */
  static long[][] hermite(long[][] vectors) {
    BigInteger[][] rows = fromLongs(vectors);
    int rank = 0;
    for (int column = 0; column < rows[0].length; column++) {
      if (clearBelow(rows, rank, column)) {
        for (int i = 0; i < rank; i++) {
          subtract(rows[i], floor(rows[i][column], rows[rank][column]), rows[rank]);
        }
        rank++;
      }
    }
    return toLongs(Arrays.copyOf(rows, rank));
  }
}
