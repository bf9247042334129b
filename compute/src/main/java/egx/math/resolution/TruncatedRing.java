package egx.math.resolution;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.LongSummaryStatistics;

/**
 * The monomials of K[B] / (x_0) up to a degree, with their products by the other variables
 * (Definition 4.10). The variable x_0 is not a zero divisor, so this ring has the Betti numbers of
 * K[B], and far fewer monomials.
 *
 * <p>The monomials are numbered by rising degree, from 0 for the monomial 1. The variables that are
 * left are numbered from 0 too, in an order that suits the matching.
 */
final class TruncatedRing {
  /** Stands for a product that is zero, or a quotient that does not exist. */
  static final int NONE = -1;

  final int variables;
  final int topDegree;

  /** A linear form on the lattice that is 0 at x_0, by its values at the variables. */
  final long[] variableKeys;

  private final LongArrayList keys = LongArrayList.from(0);
  private final IntArrayList degrees = IntArrayList.from(0);

  /** The products and the quotients of the monomials below the top degree. */
  private final int[] products;

  private final int[] quotients;

  /** For each monomial, the variables that divide it, as they were numbered before the sorting. */
  private final LongArrayList divisors = LongArrayList.from(0);

  /** The first point is that of x_0. Monomials above the top degree count as zero. */
  TruncatedRing(long[][] points, int topDegree, Budget budget) {
    variables = points.length - 1;
    this.topDegree = topDegree;
    long[] steps = keys(points, topDegree);
    LongIntHashMap numbers = new LongIntHashMap(256);
    numbers.put(0, 0);
    IntArrayList unsorted = new IntArrayList(64 * variables);
    int factors = 0;
    for (; factors < size() && degree(factors) < topDegree; factors++) {
      multiply(factors, steps, numbers, unsorted);
      budget.spend(3L * variables);
      Budget.requireRoom(size(), variables + 8, "monomials below the regularity");
    }
    products = new int[unsorted.size()];
    quotients = new int[unsorted.size()];
    Arrays.fill(quotients, NONE);
    int[] order = mostDividingFirst();
    variableKeys = Arrays.stream(order).mapToLong(variable -> steps[variable]).toArray();
    for (int monomial = 0; monomial < factors; monomial++) {
      for (int variable = 0; variable < variables; variable++) {
        int product = unsorted.buffer[monomial * variables + order[variable]];
        products[monomial * variables + variable] = product;
        if (product != NONE && product < factors) {
          quotients[product * variables + variable] = monomial;
        }
      }
    }
  }

  /** Lists the products of a monomial by each variable, and numbers those that are new. */
  private void multiply(int monomial, long[] steps, LongIntHashMap numbers, IntArrayList found) {
    int degree = degree(monomial) + 1;
    for (int variable = 0; variable < variables; variable++) {
      long key = key(monomial) + steps[variable];
      int slot = numbers.indexOf(key);
      int product = slot < 0 ? size() : numbers.indexGet(slot);
      if (slot < 0) {
        numbers.indexInsert(slot, key, product);
        keys.add(key);
        degrees.add(degree);
        divisors.add(0);
      }
      // A key that was met in a lower degree belongs to a multiple of x_0.
      boolean vanishes = degree(product) < degree;
      found.add(vanishes ? NONE : product);
      divisors.buffer[product] |= vanishes ? 0 : 1L << variable;
    }
  }

  /**
   * Orders the variables so that each divides the most monomials that no earlier one divides. It is
   * then the nearest to a regular element, and the matching leaves few critical cells.
   */
  private int[] mostDividingFirst() {
    int[] order = new int[variables];
    for (int step = 0; step < variables; step++) {
      int[] multiples = new int[variables];
      for (int k = 0; k < divisors.size(); k++) {
        for (long rest = divisors.buffer[k]; rest != 0; rest &= rest - 1) {
          multiples[Long.numberOfTrailingZeros(rest)]++;
        }
      }
      // A variable that was chosen divides none of the monomials left. Any other divides itself.
      for (int variable = 0; variable < variables; variable++) {
        order[step] = multiples[variable] > multiples[order[step]] ? variable : order[step];
      }
      long chosen = 1L << order[step];
      divisors.removeAll((long set) -> (set & chosen) != 0);
    }
    return order;
  }

  /**
   * Reads the coordinates of each point, less the first point, as the digits of one number. The
   * digits are so wide that different sums of at most {@code terms} of them get different numbers.
   */
  private static long[] keys(long[][] points, int terms) {
    long[] keys = new long[points.length - 1];
    long stride = 1;
    for (long[] coordinate : Vectors.transpose(points)) {
      LongSummaryStatistics range = Arrays.stream(coordinate).summaryStatistics();
      long width = Math.subtractExact(range.getMax(), range.getMin());
      long digits = Math.addExact(Math.multiplyExact(width, terms), 1);
      for (int variable = 0; variable < keys.length; variable++) {
        keys[variable] += stride * (coordinate[variable + 1] - coordinate[0]);
      }
      stride = Math.multiplyExact(stride, digits);
    }
    return keys;
  }

  int size() {
    return keys.size();
  }

  int degree(int monomial) {
    return degrees.buffer[monomial];
  }

  long key(int monomial) {
    return keys.buffer[monomial];
  }

  int times(int monomial, int variable) {
    return products[monomial * variables + variable];
  }

  int over(int monomial, int variable) {
    return quotients[monomial * variables + variable];
  }
}
