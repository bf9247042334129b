package egx.math.lattice;

import egx.math.budget.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tests for full rank by echelon forms modulo primes below 2^31, where no entry grows. */
public final class ModularEchelon {
  private static final BigInteger FIRST_PRIME = BigInteger.valueOf(1_000_000_007);

  private ModularEchelon() {}

  /**
   * Whether vectors of length at most {@code norm} span Q^d. By Hadamard's inequality no minor of
   * size d passes norm^d, so a minor that vanishes modulo primes of a larger product is 0.
   */
  public static boolean spanSpace(long[][] vectors, long norm, Budget budget) {
    BigInteger prime = FIRST_PRIME;
    BigInteger product = prime;
    while (!spanModulo(vectors, prime.longValue(), budget)) {
      if (product.compareTo(BigInteger.valueOf(norm).pow(vectors[0].length)) > 0) {
        return false;
      }
      budget.spend(20_000);
      prime = prime.nextProbablePrime();
      product = product.multiply(prime);
    }
    return true;
  }

  /** Reduces one vector after another by the rows so far, until each column has a pivot. */
  private static boolean spanModulo(long[][] vectors, long prime, Budget budget) {
    int d = vectors[0].length;
    long[] @Nullable [] startingAt = new long[d][];
    int rank = 0;
    for (int i = 0; i < vectors.length && rank < d; i++) {
      long[] rest = Arrays.stream(vectors[i]).map(entry -> entry % prime).toArray();
      budget.spend(5 + d / 2);
      for (int k = 0; k < d; k++) {
        long[] row = startingAt[k];
        long factor = rest[k];
        if (factor != 0 && row == null) {
          startingAt[k] = rest;
          rank++;
          break;
        } else if (factor != 0 && row != null) {
          budget.spend(1 + (d - k) / 2);
          for (int j = k; j < d; j++) {
            rest[j] = (rest[j] * row[k] - factor * row[j]) % prime;
          }
        }
      }
    }
    return rank == d;
  }
}
