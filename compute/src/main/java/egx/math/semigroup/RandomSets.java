package egx.math.semigroup;

import egx.math.budget.Budget;
import egx.math.lattice.Hashes;
import egx.math.lattice.RanksOverFields;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Draws sets of points of N^d with coordinate sum alpha, until one has rank d. Stored samples
 * depend on which numbers are drawn and on what each is used for, so neither may change.
 */
public final class RandomSets {
  private static final long MULTIPLIER = 0x5DEECE66DL;

  /** Up to this number of places, marking the bars costs less than sorting them. */
  private static final int FEW_PLACES = 1024;

  private final int d;
  private final int alpha;
  private final Budget budget;

  /** Stars and bars: a point is the gaps between d - 1 distinct bars among these places. */
  private final int places;

  private final int[] bars;
  private final byte[] marks;

  /** The state of a {@link java.util.Random}, whose atomic updates would take most of the time. */
  private long state;

  public RandomSets(int d, int alpha, long seed, Budget budget) {
    this.d = d;
    this.alpha = alpha;
    this.budget = budget;
    places = alpha + d - 1;
    bars = new int[d];
    marks = new byte[places <= FEW_PLACES ? places : 0];
    // Scrambled, because the generator gives related values for neighbouring seeds.
    long scrambled = (seed ^ seed >>> 31) * Hashes.GOLDEN;
    state = scrambled ^ scrambled >>> 29 ^ MULTIPLIER;
  }

  /**
   * The first set of rank d, in falling lexicographic order. At least {@code size} points must
   * exist.
   */
  public long[][] draw(int size, boolean purePowers) {
    while (true) {
      Set<VectorKey> points = new HashSet<>(2 * size);
      long[][] set = new long[size][];
      for (int p = 0; p < size; p = points.size()) {
        set[p] = purePowers && p < d ? purePower(p) : point();
        points.add(new VectorKey(set[p]));
      }
      boolean usesEveryCoordinate = Arrays.stream(Vectors.total(set)).allMatch(sum -> sum > 0);
      if (purePowers || (usesEveryCoordinate && RanksOverFields.spanSpace(set, alpha, budget))) {
        Arrays.sort(set, (a, b) -> Arrays.compare(b, a));
        return set;
      }
    }
  }

  private long[] purePower(int coordinate) {
    long[] power = new long[d];
    power[coordinate] = alpha;
    return power;
  }

  private long[] point() {
    int draws = marks.length > 0 ? markBars() : sortBars();
    budget.spend(5 + (draws + d) / 4);
    bars[d - 1] = places;
    long[] point = new long[d];
    for (int i = 0; i < d; i++) {
      point[i] = i == 0 ? bars[0] : bars[i] - bars[i - 1] - 1L;
    }
    return point;
  }

  /** Draws until d - 1 bars are distinct, and gives the number of draws. */
  private int markBars() {
    int draws = 0;
    for (int count = 0; count < d - 1; draws++) {
      int place = nextPlace();
      count += 1 - marks[place];
      marks[place] = 1;
    }
    for (int place = 0, count = 0; place < places; place++) {
      bars[count] = place;
      count += marks[place];
      marks[place] = 0;
    }
    return draws;
  }

  /** Draws the bars that {@link #markBars} would, without a table of the places. */
  private int sortBars() {
    int draws = 0;
    for (int count = 0; count < d - 1; draws++) {
      int place = nextPlace();
      int at = -1 - Arrays.binarySearch(bars, 0, count, place);
      if (at >= 0) {
        System.arraycopy(bars, at, bars, at + 1, count++ - at);
        bars[at] = place;
      }
    }
    return draws;
  }

  /** Draws a place exactly as {@link java.util.Random#nextInt(int)} is specified to. */
  private int nextPlace() {
    while (true) {
      state = state * MULTIPLIER + 0xB;
      int bits = (int) (state >>> 17) & Integer.MAX_VALUE;
      if ((places & (places - 1)) == 0) {
        return (int) (((long) places * bits) >> 31);
      }
      int place = bits % places;
      if (bits - place + (places - 1) >= 0) {
        return place;
      }
    }
  }
}
