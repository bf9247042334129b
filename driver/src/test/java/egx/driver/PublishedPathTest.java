package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.driver.io.Text;
import egx.results.store.Checksum;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedPathTest {
  @TempDir Path folder;

  /** A table there has the classes and the sharp ones of a family, or of the small ones of a d. */
  @Test
  void eachFamilyHasTheTotalsOfTheManual() throws IOException {
    List<String> manual = Files.readAllLines(Cli.ROOT.resolve("docs/results/README.md"));
    String group = "CASE WHEN alpha <= [0, 29, 5, 3, 2, 0, 0, 0][d] THEN 'd' || d ELSE run END";
    List<JsonNode> rows =
        Cli.json(
            Cli.ok(
                "query --format json published",
                "SELECT sum(covered) AS covered, sum(sharp) AS sharp, bool_and(complete AND"
                    + " undecided + counterexamples = 0 AND (field = 'every field' OR run ="
                    + " 'small')) AS proved FROM families GROUP BY "
                    + group));
    assertThat(rows).hasSizeGreaterThan(20);
    for (JsonNode row : rows) {
      assertThat(row.get("proved").asBoolean()).isTrue();
      assertThat(manual)
          .as("%s", row)
          .anyMatch(
              line ->
                  Stream.of("covered", "sharp")
                      .allMatch(
                          key -> line.contains("| " + Text.number(row.get(key).asLong()) + " |")));
    }
  }

  @Test
  void theSummariesAddUpAndTheAtlasHasEachVarietyOnce() {
    Cli sums =
        Cli.run(
            "query --format csv",
            PublishedDataTest.DATA,
            "SELECT count(*) FROM families f WHERE classes <> (SELECT sum(classes) FROM summary s"
                + " WHERE s.run = f.run)");
    assertThat(sums.out()).endsWith("\n0\n");
    assertThat(sums.err()).contains("the published families overlap");
    assertThat(
            Cli.csv(
                "published",
                "SELECT count(*) = count(DISTINCT label), count(*) > 100000 FROM sharp"))
        .endsWith("true,true\n");
    assertThat(Cli.ok("export published --to m2 --where", "dim = 2 AND degree = 4 AND codim = 2"))
        .contains("v2-0-1-3-4");
    assertThat(Cli.refusal("query published --master local")).contains("without Spark");
  }

  @Test
  void theCatalogueHasEveryColumnOfEveryVarietyAndNoQueryCountsItsRowsTwice() {
    String all =
        "SELECT count(DISTINCT label), count(betti), count(graver_degree), count(cm_type) ="
            + " count_if(cohen_macaulay) FROM semigroups";
    assertThat(Cli.csv("small", all)).endsWith("\n233615,233615,233615,true\n");
    assertThat(Cli.csv("published", all + " WHERE run = 'small'"))
        .isEqualTo(Cli.csv("published/small", all));
    String quartic = " FROM semigroups WHERE label = 'v2-0-1-3-4'";
    assertThat(Cli.csv("published", "SELECT count(*)" + quartic)).endsWith("\n1\n");
    assertThat(Cli.csv("published", "SELECT run" + quartic)).isEqualTo("run\nevery-dimension\n");
    assertThat(Cli.csv("published", "SELECT run" + quartic + " GROUP BY run ORDER BY run"))
        .endsWith("\nevery-dimension\nsmall\n");
    assertThat(
            Cli.csv(
                "published/small",
                "SELECT buchsbaum, h_vector[3], betti[2].rank, points[2]" + quartic))
        .endsWith("\ntrue,2,1,\"[1,3]\"\n");
    assertThat(Cli.csv("published/small", "SELECT sum(classes) FROM distribution WHERE smooth"))
        .endsWith(
            Cli.csv("published/small", "SELECT count(*) FROM semigroups WHERE smooth")
                    .split("\n")[1]
                + "\n");
    assertThat(Cli.refusal("query published/tiny")).contains("no published family is called");
  }

  /** The quartic curve is in the atlas and in the catalogue. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "SELECT count(*) QUARTIC AND run <> 'dim2' GROUP BY dim;1",
        "SELECT count(*) AS small QUARTIC /* run 'small' */;1",
        "SELECT count(*) QUARTIC GROUP BY CASE WHEN run <> '' AND dim < 3 THEN 'small' END;1",
        "SELECT sum(n) FROM (SELECT count(*) AS n QUARTIC GROUP BY run);1",
        "SELECT count(*) QUARTIC GROUP BY ROLLUP (run);1 1",
        "SELECT count(*) QUARTIC AND run IN ('small', 'dim3');1",
        "SELECT count(*) QUARTIC AND 'small' = s.RUN;1",
        "SELECT count(*) QUARTIC AND dim = 0 OR run = 'small' AND degree = 2;2",
        "SELECT count(*) QUARTIC AND lower(run) = 'small';1",
        "SELECT count(*) QUARTIC AND (run, dim) IN (('small', 2));1",
        "SELECT small FROM (PIVOT (SELECT run QUARTIC) ON run IN ('small'));1",
        "SELECT DISTINCT run QUARTIC GROUP BY run, ROLLUP (dim) ORDER BY 1;every-dimension small",
        "SELECT (SELECT count(*) FROM query_table('sharp') t WHERE t.label = s.label) QUARTIC AND"
            + " run = 'small';2",
        "SELECT run QUARTIC GROUP BY ALL ORDER BY 1;every-dimension small",
        "SELECT run QUARTIC GROUP BY 1 ORDER BY 1;every-dimension small"
      })
  void onlyAQueryThatNamesTheCatalogueOrGroupsByRunGetsItsRows(String sql, String rows) {
    String query = sql.replace("QUARTIC", "FROM sharp s WHERE label = 'v2-0-1-3-4'");
    assertThat(Cli.csv("published", query).lines().skip(1)).containsExactly(rows.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "SELECT count(*) FROM semigroups WHERE run = 'small' AND smooth;",
        "SELECT sum(classes) FROM summary WHERE run = 'dim3';",
        "SELECT run, sharp FROM families;",
        "SELECT sum(classes) FROM summary WHERE run = 'dim3' OR dim = 2;overlap -pruned",
        "SELECT run, sum(classes) FROM summary GROUP BY run;-pruned",
        "SELECT sum(classes) FROM summary WHERE run = 'dim3-pruned';-pruned",
        "SELECT count(*) FROM sharp WHERE dim = 2;atlas",
        "SELECT run, count(*) FROM sharp WHERE run IN ('small', 'dim3') GROUP BY run;atlas",
        "SELECT count(*) FROM sharp WHERE run = 'small' OR dim = 2;atlas twice",
        "SELECT count(*) FROM sharp JOIN semigroups c USING (label) WHERE c.run = 'small';atlas"
            + " twice"
      })
  void aCaveatIsPrintedOnlyIfItBearsOnTheQuery(String sql, String caveats) {
    String notes = Cli.run("query published", sql).err();
    assertThat(Stream.of("overlap", "-pruned", "atlas", "twice").filter(notes::contains))
        .containsExactly(caveats == null ? new String[0] : caveats.split(" "));
  }

  @Test
  void theChecksumAddsUpTheHashesOfTheLabelsOfThePolytopes() throws IOException {
    long sum = 0;
    for (JsonNode row : Cli.json(Cli.ok("list --json --lattice-polytopes --max-degree 6"))) {
      String hash =
          Checksum.of("", row.get("label").asText().getBytes(StandardCharsets.UTF_8)).sha256();
      sum += Long.parseUnsignedLong(hash.substring(0, 16), 16);
    }
    assertThat(Cli.ok("count --checksum --max-degree 6"))
        .endsWith(" 210 polytopes, checksum %016x\n".formatted(sum));
    // The segments in a row of five points, up to reflection, and three single points.
    assertThat(Cli.ok("count --checksum -d 2 --alpha 4")).contains(" 9 polytopes");
  }

  @Test
  void aRunBesideThemIsSaidToOverlap() {
    Cli.ok("sweep -d 3 --alpha 2 --out", folder.resolve("d3a2"));
    Cli both =
        Cli.run(
            "query --format csv published",
            "SELECT count(*) FROM sharp WHERE run LIKE 'd3a2#own'",
            "--also",
            folder);
    assertThat(both.err()).contains("the published d3a2 and d3a2#own both sweep", "may repeat");
    assertThat(both.out()).doesNotEndWith("\n0\n");
    assertThat(Cli.run("query small", "SELECT count(*) FROM sharp", "--also", folder).err())
        .contains("may repeat");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{{4,0},{3,1},{1,3},{0,4}};every-dimension small dim2 dim2-pruned d2a4",
        "{{33,0,0},{32,1,0},{0,33,0},{0,0,33}};dim2-pruned dim3-pruned",
        "{{9,0,0},{0,9,0},{0,0,9},{8,1,0},{0,1,8}};d3a9-pruned",
        "{{40,0},{39,1},{0,40}};",
        "{{3},{5}};"
      })
  void analyzeNamesTheFamiliesThatCoverASemigroup(String generators, String names)
      throws IOException {
    assertThat(
            Cli.json(Cli.ok("analyze --json --only covered_by", generators))
                .get(0)
                .get("covered_by"))
        .map(JsonNode::asText)
        .containsExactly(names == null ? new String[0] : names.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"reg,false,null", "proved,true,false"})
  void anUnknownDependenceOnTheFieldIsNull(String only, String all, String depends)
      throws IOException {
    JsonNode found = Cli.json(Cli.ok("analyze --json v2-0-1-3-4 --only", only)).get(0);
    assertThat(found.get("all_characteristics") + " " + found.get("depends_on_field"))
        .isEqualTo(all + " " + depends);
  }

  @Test
  void theExportForGapHasNoNegativeEntryAndEachEntryItsOwnLabel() throws IOException {
    Files.writeString(
        folder.resolve("list"),
        "[{\"generators\": [[1,-1],[1,0],[1,2]]}, {\"generators\": [[1,-1]]}]\n");
    Cli.ok("batch", folder.resolve("list"), "--out", folder.resolve("run"));
    assertThat(Cli.ok("export --to gap", folder.resolve("run")))
        .contains("\"line-1\"", "\"line-1-2\"")
        .doesNotContain(",-1")
        .containsPattern("generators := \\[[\\[\\d,\\]]+ dim");
  }
}
