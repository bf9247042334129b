package egx.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples of Böhm, Eisenbud and Nitsche. */
class PaperExamplesTest {
  private static AffineSemigroup of(String digits) {
    return AffineSemigroup.of(Examples.digits(digits));
  }

  private static AffineSemigroup smoothCurve(int alpha) {
    return AffineSemigroup.of(Semigroups.monomialCurve(1, alpha - 1, alpha));
  }

  private static List<Summand> proper(Decomposition decomposition) {
    return decomposition.summands().stream().filter(summand -> !summand.isFree()).toList();
  }

  @Test
  void theNonSimplicialExampleHasTwoCopiesOfOneIdeal() {
    Decomposition decomposition = of("203 401 023 131 122").decompose();
    assertThat(decomposition.group()).containsExactly(2L);
    assertThat(decomposition.moduleGenerators())
        .hasToString("[(0,0,0), (2,4,4), (1,2,2), (3,6,6)]");
    assertThat(decomposition.summands())
        .extracting(Summand::shift)
        .hasToString("[(-2,0,-3), (-1,2,-1)]");
    assertThat(decomposition.summands())
        .allSatisfy(summand -> assertThat(summand.ideal()).hasToString("[(1,0,0,0), (0,1,2,0)]"));
    assertThat(decomposition.presentation())
        .containsExactly(new Binomial(LatticePoint.of(0, 2, 3, 0), LatticePoint.of(3, 0, 0, 2)));
  }

  @Test
  void itsRegularityIsFourAndComesFromTheSecondSummand() {
    AffineSemigroup semigroup = of("203 401 023 131 122");
    assertThat(semigroup.regularity()).isEqualTo(4);
    assertThat(semigroup.summandsAttainingRegularity())
        .extracting(Summand::shift)
        .hasToString("[(-1,2,-1)]");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 9})
  void smoothRationalCurvesLoseTheirPropertiesAsAlphaGrows(int alpha) {
    AffineSemigroup curve = smoothCurve(alpha);
    assertThat(curve.isGorenstein()).isEqualTo(alpha <= 2);
    assertThat(List.of(curve.isCohenMacaulay(), curve.isNormal(), curve.isSeminormal()))
        .containsOnly(alpha <= 3);
    assertThat(curve.isBuchsbaum()).isEqualTo(alpha <= 4);
    assertThat(curve.decompose().summands()).hasSize(alpha);
    assertThat(proper(curve.decompose()).stream().map(summand -> Set.copyOf(summand.ideal())))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, alpha - 3)
                .mapToObj(i -> Set.of(LatticePoint.of(i, 0), LatticePoint.of(0, alpha - 2 - i)))
                .toList());
  }

  @Test
  void theQuarticOverTheEighthPowersHasFifteenFreeSummands() {
    Decomposition decomposition = smoothCurve(4).decomposeOver(of("80 08"));
    assertThat(decomposition.summands()).hasSize(16);
    assertThat(proper(decomposition))
        .singleElement()
        .satisfies(
            summand -> {
              assertThat(summand.shift()).isEqualTo(LatticePoint.of(2, 2));
              assertThat(summand.ideal())
                  .containsExactlyInAnyOrder(LatticePoint.of(1, 0), LatticePoint.of(0, 1));
            });
  }

  @Test
  void liExampleIsSeminormalButNeitherNormalNorBuchsbaum() {
    AffineSemigroup semigroup = of("100 010 002 101 011");
    assertThat(proper(semigroup.decompose()))
        .singleElement()
        .satisfies(
            summand -> {
              assertThat(summand.shift()).isEqualTo(LatticePoint.of(0, 0, 1));
              assertThat(summand.ideal())
                  .containsExactlyInAnyOrder(LatticePoint.of(1, 0, 0), LatticePoint.of(0, 1, 0));
            });
    assertThat(List.of(semigroup.isSeminormal(), semigroup.isNormal(), semigroup.isBuchsbaum()))
        .containsExactly(true, false, false);
  }

  @Test
  void theGorensteinExampleIsFreeWithOneHighestShift() {
    AffineSemigroup semigroup = of("100 020 002 101 011");
    assertThat(proper(semigroup.decompose())).isEmpty();
    assertThat(semigroup.decompose().summands().stream().map(Summand::shift).sorted().toList())
        .hasToString("[(0,0,0), (0,1,1), (1,0,1), (1,1,2)]");
    assertThat(List.of(semigroup.isGorenstein(), semigroup.isNormal(), semigroup.isSeminormal()))
        .containsExactly(true, false, true);
  }
}
