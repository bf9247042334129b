package egx.check;

import static org.assertj.core.api.Assertions.assertThat;

import egx.compute.Examples;
import egx.compute.Semigroups;
import egx.engine.methods.Algorithm;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.Method;
import egx.kernel.invariants.HoleCounts;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.polytope.ConeOracle;
import egx.math.polytope.Normality;
import egx.math.polytope.Seminormality;
import egx.math.semigroup.Membership;
import egx.math.semigroup.Semigroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The methods that list no facet, against those that do. */
class PivotingTest {
  private static SingleSemigroup member(long[][] generators) {
    return new SingleSemigroup(
        Semigroup.of(generators, Budget.unlimited()), 0, null, Budget.unlimited());
  }

  /** All lattice points of a hull, less up to three; many are normal, or seminormal only. */
  private static long[][] nearlyFull(long seed) {
    Random random = new Random(seed);
    int d = 2 + random.nextInt(4);
    List<long[]> points =
        new ArrayList<>(
            List.of(
                Examples.pointsOfHull(
                    Semigroups.random(d, d > 3 ? 3 : 4, 1 + random.nextInt(d), false, seed))));
    for (int i = random.nextInt(4); i > 0 && points.size() > d + 1; i--) {
      points.remove(random.nextInt(points.size()));
    }
    return points.toArray(new long[0][]);
  }

  @Test
  void normalitySeminormalityAndTheSeriesAgreeWithTheKernel() {
    Map<List<Boolean>, Integer> kinds = new HashMap<>();
    for (long seed = 0; seed < 400; seed++) {
      SingleSemigroup member = member(nearlyFull(seed));
      long[][] points = member.semigroup().points();
      boolean normal = member.withoutHoles().contains(0);
      boolean seminormal = HoleCounts.withBadHole(member.block()).isEmpty();
      kinds.merge(List.of(normal, seminormal), 1, Integer::sum);
      assertThat(member.isNormal()).as("seed %d", seed).isEqualTo(normal);
      assertThat(
              Seminormality.holds(
                  points, new Membership(points, Budget.unlimited())::contains, Budget.unlimited()))
          .as("seed %d", seed)
          .isEqualTo(seminormal);
      assertThat(Normality.volume(points, Budget.unlimited()))
          .isEqualTo(member.block().hull.volume);
      assertThat(ConeOracle.rays(points, Budget.unlimited())).isEqualTo(member.semigroup().rays());
      if (normal) {
        List<Algorithm> both =
            member.algorithms(List.of(Method.NORMALITY, Method.LOCAL_COHOMOLOGY));
        assertThat(both.get(0).hVectors(member.lanes()).apply(0))
            .isEqualTo(both.get(1).hVectors(member.lanes()).apply(0));
        assertThat(both.get(0).regularity().get(0)).isEqualTo(both.get(1).regularity().get(0));
        long[] inside = Vectors.times(-1, both.get(0).witness().point());
        assertThat(
                Arrays.stream(Vectors.apply(Cone.of(points, Budget.unlimited()).normals(), inside)))
            .allMatch(height -> height > 0);
        assertThat(
                member.rank()
                    - member.semigroup().weight(member.semigroup().lattice().embed(inside)))
            .isEqualTo(both.get(1).regularity().get(0));
      }
    }
    assertThat(kinds.values()).hasSize(3).allMatch(count -> count >= 5);
  }

  @Property(seed = "12", tries = 150)
  void withoutAGradingTheyAgreeWithThePapersCriteria(@ForAll long seed) {
    Random random = new Random(seed);
    int d = 1 + random.nextInt(3);
    long[][] generators = new long[d + 1 + random.nextInt(5)][d];
    for (int i = 0; i < generators.length; i++) {
      int own = i;
      Arrays.setAll(
          generators[i], j -> own < d ? (own == j ? 2 + random.nextInt(2) : 0) : random.nextInt(3));
    }
    SingleSemigroup member = member(generators);
    long[][] points = member.semigroup().points();
    assertThat(member.isNormal()).isEqualTo(member.criteria().isNormal());
    assertThat(
            Seminormality.holds(
                points, new Membership(points, Budget.unlimited())::contains, Budget.unlimited()))
        .isEqualTo(member.criteria().isSeminormal());
  }

  @Property(seed = "12", tries = 60)
  void theLatticePointsOfAPolytopeAreThoseOfItsBox(@ForAll long seed) {
    Random random = new Random(seed);
    long[][] vertices = new long[1 + random.nextInt(6)][3];
    Arrays.stream(vertices)
        .forEach(vertex -> Arrays.setAll(vertex, j -> 2L * random.nextInt(4) - 3));
    Cone cone = Cone.of(Vectors.lifted(vertices), Budget.unlimited());
    assertThat(Semigroups.ofPolytope(vertices))
        .isEqualTo(
            LongStream.range(0, 343)
                .mapToObj(n -> new long[] {n / 49 - 3, n / 7 % 7 - 3, n % 7 - 3, 1})
                .filter(cone::contains)
                .toArray(long[][]::new));
  }
}
