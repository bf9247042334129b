package egx.engine.methods;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.kernel.hull.Hull;
import egx.kernel.invariants.HoleCounts;
import egx.math.budget.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/** The method of local cohomology (Algorithm 5.18), which works on all lanes of a block at once. */
public final class CohomologyAlgorithm implements Algorithm {
  private final LaneGroup group;
  private final Lazy<LaneNumbers> regularity;
  private final Lazy<LaneNumbers> depth;

  public CohomologyAlgorithm(LaneGroup group) {
    this.group = group;
    regularity = new Lazy<>(() -> group.cohomology().regularity());
    depth = new Lazy<>(() -> group.cohomology().depth());
  }

  @Override
  public Method method() {
    return Method.LOCAL_COHOMOLOGY;
  }

  @Override
  public LaneNumbers regularity() {
    return regularity.get();
  }

  @Override
  public LaneNumbers depth() {
    return depth.get();
  }

  /** The numerator has degree at most reg + dim - depth (Lemma 8.2). */
  @Override
  public IntFunction<List<Long>> hVectors(Lanes lanes) {
    LaneNumbers reg = regularity();
    LaneNumbers least = depth();
    return HoleCounts.hVectors(
        group.block(),
        lanes,
        lane -> Math.toIntExact(reg.get(lane) + group.rank() - least.get(lane)));
  }

  @Override
  public Cohomology witness() {
    return Collections.min(witnesses(), Comparator.comparingInt(Cohomology::index));
  }

  @Override
  public List<long[]> attainingClasses() {
    return witnesses().stream().map(Cohomology::point).toList();
  }

  private List<Cohomology> witnesses() {
    List<Cohomology> found = new ArrayList<>();
    int reg = Math.toIntExact(regularity().get(0));
    Hull hull = group.block().hull;
    group.cohomology().forEachWitness(reg, (b, i) -> found.add(new Cohomology(hull.embed(b), i)));
    return found;
  }
}
