package egx.engine.invariants;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The values of one invariant in the lanes of a {@link Pipeline}. All work is done before they are
 * made. Only the lanes that were wanted may be read.
 *
 * @param byLane a Long, a Boolean or a list; null where the invariant has no value. A number is a
 *     Long in an int32 column too: an Integer compiles, but fails in a job.
 * @param fieldDependent the lanes whose value is not proved for every field
 */
public record InvariantValues(IntFunction<@Nullable Object> byLane, Lanes fieldDependent) {
  /** Values that hold over every field. */
  public static InvariantValues column(IntFunction<@Nullable Object> byLane) {
    return new InvariantValues(byLane, Lanes.NONE);
  }

  static InvariantValues column(LaneNumbers numbers) {
    return new InvariantValues(numbers::get, numbers.fieldDependent());
  }

  static InvariantValues column(long[] numbers) {
    return column(lane -> numbers[lane]);
  }

  static InvariantValues ofAll(Object value) {
    return column(lane -> value);
  }

  /** Truth values, which are true in the given lanes. */
  static InvariantValues column(Lanes lanes) {
    return column(lanes::contains);
  }

  /** These values, marked as depending on the field wherever the given numbers do. */
  InvariantValues dependingOn(LaneNumbers column) {
    return new InvariantValues(byLane, column.fieldDependent());
  }
}
