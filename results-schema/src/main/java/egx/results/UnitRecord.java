package egx.results;

import egx.results.store.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * What one work unit produced.
 *
 * @param part its rows of the table semigroups; null if it stored none
 */
public record UnitRecord(int unit, @Nullable Checksum part, Totals totals) {}
