package egx.results.table;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table semigroups.
 *
 * @param alpha null for a semigroup of a batch whose generators differ in their coordinate sums
 * @param mask in a sweep of d and alpha, the generators as a set of numbered points; otherwise
 *     empty
 * @param label null with a mask, from which it follows
 * @param generators null with a mask; otherwise as in [[4,0],[3,1]]
 * @param properties by name, those of the optional columns that have a value; null if none was
 *     asked for
 * @param unanswered those that passed a limit, with the reasons; null if none did
 */
public record SemigroupRow(
    int d,
    @Nullable Long alpha,
    long[] mask,
    @Nullable String label,
    @Nullable String generators,
    int orbitSize,
    int dim,
    int codim,
    long degree,
    long reg,
    long slack,
    boolean simplicial,
    int rays,
    long summands,
    boolean normal,
    @Nullable Map<String, Object> properties,
    @Nullable String unanswered) {

  /** The invariants that every row has, in their order. */
  public static final List<String> CORE =
      List.of("dim", "codim", "degree", "reg", "slack", "simplicial", "rays", "summands", "normal");

  /** The value of an invariant: a Long, a Boolean or a list, or null if it has none. */
  public @Nullable Object value(String column) {
    int place = CORE.indexOf(column);
    return place >= 0
        ? List.<Object>of(
                (long) dim,
                (long) codim,
                degree,
                reg,
                slack,
                simplicial,
                (long) rays,
                summands,
                normal)
            .get(place)
        : properties == null ? null : properties.get(column);
  }

  public SemigroupRow withText(String name, String points) {
    return new SemigroupRow(
        d,
        alpha,
        mask,
        name,
        points,
        orbitSize,
        dim,
        codim,
        degree,
        reg,
        slack,
        simplicial,
        rays,
        summands,
        normal,
        properties,
        unanswered);
  }

  /** The row of the table summary that counts this one. */
  public SummaryKey key() {
    return new SummaryKey(d, alpha, dim, degree, codim, reg);
  }
}
