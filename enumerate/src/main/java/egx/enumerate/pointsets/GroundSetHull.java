package egx.enumerate.pointsets;

import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ClassNames;
import egx.enumerate.core.Span;
import egx.enumerate.subsets.PermutationGroup;
import egx.enumerate.subsets.RankedHull;
import egx.enumerate.subsets.SubsetRange;
import egx.math.budget.Lazy;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.semigroup.Generators;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;

/** A hull in a ground set. Its vertices are a first set, and are also its key in a position. */
public final class GroundSetHull extends RankedHull {
  private final GroundSet ground;
  private final int onBoundary;
  private final PermutationGroup stabilizer;
  final Lazy<HullCopies> copies;

  /**
   * Ranks the other points as in Algorithm 10.3. The early points shape the holes, and are the same
   * throughout a block. Labels depend on this ranking, so it must never change.
   */
  GroundSetHull(
      GroundSet ground, int[] vertices, Cone hull, int[] others, PermutationGroup stabilizer) {
    super(vertices, new int[others.length], hull.rank(), ground.size());
    this.ground = ground;
    this.stabilizer = stabilizer;
    long[][] keys = new long[others.length][];
    for (int i = 0; i < others.length; i++) {
      long[] point = ground.get(others[i]);
      long nearest = Long.MAX_VALUE;
      for (int vertex : vertices) {
        nearest = Math.min(nearest, Generators.squaredDistance(point, ground.get(vertex)));
      }
      keys[i] = new long[] {-hull.facetsThrough(ground.compact[others[i]]), nearest, others[i]};
    }
    Arrays.sort(keys, Arrays::compare);
    Arrays.setAll(inside(), i -> (int) keys[i][2]);
    onBoundary = (int) Arrays.stream(keys).filter(key -> key[0] < 0).count();
    copies = new Lazy<>(() -> new HullCopies(ground, this));
  }

  /** The hull of ascending vertices that are a first set. */
  static GroundSetHull of(GroundSet ground, int[] vertices) {
    Cone hull = Cone.of(Vectors.select(ground.compact, vertices));
    int[] others = ground.pointsInside(vertices, hull);
    return new GroundSetHull(ground, vertices, hull, others, ground.group().stabilizer(vertices));
  }

  SubsetRange range(SubsetFamily family, Span span) {
    return new SubsetRange(this, vertices(), family.minGenerators(), family.maxGenerators(), span);
  }

  @Override
  protected long[] generator(int point) {
    return ground.get(point);
  }

  @Override
  public int pointsOnBoundary() {
    return onBoundary;
  }

  @Override
  public PermutationGroup stabilizer() {
    return stabilizer;
  }

  @Override
  protected int orbitSize(BitSet set) {
    return ground.group().orbitSize(set);
  }

  @Override
  protected long copyCount() {
    return copies.get().count();
  }

  @Override
  protected void forEachClassOf(long[] set, ObjIntConsumer<long[]> consumer) {
    for (Representative found : copies.get().representatives(set)) {
      consumer.accept(found.mask(), found.orbitSize());
    }
  }

  @Override
  public ClassNames names(ClassBlock block) {
    return new ClassNames(
        block, ground.d(), ground.commonSum(), 0, set -> new SetName(ground, set));
  }

  private record SetName(GroundSet ground, long[] mask) implements ClassNames.Name {
    @Override
    public String label() {
      return ground.label(mask);
    }

    @Override
    public long[][] generators() {
      return ground.generators(mask);
    }
  }
}
