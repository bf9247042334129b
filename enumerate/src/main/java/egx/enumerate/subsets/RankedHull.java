package egx.enumerate.subsets;

import egx.engine.solver.Settings;
import egx.engine.solver.Solver;
import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ClassNames;
import egx.enumerate.core.ResultSink;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A convex hull whose subsets a sweep lists: its vertices, and its other points in a fixed order,
 * the <em>ranking</em> of Algorithm 10.3. The <em>place</em> of a point is its index in the
 * ranking. A set of the hull is a mask of numbered points, and has all vertices. An instance
 * belongs to one thread.
 */
public abstract class RankedHull {
  private final int[] vertices;
  private final int[] inside;
  private final int rank;
  private final int pointCount;

  /** The numbers of all points lie below {@code pointCount}. */
  protected RankedHull(int[] vertices, int[] inside, int rank, int pointCount) {
    this.vertices = vertices;
    this.inside = inside;
    this.rank = rank;
    this.pointCount = pointCount;
  }

  public int[] vertices() {
    return vertices;
  }

  /** The points other than the vertices, in their ranking. */
  public int[] inside() {
    return inside;
  }

  /** The dimension of the ring of each set. */
  public int rank() {
    return rank;
  }

  /** The length of a mask. */
  public int words() {
    return (pointCount + Long.SIZE - 1) / Long.SIZE;
  }

  /** Maps the number of each point {@link #inside} to its place, and any other number to -1. */
  int[] places() {
    int[] places = new int[pointCount];
    Arrays.fill(places, -1);
    IntStream.range(0, inside.length).forEach(i -> places[inside[i]] = i);
    return places;
  }

  /** Each of these sets as the places of its points other than the vertices, ascending. */
  public Stream<int[]> places(Stream<int[]> sets) {
    int[] places = places();
    return sets.map(
        set -> Arrays.stream(set).map(p -> places[p]).filter(i -> i >= 0).sorted().toArray());
  }

  /** The set of the vertices and of the points at these places. */
  public long[] mask(int[] places) {
    long[] mask = PermutationGroup.mask(vertices, words());
    for (int place : places) {
      mask[inside[place] / Long.SIZE] |= 1L << inside[place];
    }
    return mask;
  }

  public long[][] generators(long[] set) {
    return BitSet.valueOf(set).stream().mapToObj(this::generator).toArray(long[][]::new);
  }

  public Solver solver(Settings settings) {
    int[] numbers = IntStream.concat(Arrays.stream(vertices), Arrays.stream(inside)).toArray();
    long[][] generators = Arrays.stream(numbers).mapToObj(this::generator).toArray(long[][]::new);
    return new Solver(generators, numbers, rank, vertices.length, settings);
  }

  /**
   * Returns a consumer that solves blocks of this hull into a sink. On a route other than 0, it
   * shuffles the lanes and counts their orbit sizes anew.
   */
  public Consumer<ClassBlock> solveInto(ResultSink sink, Settings settings, long route) {
    Solver solver = solver(settings);
    Random random = new Random(route + Arrays.hashCode(inside));
    return listed -> {
      ClassBlock block = route == 0 ? listed : listed.shuffled(this::orbitSize, random);
      sink.solved(names(block), solver.solve(block.sets()));
    };
  }

  /** Whether a set belongs to the family if its size does. */
  public boolean admits(long[] set) {
    return true;
  }

  protected abstract long[] generator(int point);

  /** How many of the points {@link #inside} lie on a facet. */
  public abstract int pointsOnBoundary();

  /** The symmetries that take the hull to itself. */
  public abstract PermutationGroup stabilizer();

  /** The number of sets of the family in the class of a set. */
  protected abstract int orbitSize(BitSet set);

  /** The number of hulls that this one stands for in a pruned sweep (Definition 11.12). */
  protected abstract long copyCount();

  /**
   * Passes the mask and the orbit size of each class that a set stands for in a pruned sweep. Only
   * the first of isomorphic sets passes any, so each class comes once (Lemma 11.13).
   */
  protected abstract void forEachClassOf(long[] set, ObjIntConsumer<long[]> consumer);

  public abstract ClassNames names(ClassBlock block);
}
