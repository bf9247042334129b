package egx.enumerate;

import java.math.BigInteger;

/** A number of classes, and of the sets that they stand for. */
public record Count(BigInteger classes, BigInteger sets) {
  public static final Count ZERO = of(0, 0);

  public static Count of(long classes, long sets) {
    return new Count(BigInteger.valueOf(classes), BigInteger.valueOf(sets));
  }

  public Count plus(Count other) {
    return new Count(classes.add(other.classes), sets.add(other.sets));
  }
}
