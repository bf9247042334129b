package egx.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;

import egx.compute.Examples;
import egx.engine.invariants.Invariant;
import egx.math.polytope.Cone;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SolverTest {
  private static List<Object> row(Results results, int lane) {
    return Arrays.asList(
        results.undecided(lane),
        results.codim(lane),
        results.degree(lane),
        results.reg(lane),
        results.summands(lane),
        results.normal(lane),
        results.holdsOverEveryField(lane),
        IntStream.range(0, results.columns().size())
            .mapToObj(column -> results.value(results.columns().get(column), lane))
            .toList());
  }

  private static Results solve(long[][] points, List<BitSet> lanes, Settings settings) {
    Cone hull = Cone.of(points);
    return new Solver(
            points,
            IntStream.range(0, points.length).toArray(),
            hull.rank(),
            hull.rays().length,
            settings)
        .solve(new PointSets(Examples.masks(lanes, 2), 2, lanes.size()));
  }

  private static void assertEachAsAlone(long[][] points, List<BitSet> lanes, Settings settings) {
    Results block = solve(points, lanes, settings);
    for (int lane = 0; lane < lanes.size(); lane++) {
      assertThat(row(block, lane))
          .isEqualTo(
              row(Solver.solve(Examples.select(points, lanes.get(lane)), settings).results(), 0));
    }
  }

  private static List<BitSet> lanes(long... masks) {
    return Arrays.stream(masks).mapToObj(mask -> BitSet.valueOf(new long[] {mask})).toList();
  }

  @Property(seed = "9", tries = 60)
  void aBlockGivesEachSemigroupWhatItGetsAlone(@ForAll long seed) {
    long[][] points = Examples.pointsOfHull(Examples.random(seed));
    int rays = Cone.of(points).rays().length;
    assertEachAsAlone(
        points,
        Examples.randomLanes(points.length, rays, 20, new Random(seed)),
        new Settings(
            0, Invariant.optional().stream().filter(column -> column.cost() < 7).toList(), null));
  }

  @Test
  void eachLaneCarriesItsOwnMethod() {
    Results results =
        solve(
            Examples.digits("40 04 31 13"),
            lanes(7, 15),
            new Settings(0, List.of(Invariant.DEPTH), null));
    assertThat(List.of(results.method(0), results.method(1)))
        .containsExactly("toric ideal", "local cohomology");
  }

  @Test
  void aHullTooLargeForTheKernelStillGetsEveryAnswer() {
    long[][] points = {{3_000_000, 0}, {0, 3_000_000}, {2_999_999, 1}, {1_500_000, 1_500_000}};
    assertEachAsAlone(points, lanes(3, 7, 11), new Settings(0, List.of(), null));
    assertThat(solve(points, lanes(3, 7, 11), new Settings(0, List.of(), null)).reg(1))
        .isEqualTo(2_999_999);
  }

  @Test
  void anOptionalColumnThatPassesALimitIsNullWithItsReasonAndRegStays() {
    long[][] points = {{1_000_000_000, 0}, {0, 1_000_000_000}, {999_999_999, 1}};
    Settings settings = new Settings(0, List.of(Invariant.DEPTH, Invariant.H_VECTOR), null);
    for (Results results :
        List.of(solve(points, lanes(7), settings), Solver.solve(points, settings).results())) {
      assertThat(results.undecided(0)).isNull();
      assertThat(results.reg(0)).isEqualTo(999_999_999);
      assertThat(
              Arrays.asList(
                  results.value(results.columns().get(0), 0),
                  results.value(results.columns().get(1), 0)))
          .containsExactly(2L, null);
      assertThat(results.unanswered(0)).containsOnlyKeys("h_vector");
      assertThat(results.select(new int[] {0, 0}).unanswered(1).get("h_vector"))
          .startsWith("more than");
    }
  }

  @Test
  void aBlockThatRunsOutOfTimeListsEveryLaneAsUndecided() {
    Results results =
        solve(
            Examples.digits("40 04 31 13"),
            lanes(7, 15),
            new Settings(0, List.of(), Duration.ofSeconds(-1)));
    assertThat(List.of(results.undecided(0), results.undecided(1)))
        .containsOnly("the time limit ran out");
  }

  @Test
  void eachColumnHasABitOfItsOwn() {
    assertThat(Arrays.stream(Invariant.values()).map(ColumnDemand::bit)).doesNotHaveDuplicates();
  }
}
