package egx.math.lattice;

/**
 * A step of fraction-free elimination, with its positive divisor. Each entry that it gives is a
 * minor of the first matrix, so the division is exact. Modulo 2^64 it is then a shift and a
 * product.
 *
 * @param inverse the inverse modulo 2^64 of the odd part of the divisor
 */
public record Bareiss(long divisor, long inverse) {
  /** Finds the inverse by Newton's method. */
  public static Bareiss dividingBy(long divisor) {
    long odd = divisor >> Long.numberOfTrailingZeros(divisor);
    long inverse = odd;
    while (odd * inverse != 1) {
      inverse *= 2 - odd * inverse;
    }
    return new Bareiss(divisor, inverse);
  }

  /** The entry (a·b − c·d) / divisor. The products may pass 64 bits, but it throws if this does. */
  public long minor(long a, long b, long c, long d) {
    long low = a * b - c * d;
    int twos = Long.numberOfTrailingZeros(divisor);
    if (a == (int) a && b == (int) b && c == (int) c && d == (int) d) {
      return (low >> twos) * inverse;
    }
    long borrow = Long.compareUnsigned(a * b, c * d) < 0 ? 1 : 0;
    long high = Math.multiplyHigh(a, b) - Math.multiplyHigh(c, d) - borrow;
    long quotient = (low >>> twos | high << 1 << (63 - twos)) * inverse;
    if (Math.multiplyHigh(quotient, divisor) != high) {
      throw new ArithmeticException("long overflow");
    }
    return quotient;
  }
}
