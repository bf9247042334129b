package egx.math.lattice;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The torsion subgroup of Z^n / L, with a projection of Z^n onto it that kills L.
 *
 * <p>Two vectors are congruent modulo L exactly if their difference is in the span of L and they
 * have the same projection. Elements are numbered from 0, the identity, in mixed radix.
 *
 * @param forms the coordinates of the projection, each taken modulo its entry of {@code moduli}
 */
public record TorsionGroup(long[][] forms, long[] moduli, long order) {
  /** The trivial group. */
  public static final TorsionGroup NONE = new TorsionGroup(new long[0][], new long[0], 1);

  /** The torsion of Z^n modulo the lattice of at least one vector. */
  public static TorsionGroup modulo(long[][] vectors) {
    long[][] forms = Vectors.identity(vectors[0].length);
    long[] diagonal = DiagonalForm.diagonal(Vectors.copy(vectors), forms);
    int[] cyclic = IntStream.range(0, diagonal.length).filter(i -> diagonal[i] > 1).toArray();
    long[] moduli = Arrays.stream(cyclic).mapToLong(i -> diagonal[i]).toArray();
    long order = Arrays.stream(moduli).reduce(1, Math::multiplyExact);
    return new TorsionGroup(Vectors.select(forms, cyclic), moduli, order);
  }

  /** The orders of the cyclic factors, each above 1 and dividing the next. */
  public long[] invariantFactors() {
    long[] factors = moduli.clone();
    for (int i = 0; i < factors.length; i++) {
      for (int j = i + 1; j < factors.length; j++) {
        long gcd = Vectors.gcd(factors[i], factors[j]);
        factors[j] = factors[i] / gcd * factors[j];
        factors[i] = gcd;
      }
    }
    return Arrays.stream(factors).filter(factor -> factor > 1).toArray();
  }

  /** The projection of a vector. The order must fit an int. */
  public int project(long[] vector) {
    long element = 0;
    for (int i = moduli.length - 1; i >= 0; i--) {
      element = element * moduli[i] + Math.floorMod(Vectors.dot(forms[i], vector), moduli[i]);
    }
    return Math.toIntExact(element);
  }

  /** The element a - b. */
  public int minus(int a, int b) {
    if (moduli.length <= 1) {
      return a < b ? a - b + (int) order : a - b;
    }
    int result = a - b;
    int place = 1;
    int restOfA = a;
    int restOfB = b;
    for (long factor : moduli) {
      int modulus = (int) factor;
      place *= modulus;
      result += restOfA % modulus < restOfB % modulus ? place : 0;
      restOfA /= modulus;
      restOfB /= modulus;
    }
    return result;
  }
}
