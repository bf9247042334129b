package egx.math.resolution;

import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.homology.Homology;
import egx.math.lattice.VectorKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The Betti numbers of a multigraded module, found by pruning a resolution that is not minimal
 * (Algorithm 4.4).
 *
 * <p>Surplus summands cancel in pairs of one multidegree and adjacent indices. Where no such pair
 * can exist the count stands (Lemma 4.3). Elsewhere β(i, b) is the reduced homology, on the sets of
 * size i, of the Koszul complex { T : b - ΣT is in the module }. Each is computed when first
 * needed.
 */
public final class Resolution {
  private static final int MAX_DEGREE = 1_000_000;

  /**
   * A place where a Betti number may be non-zero.
   *
   * @param counts by index, the number of the summands in this multidegree
   * @param koszul the homology of the Koszul complex here
   */
  public record Entry(long[] point, int index, long level, int[] counts, Lazy<Homology> koszul)
      implements Syzygies.Place {
    public long betti() {
      return homology().dimension();
    }

    @Override
    public Homology homology() {
      return (index == 0 || counts[index - 1] == 0) && counts[index + 1] == 0
          ? new Homology(counts[index], counts[index], true)
          : koszul.get();
    }
  }

  /** The number of the variables of the polynomial ring. No summand has a higher index. */
  public final int variables;

  private final int codimension;
  private final Budget budget;
  private final Map<VectorKey, int[]> byMultidegree = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /** The codimension is at most that of the module: the number of variables less its dimension. */
  Resolution(int variables, int codimension, Budget budget) {
    this.variables = variables;
    this.codimension = codimension;
    this.budget = budget;
  }

  /** Adds a free summand; the supplier gives the homology of the Koszul complex there. */
  void add(long[] point, long degree, int index, Supplier<Homology> koszul) {
    budget.spend(20);
    int[] counts =
        byMultidegree.computeIfAbsent(new VectorKey(point), key -> new int[variables + 2]);
    if (counts[index]++ == 0) {
      entries.add(new Entry(point, index, degree - index, counts, new Lazy<>(koszul)));
      Budget.requireRoom(3L * entries.size(), point.length, "multidegrees in a resolution");
    }
  }

  public List<Entry> entries() {
    return entries;
  }

  /** The last row of the Betti table. */
  public Regularity regularity() {
    return greatest(Entry::level);
  }

  /** The last row for each summand of a direct sum, which the function tells from a multidegree. */
  public Map<VectorKey, Regularity> regularities(Function<long[], VectorKey> summandOf) {
    return Regularity.ofParts(late(), entry -> summandOf.apply(entry.point), Entry::level);
  }

  /** The last column of the Betti table. */
  public Regularity projectiveDimension() {
    return greatest(Entry::index);
  }

  /** The non-zero Betti numbers of the last row, lazily and by falling index. */
  public Stream<Entry> inLastRow() {
    long level = regularity().value();
    return entries.stream()
        .filter(entry -> entry.level == level)
        .sorted(Comparator.comparingInt(entry -> -entry.index))
        .filter(entry -> entry.betti() > 0);
  }

  private Regularity greatest(ToLongFunction<Entry> measure) {
    Regularity found = Regularity.ofParts(late(), entry -> this, measure).get(this);
    if (found == null || found.least() == Long.MIN_VALUE) {
      throw new IllegalStateException("a non-zero module has a non-zero Betti number");
    }
    return found;
  }

  /** The entries from the codimension on, which hold the last row and column (Lemma 4.5). */
  private List<Entry> late() {
    return entries.stream().filter(entry -> entry.index >= codimension).toList();
  }

  /** The numerator of the Hilbert series, divided by (1 - t)^codimension, which may be negative. */
  public long[] hVector(int codimension) {
    long top = entries.stream().mapToLong(entry -> entry.level + entry.index).max().orElse(0);
    Budget.requireAtMost(top, MAX_DEGREE, "terms in the Hilbert series");
    long[] h = new long[(int) top + 1 + Math.max(0, -codimension)];
    for (Entry entry : entries) {
      int count = entry.counts[entry.index];
      h[(int) entry.level + entry.index] += entry.index % 2 == 0 ? count : -count;
    }
    for (int factor = 0; factor < codimension; factor++) {
      for (int t = 1; t < h.length; t++) {
        h[t] = Math.addExact(h[t], h[t - 1]);
      }
    }
    for (int factor = codimension; factor < 0; factor++) {
      for (int t = h.length - 1; t > 0; t--) {
        h[t] = Math.subtractExact(h[t], h[t - 1]);
      }
    }
    return h;
  }
}
