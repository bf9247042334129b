package egx.results.table;

import org.jspecify.annotations.Nullable;

/**
 * A row of the table semigroups.
 *
 * @param alpha null for a semigroup of a batch whose generators differ in their coordinate sums
 * @param mask in a sweep, the generators as a set of numbered points; otherwise empty
 * @param label null in a sweep, where it follows from the mask
 * @param generators likewise; otherwise as in [[4,0],[3,1]]
 * @param properties null unless they were asked for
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
    SemigroupRow.@Nullable Properties properties) {

  /** The extra columns. */
  public record Properties(
      long moduleGenerators,
      int depth,
      boolean cohenMacaulay,
      boolean gorenstein,
      @Nullable Boolean buchsbaum,
      boolean seminormal) {}

  /** The row of the table summary that counts this one. */
  public SummaryKey key() {
    return new SummaryKey(d, alpha, dim, degree, codim, reg);
  }
}
