package egx.math.lattice;

import egx.math.budget.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The rank of a dense integer matrix over every field at once (Lemma 4.14). Unlike {@link
 * DiagonalForm} it goes on in big integers, so it serves for matrices with hundreds of rows. Full
 * rank over Q alone has a quicker test, {@link #spanSpace}.
 */
public final class RanksOverFields {
  /** While all entries are below this, a row operation stays within 64 bits. */
  private static final long SMALL = 1L << 31;

  private static final int MAX_BIG_ENTRIES = 500_000;

  /** At full rank, so many more minors are tried to make their gcd small. */
  private static final int SPARE_ROWS = 12;

  /** Elimination modulo a prime below 2^31 stays within 64 bits. */
  private static final BigInteger FIRST_PRIME = BigInteger.valueOf(1_000_000_007);

  private RanksOverFields() {}

  /**
   * The non-zero entries of a diagonal matrix that has the same rank as this matrix over each
   * field. The matrix is overwritten.
   */
  public static long[] diagonal(long[][] matrix, Budget budget) {
    int units = eliminateUnits(matrix, budget);
    long[] rest = units == matrix.length ? new long[0] : ofRest(matrix, units, budget);
    long[] diagonal = Arrays.copyOf(rest, rest.length + units);
    Arrays.fill(diagonal, rest.length, diagonal.length, 1);
    return diagonal;
  }

  /**
   * Eliminates with pivots 1 and -1, and counts them. The rows that are left come last. Each pivot
   * is in the lightest column that has one, which keeps the entries small.
   */
  private static int eliminateUnits(long[][] matrix, Budget budget) {
    int width = matrix.length == 0 ? 0 : matrix[0].length;
    // Over the rows that are left, the sum of the absolute values in each column, and its units.
    long[] weights = new long[width];
    int[] unitsIn = new int[width];
    long sizes = 0;
    for (long[] row : matrix) {
      for (int j = 0; j < width; j++) {
        sizes |= tally(row[j], 1, j, weights, unitsIn);
      }
    }
    int[] support = new int[width];
    int units = 0;
    for (; sizes < SMALL; units++) {
      int column = -1;
      for (int j = 0; j < width; j++) {
        column = unitsIn[j] > 0 && (column < 0 || weights[j] < weights[column]) ? j : column;
      }
      if (column < 0) {
        break;
      }
      int row = units;
      while (Math.abs(matrix[row][column]) != 1) {
        row++;
      }
      long[] pivot = matrix[row];
      matrix[row] = matrix[units];
      int length = 0;
      for (int j = 0; j < width; j++) {
        support[length] = j;
        length += tally(pivot[j], -1, j, weights, unitsIn) == 0 ? 0 : 1;
      }
      for (int other = units + 1; other < matrix.length; other++) {
        long[] entries = matrix[other];
        long factor = entries[column] * pivot[column];
        budget.spend(factor == 0 ? 1 : 1 + length / 4);
        for (int k = 0; factor != 0 && k < length; k++) {
          int j = support[k];
          tally(entries[j], -1, j, weights, unitsIn);
          entries[j] -= factor * pivot[j];
          sizes |= tally(entries[j], 1, j, weights, unitsIn);
        }
      }
    }
    return units;
  }

  /** Adds an entry to the sums of its column, or takes it away, and returns its absolute value. */
  private static long tally(long entry, int sign, int column, long[] weights, int[] unitsIn) {
    long size = Math.absExact(entry);
    weights[column] += sign * size;
    unitsIn[column] += size == 1 ? sign : 0;
    return size;
  }

  private static long[] ofRest(long[][] matrix, int from, Budget budget) {
    long[][] rows = Vectors.withoutZeros(Arrays.copyOfRange(matrix, from, matrix.length));
    if (rows.length == 0) {
      return new long[0];
    }
    long[][] rest = Vectors.withoutZeros(Vectors.transpose(rows));
    Budget.requireAtMost(
        (long) rest.length * rows.length, MAX_BIG_ENTRIES, "large entries in a matrix");
    // Neighbouring rows are often dependent, and their minors share large factors.
    Collections.shuffle(Arrays.asList(rest), new Random(1));
    Pivots pivots = eliminate(rest, BigInteger.ZERO, budget);
    long[] diagonal = Vectors.ones(pivots.rank);
    markDrops(rest, pivots.divisor, diagonal, budget);
    return diagonal;
  }

  /** Makes each prime of the modulus divide as many diagonal entries as the rank drops there. */
  private static void markDrops(
      long[][] matrix, BigInteger modulus, long[] diagonal, Budget budget) {
    if (modulus.equals(BigInteger.ONE)) {
      return;
    }
    Pivots pivots = eliminate(matrix, modulus, budget);
    if (pivots.divisor.equals(BigInteger.ONE)) {
      for (int place = pivots.rank; place < diagonal.length; place++) {
        BigInteger entry = BigInteger.valueOf(diagonal[place]);
        diagonal[place] = entry.multiply(modulus).divide(entry.gcd(modulus)).longValueExact();
      }
      return;
    }
    markDrops(matrix, pivots.divisor, diagonal, budget);
    BigInteger others = modulus;
    while (!others.gcd(pivots.divisor).equals(BigInteger.ONE)) {
      others = others.divide(others.gcd(pivots.divisor));
    }
    markDrops(matrix, others, diagonal, budget);
  }

  /**
   * The outcome of an elimination.
   *
   * @param divisor over the integers, the gcd of some minors whose size is the rank. With a modulus
   *     it is 1, unless a pivot had this factor in common with the modulus, which ended the work.
   */
  private record Pivots(int rank, BigInteger divisor) {}

  /**
   * Eliminates without fractions: by Bareiss's rule if the modulus is 0, else modulo it. The rows
   * are reduced one at a time, so that most are never touched if the rank is full.
   */
  private static Pivots eliminate(long[][] matrix, BigInteger modulus, Budget budget) {
    boolean overIntegers = modulus.signum() == 0;
    int width = matrix[0].length;
    List<BigInteger[]> pivots = new ArrayList<>();
    int[] columns = new int[width];
    BigInteger divisor = BigInteger.ONE;
    int spare = 0;
    for (long[] entries : matrix) {
      if (pivots.size() == width && (divisor.equals(BigInteger.ONE) || ++spare > SPARE_ROWS)) {
        break;
      }
      BigInteger[] row = new BigInteger[width];
      Arrays.setAll(row, j -> BigInteger.valueOf(entries[j]));
      BigInteger previous = BigInteger.ONE;
      for (int k = 0; k < pivots.size(); k++) {
        BigInteger[] pivot = pivots.get(k);
        BigInteger factor = row[columns[k]];
        // Before the last step, each entry of the row is a minor whose size is the rank so far.
        divisor = k == pivots.size() - 1 ? divisor.gcd(factor) : divisor;
        budget.spend((10L + previous.bitLength() / 16) * (width - k));
        for (int j = 0; j < width; j++) {
          BigInteger minor = BigVectors.minor(row[j], pivot[columns[k]], factor, pivot[j]);
          row[j] = overIntegers ? minor.divide(previous) : minor.mod(modulus);
        }
        previous = pivot[columns[k]];
      }
      for (int j = 0; j < width; j++) {
        if (row[j].signum() != 0 && !row[j].gcd(modulus).equals(modulus)) {
          columns[pivots.size()] = j;
          pivots.add(row);
          divisor = row[j].gcd(modulus);
          break;
        }
      }
      if (!overIntegers && !divisor.equals(BigInteger.ONE)) {
        break;
      }
    }
    return new Pivots(pivots.size(), divisor);
  }

  /**
   * Whether vectors of length at most {@code norm} span Q^d, from their ranks modulo primes. By
   * Hadamard's inequality no minor of size d passes norm^d, so a minor that vanishes modulo primes
   * of a larger product is 0.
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
