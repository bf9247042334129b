package egx.driver.job;

import egx.compute.internal.InvariantTable;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts classes and sets by the key of the table summary. */
final class Tally {
  private static final int RECENT = 64;

  private final Map<SummaryKey, long[]> counts = new HashMap<>();

  /** Neighbouring lanes mostly differ in reg alone; these are the counters last used, by reg. */
  private final long[][] recent = new long[RECENT][];

  private final SummaryKey[] recentKeys = new SummaryKey[RECENT];

  Tally() {
    Arrays.fill(recentKeys, new SummaryKey(0, null, 0, 0, 0, 0));
  }

  void add(int d, @Nullable Long alpha, InvariantTable table, int lane, int orbitSize) {
    long reg = table.reg[lane];
    int slot = (int) (reg & (RECENT - 1));
    SummaryKey key = recentKeys[slot];
    if (key.reg() != reg
        || key.degree() != table.degree[lane]
        || key.codim() != table.codim[lane]
        || key.dim() != table.dim
        || key.d() != d
        || !Objects.equals(key.alpha(), alpha)) {
      recentKeys[slot] =
          new SummaryKey(d, alpha, table.dim, table.degree[lane], table.codim[lane], reg);
      recent[slot] = counts.computeIfAbsent(recentKeys[slot], unused -> new long[2]);
    }
    recent[slot][0]++;
    recent[slot][1] += orbitSize;
  }

  List<SummaryRow> rows() {
    return SummaryRow.merge(
        counts.entrySet().stream()
            .map(e -> new SummaryRow(e.getKey(), e.getValue()[0], e.getValue()[1])));
  }
}
