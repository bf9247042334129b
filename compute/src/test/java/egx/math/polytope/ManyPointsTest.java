package egx.math.polytope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.engine.invariants.Pipeline;
import egx.engine.methods.SingleSemigroup;
import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Membership;
import egx.math.semigroup.Semigroup;
import egx.math.symmetry.VarietyLabel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways through the facets, against the walk through the cells and against known values. */
class ManyPointsTest {
  private final Budget budget = Budget.unlimited();

  private static long[][] random(Random random, int count, int dim, int most) {
    long[][] points =
        Stream.generate(() -> random.longs(dim, 0, most + 1).toArray())
            .limit(count)
            .toArray(long[][]::new);
    long[][] lifted = Vectors.lifted(Vectors.distinct(points));
    return Lattice.spannedBy(lifted).coordinates(lifted);
  }

  /** Adds the base points of one cone of a tiling to h*. */
  private boolean count(long[][] cone, long[][] whole, long[] h) {
    long[][] generic =
        Vectors.concat(new long[][] {Vectors.total(whole)}, Vectors.identity(h.length - 1));
    Triangulation cells = new Triangulation(cone, budget, generic);
    return cells.holdsAtEveryBasePoint(
        (scaled, degree) -> {
          assertThat(Vectors.sum(scaled)).isEqualTo(degree * cells.volume());
          return ++h[degree] > 0;
        });
  }

  @Test
  void descentAndPlacingAgreeWithTheWalkThroughTheCells() {
    Random random = new Random(1);
    List<Boolean> verdicts = new ArrayList<>();
    for (int round = 0; round < 200; round++) {
      int dim = 1 + round % 6;
      long[][] points = random(random, 1 + random.nextInt(4 * dim + 4), dim, dim > 3 ? 1 : 2);
      DoubleDescription cone = new DoubleDescription(points, budget);
      FaceDescent descent = new FaceDescent(cone, budget);
      long[] h = new long[points[0].length + 1];
      long[] byPyramids = h.clone();
      count(points, points, h);
      descent.holdsOnPyramids(pyramid -> count(pyramid, points, byPyramids));
      assertThat(byPyramids).isEqualTo(h);
      assertThat(descent.volume()).isEqualTo(Vectors.sum(h));
      assertThat(cone.facets).hasSameSizeAs(Cone.of(points, budget).normals());
      Lattice lattice = Lattice.spannedBy(points);
      boolean normal = Normality.irreducibleHoles(points, lattice, budget).isEmpty();
      assertThat(new Normality(points, budget).holdsByFacets()).isEqualTo(normal);
      verdicts.add(normal);
    }
    assertThat(verdicts).contains(true, false);
  }

  /** The Hilbert basis of an orthant in a random lattice is normal, and no smaller set is. */
  @Test
  void everyIrreducibleHoleIsFoundWithoutAGrading() {
    Random random = new Random(3);
    long[][] axes = Vectors.map(Vectors.identity(4), unit -> Vectors.times(4, unit));
    long[][] box =
        IntStream.range(1, 256)
            .mapToObj(code -> new long[] {code & 3, code >> 2 & 3, code >> 4 & 3, code >> 6})
            .toArray(long[][]::new);
    for (int round = 0; round < 300; round++) {
      long[][] more = Vectors.select(box, random.ints(3, 0, box.length).toArray());
      Lattice lattice = Lattice.spannedBy(Vectors.concat(axes, more));
      long[][] all = Vectors.concat(axes, Vectors.filter(box, lattice::contains));
      long[][] basis =
          Vectors.filter(all, p -> Vectors.filter(all, q -> Vectors.divides(q, p)).length == 1);
      assertThat(Normality.holds(basis, lattice, budget)).isTrue();
      for (long[] hole : Vectors.filter(basis, p -> Long.bitCount(Vectors.support(p)) > 1)) {
        long[][] rest = Vectors.filter(basis, p -> !Arrays.equals(p, hole));
        if (Lattice.spannedBy(rest).contains(hole)) {
          assertThat(Normality.irreducibleHoles(rest, lattice, budget))
              .contains(lattice.coordinates(new long[][] {hole})[0]);
          assertThat(new Normality(lattice.coordinates(rest), budget).holdsByFacets()).isFalse();
        }
      }
    }
  }

  @Test
  void thinningKeepsEveryVertex() {
    Random random = new Random(2);
    for (int dim : new int[] {2, 3, 4, 5, 6}) {
      long[][] points = random(random, 220, dim, dim == 2 ? 20 : 8 - dim);
      assertThat(DoubleDescription.rays(points, budget)).isEqualTo(ConeOracle.rays(points, budget));
      // The rays are named alike if each is met twice, and the rank is not full.
      long[][] twice = Vectors.concat(Vectors.map(points, p -> Vectors.times(2, p)), points);
      assertThat(DoubleDescription.rays(Vectors.map(twice, p -> Arrays.copyOf(p, 9)), budget))
          .isEqualTo(ConeOracle.rays(points, budget));
    }
  }

  /** The 100 points of a parabola come before the corners of a triangle that holds them. */
  @Test
  void onlyTheRaysOfTheWholeConeCountTowardsItsLimit() {
    long[][] parabola =
        IntStream.range(1, 101).mapToObj(t -> new long[] {t, t * t, 1}).toArray(long[][]::new);
    long[][] corners = {{0, 0, 1}, {200, 0, 1}, {0, 30_000, 1}};
    long[][] points = Vectors.concat(parabola, corners);
    assertThat(Cone.of(points, budget).rays()).containsExactly(100, 101, 102);
    assertThat(VarietyLabel.ofGenerators(points, budget))
        .isEqualTo(VarietyLabel.ofGenerators(Vectors.concat(corners, parabola), budget));
    assertThatThrownBy(() -> Cone.of(parabola, budget)).hasMessage("more than 63 extremal rays");
  }

  /** Each of the 4,999 cells is the only child of the one before. */
  @Test
  void aWalkAsDeepAsThePointsAreManyFitsASmallStack() throws Exception {
    long[][] line = LongStream.range(0, 5_000).mapToObj(x -> new long[] {x}).toArray(long[][]::new);
    FutureTask<Facets> facets = new FutureTask<>(() -> Facets.of(line, budget));
    new Thread(null, facets, "walk", 256 << 10).start();
    assertThat(facets.get().vertices()).containsExactly(0, 4_999);
  }

  /** The degree and normality, each within a limit on the steps. */
  private List<Object> degreeAndNormality(long[][] generators) {
    return budget
        .within(
            60_000_000,
            () -> {
              Pipeline pipeline =
                  new Pipeline(
                      new SingleSemigroup(Semigroup.of(generators, budget), 0, null, budget));
              return List.<Object>of(
                  pipeline.degree().get(0),
                  pipeline.properties(pipeline.group().lanes()).normal().contains(0));
            })
        .orElseThrow();
  }

  /** The degree and normality are those of Normaliz. */
  @Test
  void aPolytopeWith4096PointsIsNotNormal() {
    long[][] vertices = {
      {17, 2, 8, 10, 7, 16}, {9, 0, 2, 18, 3, 12}, {3, 9, 12, 2, 0, 0}, {6, 6, 1, 15, 12, 12},
      {13, 2, 18, 6, 8, 10}, {2, 9, 10, 0, 13, 3}, {4, 7, 3, 0, 1, 14}, {15, 5, 17, 6, 14, 16}
    };
    long[][] points = LatticePoints.inHull(vertices, 5_000, budget);
    assertThat(points.length).isEqualTo(4096);
    assertThat(degreeAndNormality(points)).containsExactly(2_956_293L, false);
    assertThat(Cone.of(points, budget).rays()).hasSize(8);
    Predicate<long[]> isMember = new Membership(points, budget)::contains;
    assertThat(budget.within(60_000_000, () -> Seminormality.holds(points, isMember, budget)))
        .contains(false);
  }

  /** The degrees are those of Normaliz. The minors of some simplices pass 64 bits on the way. */
  @ParameterizedTest
  @CsvSource({"4, 70, 8063802519696", "5, 40, 156966462791918", "7, 20, 33870128161700"})
  void aCyclicPolytopeHasItsDegree(int dim, int count, long degree) {
    long[][] points = Vectors.zeros(count, dim + 1);
    for (int t = 0; t < count; t++) {
      points[t][0] = 1;
      for (int k = 1; k <= dim; k++) {
        points[t][k] = t * points[t][k - 1];
      }
    }
    assertThat(new SingleSemigroup(Semigroup.of(points, budget), 0, null, budget).volume().get(0))
        .isEqualTo(degree);
  }

  @Test
  void aCubeHasAFactorialAsItsDegreeAndEulerianNumbersAsItsHStar() {
    long[][] cube = LatticePoints.inHull(cube(11), 5_000, budget);
    assertThat(degreeAndNormality(cube)).containsExactly(39_916_800L, true);
    PolytopeInvariants polytope = new PolytopeInvariants(Vectors.lifted(cube(7)), budget);
    assertThat(polytope.hStar()).containsExactly(1L, 120L, 1191L, 2416L, 1191L, 120L, 1L);
    assertThat(polytope.facets()).isEqualTo(14);
    // The only interior point of twice the cube is its centre.
    assertThat(polytope.corner()).containsExactly(-1, -1, -1, -1, -1, -1, -1, -2);
  }

  private static long[][] cube(int dim) {
    return IntStream.range(0, 1 << dim)
        .mapToObj(code -> IntStream.range(0, dim).mapToLong(i -> code >> i & 1).toArray())
        .toArray(long[][]::new);
  }

  /** The degree is that of Normaliz. Four elements of the Klein group add up to 0. */
  @Test
  void theKimuraModelOnFourLeavesIsNormal() {
    long[][] points = new long[64][16];
    for (int code = 0; code < 64; code++) {
      int[] leaves = {code & 3, code >> 2 & 3, code >> 4, (code ^ code >> 2 ^ code >> 4) & 3};
      for (int leaf = 0; leaf < 4; leaf++) {
        points[code][4 * leaf + leaves[leaf]] = 1;
      }
    }
    assertThat(degreeAndNormality(points)).containsExactly(70_784L, true);
  }

  @Test
  void aDilatedSimplexIsListedWithoutMeetingItsWholeVolume() {
    long[][] axes = Vectors.map(Vectors.identity(18), unit -> Vectors.times(3, unit));
    long[][] vertices = Vectors.concat(axes, new long[18]);
    long[][] points =
        budget
            .within(10_000_000, () -> LatticePoints.inHull(vertices, 5_000, budget))
            .orElseThrow();
    assertThat(points.length).isEqualTo(21 * 20 * 19 / 6);
    assertThat(degreeAndNormality(points)).containsExactly(387_420_489L, true);
  }
}
