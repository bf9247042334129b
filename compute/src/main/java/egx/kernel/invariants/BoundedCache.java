package egx.kernel.invariants;

import egx.math.lattice.VectorKey;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A cache with vectors as keys. It is emptied when the keys pass about 8 MB. */
final class BoundedCache<T> {
  private static final long MAX_WORDS = 1_000_000;
  private static final int WORDS_OF_AN_ENTRY = 20;

  private final Map<VectorKey, T> known = new HashMap<>();
  private long words;

  T get(long[] key, Supplier<T> source) {
    VectorKey name = new VectorKey(key);
    T value = known.get(name);
    if (value == null) {
      value = source.get();
      if (words > MAX_WORDS) {
        known.clear();
        words = 0;
      }
      words += key.length + WORDS_OF_AN_ENTRY;
      known.put(name, value);
    }
    return value;
  }
}
