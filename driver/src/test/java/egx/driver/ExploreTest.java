package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import egx.driver.io.ExitCode;
import egx.results.run.Run;
import egx.results.store.Checksum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExploreTest {
  /** Its name would break SQL, a glob or a script that took it for anything but text. */
  private static Path run;

  @TempDir Path folder;

  @BeforeAll
  static void sweep(@TempDir Path shared) {
    run = shared.resolve("it's [a] <b>$run");
    Cli.ok("sweep -d 4 --alpha 3 --out", run);
  }

  @Test
  void withoutSqlTheOverviewOffersQueriesThatRun() {
    String overview = Cli.ok("query", run);
    assertThat(overview).contains("it's [a] <b>$run", "45959", "orbit_size");
    List<String> examples =
        overview
            .lines()
            .filter(line -> line.startsWith("  egx query "))
            .map(line -> line.split("\"", -1)[1])
            .toList();
    assertThat(examples).hasSize(3);
    examples.forEach(sql -> assertThat(Cli.ok("query", run, sql).lines()).hasSizeGreaterThan(5));
  }

  @Test
  void eachFormatPrintsTheSameRow() {
    String sql = "SELECT 12 AS n, '[[1,2]]' AS text, NULL AS nothing, [1, 2] AS list";
    assertThat(Cli.ok("query", run, sql))
        .isEqualTo(
            " n  text     nothing  list\n"
                + "--  -------  -------  -----\n"
                + "12  [[1,2]]           [1,2]\n");
    assertThat(Cli.csv(run, sql)).isEqualTo("n,text,nothing,list\n12,\"[[1,2]]\",,\"[1,2]\"\n");
    assertThat(Cli.ok("query --format json", run, sql))
        .isEqualTo("{\"n\":12,\"text\":\"[[1,2]]\",\"nothing\":null,\"list\":[1,2]}\n");
    assertThat(Cli.ok("query", run, "SELECT label FROM semigroups")).hasLineCount(45_959 + 2);
  }

  @Test
  void severalRunsAreQueriedAtOnce() {
    assertThat(
            Cli.ok(
                "query --format csv --also",
                FormatTest.FIXTURES.resolve("sweep"),
                run,
                "SELECT d, count(*) AS n, count(depth) AS extra FROM semigroups GROUP BY d ORDER BY"
                    + " d"))
        .isEqualTo("d,n,extra\n3,207,207\n4,45959,45959\n");
  }

  @Test
  void aMistypedColumnGetsTheRightOnes() {
    Cli result = Cli.run("query", run, "SELECT regg FROM summary");
    assertThat(result.status()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(result.err()).contains("regg", "\"reg\"", "summary     d, alpha");
  }

  @Test
  void aQueryNeverChangesARun() throws IOException {
    List<Checksum> before = Cli.files(run);
    String target = run.resolve(Run.SUMMARY).toString().replace("'", "''");
    assertThat(Cli.refusal("query", run, "COPY (SELECT 1) TO '" + target + "'"))
        .contains("never changes a run");
    assertThat(Cli.refusal("query", run, "SELECT 1; COPY (SELECT 1) TO '" + target + "'"))
        .contains("never changes a run");
    assertThat(
            Cli.refusal(
                "export --to m2",
                run,
                "--where",
                "true)) x; COPY (SELECT 1) TO '" + target + "'; SELECT * FROM (SELECT (1"))
        .contains("never changes a run");
    assertThat(Cli.refusal("report", run, "--out", run.resolve(Run.MANIFEST)))
        .contains("ends in .json");
    assertThat(Cli.files(run)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "|SELECT * FROM enable_logging(storage='file', storage_path='FILE')",
        "|WITH t AS (FROM main.\"Enable_Logging\"(storage='file', storage_path='FILE')) FROM t",
        "|SELECT * FROM enable_profiling(format='json', save_location='FILE')",
        "|FROM query('FROM enable_logging(storage=''file'', storage_path=''FILE'')')",
        "|FROM query('FROM enable_' || 'logging(storage=''file'', storage_path=''FILE'')')",
        "|FROM query_table('enable_logging(storage=''file'', storage_path=''FILE'')')",
        "|FROM query_table(['sharp', 'enable_logging(storage=''file'', storage_path=''FILE'')'])",
        "|FROM json_execute_serialized_sql(json_serialize_sql('FROM"
            + " enable_logging(storage=''file'', storage_path=''FILE'')'))",
        "local|SELECT reflect('org.apache.spark.util.Utils', 'createDirectory', 'FILE', 'x')",
        "local|SELECT IDENTIFIER('java_' || 'method')('org.apache.spark.util.Utils',"
            + " 'createDirectory', 'FILE', 'x')",
        "local|WITH t AS (SELECT TRANSFORM(1) USING 'touch FILE' AS (a)) SELECT (SELECT max(a) FROM"
            + " t)"
      })
  void noQueryWritesAFileOrRunsCode(String master, String sql) {
    String options = master == null ? "" : " --master " + master;
    String aimed = sql.replace("FILE", folder.resolve("written").toString());
    assertThat(Cli.run("query" + options, run, aimed).status()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(
            Cli.run("export --to m2 --limit 1" + options, run, "--where", "EXISTS (" + aimed + ")")
                .status())
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void tableFunctionsThatOnlyReadStillWork() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.csv"), "reg\n14\n");
    assertThat(
            Cli.csv(
                run,
                "SELECT DISTINCT reg FROM query('FROM semigroups') JOIN read_csv('"
                    + mine
                    + "') USING (reg)"))
        .isEqualTo("reg\n14\n");
    assertThat(Cli.ok("query", run, "FROM histogram(sharp, reg)")).contains("bin");
    assertThat(Cli.csv(run, "SELECT 1e999 > 0 AS big")).isEqualTo("big\ntrue\n");
  }

  @Test
  void sparkSqlHasTheSameViews() {
    String sql =
        "SELECT s.*, f.scope, (SELECT sum(sets) FROM summary) AS sets FROM sharp s JOIN families f"
            + " ON s.run = f.run WHERE codim > 5 ORDER BY label";
    assertThat(Cli.ok("query --format csv --master local[2]", run, sql))
        .contains(",v4-")
        .isEqualTo(Cli.csv(run, sql));
    assertThat(Cli.run("query --master local[2]", run, "DROP VIEW sharp").status())
        .isEqualTo(ExitCode.BAD_INPUT);
  }

  @Test
  void sparkSqlFindsTheSameBounds() {
    String bounds = "bounds --json --x degree-codim --y reg";
    assertThat(Cli.ok(bounds + " --master local[2]", run))
        .contains("reg <= degree-codim")
        .isEqualTo(Cli.ok(bounds, run));
  }

  @Test
  void exportsHoldTheChosenRowsAndOverwriteNothing() throws IOException {
    String where = "slack = 0 AND reg = 4";
    int rows =
        Cli.csv(run, "SELECT label FROM semigroups WHERE " + where).lines().toList().size() - 1;
    for (String system : List.of("m2", "singular", "sage", "gap")) {
      assertThat(
              Cli.ok("export --to " + system, run, "--where", where)
                  .lines()
                  .filter(line -> line.contains("\"d4a3-")))
          .hasSize(rows);
    }
    Cli.ok("export --to 4ti2", run, "--where", where, "--out", folder);
    assertThat(Cli.files(folder)).hasSize(rows);
    assertThat(Cli.ok("analyze", folder.resolve(Cli.files(folder).get(0).name())))
        .contains("reg               4", "the bound is attained");
    assertThat(Cli.refusal("export --to 4ti2", run, "--where", where, "--out", folder))
        .contains("exists");
    assertThat(Cli.refusal("export --to m2", run)).contains("--limit");
    assertThat(Cli.refusal("export --to m2", run, "--where", "slack < 0"))
        .contains("nothing to export");
  }

  @Test
  void theReportHoldsTheWholeSummaryAndACappedList() throws IOException {
    Path page = folder.resolve("report.html");
    Cli.ok("report", run, "--out", page);
    Matcher data =
        Pattern.compile("<script id=\"data\"[^>]*>(.*)</script>").matcher(Files.readString(page));
    assertThat(data.find()).isTrue();
    JsonNode report = new ObjectMapper().readTree(data.group(1)).get(0);
    assertThat(data.group(1)).doesNotContain("<");
    assertThat(report.get("complete").asBoolean()).isTrue();
    assertThat(report.get("listed")).hasSize(100);
    assertThat(report.get("cells").valueStream().mapToLong(cell -> cell.get(3).asLong()).sum())
        .isEqualTo(45_959);
  }
}
