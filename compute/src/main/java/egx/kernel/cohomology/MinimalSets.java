package egx.kernel.cohomology;

import java.util.Arrays;

/** A stack of lists of sets, as masks. Each set has the lanes where it is minimal in its list. */
final class MinimalSets {
  long[] sets = new long[16];
  long[] lanes = new long[16];
  int size;

  /** Adds a set in some lanes to the list that starts at a place and ends at the top. */
  void add(int start, long set, long wanted) {
    long own = wanted;
    for (int i = start; i < size && own != 0; i++) {
      own &= (sets[i] & ~set) == 0 ? ~lanes[i] : -1L;
    }
    if (own == 0) {
      return;
    }
    int end = size;
    size = start;
    for (int i = start; i < end; i++) {
      own |= sets[i] == set ? lanes[i] : 0;
      push(sets[i], (set & ~sets[i]) == 0 ? lanes[i] & ~own : lanes[i]);
    }
    push(set, own);
  }

  /** Adds a set that is known to be minimal, unless it is in no lane. */
  void push(long set, long own) {
    if (size == sets.length) {
      sets = Arrays.copyOf(sets, 2 * size);
      lanes = Arrays.copyOf(lanes, 2 * size);
    }
    sets[size] = set;
    lanes[size] = own;
    size += own == 0 ? 0 : 1;
  }
}
