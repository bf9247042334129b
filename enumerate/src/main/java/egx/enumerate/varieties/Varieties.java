package egx.enumerate.varieties;

import egx.compute.bulk.BadInputException;
import egx.compute.bulk.LatticePolytope;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The toric varieties whose ring has one dimension, up to a degree, each once and cones included.
 *
 * <p>They are the sets of lattice points of a polytope that have every vertex and span the lattice,
 * up to its automorphisms. Its normalised volume is their degree.
 */
public record Varieties(int dim, int maxDegree, int minGenerators, int maxGenerators) {
  private static final int MAX_DIM = 12;
  private static final int MAX_DEGREE = 1_000;
  private static final long MAX_SIMPLICES = 100_000_000;

  /** The polytopes of one volume that have few enough vertices, and their varieties. */
  public record Count(long polytopes, BigInteger varieties) {
    public Count plus(Count other) {
      return new Count(polytopes + other.polytopes, varieties.add(other.varieties));
    }
  }

  /** Refuses a dimension or a degree that is out of range. */
  public Varieties {
    if (dim < 2 || dim > MAX_DIM) {
      throw new BadInputException("dim must be between 2 and " + MAX_DIM + ", not " + dim);
    }
    if (maxDegree < 1 || maxDegree > MAX_DEGREE) {
      throw new BadInputException(
          "the degree must be between 1 and " + MAX_DEGREE + ", not " + maxDegree);
    }
    if (BigInteger.valueOf(maxDegree / 2).pow(dim - 2).doubleValue() * maxDegree > MAX_SIMPLICES) {
      throw new BadInputException(
          "dim "
              + dim
              + " has too many simplices up to degree "
              + maxDegree
              + "; lower the degree");
    }
  }

  /** The counts by degree. It lists the polytopes, on all cores, but not their subsets. */
  public SortedMap<Long, Count> count() {
    SortedMap<Long, Count> counts = new TreeMap<>();
    Consumer<LatticePolytope> add =
        polytope -> {
          Count own = new Count(1, polytope.count(minGenerators, maxGenerators).varieties());
          synchronized (counts) {
            counts.merge(polytope.volume(), own, Count::plus);
          }
        };
    for (int volume = 1; volume <= maxDegree; volume++) {
      LatticePolytope.simplices(dim - 1, volume).parallelStream().forEach(root -> visit(root, add));
    }
    return counts;
  }

  /** Passes the label of each variety. */
  public void forEach(Consumer<String> consumer) {
    VarietyUnit.all(this)
        .forEachShare(
            share ->
                share.forEachBlock(
                    block ->
                        IntStream.range(0, block.size())
                            .forEach(
                                i -> consumer.accept(share.polytope().variety(block.mask(i))))));
  }

  private void visit(LatticePolytope polytope, Consumer<LatticePolytope> visitor) {
    visitor.accept(polytope);
    children(polytope).forEach(child -> visit(child, visitor));
  }

  List<LatticePolytope> children(LatticePolytope polytope) {
    return polytope.vertices() < maxGenerators ? polytope.children(maxDegree) : List.of();
  }

  /**
   * Whether the filters leave every polytope of a volume. None has more than dim + volume − 1
   * points.
   */
  public boolean hasAllPolytopes(long volume) {
    return maxGenerators >= dim + volume - 1;
  }
}
