package egx.enumerate.pointsets;

import egx.engine.solver.Settings;
import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ClassNames;
import egx.enumerate.core.Enumeration;
import egx.enumerate.core.HullCostSample;
import egx.enumerate.core.Position;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.core.ResultSink;
import egx.enumerate.core.Span;
import egx.enumerate.subsets.PrunedSearch;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;

/**
 * Computes each class of a family. A pruned enumeration computes the classes up to a slack, and
 * proves that all others have more. It searches only the leaders among the {@link HullCopies}, in
 * the order {@link Position#BY_NUMBER}.
 */
public record SubsetEnumeration(SubsetFamily family, long maxSlack, boolean pruned)
    implements Enumeration {
  private static final int PILOT_SAMPLES = 2_000;
  private static final int SAMPLES_PER_UNIT = 32;

  private SubsetPlanner planner(ProgressListener progress) {
    return new SubsetPlanner(family, new SetSampler(family, 0), progress);
  }

  /** The cost of a pruned sweep by the planner's model, without timing anything. */
  public double roughSeconds(ProgressListener progress) {
    return planner(progress).hulls(PILOT_SAMPLES).totalSeconds();
  }

  @Override
  public List<Position> cuts(ProgressListener progress) {
    return pruned
        ? HullCostSample.plan(planner(progress)::hulls, PILOT_SAMPLES, SAMPLES_PER_UNIT)
        : planner(progress).classCuts();
  }

  @Override
  public Iterator<List<Probe>> probes(ProgressListener progress) {
    return pruned
        ? planner(progress).hulls(10 * PILOT_SAMPLES).probes(this)
        : planner(progress).classProbes().iterator();
  }

  @Override
  public void run(Span span, Settings settings, long route, ResultSink sink) {
    ClassWalk walk = new ClassWalk(family, span);
    if (!pruned) {
      walk.forEachBlock(hull -> hull.solveInto(sink, settings, route));
      return;
    }
    ClassBlock buffer = new ClassBlock(family.ground().words(), ClassBlock.LANES);
    walk.forEachHull(
        hull -> {
          sink.arrive();
          if (hull.copies.get().isLeader()) {
            new PrunedSearch(hull.range(family, span), settings, maxSlack, sink).run(buffer, route);
          }
        });
  }

  @Override
  public void list(Consumer<ClassNames> consumer) {
    new ClassWalk(family, Span.ALL)
        .forEachBlock(hull -> block -> consumer.accept(hull.names(block)));
  }

  /** The label of a hull is that of the class of its vertices. */
  @Override
  public void listHulls(int maxVolume, ProgressListener progress, ObjLongConsumer<String> hulls) {
    new ClassWalk(family, Span.ALL)
        .forEachHull(hull -> hulls.accept(family.ground().label(hull.mask(new int[0])), 0));
  }

  @Override
  public List<Place> locate(long[][] generators) {
    Representative found = Representative.of(family.ground(), family.ground().numbers(generators));
    String label = family.ground().label(found.mask());
    return family.contains(found)
        ? List.of(new Place(label, found.orbitSize(), spansOf(found)))
        : List.of();
  }

  /** In a pruned sweep, the row of a class may come from any span with some sets of its leader. */
  private Predicate<Span> spansOf(Representative found) {
    if (!pruned) {
      return span -> span.contains(found.position(), Position::compareTo);
    }
    int[] leader = found.hull().copies.get().leader();
    return span ->
        Arrays.compare(span.start().hullKey(), leader) <= 0
            && new Position(leader, new int[0]).compareTo(span.end()) < 0;
  }
}
