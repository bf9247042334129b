package egx.results.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values by which the table summary counts. */
public record SummaryKey(int d, @Nullable Long alpha, int dim, long degree, int codim, long reg)
    implements Comparable<SummaryKey> {
  public long slack() {
    return degree - codim - reg;
  }

  public String describe() {
    return "dim " + dim + ", degree " + degree + ", codim " + codim + ", reg " + reg;
  }

  @Override
  public int compareTo(SummaryKey other) {
    return Arrays.compare(values(), other.values());
  }

  private long[] values() {
    return new long[] {d, alpha == null ? -1 : alpha, dim, degree, codim, reg};
  }
}
