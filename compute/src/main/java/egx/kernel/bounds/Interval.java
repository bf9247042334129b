package egx.kernel.bounds;

import java.util.BitSet;

/** All sets of points between a least and a largest one (Definition 11.1). Neither may change. */
public record Interval(BitSet least, BitSet most) {
  /** A new set of the points that only some of the sets have. */
  BitSet free() {
    BitSet free = (BitSet) most.clone();
    free.andNot(least);
    return free;
  }

  int freeCount() {
    return most.cardinality() - least.cardinality();
  }

  /** The sets with a free point. */
  Interval with(int point) {
    return new Interval(flipped(least, point), most);
  }

  Interval without(int point) {
    return new Interval(least, flipped(most, point));
  }

  private static BitSet flipped(BitSet set, int point) {
    BitSet other = (BitSet) set.clone();
    other.flip(point);
    return other;
  }
}
