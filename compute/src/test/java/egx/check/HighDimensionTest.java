package egx.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.compute.Examples;
import egx.engine.invariants.Pipeline;
import egx.engine.methods.Algorithm;
import egx.engine.methods.CohomologyAlgorithm;
import egx.engine.methods.CoreAlgorithm;
import egx.engine.methods.SingleSemigroup;
import egx.engine.solver.MethodChoice;
import egx.engine.solver.PointSets;
import egx.engine.solver.Pruner;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.engine.solver.Solver;
import egx.kernel.bits.Method;
import egx.math.budget.Budget;
import egx.math.semigroup.Semigroup;
import egx.math.symmetry.NormalForm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighDimensionTest {
  private static SingleSemigroup single(long[][] generators, int characteristic) {
    Budget budget = Budget.unlimited();
    return new SingleSemigroup(Semigroup.of(generators, budget), characteristic, null, budget);
  }

  private static List<Object> claims(Algorithm algorithm) {
    return List.of(Examples.claim(algorithm.regularity(), 0), Examples.claim(algorithm.depth(), 0));
  }

  @Test
  void manyLinesHaveTheExpectedValuesByTwoMethods() throws IOException {
    for (JsonNode line : Examples.expected("many-lines")) {
      Pipeline pipeline = new Pipeline(single(Examples.generators(line), 0));
      assertThat(List.of(pipeline.regularity().get(0), pipeline.degree().get(0)))
          .containsExactly(line.get("reg").asLong(), line.get("degree").asLong());
      assertThat(new CrossChecker(pipeline).bySecondMethod(CrossChecker.STEPS / 100))
          .matches(found -> found.leftOut().isEmpty() && found.disagreements().isEmpty());
    }
  }

  @Test
  void bothMethodsReachDimension22WithoutTheCore() throws IOException {
    SingleSemigroup single = single(Examples.generators(Examples.expected("many-lines").get(2)), 0);
    for (Algorithm algorithm :
        single.algorithms(List.of(Method.LOCAL_COHOMOLOGY, Method.NORMALISATION))) {
      assertThat(algorithm).isNotInstanceOf(CoreAlgorithm.class);
      assertThat(algorithm.regularity().get(0)).isEqualTo(2);
      assertThat(algorithm.hVectors(single.lanes()).apply(0).stream().mapToLong(h -> h).sum())
          .isEqualTo(23);
    }
  }

  /** Two short random lines, seven of two points, and up to two apexes. */
  private static long[][] lines(long seed) {
    Random random = new Random(seed);
    int lines = 9 + random.nextInt(3);
    List<long[]> points = new ArrayList<>();
    for (int line = 0; line < lines; line++) {
      int length = line < 2 ? 1 + random.nextInt(4) : line < 9 ? 1 : 0;
      for (int place = 0; place <= length; place++) {
        if (place == 0 || place == length || random.nextBoolean()) {
          long[] point = new long[lines + 1];
          point[line] = 1;
          point[lines] = place;
          points.add(point);
        }
      }
    }
    Collections.shuffle(points, random);
    return points.toArray(new long[0][]);
  }

  @Property(seed = "19", tries = 12)
  void theCoreKeepsRegAndGivesTheDepth(@ForAll long seed) {
    SingleSemigroup single = single(lines(seed), 0);
    List<Method> kernel = List.of(Method.LOCAL_COHOMOLOGY);
    assertThat(claims(single.algorithmsOnCore(kernel).get(0)))
        .isEqualTo(claims(new CohomologyAlgorithm(single)))
        .isEqualTo(claims(single.algorithms(kernel).get(0)));
    assertThat(new CohomologyAlgorithm(single).attainingClasses())
        .contains(single.algorithms(kernel).get(0).witness().point());
    if (!single.isNormal()) {
      Algorithm whole = new CohomologyAlgorithm(single);
      Algorithm onCore = single.algorithmsOnCore(kernel).get(0);
      assertThat(whole.attainingClasses()).contains(onCore.witness().point());
      assertThat(onCore.witness().index()).isEqualTo(whole.witness().index());
      assertThat(onCore.hVectors(single.lanes()).apply(0))
          .isEqualTo(whole.hVectors(single.lanes()).apply(0));
    }
  }

  /** A line with the places 0, 1, length - 1 and length, some short lines, and some apexes. */
  private static long[][] longAndShortLines(int length, int shortLines, int apexes) {
    List<long[]> points = new ArrayList<>();
    int lines = 1 + shortLines + apexes;
    for (int line = 0; line < lines; line++) {
      int[] places =
          line == 0
              ? new int[] {0, 1, length - 1, length}
              : line <= shortLines ? new int[] {0, 1} : new int[] {0};
      for (int place : places) {
        long[] point = new long[lines + 1];
        point[line] = 1;
        point[lines] = place;
        points.add(point);
      }
    }
    return points.toArray(new long[0][]);
  }

  /**
   * Without apexes the holes are finitely many, so they are H^1 and the depth is 1. The highest
   * hole has degree length - 3. The first case is a row of the published atlas.
   */
  @ParameterizedTest
  @CsvSource({"19, 5, 0", "24, 3, 1"})
  void spareLinesInALowRankLeaveNoInvariantOutOfReach(int length, int shortLines, int apexes) {
    SingleSemigroup single = single(longAndShortLines(length, shortLines, apexes), 0);
    Pipeline pipeline = new Pipeline(single);
    Supplier<List<Object>> values =
        () ->
            List.of(
                pipeline.depth().get(0),
                pipeline.properties(single.lanes()).cohenMacaulay().contains(0),
                pipeline.regularity().get(0),
                pipeline.hVectors(single.lanes()).apply(0).stream().mapToLong(h -> h).sum(),
                pipeline.ask(Algorithm::witness).index());
    assertThat(single.budget().within(1_000_000_000, values))
        .contains(List.of(1L + apexes, false, length - 2L, (long) length + shortLines, 1 + apexes));
  }

  /** A line of length 13 and three short ones, of which the core keeps one. */
  @Test
  void theIntervalsOfACoreBoundTheSetsOfTheWhole() {
    long[][] points = new long[20][5];
    for (int p = 0; p < points.length; p++) {
      points[p][p < 8 ? p / 2 : 0] = 1;
      points[p][4] = p >= 8 ? p - 7 : p == 1 ? 13 : p % 2;
    }
    int[] numbers = IntStream.range(0, points.length).toArray();
    Solver kernel =
        new Solver(
            points, numbers, 5, 8, new Settings(0, List.of(), null, MethodChoice.COHOMOLOGY));
    List<Pruner.Settled> settled = new ArrayList<>();
    new Pruner(new Solver(points, numbers, 5, 8, new Settings(0, List.of(), null)), 1, 20, 1)
        .prune(
            List.of(new Pruner.Between(new long[] {0xFF}, new long[] {0xFFFFF})),
            0,
            0,
            settled::add,
            set -> {});
    assertThat(settled).isNotEmpty();
    for (Pruner.Settled interval : settled) {
      long[] ends = {interval.interval().least()[0], interval.interval().most()[0]};
      Results exact = kernel.solve(new PointSets(ends, 1, 2));
      assertThat(ends[0] & 0xFF).isEqualTo(0xFF);
      assertThat(exact.degree(0)).isEqualTo(interval.degree());
      assertThat(Math.max(exact.reg(0), exact.reg(1))).isLessThanOrEqualTo(interval.bound());
      assertThat(interval.slack()).isEqualTo(exact.degree(1) - exact.codim(1) - interval.bound());
    }
  }

  /** Branches without the best list have the same symmetries, and 12! orders of the short lines. */
  @Test
  void theNormalFormOfManyLinesTakesFewSteps() {
    List<long[]> points = new ArrayList<>();
    List<String> lines = new ArrayList<>(Collections.nCopies(12, "01"));
    lines.addAll(List.of("013", "02", "02", "023", "03"));
    for (int line = 0; line < lines.size(); line++) {
      for (char place : lines.get(line).toCharArray()) {
        long[] point = new long[lines.size() + 1];
        point[line] = 1;
        point[lines.size()] = place - '0';
        points.add(point);
      }
    }
    Budget budget = Budget.unlimited();
    Supplier<long[][]> form =
        () ->
            budget
                .within(50_000_000, () -> NormalForm.of(points.toArray(new long[0][]), budget))
                .orElseThrow();
    long[][] first = form.get();
    Collections.shuffle(points, new Random(0));
    assertThat(form.get()).isDeepEqualTo(first);
  }

  @Property(seed = "20", tries = 100)
  void theNormalisationAgreesWithLocalCohomology(@ForAll long seed) {
    SingleSemigroup single =
        single(Examples.random(seed), new int[] {0, 2, 3}[Math.floorMod(seed, 3)]);
    List<Algorithm> both =
        single.algorithms(List.of(Method.NORMALISATION, Method.LOCAL_COHOMOLOGY));
    Optional<List<Object>> found = single.budget().within(2_000_000, () -> claims(both.get(0)));
    Assume.that(found.isPresent());
    assertThat(found).contains(claims(both.get(1)));
    assertThat(both.get(0).hVectors(single.lanes()).apply(0))
        .isEqualTo(both.get(1).hVectors(single.lanes()).apply(0));
  }
}
