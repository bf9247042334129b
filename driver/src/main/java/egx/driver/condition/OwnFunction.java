package egx.driver.condition;

import egx.math.lattice.Vectors;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The functions that egx adds to SQL. Conditions, DuckDB and Spark SQL all compute them here. Each
 * works on a list of integers, which for binomial holds its two arguments.
 */
public enum OwnFunction {
  UNIMODAL,
  LOG_CONCAVE,
  PALINDROMIC,
  BINOMIAL;

  /** The name in SQL. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns a Boolean, or for binomial a Long; null if an element is null.
   *
   * @throws ArithmeticException if the result passes 64 bits
   */
  public @Nullable Object apply(List<?> integers) {
    if (integers.stream().anyMatch(Objects::isNull)) {
      return null;
    }
    long[] a = integers.stream().mapToLong(Long.class::cast).toArray();
    return switch (this) {
      case UNIMODAL ->
          IntStream.range(1, a.length)
              .dropWhile(i -> a[i - 1] <= a[i])
              .allMatch(i -> a[i - 1] >= a[i]);
      case LOG_CONCAVE ->
          IntStream.range(1, a.length - 1)
              .allMatch(i -> Vectors.compareProducts(a[i], a[i], a[i - 1], a[i + 1]) >= 0);
      case PALINDROMIC -> IntStream.range(0, a.length).allMatch(i -> a[i] == a[a.length - 1 - i]);
      case BINOMIAL -> binomial(a[0], a[1]);
    };
  }

  /** The coefficient of t^k in (1 + t)^n, for any sign of n, as in Macaulay2. */
  private static long binomial(long n, long k) {
    if (k < 0 || (n >= 0 && k > n)) {
      return 0;
    }
    // Up to its sign, the result is C(k + rest, k). It doubles with each step, so there are few.
    long rest = n >= 0 ? n - k : -(n + 1);
    BigInteger larger = BigInteger.valueOf(Math.max(k, rest));
    BigInteger value = BigInteger.valueOf(n < 0 && k % 2 == 1 ? -1 : 1);
    for (long i = 1; i <= Math.min(k, rest); i++) {
      BigInteger step = BigInteger.valueOf(i);
      value = value.multiply(larger.add(step)).divide(step);
      if (value.bitLength() >= Long.SIZE) {
        throw new ArithmeticException("binomial(" + n + ", " + k + ") passes 64 bits");
      }
    }
    return value.longValueExact();
  }
}
