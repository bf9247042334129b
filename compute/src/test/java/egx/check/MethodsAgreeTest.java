package egx.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.compute.Examples;
import egx.compute.Semigroups;
import egx.engine.invariants.CanonicalModule;
import egx.engine.invariants.Pipeline;
import egx.engine.invariants.RingProperties;
import egx.engine.methods.Algorithm;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.Method;
import egx.math.budget.Budget;
import egx.math.decomposition.SimplicialCriteria;
import egx.math.lattice.Lattice;
import egx.math.lattice.VectorKey;
import egx.math.semigroup.Semigroup;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodsAgreeTest {
  private static final List<Method> ALL =
      List.of(Method.LOCAL_COHOMOLOGY, Method.TORIC_IDEAL, Method.DECOMPOSITION);

  private static SingleSemigroup single(long[][] generators, int characteristic) {
    Budget budget = Budget.unlimited();
    return new SingleSemigroup(Semigroup.of(generators, budget), characteristic, null, budget);
  }

  @Test
  void everyMethodGivesMacaulay2sRegularityAndDepth() throws IOException {
    assertExpected(Examples.homogeneous(false));
  }

  @Test
  void everyMethodGivesMacaulay2sRegularityAndDepthAtHighReg() throws IOException {
    assertExpected(Examples.homogeneous(true));
  }

  private static void assertExpected(List<JsonNode> lines) {
    for (JsonNode line : lines) {
      for (Algorithm algorithm : single(Examples.generators(line), 0).algorithms(ALL)) {
        // The whole Betti table of many generators is out of reach.
        if (algorithm.method() != Method.TORIC_IDEAL || line.get("codim").asInt() <= 7) {
          assertThat(algorithm.regularity().get(0))
              .as("%s by %s", line, algorithm.method())
              .isEqualTo(line.get("reg").asLong());
          assertThat(algorithm.regularity().method()).isEqualTo(algorithm.method());
          if (line.has("depth")) {
            assertThat(algorithm.depth().get(0))
                .as("%s by %s", line, algorithm.method())
                .isEqualTo(line.get("depth").asInt());
          }
        }
      }
    }
  }

  @Property(seed = "5", tries = 120)
  void theThreeMethodsAgreeInEveryCharacteristic(@ForAll long seed) {
    SingleSemigroup single =
        single(Examples.random(seed), new int[] {0, 2, 3}[Math.floorMod(seed, 3)]);
    List<Algorithm> all = single.algorithms(ALL);
    assertThat(
            all.stream()
                .map(
                    a ->
                        List.of(
                            Examples.claim(a.regularity(), 0),
                            Examples.claim(a.depth(), 0),
                            a.hVectors(single.lanes()).apply(0),
                            a.witness().index()))
                .distinct())
        .hasSize(1);
    Algorithm cohomology = all.get(0);
    Algorithm decomposition = all.get(2);
    assertThat(decomposition.hVectors(single.lanes()).apply(0).stream().mapToLong(h -> h).sum())
        .isEqualTo(single.volume().get(0));
    Lattice rays = Lattice.spannedBy(single.semigroup().rayPoints());
    assertThat(classes(rays, cohomology)).isEqualTo(classes(rays, decomposition));
    // Cohomology is only known to sit at the points that local cohomology lists.
    assertThat(cohomology.attainingClasses())
        .contains(all.get(1).witness().point(), decomposition.witness().point());
  }

  /** The values are Macaulay2's. */
  @ParameterizedTest
  @CsvSource({"0, 45, 8", "2, 46, 7"})
  void theToricIdealTellsWhenRegAndDepthDependOnTheField(int characteristic, long reg, long depth) {
    Algorithm ideal =
        single(Examples.fieldDependent(), characteristic)
            .algorithms(List.of(Method.TORIC_IDEAL))
            .get(0);
    assertThat(Examples.claim(ideal.regularity(), 0)).containsExactly(reg, false);
    assertThat(Examples.claim(ideal.depth(), 0)).containsExactly(depth, false);
  }

  private static Set<VectorKey> classes(Lattice rays, Algorithm algorithm) {
    return algorithm.attainingClasses().stream()
        .map(point -> new VectorKey(rays.reduce(point)))
        .collect(Collectors.toSet());
  }

  @Property(seed = "6", tries = 100)
  void theCriteriaOfThePaperAgreeWithTheHoles(@ForAll long seed) {
    SingleSemigroup single = single(Semigroups.adjoinPurePowers(Examples.random(seed)), 0);
    RingProperties holes = new Pipeline(single).properties(single.lanes());
    SimplicialCriteria paper = single.criteria();
    boolean free = paper.summands().stream().allMatch(summand -> summand.elements().length == 1);
    boolean gorenstein = free && CanonicalModule.byAperySet(single).size() == 1;
    assertThat(
            Stream.of(holes.cohenMacaulay(), holes.gorenstein(), holes.normal(), holes.seminormal())
                .map(lanes -> lanes.contains(0)))
        .containsExactly(free, gorenstein, paper.isNormal(), paper.isSeminormal());
  }

  @Test
  void thePlainTwinServesAsASecondOpinionWhereTheSecondMethodIsLeftOut() {
    CrossChecker checker =
        new CrossChecker(new Pipeline(single(Examples.digits("40 31 13 04"), 0)));
    assertThat(checker.bySecondMethod(1).leftOut()).isPresent();
    assertThat(checker.byPlainTwin(CrossChecker.STEPS))
        .matches(found -> found.leftOut().isEmpty() && found.disagreements().isEmpty())
        .extracting(CrossChecker.Comparison::compared)
        .isEqualTo(List.of("reg", "degree", "depth"));
  }
}
