package egx.math.lattice;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An integer vector as a hash key. The array must not change afterwards. */
public record VectorKey(long[] entries) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VectorKey vec && Arrays.equals(entries, vec.entries);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long entry : entries) {
      hash = (hash + entry) * Hashes.GOLDEN;
      hash ^= hash >>> 29;
    }
    return (int) hash;
  }
}
