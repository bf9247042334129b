package egx.math.symmetry;

import egx.math.lattice.Hashes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The automorphisms of a variety and a canonical order of its points, from its {@link
 * GaleGramMatrix} (Algorithm 13.19).
 *
 * <p>Points with the same Gale vector are <em>twins</em>, and only the first of them takes part in
 * the search. The search chooses one point after another among those of least colour, and recolours
 * the rest by their entries with it. Colours are hashes that wrap on purpose; the matrices
 * themselves decide.
 */
public final class GaleSymmetries {
  private final long[][] entries;

  /** For each set of twins, its points in ascending order. */
  private final int[][] twins;

  private final int[] orbit;
  private final List<int[]> generators = new ArrayList<>();

  /** The sets of twins as the search has them now, and in the best order so far. */
  private final int[] order;

  private int @Nullable [] best;

  /** For each depth of the best branch, as far as that is known, a hash of its colours. */
  private final long[] trace;

  private int traced;

  public GaleSymmetries(GaleGramMatrix projection) {
    entries = projection.entries();
    orbit = new int[entries.length];
    twins = findTwins(projection);
    order = new int[twins.length];
    trace = new long[twins.length];
    long[] colours = new long[twins.length];
    for (int a = 0; a < twins.length; a++) {
      colours[a] = mix(entry(a, a), twins[a].length);
      for (int b = 0; b < twins.length; b++) {
        colours[a] += mix(mix(entry(b, b), twins[b].length), entry(a, b));
      }
    }
    search(0, colours, new boolean[twins.length]);
  }

  private int[][] findTwins(GaleGramMatrix projection) {
    int[][] found = new int[orbit.length][];
    int count = 0;
    for (int p = 0; p < orbit.length; p++) {
      int set = 0;
      while (set < count && !projection.areTwins(found[set][0], p)) {
        set++;
      }
      found[set] = set < count ? Arrays.copyOf(found[set], found[set].length + 1) : new int[1];
      found[set][found[set].length - 1] = p;
      orbit[p] = found[set][0];
      count = Math.max(count, set + 1);
    }
    return Arrays.copyOf(found, count);
  }

  private long entry(int a, int b) {
    return entries[twins[a][0]][twins[b][0]];
  }

  private static long mix(long a, long b) {
    long x = Hashes.recolour(a, b) * Hashes.SECOND_MULTIPLIER;
    return x ^ x >>> 29;
  }

  /** Tries each next point. Returns the depth to resume at, a lower one after an automorphism. */
  private int search(int depth, long[] colours, boolean[] chosen) {
    if (depth == order.length) {
      return compare();
    }
    long least = Long.MAX_VALUE;
    for (int a = 0; a < order.length; a++) {
      least = chosen[a] ? least : Math.min(least, colours[a]);
    }
    long[] next = new long[order.length];
    for (int a = 0; a < order.length; a++) {
      if (!chosen[a] && colours[a] == least && isNoWorse(depth, refine(colours, a, chosen, next))) {
        order[depth] = a;
        chosen[a] = true;
        int kept = search(depth + 1, next, chosen);
        chosen[a] = false;
        if (kept < depth) {
          return kept;
        }
      }
    }
    return depth;
  }

  /** Fills in the colours once a is chosen too, and gives their sum. */
  private long refine(long[] colours, int a, boolean[] chosen, long[] next) {
    long sum = 0;
    for (int b = 0; b < next.length; b++) {
      if (!chosen[b]) {
        next[b] = mix(colours[b], entry(a, b));
        sum += next[b];
      }
    }
    return sum;
  }

  private boolean isNoWorse(int depth, long hash) {
    if (depth >= traced || hash < trace[depth]) {
      trace[depth] = hash;
      traced = depth + 1;
      best = null;
    }
    return hash == trace[depth];
  }

  /** An order with the best matrix again is the image of the best one under an automorphism. */
  private int compare() {
    int[] known = best;
    int sign = known == null ? -1 : compareWith(known);
    if (known != null && sign == 0) {
      addAutomorphism(known);
      return Arrays.mismatch(order, known);
    }
    best = sign < 0 ? order.clone() : known;
    return order.length;
  }

  private int compareWith(int[] other) {
    int sign = 0;
    for (int i = 0; i < order.length && sign == 0; i++) {
      sign = Integer.compare(twins[order[i]].length, twins[other[i]].length);
      for (int j = 0; j <= i && sign == 0; j++) {
        sign = Long.compare(entry(order[i], order[j]), entry(other[i], other[j]));
      }
    }
    return sign;
  }

  private void addAutomorphism(int[] from) {
    int[] images = new int[orbit.length];
    for (int i = 0; i < order.length; i++) {
      for (int k = 0; k < twins[from[i]].length; k++) {
        images[twins[from[i]][k]] = twins[order[i]][k];
      }
      int first = orbit[twins[from[i]][0]];
      int second = orbit[twins[order[i]][0]];
      for (int p = 0; p < orbit.length && first != second; p++) {
        orbit[p] = orbit[p] == Math.max(first, second) ? Math.min(first, second) : orbit[p];
      }
    }
    generators.add(images);
  }

  public int[][] twins() {
    return twins;
  }

  /**
   * Permutations of the points that keep the order among twins. With the exchanges of twins they
   * generate all automorphisms.
   */
  public List<int[]> generators() {
    return generators;
  }

  /** The least point to which an automorphism takes this one. */
  public int orbit(int point) {
    return orbit[point];
  }

  /** The first point in the canonical order that has this diagonal entry. */
  public int firstWithDiagonal(long diagonal) {
    int[] canonical = Objects.requireNonNull(best);
    int i = 0;
    while (entry(canonical[i], canonical[i]) != diagonal) {
      i++;
    }
    return twins[canonical[i]][0];
  }
}
