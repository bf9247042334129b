package egx.math.resolution;

import egx.math.homology.Homology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * The last row of a Betti table, as far as the Betti numbers met so far show it (Lemma 1.16). The
 * last column, and the top degree of one column, are found in the same way.
 *
 * @param value the row over the field asked for
 * @param least the row over Q, which is the least of all fields
 * @param greatest the greatest row over any field
 */
public record Regularity(long value, long least, long greatest) {
  /** The regularity of the zero module. */
  public static final Regularity NONE = of(Long.MIN_VALUE);

  /** A value that holds over every field. */
  public static Regularity of(long value) {
    return new Regularity(value, value, value);
  }

  /**
   * For each part of a Betti table, the greatest measure of a place that is not zero. Each part is
   * searched from the top, until a Betti number is zero over no field.
   */
  static <P extends Syzygies.Place, K> Map<K, Regularity> ofParts(
      List<P> places, Function<P, K> partOf, ToLongFunction<P> measure) {
    List<P> falling = new ArrayList<>(places);
    falling.sort((a, b) -> Long.compare(measure.applyAsLong(b), measure.applyAsLong(a)));
    Map<K, Regularity> found = new HashMap<>();
    for (P place : falling) {
      K part = partOf.apply(place);
      Regularity known = found.getOrDefault(part, NONE);
      if (known.least == NONE.least) {
        long level = measure.applyAsLong(place);
        boolean plain = place.isPlainlyNeverZero();
        found.put(part, plain ? known.max(of(level)) : known.withBetti(level, place.homology()));
      }
    }
    return found;
  }

  /** The regularity once one more Betti number, in the row of this level, has been met. */
  public Regularity withBetti(long level, Homology betti) {
    return betti.isAlwaysZero()
        ? this
        : new Regularity(
            betti.dimension() > 0 ? Math.max(value, level) : value,
            betti.isNeverZero() ? Math.max(least, level) : least,
            Math.max(greatest, level));
  }

  /** The regularity of the direct sum of two modules. */
  public Regularity max(Regularity other) {
    return new Regularity(
        Math.max(value, other.value),
        Math.max(least, other.least),
        Math.max(greatest, other.greatest));
  }

  public boolean holdsOverEveryField() {
    return least == greatest;
  }
}
