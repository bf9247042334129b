package egx.compute.internal.lanes;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Sets of lanes, as rows of bits. A lane is one semigroup of a {@link Block}.
 *
 * <p>The rows of a block have one length, except that the empty set is always {@link #NONE}. Rows
 * are shared and never change, apart from a scratch row that its owner updates in place. The loops
 * are plain enough for the JIT compiler to turn into vector instructions. A <em>narrow</em> row, of
 * one word, skips the loops, whose set-up costs more than its work.
 */
@SuppressWarnings("ReferenceEquality")
public final class Lanes {
  /** The empty set. */
  static final long[] NONE = new long[0];

  private Lanes() {}

  /** The lanes 0 to count - 1; count is positive. */
  public static long[] first(int count) {
    long[] row = new long[(count + Long.SIZE - 1) / Long.SIZE];
    Arrays.fill(row, -1L);
    row[row.length - 1] >>>= -count;
    return row;
  }

  static boolean isEmpty(long[] row) {
    return row.length == 0;
  }

  static boolean contains(long[] row, int lane) {
    return row.length != 0 && (row[lane / Long.SIZE] >>> lane & 1) != 0;
  }

  /** The row itself, or {@link #NONE} if it has no bit set. */
  static long[] normalized(long[] row) {
    for (long word : row) {
      if (word != 0) {
        return row;
      }
    }
    return NONE;
  }

  static boolean intersect(long[] a, long[] b) {
    if (a.length == 1) {
      return (a[0] & word(b)) != 0;
    }
    int length = Math.min(a.length, b.length);
    for (int i = 0; i < length; i++) {
      if ((a[i] & b[i]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether every lane of a is in b. */
  static boolean within(long[] a, long[] b) {
    if (b.length == 0) {
      return a.length == 0;
    }
    for (int i = 0; i < a.length; i++) {
      if ((a[i] & ~b[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  public static long[] and(long[] a, long[] b) {
    if (b.length == 1) {
      return narrow(word(a) & b[0], b);
    }
    if (!intersect(a, b)) {
      return NONE;
    }
    long[] row = new long[a.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = a[i] & b[i];
    }
    return row;
  }

  static long[] andNot(long[] a, long[] b) {
    if (b.length == 0) {
      return a;
    }
    if (a.length == 1) {
      return narrow(a[0] & ~b[0], a);
    }
    if (a == b || within(a, b)) {
      return NONE;
    }
    long[] row = new long[a.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = a[i] & ~b[i];
    }
    return row;
  }

  static long[] or(long[] a, long[] b) {
    if (a.length == 0 || b.length == 0) {
      return a.length == 0 ? b : a;
    }
    if (a.length == 1) {
      return narrow(a[0] | b[0], a);
    }
    long[] row = new long[a.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = a[i] | b[i];
    }
    return row;
  }

  /**
   * The kernel's inner loop: takes from scratch the lanes of {@code where} that are not in kept.
   */
  public static void retainWhere(long[] scratch, long[] where, long[] kept) {
    if (scratch.length == 1) {
      scratch[0] &= word(kept) | ~where[0];
    } else if (kept.length == 0) {
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] &= ~where[i];
      }
    } else {
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] &= kept[i] | ~where[i];
      }
    }
  }

  static void clear(long[] scratch) {
    if (scratch.length == 1) {
      scratch[0] = 0;
    } else {
      Arrays.fill(scratch, 0);
    }
  }

  /** Adds to scratch the lanes of a that are not in b. */
  static void addDifference(long[] scratch, long[] a, long[] b) {
    if (scratch.length == 1) {
      scratch[0] |= a[0] & ~word(b);
    } else if (b.length == 0) {
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] |= a[i];
      }
    } else if (a != b) {
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] |= a[i] & ~b[i];
      }
    }
  }

  private static long word(long[] narrowRow) {
    return narrowRow.length == 0 ? 0 : narrowRow[0];
  }

  /** A narrow result, which shares the operand's array where it can. */
  private static long[] narrow(long word, long[] operand) {
    return word == 0 ? NONE : word == operand[0] ? operand : new long[] {word};
  }

  /** Keeps the lanes of scratch that are in the row, or those that are not. */
  static void retainEqual(long[] scratch, long[] row, boolean inside) {
    long flip = inside ? 0 : -1L;
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] &= row[i] ^ flip;
    }
  }

  /** The first lane of a row that is not empty. */
  static int lowest(long[] row) {
    int i = 0;
    while (row[i] == 0) {
      i++;
    }
    return i * Long.SIZE + Long.numberOfTrailingZeros(row[i]);
  }

  /** Adds the amount to the counter of each lane in the row. */
  static void addTo(long[] counters, long[] row, long amount) {
    for (int i = 0; i < row.length; i++) {
      for (long rest = row[i]; rest != 0; rest &= rest - 1) {
        counters[i * Long.SIZE + Long.numberOfTrailingZeros(rest)] += amount;
      }
    }
  }

  /** The row of these lanes, in a block of the given size. */
  static long[] of(BitSet lanes, int size) {
    return normalized(Arrays.copyOf(lanes.toLongArray(), (size + Long.SIZE - 1) / Long.SIZE));
  }

  /**
   * Turns one mask a lane into one row a bit position.
   *
   * @param masks {@code words} longs for each of {@code count} lanes
   * @param positions the bit positions whose rows are wanted
   */
  public static long[][] slice(long[] masks, int words, int count, int[] positions) {
    int width = (count + Long.SIZE - 1) / Long.SIZE;
    long[][] rows = new long[positions.length][width];
    long[][] squares = new long[words][Long.SIZE];
    for (int column = 0; column < width; column++) {
      int lanes = Math.min(Long.SIZE, count - column * Long.SIZE);
      for (int word = 0; word < words; word++) {
        for (int i = 0; i < Long.SIZE; i++) {
          squares[word][i] = i < lanes ? masks[(column * Long.SIZE + i) * words + word] : 0;
        }
        transpose(squares[word]);
      }
      for (int p = 0; p < positions.length; p++) {
        rows[p][column] = squares[positions[p] / Long.SIZE][positions[p] % Long.SIZE];
      }
    }
    for (int p = 0; p < rows.length; p++) {
      rows[p] = normalized(rows[p]);
    }
    return rows;
  }

  /** Transposes a 64 by 64 bit matrix by swapping ever smaller off-diagonal blocks. */
  private static void transpose(long[] square) {
    long low = 0xFFFFFFFFL;
    for (int half = 32; half > 0; half >>= 1, low ^= low << half) {
      for (int i = 0; i < Long.SIZE; i = (i + half + 1) & ~half) {
        long difference = (square[i] >>> half ^ square[i + half]) & low;
        square[i] ^= difference << half;
        square[i + half] ^= difference;
      }
    }
  }
}
