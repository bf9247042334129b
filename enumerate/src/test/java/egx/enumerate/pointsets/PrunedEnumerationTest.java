package egx.enumerate.pointsets;

import static org.assertj.core.api.Assertions.assertThat;

import egx.engine.solver.Pruner;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ClassNames;
import egx.enumerate.core.Enumeration;
import egx.enumerate.core.Position;
import egx.enumerate.core.ResultSink;
import egx.enumerate.core.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrunedEnumerationTest {
  private static final Settings SETTINGS = new Settings(0, List.of(), null);

  private static String row(ClassNames names, Results results, int lane) {
    return Arrays.toString(names.name(lane).mask())
        + List.of(names.orbitSize(lane), results.degree(lane), results.reg(lane));
  }

  /** Cuts at the hulls of random sets, most of them inside the hull. */
  private static List<Position> randomCuts(SubsetFamily family) {
    SetSampler sampler = new SetSampler(family, 3);
    Random random = new Random(3);
    List<Position> cuts = new ArrayList<>(List.of(Position.START, Position.END));
    for (int i = 0; i < 40; i++) {
      int size = random.nextInt(family.smallestSize(), family.maxGenerators() + 1);
      GroundSetHull hull = Representative.of(family.ground(), sampler.next(size)).hull();
      int digits = hull.vertices().length == family.maxGenerators() ? 0 : hull.inside().length;
      cuts.add(
          new Position(
              hull.vertices(),
              IntStream.range(0, digits).filter(p -> random.nextBoolean()).toArray()));
    }
    cuts.sort(Position.BY_NUMBER);
    return cuts;
  }

  @ParameterizedTest
  @CsvSource({
    "2,14,1,15,false",
    "3,4,1,15,false",
    "3,5,6,12,false",
    "3,5,1,21,true",
    "4,3,1,20,false"
  })
  void anyCutsKeepEachClassOfSmallSlackOnceAndCoverEverySet(
      int d, int alpha, int least, int most, boolean purePowers) {
    SubsetFamily family = new SubsetFamily(d, alpha, least, most, purePowers);

    List<String> expected = new ArrayList<>();
    new SubsetEnumeration(family, 3, false)
        .run(
            Span.ALL,
            SETTINGS,
            0,
            (names, results) ->
                IntStream.range(0, names.size())
                    .filter(lane -> results.slack(lane) <= 3)
                    .forEach(lane -> expected.add(row(names, results, lane))));
    Enumeration pruned = new SubsetEnumeration(family, 3, true);
    List<String> kept = new ArrayList<>();
    long[] sets = new long[1];
    List<Position> cuts = randomCuts(family);
    for (int i = 1; i < cuts.size(); i++) {
      Span span = new Span(cuts.get(i - 1), cuts.get(i));
      boolean[] arrived = {false};
      pruned.run(
          span,
          SETTINGS,
          i % 2,
          new ResultSink() {
            @Override
            public void arrive() {
              arrived[0] = true;
            }

            @Override
            public void settled(
                Function<long[], long[][]> points, Pruner.Settled interval, long copies) {
              sets[0] += interval.sets().longValueExact() * copies;
            }

            @Override
            public void computed(
                Function<long[], long[][]> points,
                ClassBlock block,
                long[] weights,
                Results results) {
              assertThat(arrived).containsExactly(true);
              sets[0] += Arrays.stream(weights).sum();
            }

            @Override
            public void solved(ClassNames names, Results results) {
              IntStream.range(0, names.size()).forEach(lane -> kept.add(row(names, results, lane)));
              assertThat(pruned.locate(names.name(0).generators()))
                  .singleElement()
                  .matches(place -> place.within().test(span));
            }
          });
    }
    assertThat(kept.stream().sorted().toList())
        .isNotEmpty()
        .isEqualTo(expected.stream().sorted().toList());
    assertThat(sets[0]).isEqualTo(Burnside.count(family).sets().longValueExact());
  }
}
