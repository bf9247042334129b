package egx.enumerate.pointsets;

import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ClassNames;
import egx.enumerate.core.Span;
import egx.enumerate.subsets.PermutationGroup;
import egx.enumerate.subsets.RankedHull;
import egx.enumerate.subsets.SubsetRange;
import egx.math.budget.Lazy;
import egx.math.polytope.Cone;
import egx.math.semigroup.Generators;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;

/** A hull in a ground set. Its vertices are a first set, and are also its key in a position. */
public final class GroundSetHull extends RankedHull {
  private final ClassFinder classes;
  private final int onBoundary;
  private final PermutationGroup stabilizer;
  final Lazy<HullCopies> copies;

  /**
   * Ranks the other points as in Algorithm 10.3. The early points shape the holes, and are the same
   * throughout a block. Labels depend on this ranking, so it must never change.
   */
  GroundSetHull(
      ClassFinder classes, int[] vertices, Cone hull, int[] others, PermutationGroup stabilizer) {
    super(vertices, new int[others.length], hull.rank(), classes.ground().size());
    this.classes = classes;
    this.stabilizer = stabilizer;
    GroundSet ground = classes.ground();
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
    copies = new Lazy<>(() -> new HullCopies(classes, this));
  }

  SubsetRange range(SubsetFamily family, Span span) {
    return new SubsetRange(this, vertices(), family.minGenerators(), family.maxGenerators(), span);
  }

  @Override
  protected long[] generator(int point) {
    return classes.ground().get(point);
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
    return classes.group().orbitSize(set);
  }

  @Override
  protected long copyCount() {
    return copies.get().count();
  }

  @Override
  protected void forEachClassOf(long[] set, ObjIntConsumer<long[]> consumer) {
    for (ClassFinder.Representative found : copies.get().representatives(set)) {
      consumer.accept(found.mask(), found.orbitSize());
    }
  }

  @Override
  public ClassNames names(ClassBlock block) {
    GroundSet ground = classes.ground();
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
