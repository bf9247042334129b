package egx.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import egx.compute.Examples;
import egx.compute.Semigroups;
import egx.engine.invariants.Pipeline;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Method;
import egx.math.budget.Budget;
import egx.math.homology.SimplicialComplex;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.resolution.CurveRegularity;
import egx.math.resolution.Regularity;
import egx.math.resolution.Resolver;
import egx.math.semigroup.Semigroup;
import egx.math.toric.GaleFibres;
import egx.math.toric.MappingConeTree;
import egx.math.toric.ToricIdeal;
import egx.math.toric.VarietyMoves;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways that work in the space of the relations, each beside one that does not. */
class FewRelationsTest {
  private static final Budget FREE = Budget.unlimited();

  /** A short random walk, of dim 3 to 7 and codim 2 to 5. */
  private static Semigroup walked(long seed) {
    Random random = new Random(seed);
    int codim = 2 + random.nextInt(4);
    long[][] points = VarietyMoves.randomStart(3 + random.nextInt(5), codim, random);
    for (int step = 0; step < 5; step++) {
      int size = points.length;
      points =
          VarietyMoves.neighbour(points, codim, random)
              .filter(next -> next.length == size)
              .orElse(points);
    }
    return Semigroup.of(points, FREE);
  }

  private static ToricIdeal ideal(Semigroup semigroup) {
    return ToricIdeal.of(semigroup.points(), semigroup.weights(), FREE);
  }

  @Test
  void thinSemigroupsHaveMacaulay2sRegularity() throws IOException {
    for (JsonNode line : Examples.expected("timing-thin")) {
      Pipeline pipeline =
          new Pipeline(
              new SingleSemigroup(
                  Semigroup.of(Examples.generators(line), FREE), 0, null, Budget.unlimited()));
      assertThat(pipeline.group().budget().within(20_000_000, () -> pipeline.regularity().get(0)))
          .contains(line.get("reg").asLong());
    }
  }

  @Property(tries = 150, seed = "1")
  void theLastRowIsThatOfLocalCohomology(@ForAll long seed) {
    Semigroup semigroup = walked(seed);
    LaneNumbers expected =
        new Pipeline(new SingleSemigroup(semigroup, 0, Method.LOCAL_COHOMOLOGY, FREE)).regularity();
    Regularity found = new Resolver(0, FREE).lastRow(ideal(semigroup));
    assertThat(List.<Object>of(found.value(), found.holdsOverEveryField()))
        .isEqualTo(Examples.claim(expected, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void theLastRowSeesTheField(int characteristic) {
    Semigroup semigroup = Semigroup.of(Examples.fieldDependent(), FREE);
    Regularity found = new Resolver(characteristic, FREE).lastRow(ideal(semigroup));
    Regularity whole =
        new Resolver(characteristic, FREE).overGenerators(ideal(semigroup)).regularity();
    assertThat(whole.value()).isEqualTo(found.value());
    assertThat(whole.holdsOverEveryField()).isFalse();
    assertThat(found.least()).isLessThan(found.greatest());
  }

  @Property(tries = 150, seed = "2")
  void conesAndLiftsGiveOneInitialIdeal(@ForAll long seed) {
    Semigroup semigroup = walked(seed);
    int count = semigroup.points().length;
    assertThat(
            Arrays.stream(
                    ToricIdeal.byCones(semigroup.points(), semigroup.weights(), FREE)
                        .leadingTerms())
                .map(VectorKey::new))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(
                    ideal(semigroup)
                        .withCheapest(IntStream.range(0, count).map(v -> count - 1 - v).toArray())
                        .leadingTerms())
                .map(VectorKey::new)
                .toList());
  }

  @Property(tries = 150, seed = "3")
  void aPolytopeHasTheSupportsOfItsFibre(@ForAll long seed) {
    Semigroup semigroup = walked(seed);
    long[] monomial =
        new Random(seed)
            .longs(semigroup.points().length, -1, 4)
            .map(power -> Math.max(0, power))
            .toArray();
    long[] listed =
        ideal(semigroup).fibres().apply(monomial).stream()
            .mapToLong(other -> Vectors.support(other.entries()))
            .toArray();
    long[] found =
        new GaleFibres(ToricIdeal.shortRelations(semigroup.points(), FREE), FREE)
            .supports(monomial);
    assertThat(new SimplicialComplex(found, FREE).facets)
        .isEqualTo(new SimplicialComplex(listed, FREE).facets);
  }

  /** The rows of the index are not exact for large powers. */
  @Property(tries = 20, seed = "4")
  void aBranchHasTheMinimalCommonMultiples(@ForAll long seed) {
    Random random = new Random(seed);
    long range = random.nextBoolean() ? 9 : 400;
    long[][] monomials =
        Stream.generate(() -> random.longs(3, 0, range).toArray())
            .map(
                powers ->
                    new VectorKey(
                        new long[] {
                          powers[0], powers[1], powers[2], 3 * range - Vectors.sum(powers)
                        }))
            .distinct()
            .limit(150)
            .map(VectorKey::entries)
            .toArray(long[][]::new);
    List<long[]> earlier = new ArrayList<>();
    MappingConeTree.resolve(
        monomials,
        0,
        FREE,
        (monomial, index, found) -> {
          List<VectorKey> all =
              earlier.stream()
                  .map(other -> new VectorKey(Vectors.lcm(other, monomial)))
                  .distinct()
                  .toList();
          assertThat(Arrays.stream(found).map(VectorKey::new))
              .containsExactlyInAnyOrderElementsOf(
                  all.stream()
                      .filter(
                          own ->
                              all.stream()
                                  .noneMatch(
                                      other ->
                                          other != own
                                              && Vectors.divides(other.entries(), own.entries())))
                      .toList());
          earlier.add(monomial);
          return false;
        });
    assertThat(earlier).hasSize(150);
  }

  @Property(tries = 200, seed = "5")
  void aCurveHasTheRegularityOfItsIdeal(@ForAll long seed) {
    Semigroup curve =
        Semigroup.of(
            Semigroups.monomialCurve(
                new Random(seed)
                    .longs(1, 60)
                    .distinct()
                    .limit(1 + Math.floorMod(seed, 5))
                    .toArray()),
            FREE);
    assertThat(CurveRegularity.regularity(curve.points(), curve.rayPoints(), FREE).value())
        .isEqualTo(new Resolver(0, FREE).overGenerators(ideal(curve)).regularity().value());
  }

  @Test
  void aCurveOfHighDegreeTakesFewSteps() {
    Budget budget = Budget.unlimited();
    Pipeline pipeline =
        new Pipeline(
            new SingleSemigroup(
                Semigroup.of(Semigroups.monomialCurve(1, 99_999, 100_000), budget),
                0,
                null,
                budget));
    assertThat(budget.within(2_000_000, () -> pipeline.regularity().get(0))).contains(99_998L);
  }

  @Test
  void eachSmallSemigroupHasASecondMethod() throws IOException {
    for (JsonNode line : Examples.expected("second-method")) {
      long[][] generators = new ObjectMapper().convertValue(line, long[][].class);
      CrossChecker.Comparison check =
          new CrossChecker(
                  new Pipeline(
                      new SingleSemigroup(
                          Semigroup.of(generators, FREE), 0, null, Budget.unlimited())))
              .bySecondMethod(100_000_000);
      assertThat(check.leftOut()).isEmpty();
      assertThat(check.disagreements()).isEmpty();
      assertThat(check.compared()).contains("reg", "depth");
    }
  }
}
