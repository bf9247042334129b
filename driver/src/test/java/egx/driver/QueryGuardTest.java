package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import egx.driver.io.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a query may do, and how its errors are told apart. */
class QueryGuardTest {
  private static final Path RUN = FormatTest.fixtures(2).resolve("sweep");
  private static final String T = "(VALUES ('a', 1), ('a', 2), ('b', 4)) t(k, v)";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PIVOT T ON k USING sum(v)",
        "pivot_wider T on k using sum(v); -- that's all",
        "PIVOT T ON k IN ('a', 'b') USING sum(v)",
        "PIVOT T ON k IN (SELECT DISTINCT k FROM T ORDER BY k) USING sum(v)",
        "FROM T PIVOT (sum(v) FOR k IN ('a', 'b'))",
        "WITH u AS (FROM T) PIVOT u /* on ( */ ON k || $$$$ USING sum(v + 0 * len('); on'))",
        "SELECT a, b FROM (PIVOT T JOIN range(9) r(v) USING (v) CROSS JOIN range(1) y(p) JOIN"
            + " range(1) z(q) ON true ON k USING sum(v) GROUP BY p ORDER BY 1 LIMIT 1)",
        "SELECT a_x AS a, b_x AS b FROM (PIVOT T ON k, v > 0 IN (true AS x) USING sum(v))",
        "PIVOT (UNPIVOT (PIVOT T ON k USING sum(v)) ON a, b) ON name USING max(value)",
        "PIVOT T ON k USING sum(v) UNION SELECT 3, 4 FROM range(1) x JOIN range(1) y USING (range)"
      })
  void aPivotNeedsNoListOfValues(String sql) {
    assertThat(Cli.csv(RUN, sql.replaceAll("\\bT\\b", T)))
        .hasLineCount(2)
        .contains("a,b\n", "3,4\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT CALL",
        "SELECT ('EXPORT DATABASE ''FILE''').\"JSON_serialize_plan\"()",
        "FROM query($$SELECT CALL$$)",
        "FROM range(len(CALL))",
        "FROM histogram(sharp, len(CALL))",
        "SUMMARIZE SELECT list_transform([1], x -> CALL)",
        "PIVOT (SELECT CALL AS k) ON k",
        "PIVOT summary ON reg || CALL",
        "PIVOT summary ON reg IN (SELECT CALL)",
        "PIVOT summary ON reg USING max(CALL)",
        "PIVOT summary ON reg; EXPORT DATABASE 'FILE'",
        "PIVOT summary ON reg /* /* */ ' */; EXPORT DATABASE 'FILE' --'",
        "COPY (PIVOT summary ON reg) TO 'FILE'",
        "EXPLAIN ANALYZE COPY summary TO 'FILE'"
      })
  void nothingIsWrittenFromAnyCornerOfAQuery(String sql) {
    String aimed =
        sql.replace("CALL", "json_serialize_plan('EXPORT DATABASE ''FILE''')")
            .replace("FILE", folder.resolve("written").toString());
    assertThat(Cli.refusal("query", RUN, aimed)).contains("never changes");
    Cli.refusal("export --to m2", RUN, "--where", "EXISTS (" + aimed + ")");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aQueryReadsTheUsersFilesAndAConditionMayPivot() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.csv"), "k\na\n");
    assertThat(Cli.csv(RUN, "PIVOT '" + mine + "' ON k")).isEqualTo("a\n1\n");
    assertThat(Cli.csv(RUN, "DESCRIBE FROM '" + folder + "/*.csv'")).contains("VARCHAR");
    assertThat(Cli.ok("export --to m2 --limit 1", RUN, "--where", "EXISTS (PIVOT sharp ON reg)"))
        .contains("d3a3-");
  }

  @Test
  void aPivotChecksThePartsJustIfItReadsThem() throws IOException {
    Path run = Cli.copy(RUN, folder.resolve("run"));
    Path part =
        run.resolve("semigroups").resolve(Cli.files(run.resolve("semigroups")).get(0).name());
    byte[] bytes = Files.readAllBytes(part);
    bytes[bytes.length / 3] ^= 1;
    Files.write(part, bytes);
    Cli.csv(run, "PIVOT summary ON reg USING sum(classes) GROUP BY dim");
    for (String sql :
        new String[] {"PIVOT sharp ON reg", "PIVOT summary ON reg IN (SELECT reg FROM sharp)"}) {
      Cli result = Cli.run("query", run, sql);
      assertThat(result.status()).isEqualTo(ExitCode.FAILED);
      assertThat(result.err()).contains(part + " was altered");
    }
  }

  @Test
  void anErrorIsSortedByItsTypeAndNotByItsWords() {
    assertThat(Cli.refusal("query", RUN, "SELECT 'IO Error: a.parquet not found'::INT"))
        .contains("bad query: Could not convert");
    assertThat(Cli.run("query", RUN, "FROM '" + folder + "/none.csv'").status())
        .isEqualTo(ExitCode.FAILED);
    assertThat(Cli.run("query", RUN, "SELECT summ(reg) FROM summary").err())
        .contains("Did you mean", "The views");
  }

  @Test
  void aLateErrorBesideAPivotHasItsReason() {
    Cli result =
        Cli.run(
            "query --format csv",
            RUN,
            "SELECT (range // 12000)::TINYINT FROM range(1600000) WHERE range >= (PIVOT range(1) ON"
                + " range); -- late");
    assertThat(result.status()).isEqualTo(ExitCode.FAILED);
    assertThat(result.err()).contains("incomplete", "value 128");
  }
}
