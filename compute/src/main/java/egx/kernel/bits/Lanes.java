package egx.kernel.bits;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of lanes, as a row of bits. A <em>block</em> is a list of semigroups that are
 * computed together, and a <em>lane</em> is a position in that list (Definition 6.7). So a row
 * answers one question for all semigroups of a block.
 *
 * <p>The rows of a block have one length, except that the empty set is always {@link #NONE}. The
 * loops are plain enough for the JIT compiler to turn into vector instructions. A <em>narrow</em>
 * row, of a block of up to 64 lanes, is one word. A <em>wide</em> row is an array.
 */
@SuppressWarnings("ReferenceEquality")
public final class Lanes {
  public static final Lanes NONE = new Lanes(0, null, false);

  /** The bits of a narrow row; 0 in a wide one. */
  public final long word;

  /** The bits of a wide row; null in a narrow one. */
  final long @Nullable [] words;

  /** Whether the row is known to have all lanes of its block, which spares most loops. */
  public final boolean full;

  private Lanes(long word, long @Nullable [] words, boolean full) {
    this.full = full;
    this.word = word;
    this.words = words;
  }

  /** All lanes of a block of this positive size. */
  public static Lanes all(int size) {
    long[] row = new long[width(size)];
    Arrays.fill(row, -1L);
    row[row.length - 1] >>>= -size;
    return row.length == 1 ? new Lanes(row[0], null, true) : new Lanes(0, row, true);
  }

  /** The lanes of a block of this size that pass a test. */
  public static Lanes where(int size, IntPredicate test) {
    long[] row = new long[width(size)];
    int count = 0;
    for (int i = 0; i < row.length; i++) {
      long bits = 0;
      for (int lane = i * Long.SIZE; lane < Math.min(size, (i + 1) * Long.SIZE); lane++) {
        bits |= test.test(lane) ? 1L << lane : 0;
      }
      row[i] = bits;
      count += Long.bitCount(bits);
    }
    return count == size ? all(size) : of(row);
  }

  /** The number of words in a row of a block of this size. */
  public static int width(int size) {
    return (size + Long.SIZE - 1) / Long.SIZE;
  }

  /** The row with these bits. The array must not change afterwards. */
  public static Lanes of(long[] row) {
    if (row.length == 1) {
      return narrow(row[0]);
    }
    for (long bits : row) {
      if (bits != 0) {
        return new Lanes(0, row, false);
      }
    }
    return NONE;
  }

  public static Lanes narrow(long word) {
    return word == 0 ? NONE : new Lanes(word, null, false);
  }

  private Lanes narrowOrOperand(long result, Lanes other) {
    return result == word && result != 0
        ? this
        : result == other.word && result != 0 ? other : narrow(result);
  }

  public boolean isEmpty() {
    return this == NONE;
  }

  public boolean contains(int lane) {
    return ((words == null ? word : words[lane >>> 6]) >>> lane & 1) != 0;
  }

  public boolean intersects(Lanes other) {
    long[] a = words;
    long[] b = other.words;
    return (a == null || b == null)
        ? (word & other.word) != 0
        : full || other.full || intersect(a, b);
  }

  /** Whether this set and another share a lane that is not excluded. */
  public boolean intersectsOutside(Lanes other, Lanes excluded) {
    long[] a = words;
    long[] b = other.words;
    long[] c = excluded.words;
    if (a == null || b == null || c == null) {
      return a == null ? (word & other.word & ~excluded.word) != 0 : intersects(other);
    }
    for (int i = 0; a != c && i < a.length; i++) {
      if ((a[i] & b[i] & ~c[i]) != 0) {
        return true;
      }
    }
    return false;
  }

  static boolean intersect(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      if ((a[i] & b[i]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether every lane of this set is in the other. */
  public boolean isWithin(Lanes other) {
    return other.full || !intersectsOutside(this, other);
  }

  public Lanes and(Lanes other) {
    long[] a = words;
    long[] b = other.words;
    if (a == null || b == null) {
      return narrowOrOperand(word & other.word, other);
    }
    if (a == b || full || other.full) {
      return full ? other : this;
    }
    if (!intersect(a, b)) {
      return NONE;
    }
    long[] row = new long[a.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = a[i] & b[i];
    }
    return new Lanes(0, row, false);
  }

  public Lanes andNot(Lanes other) {
    long[] a = words;
    long[] b = other.words;
    if (a == null || b == null) {
      return (word & other.word) == 0 ? this : narrow(word & ~other.word);
    }
    if (isWithin(other)) {
      return NONE;
    }
    long[] row = new long[a.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = a[i] & ~b[i];
    }
    return new Lanes(0, row, false);
  }

  public Lanes or(Lanes other) {
    if (other.isEmpty() || full || this == other) {
      return this;
    }
    if (isEmpty() || other.full) {
      return other;
    }
    long[] a = words;
    long[] b = other.words;
    if (a == null || b == null) {
      return narrowOrOperand(word | other.word, other);
    }
    long[] row = new long[a.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = a[i] | b[i];
    }
    return new Lanes(0, row, false);
  }

  /** The first lane of a set that is not empty. */
  public int first() {
    int i = 0;
    while (bits(i) == 0) {
      i++;
    }
    return i * Long.SIZE + Long.numberOfTrailingZeros(bits(i));
  }

  /** Passes the lanes in rising order. */
  public void forEach(IntConsumer action) {
    for (int i = 0; i < length(); i++) {
      for (long rest = bits(i); rest != 0; rest &= rest - 1) {
        action.accept(i * Long.SIZE + Long.numberOfTrailingZeros(rest));
      }
    }
  }

  /** Adds the amount to the counter of each of these lanes. */
  public void addTo(long[] counters, long amount) {
    for (int i = 0; i < length(); i++) {
      for (long rest = bits(i); rest != 0; rest &= rest - 1) {
        counters[i * Long.SIZE + Long.numberOfTrailingZeros(rest)] += amount;
      }
    }
  }

  private int length() {
    return words == null ? 1 : words.length;
  }

  /** The word with this index, which has the lanes from 64 times the index on. */
  public long bits(int index) {
    return words == null ? word : words[index];
  }
}
