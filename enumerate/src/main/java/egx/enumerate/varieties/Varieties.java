package egx.enumerate.varieties;

import egx.compute.bulk.BadInputException;
import egx.compute.bulk.LatticePolytope;
import egx.enumerate.Meter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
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
  public record Tally(long polytopes, BigInteger varieties) {
    public Tally plus(Tally other) {
      return new Tally(polytopes + other.polytopes, varieties.add(other.varieties));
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
          "the "
              + name(dim)
              + " have too many simplices up to degree "
              + maxDegree
              + "; lower the degree");
    }
  }

  /** The counts by degree. It lists the polytopes, on all cores, but not their subsets. */
  public SortedMap<Long, Tally> count(Meter meter) {
    SortedMap<Long, Tally> counts = new TreeMap<>();
    Consumer<LatticePolytope> add =
        polytope -> {
          Tally own = new Tally(1, polytope.count(minGenerators, maxGenerators).varieties());
          synchronized (counts) {
            counts.merge(polytope.volume(), own, Tally::plus);
          }
        };
    List<Supplier<LatticePolytope>> roots = new ArrayList<>();
    forEachSimplices(
        meter,
        (simplices, volume) ->
            IntStream.range(0, simplices.size()).forEach(i -> roots.add(() -> simplices.get(i))));
    // In a fixed random order the rate so far predicts the rest.
    Collections.shuffle(roots, new Random(0));
    Runnable step = meter.begin("trees of polytopes", roots.size(), 1);
    roots.parallelStream()
        .forEach(
            root -> {
              visit(root.get(), add);
              step.run();
            });
    return counts;
  }

  /**
   * Passes the simplices of each volume. Their number grows like the volume to the power dim − 2.
   */
  void forEachSimplices(Meter meter, ObjIntConsumer<List<LatticePolytope>> consumer) {
    Runnable step = meter.begin("degrees of simplices to start from", maxDegree, dim);
    for (int volume = 1; volume <= maxDegree; volume++) {
      consumer.accept(LatticePolytope.simplices(dim - 1, volume), volume);
      step.run();
    }
  }

  /** What the varieties whose ring has this dimension are called, as in "surfaces (dim 3)". */
  public static String name(int dim) {
    List<String> names =
        List.of("curves", "surfaces", "threefolds", "fourfolds", "fivefolds", "sixfolds");
    return (dim - 2 < names.size() ? names.get(dim - 2) : dim - 1 + "-folds")
        + " (dim "
        + dim
        + ")";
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
