package egx.enumerate.varieties;

import static org.assertj.core.api.Assertions.assertThat;

import egx.enumerate.core.Enumeration;
import egx.enumerate.core.Position;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.core.Span;
import egx.enumerate.polytopes.LatticePolytope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VarietyWalkTest {
  private static final VarietyFamily FAMILY = new VarietyFamily(3, 11, 3, 13);

  private static List<String> labels(VarietyWalk unit) {
    List<String> labels = new ArrayList<>();
    unit.forEachRange(
        share ->
            share.forEachBlock(
                block ->
                    IntStream.range(0, block.size())
                        .forEach(i -> labels.add(share.polytope().varietyLabel(block.mask(i))))));
    return labels;
  }

  /** A forecast times a probe from its arrival, so the ancestors must not count. */
  @Example
  void aProbeArrivesAtItsOwnPolytope() {
    List<String> events = new ArrayList<>();
    int[] path = {1, 0, 0};
    new VarietyWalk(FAMILY, new Span(new Position(path, new int[0]), Position.after(path)))
        .forEachRange(
            () -> events.add("arrival"),
            range -> events.add("vertices: " + range.polytope().vertices().length));
    assertThat(events.stream().filter(event -> !event.equals("arrival")))
        .containsExactly("vertices: 4");
    assertThat(events).startsWith("arrival", "vertices: 4");
  }

  /** Each of the 15 takes several units' time, and together they are most of their degree. */
  @Example
  void aPrunedPlanCutsEveryLongTrapezoid() {
    VarietyFamily family = new VarietyFamily(3, 30, 3, 32);
    Set<String> cut = new HashSet<>();
    for (Position at :
        new VarietyPlanner(new PolytopeCosts(family, true, false)).cuts(ProgressListener.NONE)) {
      int[] path = at.hullKey();
      if (path.length == 3 && at.others().length > 0) {
        LatticePolytope quadrilateral = family.forest().polytopeAt(path);
        if (quadrilateral.pointsOnBoundary() == 28) {
          cut.add(quadrilateral.label());
        }
      }
    }
    assertThat(cut).hasSize(15);
  }

  /** Shards are planned on different machines, and must agree. */
  @Example
  void aPlanIsTheSameOnAnyNumberOfCores() {
    assertThat(cutsOn(8)).hasSizeGreaterThan(10).isEqualTo(cutsOn(1));
  }

  private static List<String> cutsOn(int cores) {
    VarietyPlanner planner =
        new VarietyPlanner(new PolytopeCosts(new VarietyFamily(4, 20, 4, 23), false, false));
    ForkJoinPool pool = new ForkJoinPool(cores);
    try {
      return pool.submit(() -> planner.cuts(ProgressListener.NONE)).join().stream()
          .map(cut -> Arrays.toString(cut.hullKey()) + Arrays.toString(cut.others()))
          .toList();
    } finally {
      pool.shutdown();
    }
  }

  /** The cuts are at varieties, so most fall inside a polytope. */
  @Property(seed = "11", tries = 4)
  void anyCutsTileTheFamilyAndEachUnitHoldsWhatItLists(@ForAll long seed) {
    List<Position> cuts = new ArrayList<>(List.of(Position.START, Position.END));
    List<Enumeration.Place> drawn = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      long[][] variety = RandomVarieties.draw(FAMILY, seed + 1000L * i).orElseThrow();
      List<Enumeration.Place> places =
          new VarietyEnumeration(FAMILY, 0, false, any -> false).locate(variety);
      assertThat(places).hasSize(1);
      drawn.add(places.get(0));
      int[] path = FAMILY.forest().paths(variety).get(0);
      Set<int[]> images = VarietyEnumeration.images(FAMILY.forest().polytopeAt(path), variety);
      cuts.add(new Position(path, images.iterator().next()));
    }
    cuts.sort(Position.BY_NUMBER);
    List<String> all = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      VarietyWalk unit = new VarietyWalk(FAMILY, new Span(cuts.get(i - 1), cuts.get(i)));
      List<String> own = labels(unit);
      all.addAll(own);
      assertThat(drawn)
          .allMatch(one -> one.within().test(unit.span()) == own.contains(one.label()));
    }
    assertThat(all.stream().sorted().toList())
        .doesNotHaveDuplicates()
        .isEqualTo(labels(new VarietyWalk(FAMILY, Span.ALL)).stream().sorted().toList());
  }
}
