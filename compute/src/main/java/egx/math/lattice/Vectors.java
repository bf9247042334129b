package egx.math.lattice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Overflow-checked arithmetic on integer vectors. */
public final class Vectors {
  /** The lexicographic order of lists of vectors. */
  public static final Comparator<long[][]> LISTS_IN_ORDER =
      (a, b) -> Arrays.compare(a, b, Arrays::compare);

  private Vectors() {}

  public static long dot(long[] a, long[] b) {
    long sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum = Math.addExact(sum, Math.multiplyExact(a[i], b[i]));
    }
    return sum;
  }

  /** The sum of the coordinates. */
  public static long sum(long[] a) {
    long sum = 0;
    for (long entry : a) {
      sum = Math.addExact(sum, entry);
    }
    return sum;
  }

  public static long[] plus(long[] a, long[] b) {
    return combine(1, a, 1, b);
  }

  public static long[] minus(long[] a, long[] b) {
    return combine(1, a, -1, b);
  }

  public static long[] times(long factor, long[] a) {
    return combine(factor, a, 0, a);
  }

  /** The vector x·a + y·b. */
  public static long[] combine(long x, long[] a, long y, long[] b) {
    long[] result = new long[a.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = Math.addExact(Math.multiplyExact(x, a[i]), Math.multiplyExact(y, b[i]));
    }
    return result;
  }

  /** The sum of coefficients[i]·vectors[i]; there must be at least one vector. */
  public static long[] combine(long[] coefficients, long[][] vectors) {
    long[] result = new long[vectors[0].length];
    for (int i = 0; i < vectors.length; i++) {
      if (coefficients[i] != 0) {
        addMultiple(result, coefficients[i], vectors[i]);
      }
    }
    return result;
  }

  /** The sum of at least one vector. */
  public static long[] total(long[][] vectors) {
    return combine(ones(vectors.length), vectors);
  }

  /** Adds factor·source to target, in place. */
  public static void addMultiple(long[] target, long factor, long[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] = Math.addExact(target[i], Math.multiplyExact(factor, source[i]));
    }
  }

  /**
   * Pairwise size reduction, in place: subtracts multiples of the basis from the vectors, until
   * none gets shorter in this inner product. The vectors may be the basis itself.
   */
  @SuppressWarnings("ReferenceEquality")
  public static void shorten(
      long[][] vectors, long[][] basis, ToLongBiFunction<long[], long[]> inner) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (long[] vector : vectors) {
        for (long[] other : basis) {
          if (other != vector) {
            long product = inner.applyAsLong(vector, other);
            long norm = inner.applyAsLong(other, other);
            if (Math.absExact(product) > norm / 2) {
              addMultiple(vector, -Math.floorDiv(Math.addExact(product, norm / 2), norm), other);
              changed = true;
            }
          }
        }
      }
    }
  }

  /** The values of the linear forms at a vector. */
  public static long[] apply(long[][] forms, long[] vector) {
    long[] values = new long[forms.length];
    for (int i = 0; i < forms.length; i++) {
      values[i] = dot(forms[i], vector);
    }
    return values;
  }

  /** Divides by the greatest common divisor of the entries, in place. */
  public static long[] makePrimitive(long[] a) {
    divideByGcd(a);
    return a;
  }

  /** Divides as {@link #makePrimitive} does, and returns the divisor. */
  public static long divideByGcd(long[] a) {
    long divisor = 0;
    for (int i = 0; i < a.length && divisor != 1; i++) {
      divisor = a[i] == 0 ? divisor : gcd(a[i], divisor);
    }
    for (int i = 0; divisor > 1 && i < a.length; i++) {
      a[i] /= divisor;
    }
    return divisor;
  }

  public static long gcd(long a, long b) {
    return b == 0 ? Math.absExact(a) : gcd(b, a % b);
  }

  public static boolean isZero(long[] a) {
    for (long entry : a) {
      if (entry != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether a ≤ b in every coordinate, so that the monomial x^a divides x^b. */
  public static boolean divides(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] > b[i]) {
        return false;
      }
    }
    return true;
  }

  /** The coordinatewise maximum, which is the least common multiple of two monomials. */
  public static long[] lcm(long[] a, long[] b) {
    long[] result = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = Math.max(a[i], b[i]);
    }
    return result;
  }

  /** The vector with its negative entries replaced by 0. */
  public static long[] positivePart(long[] a) {
    return lcm(a, new long[a.length]);
  }

  /** The positive coordinates as a bit mask. The caller must keep the length to at most 64. */
  public static long support(long[] a) {
    long mask = 0;
    for (int i = 0; i < a.length; i++) {
      mask |= a[i] > 0 ? 1L << i : 0;
    }
    return mask;
  }

  public static long[] ones(int length) {
    long[] ones = new long[length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** A matrix of zeros. The JVM makes it several times faster row by row than all at once. */
  public static long[][] zeros(int rows, int columns) {
    long[][] matrix = new long[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new long[columns];
    }
    return matrix;
  }

  public static long[][] identity(int size) {
    long[][] matrix = zeros(size, size);
    for (int i = 0; i < size; i++) {
      matrix[i][i] = 1;
    }
    return matrix;
  }

  public static long[][] map(long[][] vectors, UnaryOperator<long[]> function) {
    long[][] images = new long[vectors.length][];
    Arrays.setAll(images, i -> function.apply(vectors[i]));
    return images;
  }

  public static long[][] filter(long[][] vectors, Predicate<long[]> test) {
    return Arrays.stream(vectors).filter(test).toArray(long[][]::new);
  }

  public static long[][] withoutZeros(long[][] vectors) {
    return filter(vectors, vector -> !isZero(vector));
  }

  /** The numbers from 0 to below the count, in this order. Ties stay ascending. */
  public static int[] sortedPositions(int count, Comparator<Integer> order) {
    Integer[] boxed = new Integer[count];
    Arrays.setAll(boxed, i -> i);
    Arrays.sort(boxed, order);
    return Arrays.stream(boxed).mapToInt(Integer::intValue).toArray();
  }

  /** The numbers from 0 to below the count, each once: these first, and then the others. */
  public static int[] positionsStartingWith(int[] first, int count) {
    return IntStream.concat(Arrays.stream(first), IntStream.range(0, count)).distinct().toArray();
  }

  /** The vectors without their repeats, in their order. */
  public static long[][] distinct(long[][] vectors) {
    Set<VectorKey> seen = new HashSet<>();
    return filter(vectors, vector -> seen.add(new VectorKey(vector)));
  }

  /** The vectors of a list, and then some more. */
  public static long[][] concat(long[][] vectors, long[]... more) {
    long[][] all = Arrays.copyOf(vectors, vectors.length + more.length);
    System.arraycopy(more, 0, all, vectors.length, more.length);
    return all;
  }

  public static long[][] copy(long[][] matrix) {
    return map(matrix, long[]::clone);
  }

  /** The points with a last coordinate 1. */
  public static long[][] lifted(long[][] points) {
    return map(points, point -> append(point, 1));
  }

  /** The vector with one more coordinate. */
  public static long[] append(long[] vector, long last) {
    long[] longer = Arrays.copyOf(vector, vector.length + 1);
    longer[vector.length] = last;
    return longer;
  }

  /** The transpose of a matrix with at least one row. */
  public static long[][] transpose(long[][] matrix) {
    long[][] result = zeros(matrix[0].length, matrix.length);
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < result.length; j++) {
        result[j][i] = matrix[i][j];
      }
    }
    return result;
  }

  /** The vectors at these positions. */
  public static long[][] select(long[][] vectors, int[] positions) {
    long[][] result = new long[positions.length][];
    Arrays.setAll(result, i -> vectors[positions[i]]);
    return result;
  }

  /** The vectors at the set bits of the mask. */
  public static long[][] select(long[][] vectors, long mask) {
    long[][] result = new long[Long.bitCount(mask)][];
    int count = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      result[count++] = vectors[Long.numberOfTrailingZeros(rest)];
    }
    return result;
  }

  /** The sign of a·b − c·d, which never overflows. */
  public static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Integer.signum(Long.compareUnsigned(a * b, c * d));
  }

  public static boolean hasNegativeEntry(long[]... vectors) {
    for (long[] vector : vectors) {
      for (long entry : vector) {
        if (entry < 0) {
          return true;
        }
      }
    }
    return false;
  }
}
