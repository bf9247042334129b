package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.driver.fault.Injection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VarietiesTest {
  private static final String QUARTIC = "v2-0-1-3-4";
  private static final String COUNTS =
      "SELECT count(DISTINCT variety) AS v, count(DISTINCT CASE WHEN slack = 0 THEN variety END) AS"
          + " sharp FROM semigroups";

  @TempDir Path folder;

  @Test
  void theClassesOfAFamilyAreFewerVarieties() {
    Cli.ok("sweep -d 3 --alpha 4 --out", folder.resolve("4"));
    assertThat(Cli.csv(folder.resolve("4"), COUNTS)).isEqualTo("v,sharp\n4611,94\n");
    assertThat(
            Cli.csv(
                folder.resolve("4"),
                "SELECT count(*) FROM (SELECT DISTINCT variety, cone, dim, degree, codim, reg,"
                    + " normal FROM semigroups)"))
        .endsWith("\n4611\n");
    Cli.ok("sweep -d 3 --alpha 5 --max-slack 0 --out", folder.resolve("5"));
    assertThat(Cli.csv(folder.resolve("5"), COUNTS)).isEqualTo("v,sharp\n233,233\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweep", "sample"})
  void runsOfFormatVersionOneHaveTheColumnsInBothEngines(String name) {
    Path run = FormatTest.FIXTURES.resolve(name);
    String sql = "SELECT label, variety, cone FROM semigroups ORDER BY label";
    assertThat(Cli.csv(run, sql))
        .contains(",v3-", ",false")
        .isEqualTo(Cli.ok("query --master local[1] --format csv", run, sql));
  }

  @Test
  void aQueryThatDoesNotAskForThemDoesNotComputeThem() throws Exception {
    Path run = FormatTest.FIXTURES.resolve("sweep");
    AtomicInteger calls = new AtomicInteger();
    Injection.Hook counting =
        (self, arguments, answer) -> {
          calls.incrementAndGet();
          return answer;
        };
    Class<?> functions = Class.forName("egx.driver.query.TextFunction");
    try (Injection injected = new Injection(functions, "ask", counting)) {
      Cli.csv(run, "SELECT label, generators, reg FROM sharp");
      Cli.ok("export --to m2 --limit 3", run);
      assertThat(calls).hasValue(0);
      Cli.csv(run, "SELECT variety FROM semigroups WHERE degree = 9");
      assertThat(calls).hasValueBetween(1, 100);
    }
  }

  @Test
  void analyzeAndExportReadALabelBack() throws IOException {
    assertThat(Cli.ok("analyze", "{{1,7,0},{1,4,0},{1,3,0},{1,6,0}}")).contains(QUARTIC + "\n");
    JsonNode json = Cli.json(Cli.ok("analyze --json", QUARTIC)).get(0);
    assertThat(
            List.of(
                json.get("variety").asText(), json.get("cone").asText(), json.get("reg").asText()))
        .containsExactly(QUARTIC, "false", "2");
    assertThat(Cli.ok("analyze", "{{2,0,0},{1,1,0},{0,2,0},{0,0,2}}")).contains("a cone over");
    assertThat(Cli.ok("export --to m2", QUARTIC)).contains(QUARTIC, "{1,3}");
    assertThat(Cli.ok("export --to m2", "d2a4-1b")).contains("{1,3}");
    assertThat(Cli.refusal("analyze", "v3-00-01-1")).contains("label");
    assertThat(Cli.refusal("export --to m2 --where reg=1", QUARTIC)).contains("--where");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "{{4,0},{3,1},{1,3},{0,4}} 4 1 1",
        "{{3,0,0},{0,3,0},{0,0,3},{2,1,0},{0,2,1}} 5 5 3",
        "{{2,0,0,0},{0,2,0,0},{0,0,2,0},{0,0,0,2},{1,1,0,0},{0,1,1,0},{0,0,1,1}} 7 3 6"
      })
  void aPictureHasEachPointEachMissingOneAndEachEdge(
      String input, int points, int missing, int edges) throws IOException {
    Path file = folder.resolve("picture.svg");
    Cli.ok("analyze {1,2} --svg", file);
    Cli.ok("analyze --svg", file, input);
    String svg = Files.readString(file);
    assertThat(
            Stream.of("fill=\"#1c2733\"", "fill=\"#fff\"", "<line")
                .map(part -> svg.split(part, -1).length - 1))
        .containsExactly(points, missing, edges);
  }

  @Test
  void aPictureThatCannotBeDrawnIsRefusedAndNoOtherFileIsLost() throws IOException {
    Path file = folder.resolve("notes.svg");
    assertThat(Cli.refusal("analyze {{1,0},{0,2},{0,3},{1,1}} --svg", file))
        .contains("homogeneous");
    assertThat(Cli.refusal("analyze v1-0 --svg", file)).contains("dim 1");
    assertThat(Cli.refusal("analyze {{9000,0},{8999,1},{0,9000}} --svg", file))
        .contains("too large");
    Files.writeString(file, "mine");
    assertThat(Cli.refusal("analyze --svg", file, QUARTIC)).contains("exists");
    assertThat(file).hasContent("mine");
  }
}
