package egx.kernel.bits;

import java.util.ArrayList;
import java.util.List;

/** Counts for each lane the rows that hold it, by binary addition in all lanes at once. */
public final class LaneCounter {
  private final long[] counts;

  /** At place k, the lanes whose count of wide rows has the binary digit 2^k. */
  private final List<long[]> digits = new ArrayList<>();

  public LaneCounter(int size) {
    counts = new long[size];
  }

  public void add(Lanes lanes) {
    if (lanes.words == null) {
      lanes.addTo(counts, 1);
      return;
    }
    long[] carry = lanes.words.clone();
    for (long[] digit : digits) {
      for (int i = 0; i < carry.length; i++) {
        digit[i] ^= carry[i];
        carry[i] &= ~digit[i];
      }
    }
    if (!Lanes.of(carry).isEmpty()) {
      digits.add(carry);
    }
  }

  /** The count of each lane. No row may be added afterwards. */
  public long[] finish() {
    for (int k = 0; k < digits.size(); k++) {
      Lanes.of(digits.get(k)).addTo(counts, 1L << k);
    }
    return counts;
  }
}
