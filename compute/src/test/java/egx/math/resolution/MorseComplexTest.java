package egx.math.resolution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.compute.AffineSemigroup;
import egx.compute.BettiTable;
import egx.compute.Examples;
import egx.engine.invariants.Invariant;
import egx.engine.methods.SingleSemigroup;
import egx.engine.solver.SemigroupEngine;
import egx.engine.solver.Settings;
import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.semigroup.Generators;
import egx.math.toric.ToricIdeal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MorseComplexTest {
  private static SemigroupEngine engine(long[][] generators) {
    return new SemigroupEngine(generators, new Settings(0, List.of(), null));
  }

  /** The last line, the fifth Veronese surface, takes seconds. The benchmark betti checks it. */
  /** Here the first point, as x_0, leaves a million critical cells above the row reg. */
  @Test
  void aPoorFirstVariableIsReplaced() {
    long[][] generators =
        Generators.ofVariety(
            "v10-005000000-014000000-032000000-032000001-032000010-041000000-041000001-041000010-041000100-041001000-041010000-041100000-042000000-050000100-050001000-050010000-050100000-051000000-141000000-150000000");
    long[][] points = Lattice.spannedBy(generators).coordinates(generators);
    List<Object> tables = new ArrayList<>();
    for (long[][] image :
        List.of(
            points,
            Stream.of(points)
                .map(p -> LongStream.of(p).map(x -> -x).toArray())
                .toArray(long[][]::new))) {
      Budget budget = Budget.unlimited();
      tables.add(
          budget
              .within(
                  20_000_000, () -> Syzygies.table(new MorseComplex(image, 2, 0, budget).places()))
              .orElseThrow());
    }
    assertThat(tables.get(0)).isEqualTo(tables.get(1));
  }

  @Test
  void theExpectedTablesAndTheirTopDegreesComeOut() throws IOException {
    List<JsonNode> lines = Examples.expected("betti");
    assertThat(lines).hasSize(152);
    for (JsonNode line : lines.subList(0, lines.size() - 1)) {
      TreeMap<Long, Long> top = new TreeMap<>();
      line.get("betti").forEach(triple -> top.put(triple.get(0).asLong(), triple.get(1).asLong()));
      SemigroupEngine engine = engine(Examples.generators(line));
      assertThat(engine.value(Invariant.SYZYGY_DEGREES))
          .isEqualTo(List.copyOf(top.tailMap(1L).values()));
      assertThat(String.valueOf(engine.value(Invariant.BETTI)).replace(" ", ""))
          .isEqualTo(line.get("betti").toString());
    }
  }

  @Test
  void theMatchingAgreesWithTheToricIdealAlsoForConesAndFewRelations() {
    long compared =
        LongStream.range(0, 150)
            .mapToObj(seed -> engine(Examples.random(seed)))
            .filter(engine -> engine.semigroup().codimension() > 0)
            .filter(engine -> (long) engine.value(Invariant.REG) <= 7)
            .filter(MorseComplexTest::bothWaysAgree)
            .count();
    assertThat(compared).isGreaterThan(70);
  }

  /** The table has over a hundred million Betti numbers, whose cells are counted and not listed. */
  @Test
  void manyParallelLinesGetTheirTopDegreesWithoutListingCells() {
    List<long[]> points = new ArrayList<>();
    for (int line = 0; line < 13; line++) {
      for (int place : line == 0 ? new int[] {0, 1, 3, 4} : new int[] {0, 1}) {
        long[] point = new long[14];
        point[line] = 1;
        point[13] = place;
        points.add(point);
      }
    }
    SemigroupEngine engine = engine(points.toArray(long[][]::new));
    List<?> degrees = (List<?>) engine.value(Invariant.SYZYGY_DEGREES);
    // The depth is 1, so the resolution ends at the index 27, in the row reg = 2.
    assertThat(degrees).hasSize(27);
    assertThat(degrees.get(26)).isEqualTo(29L);
  }

  @Test
  void theRationalNormalCurveHasBettiNumbersBeyondThirtyTwoBits() {
    long[][] curve =
        LongStream.rangeClosed(0, 36).mapToObj(k -> new long[] {1, k}).toArray(long[][]::new);
    // The complex of Eagon and Northcott has the rank i * C(36, i + 1) at the index i.
    assertThat(AffineSemigroup.of(curve).bettiTable().entries())
        .contains(new BettiTable.Entry(17, 18, 17 * 9_075_135_300L));
  }

  /** The values are from Macaulay2. */
  @Test
  void aThreefoldHasOneMoreSecondSyzygyInCharacteristicTwo() {
    long[][] points = {
      {0, 1, 0, 2}, {0, 0, 3, 0}, {1, 0, 2, 0}, {0, 1, 1, 1}, {1, 2, 0, 0},
      {1, 1, 0, 1}, {2, 0, 0, 1}, {0, 0, 2, 1}, {0, 0, 1, 2}, {0, 2, 0, 1}
    };
    for (int characteristic : new int[] {0, 2, 3}) {
      Syzygies<List<List<Long>>> table =
          new SemigroupEngine(points, new Settings(characteristic, List.of(), null))
              .pipeline()
              .bettiTable();
      assertThat(table.everyField()).isFalse();
      assertThat(table.value()).contains(List.of(2L, 4L, characteristic == 2 ? 33L : 32L));
    }
  }

  @Test
  void redundantGeneratorsGiveTheTableOfTheirOwnIdeal() {
    long[][][] cases = {
      {{4, 0}, {3, 1}, {1, 3}, {0, 4}, {3, 1}, {4, 4}}, {{3}, {5}, {7}, {8}, {10}}, {{1}, {1}, {2}}
    };
    for (long[][] given : cases) {
      SemigroupEngine engine = engine(given);
      long[] weights = Arrays.stream(given).mapToLong(engine.semigroup()::weight).toArray();
      ToricIdeal ideal = ToricIdeal.of(given, weights, Budget.unlimited());
      Resolution resolution = new Resolver(0, Budget.unlimited()).overGenerators(ideal);
      assertThat(AffineSemigroup.of(given).bettiTableOfGenerators().entries())
          .map(entry -> List.of((long) entry.index(), entry.degree(), entry.rank()))
          .isEqualTo(Syzygies.table(resolution.entries()).value());
    }
  }

  private static boolean bothWaysAgree(SemigroupEngine engine) {
    SingleSemigroup single = engine.single();
    int reg = Math.toIntExact((long) engine.value(Invariant.REG));
    List<Syzygies.Place> matched =
        new MorseComplex(single.semigroup().points(), reg, 0, Budget.unlimited()).places();
    List<Resolution.Entry> resolved = single.bettiNumbers().entries();
    assertThat(Syzygies.topDegrees(matched)).isEqualTo(Syzygies.topDegrees(resolved));
    assertThat(Syzygies.table(matched)).isEqualTo(Syzygies.table(resolved));
    return true;
  }
}
