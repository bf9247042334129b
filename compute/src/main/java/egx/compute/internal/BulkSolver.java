package egx.compute.internal;

import egx.compute.AffineSemigroup;
import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.internal.budget.Budget;
import egx.compute.internal.lanes.Block;
import egx.compute.internal.lanes.HoleCounts;
import egx.compute.internal.lanes.Hull;
import egx.compute.internal.lanes.Lanes;
import egx.compute.internal.lanes.LocalCohomology;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.resolution.Resolution;
import egx.compute.internal.resolution.Resolutions;
import egx.compute.internal.toric.ToricIdeal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Computes the invariants of the semigroups with one hull, a block at a time.
 *
 * <p>The method is chosen for each semigroup. Few generators mean high regularity, which the lane
 * kernel pays for in every lane of the block, so those semigroups go through the toric ideal.
 */
public final class BulkSolver {
  /**
   * What to compute.
   *
   * @param timeLimit for each semigroup, or null
   */
  public record Settings(int characteristic, boolean extras, @Nullable Duration timeLimit) {
    /** The semigroup of these generators, with its clock started. */
    public AffineSemigroup semigroup(long[][] generators) {
      AffineSemigroup semigroup = AffineSemigroup.of(generators).withCharacteristic(characteristic);
      return timeLimit == null ? semigroup : semigroup.withTimeLimit(timeLimit);
    }
  }

  /** By codimension, the degree above which the toric ideal is faster. Both ways are exact. */
  private static final long[] SPARSE_DEGREE = {1, 1, 12, 30, 120, 400};

  private final long[][] points;
  private final int[] positions;
  private final int dim;
  private final int rays;
  private final Settings settings;
  private final Lazy<Hull> hull;

  /**
   * Prepares for semigroups that are given as masks.
   *
   * @param points distinct points of degree 1: the vertices first, then other points of their hull
   * @param positions the bit that stands for each point in a mask
   */
  public BulkSolver(long[][] points, int[] positions, int dim, int rays, Settings settings) {
    this.points = points;
    this.positions = positions;
    this.dim = dim;
    this.rays = rays;
    this.settings = settings;
    hull = new Lazy<>(() -> new Hull(points, new Budget(settings.timeLimit)));
  }

  /** Solves {@code count} semigroups, each a mask of {@code words} longs that has every vertex. */
  public InvariantTable solve(long[] masks, int words, int count) {
    InvariantTable table = new InvariantTable(count, dim, rays, settings.extras);
    Arrays.fill(table.codim, -dim);
    for (int word = 0; word < words; word++) {
      for (int lane = 0; lane < count; lane++) {
        table.codim[lane] += Long.bitCount(masks[lane * words + word]);
      }
    }
    IntFunction<long[][]> generators = lane -> generators(masks, lane * words);
    try {
      Budget budget = new Budget(settings.timeLimit);
      Block block =
          new Block(hull.get(), Lanes.slice(masks, words, count, positions), count, budget);
      solveTogether(block, table, generators, budget);
    } catch (TooLargeException | TimeLimitException | ArithmeticException e) {
      // The block as a whole is too much; each semigroup gets every method and its own time.
      table.allocate();
      for (int lane = 0; lane < count; lane++) {
        solveAlone(table, lane, generators.apply(lane));
      }
    }
    return table;
  }

  private void solveTogether(
      Block block, InvariantTable table, IntFunction<long[][]> generators, Budget budget) {
    table.summands = block.summands();
    table.degree = Vectors.times(hull.get().degreeOfVertices(), table.summands);
    table.normal = block.normal();
    BitSet dense = new BitSet();
    dense.set(0, table.size);
    for (int lane = 0; lane < table.size; lane++) {
      if (table.codim[lane] < SPARSE_DEGREE.length
          && table.degree[lane] > SPARSE_DEGREE[table.codim[lane]]
          && !table.normal[lane]) {
        dense.clear(lane);
      }
    }
    LocalCohomology cohomology = new LocalCohomology(block, dense, settings.characteristic);
    table.reg = cohomology.regularity();
    if (settings.extras) {
      addExtras(block, table, dense, cohomology.depth(), generators);
    }
    table.fieldIndependent = cohomology.fieldIndependent();
    for (int lane = dense.nextClearBit(0); lane < table.size; lane = dense.nextClearBit(lane + 1)) {
      solveSparse(table, lane, generators.apply(lane), budget);
    }
  }

  private void solveSparse(InvariantTable table, int lane, long[][] generators, Budget budget) {
    if (settings.extras) {
      solveAlone(table, lane, generators);
    } else if (table.codim[lane] == 1) {
      // A hypersurface of degree e has the resolution 0 → R(-e) → R.
      table.reg[lane] = table.degree[lane] - 1;
    } else {
      long[] weights = new long[generators.length];
      Arrays.fill(weights, 1);
      ToricIdeal ideal = ToricIdeal.of(generators, weights, budget);
      Resolution resolution =
          Resolutions.overGenerators(ideal, dim, settings.characteristic, budget);
      table.reg[lane] = resolution.corner().level();
      table.fieldIndependent[lane] =
          dim <= LocalCohomology.TORSION_FREE_RANK || resolution.fieldIndependent();
    }
  }

  private void addExtras(
      Block block,
      InvariantTable table,
      BitSet dense,
      long[] depth,
      IntFunction<long[][]> generators) {
    long[] moduleGenerators = HoleCounts.moduleGenerators(block, dense);
    boolean[] seminormal = HoleCounts.seminormal(block);
    BitSet cohenMacaulay = new BitSet();
    dense.stream().filter(lane -> depth[lane] == dim).forEach(cohenMacaulay::set);
    long top = cohenMacaulay.stream().mapToLong(lane -> table.reg[lane]).max().orElse(0);
    long[][] h = HoleCounts.hVectors(block, cohenMacaulay, (int) top);
    for (int lane : dense.stream().toArray()) {
      boolean isCohenMacaulay = cohenMacaulay.get(lane);
      Boolean buchsbaum = isCohenMacaulay ? Boolean.TRUE : null;
      if (!isCohenMacaulay && rays == dim) {
        buchsbaum = settings.semigroup(generators.apply(lane)).isBuchsbaum();
      }
      table.extras[lane] =
          new InvariantTable.Extras(
              moduleGenerators[lane],
              (int) depth[lane],
              isCohenMacaulay,
              isCohenMacaulay
                  && RingProperties.isSymmetric(
                      Arrays.stream(h).mapToLong(row -> row[lane]).toArray()),
              buchsbaum,
              seminormal[lane]);
    }
  }

  private void solveAlone(InvariantTable table, int lane, long[][] generators) {
    try {
      table.set(lane, settings.semigroup(generators));
    } catch (TooLargeException | TimeLimitException e) {
      table.undecided.put(lane, String.valueOf(e.getMessage()));
    }
  }

  private long[][] generators(long[] masks, int offset) {
    List<long[]> generators = new ArrayList<>();
    for (int p = 0; p < points.length; p++) {
      if ((masks[offset + positions[p] / Long.SIZE] >>> positions[p] & 1) != 0) {
        generators.add(points[p]);
      }
    }
    return generators.toArray(new long[0][]);
  }
}
