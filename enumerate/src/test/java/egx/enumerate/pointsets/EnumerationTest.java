package egx.enumerate.pointsets;

import static org.assertj.core.api.Assertions.assertThat;

import egx.enumerate.core.ClassCount;
import egx.enumerate.core.Position;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.core.Quantiles;
import egx.enumerate.core.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnumerationTest {
  /** Each label with its orbit size, in order. */
  private static List<Map.Entry<String, Integer>> list(SubsetFamily family, Span span) {
    GroundSet points = family.ground();
    List<Map.Entry<String, Integer>> classes = new ArrayList<>();
    new ClassWalk(family, span)
        .forEachBlock(
            hull ->
                block ->
                    IntStream.range(0, block.size())
                        .forEach(
                            i ->
                                classes.add(
                                    Map.entry(points.label(block.mask(i)), block.orbitSize(i)))));
    return classes;
  }

  @ParameterizedTest
  @CsvSource({
    "1,5,1,1,false",
    "4,1,1,4,false",
    "2,9,1,10,false",
    "3,4,1,15,false",
    "5,2,1,15,false",
    "4,3,5,7,false",
    "3,5,17,21,false",
    "4,3,1,20,true",
    "3,10,1,3,false",
    "3,11,1,5,true",
    "2,130,1,3,false",
    "3,15,135,136,true"
  })
  void theClassesListedAreThoseThatBurnsideCounts(
      int d, int alpha, int min, int max, boolean purePowers) {
    SubsetFamily family = new SubsetFamily(d, alpha, min, max, purePowers);
    List<Map.Entry<String, Integer>> classes = list(family, Span.ALL);
    ClassCount count = Burnside.count(family);
    assertThat(classes.stream().map(Map.Entry::getKey).distinct().count())
        .isEqualTo(classes.size())
        .isEqualTo(count.classes().longValue());
    assertThat(classes.stream().mapToLong(Map.Entry::getValue).sum())
        .isEqualTo(count.sets().longValue());
  }

  @ParameterizedTest
  @CsvSource({"3,3", "4,2", "2,8"})
  void everySetHasTheLabelOfAListedClassAsOftenAsItsOrbitSizeSays(int d, int alpha) {
    GroundSet ground = new DilatedSimplex(d, alpha);
    Map<String, Integer> labels = new HashMap<>();
    for (long mask = 1; mask < 1L << ground.size(); mask++) {
      labels.merge(
          Representative.labelInSimplex(ground.generators(new long[] {mask})), 1, Integer::sum);
    }
    assertThat(labels.entrySet())
        .containsExactlyInAnyOrderElementsOf(list(SubsetFamily.whole(d, alpha), Span.ALL));
  }

  @Test
  void filtersLeaveLabelsAsTheyAre() {
    Set<Map.Entry<String, Integer>> whole = Set.copyOf(list(SubsetFamily.whole(3, 4), Span.ALL));
    assertThat(list(new SubsetFamily(3, 4, 4, 6, false), Span.ALL)).allMatch(whole::contains);
    assertThat(list(new SubsetFamily(3, 4, 1, 15, true), Span.ALL)).allMatch(whole::contains);
  }

  @Property(seed = "11", tries = 30)
  void anyCutsTileTheFamily(@ForAll long seed) {
    SubsetFamily family =
        List.of(
                SubsetFamily.whole(3, 4),
                new SubsetFamily(4, 3, 3, 6, false),
                new SubsetFamily(3, 11, 4, 5, true))
            .get(Math.floorMod(seed, 3));
    SetSampler sampler = new SetSampler(family, seed);
    Set<Position> cuts = new TreeSet<>(List.of(Position.END));
    for (int i = 0; i < 40; i++) {
      cuts.add(Representative.of(family.ground(), sampler.next()).position());
    }
    List<Map.Entry<String, Integer>> tiled = new ArrayList<>();
    Position start = Position.START;
    for (Position end : cuts) {
      tiled.addAll(list(family, new Span(start, end)));
      start = end;
    }
    assertThat(tiled).isEqualTo(list(family, Span.ALL));
  }

  @Test
  void aPlanIsReproducibleAndSplitsBigHulls() {
    List<Position> cuts =
        new SubsetEnumeration(SubsetFamily.whole(2, 26), 0, false).cuts(ProgressListener.NONE);
    assertThat(cuts)
        .isSorted()
        .doesNotHaveDuplicates()
        .isEqualTo(
            new SubsetEnumeration(SubsetFamily.whole(2, 26), 0, false).cuts(ProgressListener.NONE));
    assertThat(cuts.stream().filter(cut -> Arrays.equals(cut.hullKey(), new int[] {0, 26})))
        .hasSizeGreaterThan(1);
  }

  @Test
  void pointsAreNumberedInDescendingLexicographicOrder() {
    GroundSet points = new DilatedSimplex(3, 2);
    assertThat(points.generators(new long[] {63}))
        .isEqualTo(new long[][] {{2, 0, 0}, {1, 1, 0}, {1, 0, 1}, {0, 2, 0}, {0, 1, 1}, {0, 0, 2}});
    assertThat(GroundSet.generatorsOfLabel("d2a4-1b").orElseThrow())
        .isEqualTo(new long[][] {{4, 0}, {3, 1}, {1, 3}, {0, 4}});
  }

  @Test
  void aHugePlanGetsMoreUnitsRatherThanLongOnesAndDrawsNoMoreSamples() {
    assertThat(Quantiles.unitCount(5_000, 1e9)).isEqualTo(5_000);
    assertThat(Quantiles.unitCount(1e6, 1e9)).isEqualTo(20_000);
    assertThat(Quantiles.unitCount(1e7, 1e9)).isEqualTo(100_000);
    assertThat(Quantiles.unitCount(1e12, 1e19)).isEqualTo(200_000);
    assertThat(Quantiles.sampleCount(200_000, 64)).isEqualTo(Quantiles.sampleCount(20_000, 64));
  }
}
