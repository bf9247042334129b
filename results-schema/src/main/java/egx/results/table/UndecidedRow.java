package egx.results.table;

/**
 * A class, or a line of a batch, that has no answer.
 *
 * @param generators the generators, or the line as it was given
 */
public record UndecidedRow(String label, String generators, int orbitSize, String reason) {}
