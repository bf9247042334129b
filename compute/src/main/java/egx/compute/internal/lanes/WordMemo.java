package egx.compute.internal.lanes;

/** A table from {@link Keys}, plus their twists, to words. */
abstract class WordMemo {
  /** The slot of a key, or -1. It holds until the next {@link #put}. */
  abstract int find(long key);

  abstract long value(int slot);

  abstract void put(long key, long value);
}
