package egx.checker;

import java.util.Arrays;
import java.util.Objects;

/** Integer vectors, whose arithmetic throws on overflow, and sets of points as bit masks. */
final class Vectors {
  private Vectors() {}

  /** Adds factor times b to a. */
  static void add(long[] a, long factor, long[] b) {
    for (int i = 0; factor != 0 && i < b.length; i++) {
      a[i] = Math.addExact(a[i], Math.multiplyExact(factor, b[i]));
    }
  }

  static long[] times(long factor, long[] a) {
    long[] product = new long[a.length];
    add(product, factor, a);
    return product;
  }

  static long dot(long[] a, long[] b) {
    long sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum = Math.addExact(sum, Math.multiplyExact(a[i], b[i]));
    }
    return sum;
  }

  static long sum(long[] a) {
    long sum = 0;
    for (long entry : a) {
      sum = Math.addExact(sum, entry);
    }
    return sum;
  }

  static long[] join(long[] a, long[] b) {
    long[] both = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, both, a.length, b.length);
    return both;
  }

  /** Returns the set of the places at which a has the given sign, 1 or -1. */
  static long support(long[] a, int sign) {
    long set = 0;
    for (int i = 0; i < a.length; i++) {
      set |= (long) Math.max(0, sign * Long.signum(a[i])) << i;
    }
    return set;
  }

  /** Returns the set of the numbers below n. A set that does not fit a mask ends the run. */
  static long below(int n) {
    return (1L << Objects.checkIndex(n, 63)) - 1;
  }

  static boolean contains(long set, int point) {
    return (set >> point & 1) != 0;
  }

  /** Lists a set in rising order. */
  static int[] members(long set) {
    int[] members = new int[Long.bitCount(set)];
    for (int i = 0; set != 0; set &= set - 1) {
      members[i++] = Long.numberOfTrailingZeros(set);
    }
    return members;
  }

  static long image(int[] map, long set) {
    long image = 0;
    for (; set != 0; set &= set - 1) {
      image |= 1L << map[Long.numberOfTrailingZeros(set)];
    }
    return image;
  }

  /**
   * Returns the Hermite form of a lattice in the given independent columns. Row i has a pivot d
   * &gt; 0 in the i-th of them, with zeros below it and entries in (-d, 0] above it.
   */
  static long[][] hermite(long[][] basis, int[] columns) {
    long[][] rows = new long[columns.length][];
    Arrays.fill(rows, new long[Long.SIZE]); // A row of zeros stands for a missing pivot.
    for (long[] next : basis) { // One row at a time, for the entries swell if all come at once.
      long[] row = next.clone();
      for (int i = 0; i < columns.length; i++) {
        int column = columns[i];
        while (row[column] != 0) { // Euclid's algorithm on two rows.
          long[] old = rows[i];
          add(row, old[column] == 0 ? 0 : -(row[column] / old[column]), old);
          if (row[column] != 0) {
            rows[i] = times(Long.signum(row[column]), row);
            row = old;
          }
        }
        for (int j = 0; j < i && rows[i][column] != 0; j++) {
          add(rows[j], Math.floorDiv(-rows[j][column], rows[i][column]), rows[i]);
        }
      }
    }
    return rows;
  }
}
