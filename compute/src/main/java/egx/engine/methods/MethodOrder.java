package egx.engine.methods;

import egx.kernel.bits.Method;
import egx.math.budget.Thresholds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the methods (Algorithm 15.2), and pairs them for checks (Remark 15.4). All are
 * exact, so nothing here can change an answer. The thresholds come from timings.
 */
public final class MethodOrder {
  /** The microseconds of a toric ideal of low degree, by codimension, and of a block, by rank. */
  private static final int[] IDEAL_COST = {10, 20, 50, 100, 220, 600};

  private static final int[] BLOCK_COST = {0, 0, 40, 100, 200, 400, 600, 900, 1500};

  /**
   * By codimension, the degree above which the toric ideal is faster than a lane of a block. It
   * halves with each rank above 4.
   */
  private static final long[] SPARSE_DEGREE = {1, 1, 12, 30, 120, 400};

  private MethodOrder() {}

  /**
   * Whether a semigroup leaves its block. Few generators mean high regularity, which the kernel
   * would pay for in every lane. A normal semigroup has no holes, and costs it nothing.
   */
  public static boolean leavesBlock(int rank, int codimension, long degree, boolean normal) {
    return codimension < SPARSE_DEGREE.length
        && degree > Math.max(1, SPARSE_DEGREE[codimension] >> Math.min(Math.max(0, rank - 4), 8))
        && !normal;
  }

  /**
   * The highest degree of a hull at which the generators of its pieces give reg for so many sets
   * faster than the search for suspects, whose cost about doubles with each rank.
   */
  public static long degreeForPieces(int rank, int sets) {
    int doublings = Math.min(Math.max(0, rank - 5), 3);
    return sets <= 512 << doublings ? 32 << doublings : 16;
  }

  /** The steps after which the generators of the pieces give way to the other methods. */
  public static long stepsForPieces(int sets) {
    return 1_000_000 + 5_000L * sets;
  }

  /** Whether semigroups of these codimensions cost less one by one than their hull does. */
  public static boolean needsNoBlock(int rank, int[] codimensions) {
    int left = BLOCK_COST[Math.min(rank, BLOCK_COST.length - 1)];
    for (int i = 0; i < codimensions.length && left >= 0; i++) {
      int codimension = Math.max(0, codimensions[i]);
      left -= codimension < IDEAL_COST.length ? IDEAL_COST[codimension] : left + 1;
    }
    return left >= 0;
  }

  /** Whether blocks can find reg by this method. Null stands for any. */
  public static boolean worksInBlocks(@Nullable Method named) {
    return named == null || named == Method.LOCAL_COHOMOLOGY || named == Method.DECOMPOSITION;
  }

  /** The methods that take turns on one semigroup, the most promising first. */
  static List<Method> order(SingleSemigroup single) {
    int rank = single.rank();
    int codimension = single.codimension(0);
    boolean homogeneous = single.isHomogeneous();
    List<Method> order = new ArrayList<>();
    if (homogeneous) {
      order.add(Method.LOCAL_COHOMOLOGY);
    }
    if (single.isSimplicial() || !homogeneous) {
      order.add(rank <= 2 ? 0 : order.size(), Method.DECOMPOSITION);
    }
    boolean sparse =
        codimension <= fewRelations(rank)
            || (single.knowsHoles()
                && leavesBlock(rank, codimension, single.volume().get(0), false))
            || (single.hunted && codimension <= Thresholds.WHOLE_BETTI_TABLE);
    boolean curve = homogeneous && rank == 2 && codimension > 1;
    order.add(sparse ? (curve ? 1 : 0) : order.size(), Method.TORIC_IDEAL);
    // A lane that has left its block is known to have holes.
    if (!single.knowsHoles()) {
      boolean last =
          homogeneous && (Thresholds.listsFacets(rank) || Thresholds.startsFromIdeal(codimension));
      order.add(last ? order.size() : 0, Method.NORMALITY);
    }
    return order;
  }

  /** The codimension up to which the kernel hardly ever wins against the toric ideal. */
  private static int fewRelations(int rank) {
    return Thresholds.listsFacets(rank) ? Thresholds.FEW_GENERATORS : Thresholds.SMALL_IDEAL;
  }

  /** How many times the steps of the others a method gets in each turn. */
  public static int shareOf(Method method, LaneGroup group) {
    boolean sparse = group.rank() > 2 && group.codimension(0) <= fewRelations(group.rank());
    return method == Method.TORIC_IDEAL && sparse ? 16 : 1;
  }

  /** The methods that share no decisive step with this one, the most promising first. */
  public static List<Method> independentOf(Method method, SingleSemigroup single) {
    List<Method> others = new ArrayList<>();
    if (method == Method.LOCAL_COHOMOLOGY) {
      if (single.codimension(0) <= Thresholds.WHOLE_BETTI_TABLE) {
        others.add(Method.TORIC_IDEAL);
      }
      others.add(Method.DECOMPOSITION);
      others.add(Thresholds.listsFacets(single.rank()) ? others.size() : 0, Method.NORMALISATION);
      return others;
    }
    if (single.isHomogeneous()) {
      others.add(Method.LOCAL_COHOMOLOGY);
    }
    // Off the simplicial case the decomposition is resolved through a Gröbner basis too.
    if (single.isSimplicial() || method == Method.NORMALITY) {
      others.add(method == Method.TORIC_IDEAL ? Method.DECOMPOSITION : Method.TORIC_IDEAL);
    }
    // Holes along a large face are too much for local cohomology.
    if (single.isHomogeneous() && method == Method.TORIC_IDEAL) {
      others.add(Method.NORMALISATION);
    }
    return others;
  }

  /** Whether the cones of relations can check a method if the independent methods take too long. */
  public static boolean fallsBackOnCones(Method method, SingleSemigroup single) {
    return method == Method.TORIC_IDEAL && single.codimension(0) <= Thresholds.WHOLE_BETTI_TABLE;
  }

  /** The methods that can tell the summands apart, given the one that has done best so far. */
  public static List<Method> methodsForSummands(Method best) {
    return best == Method.LOCAL_COHOMOLOGY
        ? List.of(Method.LOCAL_COHOMOLOGY, Method.DECOMPOSITION)
        : List.of(Method.DECOMPOSITION, Method.LOCAL_COHOMOLOGY);
  }

  /** Whether it pays to look for the core of a hull. */
  public static boolean seeksCore(int rank) {
    return rank > 3;
  }

  /** Whether it pays to look for the core of one semigroup before any method has had a turn. */
  public static boolean seeksCoreAtOnce(SingleSemigroup single) {
    return single.rank()
        > (Thresholds.startsFromIdeal(single.codimension(0))
            ? Long.SIZE - 2 * Thresholds.FEW_GENERATORS
            : Thresholds.FEW_FACETS + 2);
  }

  /**
   * Whether a semigroup may have spare lines, and turns to its core when the other methods are
   * slow. Three or more lines have at least rank + 2 vertices. A hunt does not fall back, as its
   * walk depends on the steps that each candidate takes.
   */
  static boolean fallsBackOnCore(SingleSemigroup single) {
    int extra = single.rays() - single.rank();
    return single.isHomogeneous() && !single.hunted && extra >= 2 && extra <= single.rank() - 2;
  }

  /** Whether a hull with so many spare points is too much for a block that must keep them. */
  public static boolean isMostlySpare(int lostRank) {
    return lostRank > Thresholds.FEW_FACETS + 2;
  }
}
