package egx.kernel.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import egx.compute.Examples;
import egx.compute.Semigroups;
import egx.engine.solver.PointSets;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.engine.solver.Solver;
import egx.kernel.bits.Lanes;
import egx.kernel.hull.FaceQuotient;
import egx.kernel.hull.Hull;
import egx.kernel.hull.QuotientKeys;
import egx.kernel.membership.Block;
import egx.kernel.membership.Localization;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import egx.math.polytope.Face;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalBoundTest {
  private static BitSet where(int points, IntPredicate test) {
    return IntStream.range(0, points).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** For each interval that has a bound, that bound less the highest reg of its sets. */
  private static List<Long> excesses(long seed, int rank, int maxDepth) {
    Random random = new Random(seed);
    int alpha = new int[] {14, 6, 4, 3, 2}[rank - 2] + random.nextInt(rank <= 3 ? 2 : 1);
    return excesses(
        Examples.pointsOfHull(Semigroups.random(rank, alpha, 2 + rank / 2, false, seed)),
        rank,
        maxDepth,
        random);
  }

  private static List<Long> excesses(long[][] points, int rank, int maxDepth, Random random) {
    int words = (points.length + 63) / 64;
    Hull hull = new Hull(points, Budget.unlimited()).withPieces();
    hull.maxDepth = maxDepth;
    List<Interval> intervals = new ArrayList<>();
    for (int lane = 0; lane < 24; lane++) {
      double density = random.nextDouble() * 0.6 + (rank <= 4 ? 0 : 0.3);
      BitSet least = where(points.length, p -> p < hull.rays() || random.nextDouble() < density);
      BitSet most = (BitSet) least.clone();
      for (int i = 0; i < (rank <= 4 ? 7 : 4); i++) {
        most.set(random.nextInt(points.length));
      }
      intervals.add(new Interval(least, most));
    }
    IntervalBound bounds =
        new IntervalBound(
            hull, intervals, new long[24], rank <= 3 ? 40 : rank == 4 ? 20 : 9, Budget.unlimited());
    int[] numbers = IntStream.range(0, points.length).toArray();
    Solver solver =
        new Solver(points, numbers, rank, hull.rays(), new Settings(0, List.of(), null));
    List<Long> excesses = new ArrayList<>();
    for (int lane = 0; lane < intervals.size(); lane++) {
      if (bounds.bound(lane) >= 0) {
        LongStream.Builder masks = LongStream.builder();
        new SetSizes(0, points.length)
            .forEach(
                intervals.get(lane),
                set -> Arrays.stream(Arrays.copyOf(set.toLongArray(), words)).forEach(masks));
        long[] sets = masks.build().toArray();
        Results exact = solver.solve(new PointSets(sets, words, sets.length / words));
        assertThat(IntStream.range(0, exact.size()).mapToLong(exact::degree))
            .containsOnly(bounds.degree(lane));
        excesses.add(
            bounds.bound(lane)
                - IntStream.range(0, exact.size()).mapToLong(exact::reg).max().orElseThrow());
      }
    }
    return excesses;
  }

  /** The least excess is 0: so no set is above its bound, and a bound one lower would fail. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void noSetHasRegAboveTheBoundAndSomeAttainIt(int rank) {
    List<Long> excesses =
        LongStream.range(0, 20)
            .boxed()
            .flatMap(seed -> excesses(seed, rank, 1000).stream())
            .toList();
    assertThat(excesses).hasSizeGreaterThan(80);
    assertThat(Collections.min(excesses)).isZero();
  }

  @Test
  void theSameHoldsInAHullOfMoreThan64Points() {
    long[][] points =
        Examples.pointsOfHull(new long[][] {{13, 0, 0}, {0, 13, 0}, {1, 0, 12}, {0, 2, 11}});
    assertThat(points.length).isGreaterThan(96);
    List<Long> excesses =
        LongStream.range(0, 4)
            .boxed()
            .flatMap(seed -> excesses(points, 3, 1000, new Random(seed)).stream())
            .toList();
    assertThat(excesses).hasSizeGreaterThan(40);
    assertThat(Collections.min(excesses)).isZero();
  }

  @Property(seed = "4", tries = 9)
  void aRecursionThatGivesWayEarlyFindsTheSameBounds(@ForAll long seed) {
    int rank = 2 + Math.floorMod(seed, 3);
    assertThat(excesses(seed, rank, 1)).isEqualTo(excesses(seed, rank, 1000));
  }

  /** A limit above the degree changes no bound, but leaves the largest tables hashed. */
  @Property(seed = "5", tries = 12)
  void denseKeysGiveTheBoundsOfHashedOnes(@ForAll long seed) {
    long[][] points = Examples.pointsOfHull(Semigroups.random(3, 5, 3, false, seed));
    Hull hull = new Hull(points, Budget.unlimited()).withPieces();
    Random random = new Random(seed);
    List<Interval> intervals = new ArrayList<>();
    for (int lane = 0; lane < IntervalBound.LANES; lane++) {
      BitSet least = where(points.length, p -> p < hull.rays() || random.nextBoolean());
      intervals.add(
          new Interval(least, where(points.length, p -> least.get(p) || random.nextBoolean())));
    }
    long[] margins = new long[intervals.size()];
    int highest = (int) hull.volume;
    FaceQuotient whole = hull.quotient(hull.polytope.smallestFace(0));
    assertThat(whole.keysUpTo(highest + 1).dense).isTrue();
    assertThat(whole.keysUpTo(100_001).dense).isFalse();
    IntervalBound dense = new IntervalBound(hull, intervals, margins, highest, Budget.unlimited());
    IntervalBound hashed = new IntervalBound(hull, intervals, margins, 100_000, Budget.unlimited());
    assertThat(IntStream.range(0, margins.length).map(dense::bound))
        .isEqualTo(IntStream.range(0, margins.length).map(hashed::bound).boxed().toList());
  }

  @Property(seed = "6", tries = 30)
  void denseKeysTellApartJustTheClassesThatPackedOnesDo(@ForAll long seed) {
    int rank = 2 + Math.floorMod(seed, 3);
    Hull hull =
        new Hull(
            Examples.pointsOfHull(Semigroups.random(rank, 8 - rank, 2, false, seed)),
            Budget.unlimited());
    List<long[]> sums = new ArrayList<>(List.of(new long[hull.rank()]));
    for (long[] a : hull.points) {
      sums.add(a);
      Arrays.stream(hull.points).forEach(b -> sums.add(Vectors.plus(a, b)));
    }
    for (int size = 0; size < hull.rank(); size++) {
      for (Face face : hull.polytope.facesOfRank(size)) {
        FaceQuotient quotient = hull.quotient(face);
        QuotientKeys dense = quotient.keysUpTo(2);
        assertThat(dense.dense).isTrue();
        Map<Long, Long> packedByDense = new HashMap<>();
        for (long[] sum : sums) {
          long packed = quotient.keys.keyOf(sum) + quotient.torsion.project(sum);
          assertThat(dense.keyOf(sum)).isNotNegative();
          assertThat(
                  packedByDense.putIfAbsent(
                      dense.keyOf(sum) + quotient.torsion.project(sum), packed))
              .isIn(null, packed);
        }
        assertThat(packedByDense.values()).doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void aMembershipTestMayGoFarDeeperThanTheStack() {
    long[][] points = {{5, 0}, {0, 5}, {4, 1}};
    Hull hull = new Hull(points, Budget.unlimited()).withPieces();
    for (int size : new int[] {1, 70}) {
      Lanes[] has = {Lanes.all(size), Lanes.all(size), Lanes.all(size)};
      Localization semigroup = new Block(hull, has, size, Budget.unlimited()).semigroup();
      for (long times = 0; times <= 2; times++) {
        // Each sum with this second coordinate has (4, 1) at least twice.
        long[] point = Vectors.combine(new long[] {times - 1, 20_000, 2}, hull.points);
        assertThat(semigroup.holes(point, 20_003).isEmpty()).isEqualTo(times > 0);
      }
    }
  }

  @Test
  void anIntervalWhoseEndsSpanDifferentLatticesHasNoBound() {
    long[][] points = {{4, 0}, {0, 4}, {2, 2}, {3, 1}};
    Hull hull = new Hull(points, Budget.unlimited()).withPieces();
    BitSet all = where(4, p -> true);
    List<Interval> intervals =
        List.of(new Interval(where(4, p -> p != 3), all), new Interval(where(4, p -> p != 2), all));
    IntervalBound bounds = new IntervalBound(hull, intervals, new long[2], 9, Budget.unlimited());
    assertThat(List.of(bounds.bound(0), bounds.bound(1))).containsExactly(-1, 3);
  }
}
