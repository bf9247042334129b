package egx.enumerate.subsets;

import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.Position;
import egx.enumerate.core.Span;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists the classes that a hull admits: the first subsets of its other points, under its
 * stabiliser. This is step 2 of Algorithm 10.3.
 *
 * <p>The sets come by size and then lexicographically, so the sets of a block have about the same
 * number of generators, and most of them in common.
 */
public final class SubsetWalk {
  /** The most places whose subsets are counted through in one word. */
  private static final int MOST_FREE = 62;

  private final RankedHull hull;
  private final int[] inside;
  private final int groupOrder;
  private final ClassBlock block;
  private final Consumer<ClassBlock> consumer;
  private final long[] mask;
  private final OrbitFilter orbits;

  /** For j = 0, 1, …, the mask of the points in the last j places. */
  private final long[] tails;

  /** The sets of all classes met so far, whether the hull admits them or not. */
  long setsMet;

  /**
   * The consumer gets the block whenever it is full. The caller drains what is left at the end.
   *
   * @param groupOrder the order of the group under which orbit sizes are counted
   */
  public SubsetWalk(
      RankedHull hull, int groupOrder, ClassBlock block, Consumer<ClassBlock> consumer) {
    this.hull = hull;
    this.groupOrder = groupOrder;
    this.block = block;
    this.consumer = consumer;
    inside = hull.inside();
    mask = hull.mask(new int[0]);
    orbits = new OrbitFilter(hull.stabilizer().restrictedTo(inside, hull.places()));
    int words = mask.length;
    tails = new long[(Math.min(inside.length, MOST_FREE) + 1) * words];
    for (int j = 1; j * words < tails.length; j++) {
      System.arraycopy(tails, (j - 1) * words, tails, j * words, words);
      int point = inside[inside.length - j];
      tails[j * words + point / Long.SIZE] |= 1L << point;
    }
  }

  /** Lists the classes of the given sizes in a span of the natural order of positions. */
  public void run(int minGenerators, int maxGenerators, Span span) {
    int[] vertices = hull.vertices();
    Position start = span.start();
    Position end = span.end();
    boolean startsHere = Arrays.equals(start.hullKey(), vertices);
    boolean endsHere = Arrays.equals(end.hullKey(), vertices);
    int least = Math.max(minGenerators - vertices.length, startsHere ? start.others().length : 0);
    int most =
        Math.min(maxGenerators - vertices.length, endsHere ? end.others().length : inside.length);
    for (int size = least; size <= most; size++) {
      run(
          size,
          startsHere && size == start.others().length ? start.others() : null,
          endsHere && size == end.others().length ? end.others() : null);
    }
  }

  /**
   * Lists the subsets of one size from one subset, included, to another, left out; null is no
   * bound. The bounds may have any size: of two sets, that with the least place at which they
   * differ comes first.
   */
  void run(int size, int @Nullable [] from, int @Nullable [] until) {
    if (size > 0) {
      choose(0, 0, size, from, until);
    } else if (until == null) {
      emit(hull.stabilizer().order());
    }
  }

  /** A place of a bound. Those that it lacks come after all others. */
  private int place(int[] bound, int depth) {
    return depth < bound.length ? bound[depth] : inside.length;
  }

  private void toggle(int place) {
    mask[inside[place] >>> 6] ^= 1L << inside[place];
  }

  /**
   * Chooses point number {@code depth}. A bound is null unless it begins with the points so far.
   */
  private void choose(
      int depth, int first, int size, int @Nullable [] from, int @Nullable [] until) {
    if (from == null
        && until == null
        && !orbits.hasRivals(depth)
        && inside.length - first <= MOST_FREE) {
      chooseFreely(inside.length - first, size - depth);
      return;
    }
    int low = from == null ? first : place(from, depth);
    int end = until == null ? inside.length : place(until, depth);
    boolean last = depth == size - 1;
    int high = Math.min(last ? end - 1 : end, inside.length - (size - depth));
    for (int i = low; i <= high; i++) {
      int fixing = orbits.add(i, depth + 1);
      if (fixing > 0) {
        toggle(i);
        if (last) {
          emit(fixing);
        } else {
          choose(depth + 1, i + 1, size, i == low ? from : null, i == end ? until : null);
        }
        toggle(i);
      }
      orbits.remove(i);
    }
  }

  /**
   * Emits each choice of {@code count} among the last places. Bit j of a word says that the j-th
   * place from the end is left out, so the lexicographic order is that of rising words. The next
   * word with as many bits moves the top of the lowest run of ones up, and the rest of that run to
   * the end.
   */
  private void chooseFreely(int places, int count) {
    long leftOut = (1L << (places - count)) - 1;
    long last = leftOut << count;
    toggleTails(places, places - count, 0);
    emit(1);
    while (leftOut != last) {
      int low = Long.numberOfTrailingZeros(leftOut);
      leftOut += Long.lowestOneBit(leftOut);
      int high = Long.numberOfTrailingZeros(leftOut);
      leftOut |= (1L << (high - low - 1)) - 1;
      toggleTails(high + 1, low, high - low - 1);
      emit(1);
    }
    toggleTails(count, 0, 0);
  }

  private void toggleTails(int a, int b, int c) {
    int words = mask.length;
    mask[0] ^= tails[a * words] ^ tails[b * words] ^ tails[c * words];
    for (int w = 1; w < words; w++) {
      mask[w] ^= tails[a * words + w] ^ tails[b * words + w] ^ tails[c * words + w];
    }
  }

  private void emit(int fixing) {
    int orbitSize = fixing == 1 ? groupOrder : groupOrder / fixing;
    setsMet = Math.addExact(setsMet, orbitSize);
    if (hull.admits(mask) && block.add(mask, orbitSize)) {
      block.drainTo(consumer);
    }
  }
}
