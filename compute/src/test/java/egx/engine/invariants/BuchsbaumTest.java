package egx.engine.invariants;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.compute.AffineSemigroup;
import egx.compute.Examples;
import egx.compute.Semigroups;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.Lanes;
import egx.kernel.cohomology.BuchsbaumSearch.BuchsbaumVerdict;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Semigroup;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuchsbaumTest {
  private static SingleSemigroup single(long[][] generators) {
    Budget budget = Budget.unlimited();
    return new SingleSemigroup(Semigroup.of(generators, budget), 0, null, budget);
  }

  private static List<Boolean> bothWays(long[][] generators) {
    SingleSemigroup single = single(generators);
    List<BuchsbaumVerdict> verdicts =
        List.of(single.buchsbaumBySuspects(single.lanes()), BuchsbaumByBetti.of(single));
    assertThat(verdicts).map(BuchsbaumVerdict::fieldDependent).containsOnly(Lanes.NONE);
    return verdicts.stream().map(verdict -> verdict.buchsbaum().contains(0)).toList();
  }

  /** Each has H^1 and H^2, and every generator kills both. The values are Macaulay2's. */
  @ParameterizedTest
  @CsvSource({
    "00 02 10 12 21 23 31 42, true",
    "03 04 20 22 30 32 33, false",
    "01 02 11 20 22 31 33 34, false"
  })
  void itIsNotEnoughThatEveryGeneratorKillsTheCohomology(String points, boolean buchsbaum) {
    assertThat(bothWays(Vectors.lifted(Examples.digits(points)))).containsOnly(buchsbaum);
  }

  /** A line times a surface of degree k in 3-space has H^3 in the degrees from 0 to k - 4. */
  @ParameterizedTest
  @CsvSource({"000 120 220 130 001 121 221 131, true", "000 130 230 140 001 131 231 141, false"})
  void aSegreProductIsBuchsbaumIfItsCohomologyHasOneDegree(String points, boolean buchsbaum) {
    assertThat(bothWays(Vectors.lifted(Examples.digits(points)))).containsOnly(buchsbaum);
  }

  @Property(seed = "20", tries = 150)
  void localCohomologyAndTheBettiNumbersAgree(@ForAll long seed) {
    int d = 3 + Math.floorMod(seed, 2);
    List<Boolean> answers = bothWays(Semigroups.random(d, 7 - d, 3, false, seed));
    assertThat(answers).containsOnly(answers.get(0));
  }

  @Test
  void withoutAGradingTheBettiNumbersAgreeWithThePaper() throws IOException {
    for (JsonNode line : Examples.expected("ungraded")) {
      if (line.has("buchsbaum")) {
        assertThat(BuchsbaumByBetti.of(single(Examples.generators(line))).buchsbaum().contains(0))
            .as("%s", line)
            .isEqualTo(line.get("buchsbaum").asBoolean());
      }
    }
  }

  /** The quadric cone without a generator a, or a and 2a. Every member other than 0 fills them. */
  @Test
  void aRingThatIsNeitherGradedNorSimplicialIsDecided() {
    AffineSemigroup oneHole =
        AffineSemigroup.of(Examples.digits("011 101 111 002 003 012 102 112"));
    AffineSemigroup twoHoles =
        AffineSemigroup.of(Examples.digits("011 101 111 003 004 005 012 102 112 013 103 113"));
    assertThat(oneHole.grading().isPresent() || oneHole.isSimplicial()).isFalse();
    assertThat(List.of(oneHole.isCohenMacaulay(), oneHole.isBuchsbaum(), twoHoles.isBuchsbaum()))
        .containsExactly(false, true, true);
  }
}
