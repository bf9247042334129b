package egx.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.check.IndependentCheck;
import egx.compute.Semigroups;
import egx.driver.fault.Injection;
import egx.engine.invariants.CanonicalModule;
import egx.engine.invariants.Invariant;
import egx.engine.invariants.RingProperties;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.kernel.cohomology.TopCohomology;
import egx.kernel.cohomology.TopCohomology.CanonicalGenerator;
import egx.kernel.invariants.AffineCharts;
import egx.kernel.invariants.GeneratorCounts;
import egx.kernel.invariants.LaneGenerators;
import egx.math.lattice.RanksOverFields;
import egx.math.polytope.PolytopeInvariants;
import egx.math.resolution.Syzygies;
import egx.math.toric.GraverBasis;
import egx.results.run.Run;
import egx.results.store.Checksum;
import egx.results.store.LocalStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The catalogue of invariants, and all that follows from it. */
class ColumnsTest {
  /** Its decomposition and its Hilbert series pass a limit, and nothing else does. */
  private static final String VAST = "[[1000000000,0],[999999999,1],[0,1000000000]]";

  @TempDir Path folder;

  @Test
  void aColumnThatPassesALimitIsNullWithItsReasonAndRegStays() throws IOException {
    Path list = Files.writeString(folder.resolve("list"), VAST + "\n[[4,0],[3,1],[1,3],[0,4]]\n");
    Path run = folder.resolve("run");
    assertThat(Cli.ok("batch --columns h_vector,depth", list, "--out", run))
        .contains("codim holds.", "unanswered        1 with a null");
    String sql =
        "SELECT reg, depth, h_vector, h_vector[2] AS h, unanswered FROM semigroups ORDER BY label";
    assertThat(Cli.csv(run, sql))
        .matches(
            "reg,depth,h_vector,h,unanswered\n"
                + "999999999,2,,,\"h_vector: more than .*\"\n"
                + "2,1,\"\\[1,2,2,-1]\",2,\n");

    assertThat(Cli.ok("verify", run)).doesNotContain("FAILED");
  }

  @Test
  void inABatchTheOptionWithoutNamesStillTurnsTheMatrix() throws IOException {
    Path matrix = Files.writeString(folder.resolve("matrix"), "4 3 1 0\n0 1 3 4\n");
    Cli.ok("batch --columns", matrix, "--columns", "depth", "--out", folder.resolve("run"));
    assertThat(Cli.csv(folder.resolve("run"), "SELECT reg, depth FROM semigroups"))
        .endsWith("\n2,1\n");
    Cli.ok("batch --columns=true", matrix, "--columns=depth", "--out", folder.resolve("run"));
    assertThat(Cli.refusal("sweep -d 2 --alpha 2 --columns --out", folder))
        .contains("lacks a name");
    assertThat(Cli.refusal("sweep -d 2 --alpha 2 --columns deep --out", folder))
        .contains("'deep'", "depth");
  }

  @Test
  void aColumnOfAFutureTypeAsksForANewerRelease() throws IOException {
    Cli.ok("sweep -d 2 --alpha 2 --columns depth --out", folder);
    Path manifest = folder.resolve(Run.MANIFEST);
    Files.writeString(manifest, Files.readString(manifest).replace("\"boolean\"", "\"double\""));
    assertThat(Cli.refusal("verify", folder)).contains("'simplicial', which needs a newer egx");
  }

  @Test
  void aBatchOfPolytopesIsTheSameRunWhicheverOfThemRunOutOfTime() throws IOException {
    String text = "[[0,0,0],[1,0,0],[0,1,0],[1,1,1000000000]]\n";
    Path list = Files.writeString(folder.resolve("list"), text);
    Path run = folder.resolve("run");
    assertThat(Cli.undecided("batch --polytope --timeout 0.05", list, "--out", run))
        .contains("undecided");
    assertThat(Run.open(new LocalStore(run)).parameters().subject().values())
        .containsEntry(
            "sha256", Checksum.of("", ("polytopes, BY_FORMAT\n" + text).getBytes(UTF_8)).sha256());
  }

  @ParameterizedTest
  @ValueSource(strings = {"h_vector", "seminormal"})
  void verifyNamesTheColumnThatIsWrong(String column) throws IOException {
    try (Injection fault =
        new Injection(
            Results.class,
            "value",
            (results, arguments, value) ->
                ((Results) results).size() == 1 || !((Invariant) arguments[0]).isOptional()
                    ? value
                    : value instanceof Boolean holds ? !holds : List.of(1L))) {
      Cli.ok("sweep -d 3 --alpha 2 --columns " + column + " --out", folder);
      assertThat(Cli.run("verify", folder).out()).contains(column + " is stored as");
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(AffineCharts.class, "smooth", "smooth"),
        Arguments.of(AffineCharts.class, "veryAmple", "very_ample"),
        Arguments.of(AffineCharts.class, "veryAmple", "highest_hole"),
        Arguments.of(LaneGenerators.class, "onLines", "on_lines"),
        Arguments.of(GeneratorCounts.class, "degree", "reduction_number"),
        Arguments.of(GeneratorCounts.class, "degree", "generator_degree"),
        Arguments.of(GeneratorCounts.class, "count", "ideal_generators"),
        Arguments.of(Syzygies.class, "topDegrees", "syzygy_degrees"),
        Arguments.of(Syzygies.class, "table", "betti"),
        Arguments.of(PolytopeInvariants.class, "latticePoints", "lattice_points"),
        Arguments.of(PolytopeInvariants.class, "latticePoints", "full"),
        Arguments.of(PolytopeInvariants.class, "interiorPoints", "interior_points"),
        Arguments.of(PolytopeInvariants.class, "facets", "facets"),
        Arguments.of(PolytopeInvariants.class, "hStar", "h_star"),
        Arguments.of(PolytopeInvariants.class, "width", "width"),
        Arguments.of(GraverBasis.class, "degree", "graver_degree"),
        Arguments.of(AffineCharts.class, "singularDimensions", "singular_dim"),
        Arguments.of(RingProperties.class, "byCriteria", "buchsbaum"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aSecondWayObjectsToAFaultThatIsStillInTheCode(Class<?> type, String method, String column)
      throws IOException {
    assertObjection(Semigroups.monomialCurve(1, 3, 4), type, method, column);
  }

  /** The ring has type 2, and is neither level nor nearly Gorenstein. */
  @ParameterizedTest
  @ValueSource(strings = {"cm_type", "level", "nearly_gorenstein"})
  void eachWayToTheCanonicalModuleObjectsToAFaultOfTheOther(String column) throws IOException {
    long[][] curve = Semigroups.monomialCurve(3, 4, 5, 9);
    assertObjection(curve, CanonicalModule.class, "byBettiNumbers", column);
    assertObjection(curve, TopCohomology.class, "generators", column);
  }

  private static void assertObjection(
      long[][] generators, Class<?> type, String method, String column) throws IOException {
    Settings settings = new Settings(0, List.of(Invariant.named(column).orElseThrow()), null);
    try (Injection fault = new Injection(type, method, ColumnsTest::spoiled)) {
      IndependentCheck opinion = IndependentCheck.of(generators, settings);
      assertThat(
              opinion
                  .objection(column, opinion.results().value(settings.columns().get(0), 0))
                  .orElseThrow())
          .startsWith(column + " is stored as");
    }
  }

  /** A wrong number, a shorter list, or no lanes. */
  private static Object spoiled(Object self, Object[] arguments, Object value) {
    if (value instanceof long[] numbers) {
      return new long[] {numbers[0] + 1};
    } else if (value instanceof Long number) {
      return number - 1;
    } else if (value instanceof List<?> list) {
      return list.stream()
          .filter(
              entry -> entry instanceof CanonicalGenerator w ? w.level() == 3 : entry.equals(1L))
          .toList();
    }
    return value instanceof Syzygies<?> syzygies
        ? new Syzygies<>(((List<?>) syzygies.value()).subList(0, 1), true)
        : Injection.field(value, "NONE");
  }

  /** Losing a rank adds two Betti numbers, and leaves the Hilbert series as it is. */
  @Test
  void theToricIdealObjectsToAFaultOfTheMatchingAmongTwelveGenerators() throws IOException {
    long[][] surface =
        IntStream.range(0, 12)
            .mapToObj(point -> new long[] {1, point % 4, point / 4})
            .toArray(long[][]::new);
    Settings settings = new Settings(0, List.of(Invariant.BETTI), null);
    try (Injection fault =
        new Injection(RanksOverFields.class, "diagonal", (self, arguments, all) -> new long[0])) {
      IndependentCheck check = IndependentCheck.of(surface, settings);
      assertThat(check.objection("betti", check.results().value(Invariant.BETTI, 0)).orElseThrow())
          .contains("betti is stored as", "the toric ideal");
    }
  }

  @Test
  void analyzeGivesTheDearInvariantsOnlyWithTheirOptions() throws IOException {
    JsonNode usual = Cli.json(Cli.ok("analyze {2,3} --json")).get(0);
    assertThat(usual.fieldNames())
        .toIterable()
        .contains("smooth", "highest_hole")
        .doesNotContain("generator_degree", "graver_degree", "syzygy_degrees", "betti");
    assertThat(usual.get("unanswered")).isEmpty();
    assertThat(Cli.ok("analyze {2,3} --ideal"))
        .contains("highest hole      unbounded", "generator degree  3")
        .doesNotContain("syzygy");
    assertThat(Cli.ok("analyze <3,5,7>")).doesNotContain("smooth").contains("CM type           2");
    assertThat(Cli.ok("analyze {1,3,4}")).doesNotContain("CM type", "singular dim");
    assertThat(Cli.ok("analyze {1,3,4} --only cm_type")).contains("CM type           none");
  }

  @Test
  void theManualTheHelpAndAnalyzeHaveEachInvariant() throws IOException {
    String manual = Files.readString(Cli.ROOT.resolve("docs/reference/columns.md"));
    String help = Cli.ok("sweep --help");
    JsonNode all = Cli.json(Cli.ok("analyze {1,2,3} --json --ideal --betti")).get(0);
    for (Invariant column : Invariant.values()) {
      assertThat(all.hasNonNull(column.key())).as(column.key()).isTrue();
      if (column == Invariant.CONE) {
        continue;
      }
      assertThat(manual)
          .contains(
              String.join(
                  " | ",
                  "| `" + column.key() + "`",
                  "`" + column.type() + "`",
                  column.isOptional() ? "yes" : "no",
                  column.description() + " |"));
      assertThat(!column.isOptional() || help.contains(column.key())).as(column.key()).isTrue();
    }
    for (Map.Entry<String, JsonNode> field : all.properties()) {
      assertThat(
              Cli.json(Cli.ok("analyze {1,3,4} --json --only", field.getKey()))
                  .get(0)
                  .has(field.getKey()))
          .as(field.getKey())
          .isTrue();
    }
  }
}
