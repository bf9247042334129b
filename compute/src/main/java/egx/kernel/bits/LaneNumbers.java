package egx.kernel.bits;

import egx.math.lattice.Vectors;

/**
 * The value of one invariant in each lane of a block, with the method that found it.
 *
 * @param values must not change afterwards
 * @param fieldDependent the lanes whose value is different over some other field
 */
public record LaneNumbers(long[] values, Method method, Lanes fieldDependent) {
  /** The value of a single semigroup. */
  public static LaneNumbers of(long value, Method method, boolean everyField) {
    return new LaneNumbers(new long[] {value}, method, everyField ? Lanes.NONE : Lanes.all(1));
  }

  public long get(int lane) {
    return values[lane];
  }

  /** Copies the value of lane i to the place offset + i. */
  public void copyTo(long[] target, int offset) {
    System.arraycopy(values, 0, target, offset, values.length);
  }

  /** The value of one lane, as that of a single semigroup. */
  public LaneNumbers ofLane(int lane) {
    return of(values[lane], method, !fieldDependent.contains(lane));
  }

  public LaneNumbers times(long factor) {
    return new LaneNumbers(Vectors.times(factor, values), method, fieldDependent);
  }
}
