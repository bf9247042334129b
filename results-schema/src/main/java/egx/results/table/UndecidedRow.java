package egx.results.table;

import org.jspecify.annotations.Nullable;

/**
 * A class, or a line of a batch, that has no answer.
 *
 * @param generators the generators, or the line as it was given
 * @param name with fields, what the input of a batch said of it
 */
public record UndecidedRow(
    String label,
    String generators,
    int orbitSize,
    String reason,
    @Nullable String name,
    @Nullable String fields) {
  public UndecidedRow(String label, String generators, int orbitSize, String reason) {
    this(label, generators, orbitSize, reason, null, null);
  }
}
