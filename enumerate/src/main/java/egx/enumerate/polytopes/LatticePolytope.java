package egx.enumerate.polytopes;

import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ClassCount;
import egx.enumerate.core.ClassNames;
import egx.enumerate.subsets.PermutationGroup;
import egx.enumerate.subsets.RankedHull;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.lattice.Hashes;
import egx.math.lattice.Lattice;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.Facets;
import egx.math.semigroup.Generators;
import egx.math.semigroup.VarietyCore;
import egx.math.symmetry.LinearMaps;
import egx.math.symmetry.NormalForm;
import egx.math.symmetry.PolytopeAutomorphisms;
import egx.math.symmetry.VarietyLabel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lattice polytope up to isomorphism. Its varieties are its sets of lattice points that have
 * every vertex and span the lattice, up to its automorphisms (Lemma 12.10).
 */
public final class LatticePolytope extends RankedHull {
  private final long[][] points;
  private final long volume;

  /** The points with one more coordinate, which gives them one coordinate sum. */
  private final Lazy<long[][]> generators;

  private final Lazy<SpanningSubsets> spanning;
  private final Lazy<PolytopeAutomorphisms> automorphisms;
  private final Lazy<PermutationGroup> table;

  /**
   * Takes the polytope from a forest.
   *
   * @param points the vertices, and then the other lattice points in their ranking
   * @param known permutations of the points that generate all automorphisms; null if unknown
   */
  public LatticePolytope(
      long[][] points, int vertices, long volume, @Nullable Supplier<List<int[]>> known) {
    super(
        IntStream.range(0, vertices).toArray(),
        IntStream.range(vertices, points.length).toArray(),
        points[0].length + 1,
        points.length);
    this.points = points;
    this.volume = volume;
    generators = new Lazy<>(() -> Generators.homogenize(VarietyLabel.fromZero(points)));
    spanning = new Lazy<>(() -> new SpanningSubsets(points, vertices));
    automorphisms = new Lazy<>(() -> new PolytopeAutomorphisms(points, vertices, known));
    table = new Lazy<>(this::buildTable);
  }

  private PermutationGroup buildTable() {
    List<int[]> all = automorphisms.get().elements();
    return PermutationGroup.ofChain(List.of(all.subList(1, all.size())), points.length);
  }

  /** The vertices, written as the points in the label of a variety are. */
  public String label() {
    return VarietyLabel.format(Arrays.copyOf(points, vertices().length));
  }

  /** The normalised volume, which is the degree of each variety of the polytope. */
  public long volume() {
    return volume;
  }

  /** The number of lattice points. */
  public int size() {
    return points.length;
  }

  /** The set of all lattice points, as a mask. */
  public long[] allPoints() {
    return PermutationGroup.mask(IntStream.range(0, points.length).toArray(), words());
  }

  /** Whether the lattice points together span the lattice. */
  public boolean spans() {
    return SpanningSubsets.isWhole(Lattice.spannedBy(Vectors.lifted(points)));
  }

  /** Whether each vertex lies on no more facets than it must (Lemma 12.19). */
  public boolean isSimple() {
    int vertices = vertices().length;
    if (vertices == rank() || vertices < 2 * (rank() - 1)) {
      return vertices == rank();
    }
    long[][] heights = Facets.of(Arrays.copyOf(points, vertices), Budget.unlimited()).heights();
    long incidences =
        Arrays.stream(heights).flatMapToLong(Arrays::stream).filter(h -> h == 0).count();
    return incidences == vertices * (rank() - 1L);
  }

  /** The rank of the core, on which reg is computed (Lemma 14.7). */
  public int coreRank() {
    long[][] lifted = Vectors.lifted(points);
    return rank() - VarietyCore.of(lifted, rank(), false).map(VarietyCore::lostRank).orElse(0);
  }

  @Override
  protected long[] generator(int point) {
    return generators.get()[point];
  }

  @Override
  public int pointsOnBoundary() {
    long[][] heights = Facets.of(points, Budget.unlimited()).heights();
    IntPredicate isOnFacet = p -> Arrays.stream(heights).anyMatch(over -> over[p] == 0);
    return (int) Arrays.stream(inside()).filter(isOnFacet).count();
  }

  @Override
  public boolean admits(long[] set) {
    return spanning.get().spans(set);
  }

  /** Whether the group is too large to list, so that a table of orbits serves (Remark 12.12). */
  public boolean hasManySymmetries() {
    return automorphisms.get().isLarge();
  }

  /** The automorphisms, or the trivial group if the polytope {@link #hasManySymmetries}. */
  @Override
  public PermutationGroup stabilizer() {
    return table.get();
  }

  /**
   * Tests the generators of the group as affine maps. The listing and the count share the group, so
   * a false automorphism would lose the same varieties from both.
   */
  public boolean hasTrueAutomorphisms() {
    List<int[]> all = automorphisms.get().generators();
    return all.isEmpty() || all.stream().allMatch(new LinearMaps(Vectors.lifted(points))::induce);
  }

  /** Counts the varieties with from least to most generators, by Remark 12.12. */
  public ClassCount count(int least, int most) {
    PolytopeAutomorphisms group = automorphisms.get();
    List<BigInteger> fixed =
        group.elements().stream().map(g -> spanning.get().countFixed(g, least, most)).toList();
    if (group.isLarge()) {
      long orbits = group.firstSets().filter(set -> isVariety(set, least, most)).count();
      return new ClassCount(BigInteger.valueOf(orbits), fixed.get(0));
    }
    BigInteger sum = fixed.stream().reduce(BigInteger.ZERO, BigInteger::add);
    return new ClassCount(sum.divide(BigInteger.valueOf(fixed.size())), fixed.get(0));
  }

  private boolean isVariety(long[] set, int least, int most) {
    int size = Arrays.stream(set).mapToInt(Long::bitCount).sum();
    return size >= least && size <= most && admits(set);
  }

  /** The images of a set, each in ascending order. A large group gives only the first image. */
  public Stream<int[]> orbit(int[] set) {
    if (hasManySymmetries()) {
      long[] first = automorphisms.get().firstInOrbit(PermutationGroup.mask(set, words()));
      return Stream.of(BitSet.valueOf(first).stream().toArray());
    }
    return stabilizer().images(set).map(image -> Arrays.stream(image).sorted().toArray());
  }

  @Override
  protected int orbitSize(BitSet set) {
    return hasManySymmetries()
        ? automorphisms.get().orbitSize(Arrays.copyOf(set.toLongArray(), words()))
        : stabilizer().orbitSize(set);
  }

  @Override
  protected long copyCount() {
    return 1;
  }

  @Override
  public void forEachClassOf(long[] mask, ObjIntConsumer<long[]> consumer) {
    BitSet set = BitSet.valueOf(mask);
    int[] own = set.stream().toArray();
    if (orbit(own).allMatch(image -> Arrays.compare(own, image) <= 0)) {
      consumer.accept(mask, orbitSize(set));
    }
  }

  /** Maps a variety with this hull to lattice points. The order of its generators picks the map. */
  public int[] embed(long[][] variety) {
    List<VectorKey> own = inFixedCoordinates(generators.get());
    return inFixedCoordinates(variety).stream().mapToInt(own::indexOf).toArray();
  }

  /**
   * The generators of a variety in the coordinates that the vertices of its hull fix, by their
   * Hermite form in the order of their normal form.
   */
  private static List<VectorKey> inFixedCoordinates(long[][] variety) {
    long[][] points = Lattice.affineCoordinates(variety);
    long[][] vertices = verticesOf(points);
    int[] order = new NormalForm(vertices, Budget.unlimited()).order();
    long[][] forms = Vectors.transpose(Vectors.concat(Vectors.select(vertices, order), points));
    long[][] all = Lattice.coordinatesFromForms(forms);
    return Arrays.stream(all).skip(vertices.length).map(VectorKey::new).toList();
  }

  /** The vertices of the hull of points that span the affine lattice. */
  static long[][] verticesOf(long[][] points) {
    return Vectors.select(points, Facets.ofSpanning(points, Budget.unlimited()).vertices());
  }

  @Override
  public ClassNames names(ClassBlock block) {
    Function<long[], ClassNames.Name> naming =
        set -> new VarietyName(new Lazy<>(() -> varietyLabel(set)));
    return new ClassNames(block, rank(), null, Hashes.ofText(label()), naming);
  }

  /** The label of the variety of a set that spans. */
  public String varietyLabel(long[] set) {
    long[][] chosen = Vectors.select(points, BitSet.valueOf(set).stream().toArray());
    return VarietyLabel.format(NormalForm.ofSpanning(chosen, Budget.unlimited()));
  }

  /** A variety gets its normal form only when its name is asked for. */
  private record VarietyName(Lazy<String> text) implements ClassNames.Name {
    @Override
    public String label() {
      return text.get();
    }

    @Override
    public long[][] generators() {
      return Generators.ofVariety(label());
    }
  }
}
