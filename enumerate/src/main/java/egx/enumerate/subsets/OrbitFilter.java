package egx.enumerate.subsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells, as a set grows by ever later points, whether it is still a first set (Definition 10.1). A
 * test compares the set with its preimages under its <em>rivals</em>, the elements of the group
 * that may yet fix it or give a set that comes before it (Lemma 10.10).
 */
public final class OrbitFilter {
  private final char[][] elements;
  private final boolean[] member;

  /**
   * The rivals of each size of the set, one list after another. A rival takes two entries: the
   * index of the element, and the number of points at which the set and its preimage agree for
   * good.
   */
  private int[] rivals;

  /** The list of size k lies between the entries k and k + 1. */
  private final int[] starts;

  public OrbitFilter(PermutationGroup group) {
    elements = group.elements();
    member = new boolean[group.points()];
    rivals = new int[2 * elements.length];
    Arrays.setAll(rivals, i -> i % 2 == 0 ? i / 2 : 0);
    starts = new int[group.points() + 2];
    starts[1] = rivals.length;
  }

  /**
   * Adds a point, which makes the set's size {@code size}. The smaller set must have passed.
   *
   * @return the order of the set's stabiliser if the set is first in its orbit, else 0
   */
  public int add(int point, int size) {
    member[point] = true;
    int end = starts[size];
    if (rivals.length < 2 * end - starts[size - 1]) {
      rivals = Arrays.copyOf(rivals, 2 * end - starts[size - 1]);
    }
    int fixing = 1;
    for (int r = starts[size - 1]; r < starts[size]; r += 2) {
      char[] element = elements[rivals[r]];
      int agreed = rivals[r + 1];
      while (agreed <= point && element[agreed] <= point && agreesAt(element, agreed)) {
        agreed++;
      }
      int differs = firstDifference(element, agreed, point);
      if (differs <= point && !member[differs]) {
        return 0;
      }
      fixing += differs > point ? 1 : 0;
      if (agreed > point || element[agreed] > point) {
        rivals[end++] = rivals[r];
        rivals[end++] = agreed;
      }
    }
    starts[size + 1] = end;
    return fixing;
  }

  private boolean agreesAt(char[] element, int point) {
    return member[point] == member[element[point]];
  }

  private int firstDifference(char[] element, int from, int last) {
    int point = from;
    while (point <= last && agreesAt(element, point)) {
      point++;
    }
    return point;
  }

  public void remove(int point) {
    member[point] = false;
  }

  /** Without rivals, all sets that grow from the set of this size are first, and fixed by none. */
  boolean hasRivals(int size) {
    return starts[size + 1] > starts[size];
  }

  /** The stabiliser of the set that has just passed, with these arguments of {@link #add}. */
  public PermutationGroup stabilizer(int point, int size) {
    List<char[]> fixing = new ArrayList<>();
    for (int r = starts[size]; r < starts[size + 1]; r += 2) {
      if (firstDifference(elements[rivals[r]], rivals[r + 1], point) > point) {
        fixing.add(elements[rivals[r]]);
      }
    }
    return new PermutationGroup(fixing.toArray(new char[0][]), member.length);
  }
}
