package egx.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.math.budget.Budget;
import egx.math.decomposition.ShiftedIdeal;
import egx.math.lattice.Vectors;
import egx.math.resolution.Resolution;
import egx.math.resolution.Resolver;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The six-vertex projective plane, whose homology has 2-torsion. */
class FieldTest {
  @ParameterizedTest
  @CsvSource({"0, 3", "3, 3", "2, 4"})
  void itsIdealHasHigherRegularityInCharacteristicTwo(int characteristic, int regularity) {
    ShiftedIdeal ideal =
        new ShiftedIdeal(
            new long[6], Examples.projectivePlaneIdeal(), Examples.projectivePlaneIdeal());
    Resolution resolution =
        new Resolver(characteristic, Budget.unlimited())
            .ofIdeals(List.of(ideal), Vectors.identity(6), Vectors::sum);
    assertThat(resolution.regularity().value()).isEqualTo(regularity);
    assertThat(resolution.regularity().holdsOverEveryField()).isFalse();
  }

  /** The variables v and v + 64 must not share a vertex of a Koszul complex. */
  @ParameterizedTest
  @CsvSource({"0, 3", "2, 4"})
  void itsIdealKeepsItsRegularityAmongMoreThan64Variables(int characteristic, int regularity) {
    long[][] units = Vectors.identity(67);
    long[][] variables = Vectors.select(units, new int[] {0, 1, 2, 64, 65, 66});
    long[][] monomials =
        Vectors.map(Examples.projectivePlaneIdeal(), m -> Vectors.combine(m, variables));
    ShiftedIdeal ideal = new ShiftedIdeal(new long[67], monomials, monomials);
    Resolution resolution =
        new Resolver(characteristic, Budget.unlimited())
            .ofIdeals(List.of(ideal), units, Vectors::sum);
    assertThat(resolution.regularity().value()).isEqualTo(regularity);
    assertThat(resolution.projectiveDimension().value()).isEqualTo(regularity - 1);
    assertThat(resolution.regularity().holdsOverEveryField()).isFalse();
  }

  /** K[B] is K[A] plus one shifted copy of that ideal. */
  @ParameterizedTest
  @CsvSource({"0, 4", "2, 3"})
  void aSemigroupWithThatSummandLosesDepthInCharacteristicTwo(int characteristic, int depth) {
    long[][] generators =
        Stream.concat(
                Arrays.stream(Vectors.identity(6)).map(unit -> Vectors.times(2, unit)),
                Arrays.stream(Examples.projectivePlaneIdeal())
                    .map(monomial -> Arrays.stream(monomial).map(x -> 2 * x + 1).toArray()))
            .toArray(long[][]::new);
    AffineSemigroup semigroup = AffineSemigroup.of(generators).withCharacteristic(characteristic);
    assertThat(semigroup.isFieldIndependent()).as("asked before anything else").isFalse();
    assertThat(semigroup.depth()).isEqualTo(depth);
    assertThat(semigroup.isFieldIndependent()).isFalse();
  }

  /** The values are Macaulay2's. Most of the time goes to the turns of the other methods. */
  @Test
  void regAndDepthOfAHomogeneousSemigroupCanDependOnTheField() {
    AffineSemigroup semigroup = AffineSemigroup.of(Examples.fieldDependent()).withCharacteristic(2);
    assertThat(semigroup.provedDepth()).isEqualTo(new Proved(7, "toric ideal", 2, false));
    assertThat(semigroup.provedRegularity()).isEqualTo(new Proved(46, "toric ideal", 2, false));
  }

  @Test
  void whatRanOutOfTimeIsNotClaimedForEveryField() {
    AffineSemigroup quadric =
        AffineSemigroup.of(Semigroups.adjoinPurePowers(Examples.digits("110000")));
    assertThat(quadric.isFieldIndependent()).isTrue();
    AffineSemigroup expired = quadric.withTimeLimit(Duration.ofSeconds(-1));
    assertThat(expired.dimension()).isEqualTo(6);
    assertThatThrownBy(expired::regularity).isInstanceOf(TimeLimitException.class);
    assertThat(expired.isFieldIndependent()).isFalse();
  }
}
