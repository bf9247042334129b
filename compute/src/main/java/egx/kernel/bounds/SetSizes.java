package egx.kernel.bounds;

import egx.math.lattice.BinomialCoefficients;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/** The size filter of a sweep: a set counts if it has from {@code least} to {@code most} points. */
public record SetSizes(int least, int most) {
  /** The number of sets that count. */
  public BigInteger count(Interval interval) {
    return count(interval.least().cardinality(), interval.freeCount());
  }

  /** The number of sets that count, with {@code fixed} points and any of {@code free} others. */
  public BigInteger count(int fixed, int free) {
    if (fixed >= least && fixed + free <= most) {
      return BigInteger.ONE.shiftLeft(free);
    }
    return Arrays.stream(BinomialCoefficients.row(free, most - fixed))
        .skip(Math.max(0, least - fixed))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Passes each set that counts. The consumer must not keep it. */
  public void forEach(Interval interval, Consumer<BitSet> consumer) {
    grow((BitSet) interval.least().clone(), interval.free().stream().toArray(), 0, consumer);
  }

  private void grow(BitSet set, int[] free, int from, Consumer<BitSet> consumer) {
    int size = set.cardinality();
    if (size >= least && size <= most) {
      consumer.accept(set);
    }
    for (int i = from; i < free.length && size < most && size + free.length - i >= least; i++) {
      set.set(free[i]);
      grow(set, free, i + 1, consumer);
      set.clear(free[i]);
    }
  }
}
