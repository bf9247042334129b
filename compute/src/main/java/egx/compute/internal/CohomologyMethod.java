package egx.compute.internal;

import egx.compute.internal.lanes.Block;
import egx.compute.internal.lanes.HoleCounts;
import egx.compute.internal.lanes.Lanes;
import egx.compute.internal.lanes.LocalCohomology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** The lane kernel, on a block of one lane. */
final class CohomologyMethod implements Method {
  private final int rank;
  private final Supplier<Block> block;
  private final Lazy<LocalCohomology> cohomology;
  private final Lazy<Long> regularity;
  private final Lazy<Integer> depth;

  CohomologyMethod(Supplier<Block> block, int rank, int characteristic) {
    this.block = block;
    this.rank = rank;
    cohomology =
        new Lazy<>(
            () -> new LocalCohomology(block.get(), BitSet.valueOf(Lanes.first(1)), characteristic));
    regularity = new Lazy<>(() -> cohomology.get().regularity()[0]);
    depth = new Lazy<>(() -> (int) cohomology.get().depth()[0]);
  }

  @Override
  public String name() {
    return "local cohomology";
  }

  @Override
  public long regularity() {
    return regularity.get();
  }

  @Override
  public int depth() {
    return depth.get();
  }

  @Override
  public long[] hVector() {
    int top = Math.toIntExact(regularity() + rank - depth());
    return Arrays.stream(HoleCounts.hVectors(block.get(), BitSet.valueOf(Lanes.first(1)), top))
        .mapToLong(lanes -> lanes[0])
        .toArray();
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
    cohomology
        .get()
        .forEachWitness(
            Math.toIntExact(regularity()),
            (point, index) -> found.add(new Cohomology(block.get().embed(point), index)));
    return found;
  }

  @Override
  public boolean fieldIndependent() {
    return cohomology.get().fieldIndependent()[0];
  }
}
