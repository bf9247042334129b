package egx.compute.bulk;

import egx.compute.Semigroups;
import egx.compute.internal.budget.Lazy;
import egx.compute.internal.lattice.Vec;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.variety.AffineMaps;
import egx.compute.internal.variety.Augmentation;
import egx.compute.internal.variety.Lineage;
import egx.compute.internal.variety.Simplices;
import egx.compute.internal.variety.Subsets;
import egx.compute.internal.variety.VarietyLabel;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A lattice polytope up to isomorphism. The polytopes form a forest whose roots are the simplices,
 * and each has one more vertex and more volume than its parent. An instance belongs to one thread.
 */
public final class LatticePolytope {
  /** The numbers of varieties, and of the sets of lattice points that give them. */
  public record Count(BigInteger varieties, BigInteger sets) {}

  private final long[][] form;
  private final Augmentation geometry;
  private final Lazy<long[][]> points;
  private final Lazy<long[][]> generators;
  private final Lazy<Subsets> subsets;

  private LatticePolytope(long[][] form) {
    this.form = form;
    geometry = new Augmentation(form);
    points = new Lazy<>(geometry::latticePoints);
    generators = new Lazy<>(() -> Semigroups.homogenize(VarietyLabel.fromZero(points.get())));
    subsets = new Lazy<>(() -> new Subsets(points.get(), form.length));
  }

  /** The simplices of a positive dimension and a normalised volume, in a fixed order. */
  public static List<LatticePolytope> simplices(int dimension, int volume) {
    return view(Simplices.of(dimension, volume));
  }

  /** In a fixed order. */
  public List<LatticePolytope> children(int maxVolume) {
    return view(geometry.children(maxVolume));
  }

  /** Each access makes a new instance, so a list keeps no geometry. */
  private static List<LatticePolytope> view(List<long[][]> forms) {
    return new AbstractList<>() {
      @Override
      public LatticePolytope get(int index) {
        return new LatticePolytope(forms.get(index));
      }

      @Override
      public int size() {
        return forms.size();
      }
    };
  }

  /** The hull of two or more generators with one coordinate sum, in the lattice that they span. */
  public static LatticePolytope of(long[][] generators) {
    return new LatticePolytope(new Lineage(generators).polytope());
  }

  /**
   * The lattice points that generators with this hull become, by an isomorphism that their order
   * decides.
   */
  public int[] embed(long[][] others) {
    List<Vec> known = Arrays.stream(points.get()).map(Vec::new).toList();
    return Arrays.stream(new Lineage(others).image())
        .mapToInt(point -> known.indexOf(new Vec(point)))
        .toArray();
  }

  /**
   * Wherever the forest holds it: the volume and the index of a simplex, then the index of each
   * child. The search does not use the rule that chooses a parent.
   */
  public List<int[]> paths(int maxVolume) {
    return Lineage.paths(form, maxVolume);
  }

  /** Its vertices, written as the points of a variety are. */
  public String label() {
    return VarietyLabel.of(form);
  }

  /** The dimension of the ring of each of its varieties. */
  public int rank() {
    return form[0].length + 1;
  }

  /** The normalised volume, which is the degree of each of its varieties. */
  public long volume() {
    return geometry.volume();
  }

  /**
   * The number of vertices. They are the first of the lattice points, which are numbered from 0.
   */
  public int vertices() {
    return form.length;
  }

  public int latticePoints() {
    return points.get().length;
  }

  /** How many of the other lattice points lie on a facet. */
  public int onBoundary() {
    return (int)
        Arrays.stream(Vectors.lifted(points.get()))
            .skip(form.length)
            .filter(point -> geometry.facetsThrough(point) > 0)
            .count();
  }

  /**
   * Automorphisms as permutations of the lattice points: one for each permutation that they make of
   * the points that are not vertices, and first the identity.
   */
  public List<int[]> symmetries() {
    return subsets.get().symmetries();
  }

  /**
   * Whether an affine map makes each of these permutations of the lattice points. It then keeps the
   * lattice that they span.
   */
  public boolean areAffine(List<int[]> permutations) {
    return permutations.isEmpty()
        || permutations.stream().allMatch(new AffineMaps(points.get())::induce);
  }

  /** Those with a number of generators from least to most, by Burnside's lemma. */
  public Count count(int least, int most) {
    List<BigInteger> fixed =
        symmetries().stream().map(g -> subsets.get().fixedBy(g, least, most)).toList();
    BigInteger sum = fixed.stream().reduce(BigInteger.ZERO, BigInteger::add);
    return new Count(sum.divide(BigInteger.valueOf(fixed.size())), fixed.get(0));
  }

  /**
   * Whether a set with the vertices spans the lattice. Its mask is the words from one index,
   * included, to another.
   */
  public boolean spans(long[] masks, int from, int to) {
    return subsets.get().spans(masks, from, to);
  }

  /** The label for a set that has the vertices and spans. */
  public String variety(long[] mask) {
    return subsets.get().variety(BitSet.valueOf(mask).stream().toArray());
  }

  /** The points of a set, with one coordinate sum. All sets have the same coordinates. */
  public long[][] generators(long[] mask) {
    long[][] all = generators.get();
    return BitSet.valueOf(mask).stream().mapToObj(p -> all[p]).toArray(long[][]::new);
  }

  public Solver solver(Settings settings) {
    int[] numbers = IntStream.range(0, latticePoints()).toArray();
    return new Solver(generators.get(), numbers, rank(), vertices(), settings);
  }
}
