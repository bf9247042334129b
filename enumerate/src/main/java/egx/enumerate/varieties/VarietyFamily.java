package egx.enumerate.varieties;

import egx.enumerate.core.ClassCount;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.core.Span;
import egx.enumerate.fullsets.FullSetForest;
import egx.enumerate.polytopes.AllPolytopesForest;
import egx.enumerate.polytopes.LatticePolytope;
import egx.enumerate.polytopes.PolytopeForest;
import egx.enumerate.polytopes.PolytopeForest.Subtree;
import egx.math.budget.BadInputException;
import egx.math.semigroup.Generators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The toric varieties up to a degree, each once: those whose ring has one dimension, cones
 * included, or those of every dimension that are not cones.
 *
 * <p>The varieties come from the polytopes of a forest, by Lemma 12.10 or Lemma 13.3.
 *
 * @param dim null for every dimension
 * @param maxCodim null unless it leaves out something that the other filters do not
 * @param fullSets true if a single dimension comes from the forest of full sets, and else null
 * @param latticePolytopes true for only the varieties that have all lattice points of their hull
 *     (Lemma 12.18), and else null
 */
public record VarietyFamily(
    @Nullable Integer dim,
    int maxDegree,
    int minGenerators,
    int maxGenerators,
    @Nullable Integer maxCodim,
    @Nullable Boolean fullSets,
    @Nullable Boolean latticePolytopes) {
  private static final int MAX_DIM = Generators.MAX_COORDINATES;
  private static final int MAX_DEGREE = 1_000;
  private static final long MAX_SIMPLICES = 100_000_000;

  /** Up to this degree, no full set has more points than the kernel takes (Lemma 13.11). */
  private static final int MAX_DEGREE_OF_ALL = 31;

  private static final int MAX_POINTS = 63;

  /** Refuses a dimension or a degree that is out of range. */
  public VarietyFamily {
    if (dim != null && (dim < 2 || dim > MAX_DIM)) {
      throw new BadInputException("dim must be between 2 and " + MAX_DIM + ", not " + dim);
    }
    boolean bySimplices = dim != null && fullSets == null;
    int least = dim == null ? 2 : 1;
    int most =
        bySimplices
            ? MAX_DEGREE
            : Math.max(MAX_DEGREE_OF_ALL, dim == null ? 0 : MAX_POINTS + 1 - dim);
    if (maxDegree < least || maxDegree > most) {
      String range = least + " and " + most + (bySimplices || dim == null ? "" : " in dim " + dim);
      throw new BadInputException("the degree must be between " + range + ", not " + maxDegree);
    }
    if (dim != null
        && bySimplices
        && Math.pow(maxDegree >> 1, dim - 2) * maxDegree > MAX_SIMPLICES) {
      String cause = "the " + pluralName(dim) + " have too many simplices up to degree ";
      throw new BadInputException(cause + maxDegree + "; lower the degree");
    }
  }

  /** The family of one dimension, from the forest of all its polytopes. */
  public VarietyFamily(int dim, int maxDegree, int minGenerators, int maxGenerators) {
    this(dim, maxDegree, minGenerators, maxGenerators, null, null, null);
  }

  /** The varieties of this family up to a degree. */
  VarietyFamily upTo(int degree) {
    int least = Math.min(degree, maxDegree);
    return new VarietyFamily(
        dim, least, minGenerators, maxGenerators, maxCodim, fullSets, latticePolytopes);
  }

  public boolean hasOnlyPolytopes() {
    return latticePolytopes != null;
  }

  /** Whether the forest is that of the full sets, which lacks the polytopes that do not span. */
  public boolean hasFullSets() {
    return dim == null || fullSets != null;
  }

  public PolytopeForest forest() {
    return dim == null || fullSets != null
        ? new FullSetForest(dim, maxDegree)
        : new AllPolytopesForest(dim, maxDegree, maxGenerators);
  }

  /** The most generators that the filters allow in a ring of this dimension. */
  public int mostGenerators(int rank) {
    return maxCodim == null ? maxGenerators : Math.min(maxGenerators, rank + maxCodim);
  }

  /** Counts the varieties by degree. Lists the polytopes, on all cores, but not their subsets. */
  public List<PolytopeLedger.PolytopeCount> count(ProgressListener progress) {
    PolytopeLedger ledger = new PolytopeLedger();
    forEachPolytope(progress, (hull, own) -> ledger.add(PolytopeLedger.KEY, hull.volume(), own));
    return ledger.counts(PolytopeLedger.KEY);
  }

  /** Passes each polytope with the number of its varieties, on all cores. */
  void forEachPolytope(ProgressListener progress, BiConsumer<LatticePolytope, ClassCount> sink) {
    List<Subtree> trees = new ArrayList<>(trees(progress));
    // In a fixed random order the rate so far predicts the rest.
    Collections.shuffle(trees, new Random(0));
    Runnable step = progress.begin("trees of polytopes", trees.size(), 1);
    trees.parallelStream()
        .forEach(
            tree -> {
              countBelow(tree.node().get(), sink);
              step.run();
            });
  }

  /** The subtrees from which all polytopes grow. */
  List<Subtree> trees(ProgressListener progress) {
    List<Subtree> groups = Subtree.below(new int[0], forest().root());
    if (dim == null || hasFullSets()) {
      return groups;
    }
    // The number of simplices grows like the volume to the power dim − 2.
    Runnable step = progress.begin("degrees of simplices to start from", groups.size(), dim);
    List<Subtree> simplices = new ArrayList<>();
    for (Subtree volume : groups) {
      simplices.addAll(Subtree.below(volume.path(), volume.node().get()));
      step.run();
    }
    return simplices;
  }

  /** What the varieties whose ring has this dimension are called, as in "surfaces (dim 3)". */
  public static String pluralName(int dim) {
    List<String> names =
        List.of("curves", "surfaces", "threefolds", "fourfolds", "fivefolds", "sixfolds");
    String noun = dim - 2 < names.size() ? names.get(dim - 2) : dim - 1 + "-folds";
    return noun + " (dim " + dim + ")";
  }

  /** A few trees of low volume hold much of the forest, so the cores share those trees. */
  private void countBelow(PolytopeForest.Node node, BiConsumer<LatticePolytope, ClassCount> sink) {
    LatticePolytope polytope = node.polytope();
    if (polytope != null) {
      ClassCount own = new VarietyWalk(this, Span.ALL).range(polytope, new int[] {0}).expected();
      sink.accept(polytope, own);
    }
    List<PolytopeForest.Node> children = node.children();
    (4 * node.volume() < maxDegree ? children.parallelStream() : children.stream())
        .forEach(child -> countBelow(child, sink));
  }
}
