package egx.compute.internal;

import egx.compute.AffineSemigroup;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The invariants of semigroups that share a hull, as columns with an entry a lane. */
public final class InvariantTable {
  /**
   * The columns that cost extra.
   *
   * @param buchsbaum null where egx has no test
   */
  public record Extras(
      long moduleGenerators,
      int depth,
      boolean cohenMacaulay,
      boolean gorenstein,
      @Nullable Boolean buchsbaum,
      boolean seminormal) {}

  public final int size;
  public final int dim;
  public final int rays;
  public final int[] codim;
  public long[] degree;
  public long[] summands;
  public long[] reg;
  public boolean[] normal;

  /** Whether the lane's entries are proved for every characteristic. */
  public boolean[] fieldIndependent;

  /** By lane; empty unless asked for. */
  public final @Nullable Extras[] extras;

  /** The lanes that have no answer, with the reasons. Their other entries mean nothing. */
  public final Map<Integer, String> undecided = new TreeMap<>();

  InvariantTable(int size, int dim, int rays, boolean withExtras) {
    this.size = size;
    this.dim = dim;
    this.rays = rays;
    codim = new int[size];
    degree = new long[0];
    summands = degree;
    reg = degree;
    normal = new boolean[0];
    fieldIndependent = normal;
    extras = new Extras[withExtras ? size : 0];
  }

  /** The table of one homogeneous semigroup. */
  public static InvariantTable of(AffineSemigroup semigroup, boolean withExtras) {
    InvariantTable table =
        new InvariantTable(1, semigroup.dimension(), semigroup.extremalRays().size(), withExtras);
    table.allocate();
    table.set(0, semigroup);
    return table;
  }

  /** Makes blank columns, for lanes that are {@link #set} one by one. */
  void allocate() {
    degree = new long[size];
    summands = new long[size];
    reg = new long[size];
    normal = new boolean[size];
    fieldIndependent = new boolean[size];
  }

  void set(int lane, AffineSemigroup semigroup) {
    codim[lane] = semigroup.codimension();
    reg[lane] = semigroup.regularity();
    degree[lane] = semigroup.degree();
    summands[lane] = semigroup.summandCount();
    normal[lane] = semigroup.isNormal();
    if (extras.length > 0) {
      boolean cohenMacaulay = semigroup.isCohenMacaulay();
      extras[lane] =
          new Extras(
              semigroup.decompose().moduleGenerators().size(),
              semigroup.depth(),
              cohenMacaulay,
              semigroup.isGorenstein(),
              (cohenMacaulay || semigroup.isSimplicial())
                  ? Boolean.valueOf(semigroup.isBuchsbaum())
                  : null,
              semigroup.isSeminormal());
    }
    fieldIndependent[lane] = semigroup.isFieldIndependent();
  }

  /** Negative for a counterexample to the Eisenbud-Goto bound. */
  public long slack(int lane) {
    return degree[lane] - codim[lane] - reg[lane];
  }
}
