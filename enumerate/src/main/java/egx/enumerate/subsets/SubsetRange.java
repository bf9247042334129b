package egx.enumerate.subsets;

import egx.engine.solver.Pruner;
import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.Position;
import egx.enumerate.core.Span;
import egx.kernel.bounds.SetSizes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The sets of a hull that lie in a span of the order {@link Position#BY_NUMBER}. A range of binary
 * numbers is a union of a few intervals (Remark 11.14). The range counts the sets that a sweep has
 * met in it, so that none is lost unnoticed.
 */
public final class SubsetRange {
  final RankedHull hull;
  public final int minSize;
  public final int maxSize;
  private final BigInteger from;
  private final BigInteger to;
  private BigInteger setsMet = BigInteger.ZERO;

  /** Only the sets with from minSize to maxSize points count. */
  public SubsetRange(RankedHull hull, int[] hullKey, int minSize, int maxSize, Span span) {
    this.hull = hull;
    this.minSize = minSize;
    this.maxSize = maxSize;
    BigInteger end = BigInteger.ONE.shiftLeft(hull.inside().length);
    from = Arrays.equals(span.start().hullKey(), hullKey) ? number(span.start()) : BigInteger.ZERO;
    to = Arrays.equals(span.end().hullKey(), hullKey) ? number(span.end()) : end;
  }

  private BigInteger number(Position position) {
    BigInteger number = BigInteger.ZERO;
    for (int place : position.others()) {
      number = number.setBit(hull.inside().length - 1 - place);
    }
    return number;
  }

  public boolean isEmpty() {
    return from.compareTo(to) >= 0;
  }

  /** Whether the range starts the hull. Exactly one work unit has such a range of each hull. */
  public boolean isFirst() {
    return from.signum() == 0 && !isEmpty();
  }

  boolean isWhole() {
    return to.subtract(from).bitLength() > hull.inside().length;
  }

  /** The number of sets of the whole hull that have a size that counts. */
  public BigInteger allSets() {
    return new SetSizes(minSize, maxSize).count(hull.vertices().length, hull.inside().length);
  }

  /** The sets counted so far, with their orbits, whether the hull admits them or not. */
  public BigInteger setsMet() {
    return setsMet;
  }

  /** Counts some sets that span the lattice of the given set, and says if the hull admits them. */
  boolean countAndTest(BigInteger sets, long[] set) {
    setsMet = setsMet.add(sets);
    return hull.admits(set);
  }

  /** The places of the set with this number. */
  private int[] places(BigInteger number) {
    int all = hull.inside().length;
    return IntStream.range(0, all).filter(place -> number.testBit(all - 1 - place)).toArray();
  }

  /** The range as intervals, each with its highest digits fixed and all others free. */
  List<Pruner.Between> intervals() {
    List<Pruner.Between> intervals = new ArrayList<>();
    for (BigInteger low = from; low.compareTo(to) < 0; ) {
      int free = to.subtract(low).bitLength() - 1;
      free = low.signum() == 0 ? free : Math.min(free, low.getLowestSetBit());
      BigInteger next = low.add(BigInteger.ONE.shiftLeft(free));
      long[] most = hull.mask(places(next.subtract(BigInteger.ONE)));
      intervals.add(new Pruner.Between(hull.mask(places(low)), most));
      low = next;
    }
    return intervals;
  }

  /** Passes the first sets that the hull admits. The buffer must be empty, and the range not. */
  public void forEachBlock(ClassBlock buffer, Consumer<ClassBlock> consumer) {
    SubsetWalk walk = new SubsetWalk(hull, hull.stabilizer().order(), buffer, consumer);
    // The walk lists the sets of each size by falling number.
    int[] highest = isWhole() ? null : places(to.subtract(BigInteger.ONE));
    int[] tooLow = from.signum() == 0 ? null : places(from.subtract(BigInteger.ONE));
    int vertices = hull.vertices().length;
    int most = Math.min(maxSize - vertices, hull.inside().length);
    for (int size = Math.max(0, minSize - vertices); size <= most; size++) {
      walk.run(size, highest, tooLow);
    }
    buffer.drainTo(consumer);
    setsMet = setsMet.add(BigInteger.valueOf(walk.setsMet));
  }
}
