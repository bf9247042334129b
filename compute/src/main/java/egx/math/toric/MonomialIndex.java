package egx.math.toric;

import egx.math.budget.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * A numbered list of monomials, which it compares with a given monomial 64 at a time (Remark 3.7).
 * A <em>grade</em> is a small power, or a range of large ones. For each variable and grade there is
 * a row of bits, set for the monomials with a higher grade. As a grade may hold several powers, the
 * rows only filter. A <em>set</em> of the monomials is a row of bits too.
 */
final class MonomialIndex {
  /** Each power below this is a grade of its own. */
  private static final int EXACT = 128;

  private final int variables;
  private long[][] monomials = new long[8][];
  private int[][] supports = new int[8][];
  private int size;
  private long[] alive = new long[1];

  /** By variable, its rows one after another, each as long as {@link #alive}. */
  private final long[][] rows;

  /** By variable, the number of its rows. */
  private final int[] grades;

  /** The rows that a query has chosen. */
  private final long[][] chosen;

  private final int[] starts;

  /** The words and the monomials that have been looked at. */
  long work;

  MonomialIndex(int variables) {
    this.variables = variables;
    rows = new long[variables][0];
    grades = new int[variables];
    chosen = new long[variables][];
    starts = new int[variables];
  }

  private static int grade(long power) {
    if (power < EXACT) {
      return (int) Math.max(0, power);
    }
    int shift = Long.SIZE - Long.numberOfLeadingZeros(power) - 5;
    return EXACT + 16 * (shift - 4) + (int) (power >> shift);
  }

  int size() {
    return size;
  }

  /** The set of the living monomials. */
  long[] all() {
    return alive;
  }

  /** Adds a monomial under the next number. */
  void add(long[] monomial) {
    if (size == monomials.length) {
      monomials = Arrays.copyOf(monomials, 2 * size);
      supports = Arrays.copyOf(supports, 2 * size);
    }
    if (size == alive.length * Long.SIZE) {
      widen();
    }
    int words = alive.length;
    supports[size] = variablesOf(monomial);
    work += variables;
    for (int v : supports[size]) {
      int grade = grade(monomial[v]);
      grades[v] = Math.max(grades[v], grade);
      if (grade * words > rows[v].length) {
        rows[v] = Arrays.copyOf(rows[v], (grade + 2 + grade / 4) * words);
      }
      long[] own = rows[v];
      for (int at = size >> 6; at < grade * words; at += words) {
        own[at] |= 1L << size;
      }
      work += 1 + grade;
    }
    alive[size >> 6] |= 1L << size;
    monomials[size++] = monomial;
  }

  int[] variablesOf(long[] monomial) {
    int count = 0;
    for (int v = 0; v < variables; v++) {
      starts[count] = v;
      count += monomial[v] > 0 ? 1 : 0;
    }
    return Arrays.copyOf(starts, count);
  }

  private void widen() {
    int words = alive.length;
    Budget.requireRoom(
        Arrays.stream(grades).asLongStream().sum(),
        2 * words,
        "powers in the leading terms of a large ideal");
    alive = Arrays.copyOf(alive, 2 * words);
    for (int v = 0; v < variables; v++) {
      long[] wider = new long[2 * rows[v].length];
      for (int grade = 0; grade < grades[v]; grade++) {
        System.arraycopy(rows[v], grade * words, wider, 2 * grade * words, words);
      }
      rows[v] = wider;
    }
  }

  /** Chooses the rows of the monomials with a higher grade than a vector, and counts the rows. */
  private int chooseAbove(long[] vector) {
    int count = 0;
    for (int v = 0; v < variables; v++) {
      int grade = grade(vector[v]);
      if (grade < grades[v]) {
        chosen[count] = rows[v];
        starts[count++] = grade * alive.length;
      }
    }
    work += variables;
    return count;
  }

  /**
   * The first accepted monomial of a set that divides the positive part of a vector, or -1. The
   * test must ask nothing of this index.
   *
   * @param below the number from which on the search may give up
   */
  int findDivisor(long[] vector, long[] set, int below, IntPredicate accepted) {
    int count = chooseAbove(vector);
    for (int word = 0; word << 6 < below; word++) {
      long left = set[word];
      int row = 0;
      for (; row < count && left != 0; row++) {
        left &= ~chosen[row][starts[row] + word];
      }
      work += 1 + row;
      for (; left != 0; left &= left - 1) {
        int number = word << 6 | Long.numberOfTrailingZeros(left);
        work += 4;
        if (divides(number, vector) && accepted.test(number)) {
          return number;
        }
      }
    }
    return -1;
  }

  private boolean divides(int number, long[] vector) {
    for (int v : supports[number]) {
      if (monomials[number][v] > vector[v]) {
        return false;
      }
    }
    return true;
  }

  long[] get(int number) {
    return monomials[number];
  }

  /** The variables that occur in a monomial. */
  int[] support(int number) {
    return supports[number];
  }

  /**
   * Removes from a set the monomials that have at least the given powers of some variables, and
   * whose grade shows that they have at most so high a power of the capped variable.
   *
   * @param words how many words of the set to look at
   * @param most {@link Long#MAX_VALUE} if no variable is capped
   */
  void remove(long[] set, int words, int[] among, long[] least, int capped, long most) {
    int count = 0;
    boolean exact = true;
    for (int v : among) {
      if (least[v] > 0) {
        int grade = grade(least[v]);
        if (grade > grades[v]) {
          return;
        }
        chosen[count] = rows[v];
        starts[count++] = (grade - 1) * alive.length;
        exact &= least[v] < EXACT;
      }
    }
    int cap = most == Long.MAX_VALUE ? grades[capped] : grade(most + 1) - 1;
    work += 30 + words / 2;
    for (int word = 0; word < words; word++) {
      long left = set[word];
      if (left == 0) {
        continue;
      }
      left &= cap < grades[capped] ? ~rows[capped][cap * alive.length + word] : -1L;
      for (int row = 0; row < count; row++) {
        left &= chosen[row][starts[row] + word];
      }
      work += 3 + count;
      for (long rest = exact ? 0 : left; rest != 0; rest &= rest - 1) {
        long[] monomial = monomials[word << 6 | Long.numberOfTrailingZeros(rest)];
        for (int v : among) {
          left &= monomial[v] < least[v] ? ~Long.lowestOneBit(rest) : -1L;
        }
        work += among.length;
      }
      set[word] ^= left;
    }
  }

  /** The set of the living monomials below a number that have any of these variables. */
  long[] withAny(int below, int... among) {
    long[] set = new long[(below + Long.SIZE - 1) >> 6];
    for (int v : among) {
      for (int word = 0; word < set.length && grades[v] > 0; word++) {
        set[word] |= rows[v][word] & alive[word] & (word < below >> 6 ? -1L : ~(-1L << below));
      }
    }
    work += (long) among.length * set.length;
    return set;
  }

  /**
   * Finds the minimal generators of J : m, for the ideal J of a set. Each is the <em>quotient</em>
   * of a monomial by its common factor with m (Remark 3.7). Returns the numbers of these monomials,
   * and uses up the set.
   */
  BitSet colon(long[] set, long[] by) {
    long[] least = new long[variables];
    long[] tried = new long[set.length];
    // The nearest come first, since their quotients divide most of the others.
    for (long[] far : higher(by, set.length)) {
      for (int word = set.length - 1; word >= 0; word--) {
        while ((set[word] & ~far[word] & ~tried[word]) != 0) {
          long bit = Long.highestOneBit(set[word] & ~far[word] & ~tried[word]);
          int number = word << 6 | Long.numberOfTrailingZeros(bit);
          for (int v : supports[number]) {
            least[v] = monomials[number][v] > by[v] ? monomials[number][v] : 0;
          }
          remove(set, set.length, supports[number], least, 0, Long.MAX_VALUE);
          set[word] |= bit;
          tried[word] |= bit;
        }
      }
    }
    return BitSet.valueOf(set);
  }

  /** The monomials with a higher grade than a given one in two variables, in three, and none. */
  private long[][] higher(long[] monomial, int words) {
    long[] once = new long[words];
    long[] twice = new long[words];
    long[] thrice = new long[words];
    for (int row = chooseAbove(monomial) - 1; row >= 0; row--) {
      for (int word = 0; word < words; word++) {
        long higher = chosen[row][starts[row] + word];
        thrice[word] |= twice[word] & higher;
        twice[word] |= once[word] & higher;
        once[word] |= higher;
      }
      work += 3L * words;
    }
    return new long[][] {twice, thrice, new long[words]};
  }

  /** The steps of a budget that this index has cost since the last call. */
  long takeSteps() {
    long steps = work / 6;
    work %= 6;
    return steps;
  }
}
