package egx.enumerate.classes;

import static org.assertj.core.api.Assertions.assertThat;

import egx.compute.bulk.Pruner;
import egx.compute.bulk.Results;
import egx.compute.bulk.Settings;
import egx.enumerate.ClassBlock;
import egx.enumerate.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrunedUnitTest {
  private static final Settings SETTINGS = new Settings(0, false, null);

  private static String row(ClassBlock block, Results results, int lane) {
    return Arrays.toString(block.mask(lane))
        + List.of(block.orbitSize(lane), results.degree(lane), results.reg(lane));
  }

  /** Cuts at the hulls of random sets, most of them inside the hull. */
  private static List<Position> randomCuts(Family family) {
    HullSampler sampler = new HullSampler(family, 3);
    Random random = new Random(3);
    List<Position> cuts = new ArrayList<>(List.of(Position.START, Position.END));
    for (int i = 0; i < 40; i++) {
      HullClass hull = sampler.next();
      int digits = hull.vertices().length == family.maxGenerators() ? 0 : hull.inside().length;
      cuts.add(
          new Position(
              hull.vertices(),
              IntStream.range(0, digits).filter(p -> random.nextBoolean()).toArray()));
    }
    // Of two lists of places, the one with the earlier place is the larger number.
    cuts.sort(
        Comparator.comparing(Position::vertices, Arrays::compare)
            .thenComparing(
                cut -> Arrays.stream(cut.others()).map(p -> -p).toArray(), Arrays::compare));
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
    Family family = new Family(d, alpha, least, most, purePowers);
    Classes classes = Classes.of(d, alpha);
    List<String> expected = new ArrayList<>();
    WorkUnit.all(family)
        .forEachBlock(
            hull ->
                block -> {
                  Results results = hull.solver(classes.points(), SETTINGS).solve(block.sets());
                  IntStream.range(0, block.size())
                      .filter(lane -> results.slack(lane) <= 3)
                      .forEach(lane -> expected.add(row(block, results, lane)));
                });
    List<String> kept = new ArrayList<>();
    long[] sets = new long[1];
    List<Position> cuts = randomCuts(family);
    for (int i = 1; i < cuts.size(); i++) {
      PrunedUnit unit = new PrunedUnit(family, cuts.get(i - 1), cuts.get(i));
      boolean[] arrived = {false};
      unit.run(
          SETTINGS,
          3,
          i % 2,
          () -> arrived[0] = true,
          new PrunedUnit.Visitor() {
            @Override
            public void settled(Pruner.Settled interval, long copies) {
              sets[0] += interval.sets().longValueExact() * copies;
            }

            @Override
            public void computed(ClassBlock block, long[] weights, Results results) {
              assertThat(arrived).containsExactly(true);
              sets[0] += Arrays.stream(weights).sum();
            }

            @Override
            public void kept(ClassBlock block, Results results) {
              IntStream.range(0, block.size()).forEach(lane -> kept.add(row(block, results, lane)));
              assertThat(unit.holds(classes.classOf(classes.points().generators(block.mask(0)))))
                  .isTrue();
            }
          });
    }
    assertThat(kept.stream().sorted().toList())
        .isNotEmpty()
        .isEqualTo(expected.stream().sorted().toList());
    assertThat(sets[0]).isEqualTo(Burnside.count(family).sets().longValueExact());
  }
}
