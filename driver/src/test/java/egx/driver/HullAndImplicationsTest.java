package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.driver.io.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** The commands bounds and implications claim only what a query confirms. */
class HullAndImplicationsTest {
  @TempDir static Path folder;
  private static Path run;

  @BeforeAll
  static void sweep() {
    run = folder.resolve("seven");
    Cli.ok("sweep --max-degree 7 --columns cohen_macaulay,gorenstein,idp,highest_hole --out", run);
  }

  private static List<JsonNode> bounds(Object path, String x, String y, String where)
      throws IOException {
    return Cli.json(Cli.ok("bounds --json", path, "--x", x, "--y", y, "--where", where));
  }

  private static List<String> marked(List<JsonNode> sides) {
    return sides.stream()
        .map(side -> side.get("conjecture").asText() + ": " + side.get("mark").asText())
        .toList();
  }

  @Test
  void theEisenbudGotoBoundIsFoundAndIsStable() {
    assertThat(Cli.ok("bounds --y reg", run, "--x", "degree - codim"))
        .contains("varieties of seven", "degree up to 7")
        .contains("Field: characteristic 0; in the whole run, reg holds over every field")
        .containsPattern(
            "\nreg <= degree - codim +\\[stable]\n.* the smallest is v2-0-1-2, of degree 2\n"
                + ".* --conjecture 'reg <= degree - codim'\n");
  }

  @Test
  void theCatalogueGivesTheBoundTooAndTheAtlasIsRefused() throws IOException {
    assertThat(bounds("published", "degree - codim", "reg", "run = 'small'"))
        .anyMatch(side -> side.toString().startsWith("{\"a\":-1,\"b\":1,\"c\":0,\"stable\":true"));
    assertThat(Cli.refusal("bounds published/dim3 --x dim --y reg")).contains("published/small");
    assertThat(Cli.refusal("bounds published --x dim --y reg")).contains("published/small");
  }

  @Test
  void aQueryConfirmsEachInequalityWithItsTextCountAndMarks() throws IOException {
    List<JsonNode> sides = bounds(run, "dim - degree", "reg + depth", "true");
    List<String> earlier =
        bounds(run, "dim - degree", "reg + depth", "degree <= 5").stream()
            .map(side -> side.get("conjecture").asText())
            .toList();
    assertThat(sides).map(side -> side.get("mark").asText()).contains("stable", "range");
    List<String> queries = new ArrayList<>();
    StringBuilder expected = new StringBuilder();
    for (JsonNode side : sides) {
      String text = side.get("conjecture").asText();
      String sum = side.get("a") + " * (dim - degree) + " + side.get("b") + " * (reg + depth)";
      queries.add(
          ("SELECT %4$s AS i, bool_and(%1$s), max(%2$s), count(*) FILTER (%2$s = %3$s), first(label"
                  + " ORDER BY %2$s DESC, degree, dim, codim, label) FROM r")
              .formatted(text, sum, side.get("c"), queries.size()));
      expected.append(queries.size() - 1).append(",true,").append(side.get("c")).append(',');
      expected.append(side.get("count")).append(',').append(side.get("smallest").asText() + "\n");
      assertThat(side.get("stable").asBoolean()).as(text).isEqualTo(earlier.contains(text));
      assertThat(side.get("range").asBoolean()).as(text).isEqualTo(side.get("degree").asInt() == 7);
    }
    String rows = "WITH r AS MATERIALIZED (SELECT label, degree, dim, codim, reg, depth";
    String all = rows + " FROM semigroups) " + String.join(" UNION ALL ", queries) + " ORDER BY i";
    assertThat(Cli.csv(run, all)).endsWith(expected.toString());
  }

  @Test
  void aLimitOfTheRangeIsMarkedButABoundThatTheVarietiesKeepIsNot() throws IOException {
    assertThat(marked(bounds(run, "degree", "dim", "dim <= 3 AND degree < 7")))
        .containsExactly(
            "dim >= 2: range", "degree <= 6: range", "dim <= 3: range", "degree >= 2: range");
    // A curve of reg 1 is Gorenstein only if it is the conic.
    assertThat(marked(bounds(run, "degree", "reg", "dim = 2 AND reg = 1 AND gorenstein")))
        .contains("degree <= 2: stable");
  }

  @Test
  void nullsAreCountedAndASweepAcceptsTheOptions() {
    String where = "run = 'seven' AND (dim = 2 OR smooth)";
    String text = Cli.ok("bounds --x degree --y highest_hole", run, "--where", where);
    String nulls = Cli.csv(run, "SELECT count(*) FROM semigroups WHERE dim = 2 AND NOT very_ample");
    assertThat(text).contains("x or y is null: " + nulls.lines().toList().get(1) + " rows");
    assertThat(text).contains(") AND (highest_hole) IS NOT NULL'").doesNotContain("(degree) IS");
    List<Object> words = new ArrayList<>(List.of(folder.resolve("further")));
    Pattern.compile("(--\\w+) '([^']*)'")
        .matcher(text.lines().filter(line -> line.contains("highest_hole >= 0'")).findAny().get())
        .results()
        .forEach(option -> words.addAll(List.of(option.group(1), option.group(2))));
    assertThat(Cli.ok("sweep --dim 2 --max-degree 8 --out", words.toArray()))
        .contains("the conjecture holds", "dim = 2 OR smooth");
  }

  @Test
  void valuesBeyond64BitsStayExactAndGetNoOptionsThatAJobWouldRefuse() throws IOException {
    JsonNode side = bounds(run, "reg::HUGEINT * 10000000000000000000000", "1", "true").get(3);
    assertThat(side.get("c").asText()).isEqualTo("60000000000000000000000");
    assertThat(side.get("options").isNull()).isTrue();
    assertThat(Cli.ok("bounds --x dim --y normal::INT", run)).contains("\n  a sweep cannot test");
  }

  @Test
  void aTruthValueCanBeWrittenAsTheRefusalSuggestsAndThenBeTested() throws IOException {
    String suggested = "CASE WHEN smooth THEN 1 ELSE 0 END";
    assertThat(Cli.refusal("bounds --x dim --y normal", run)).contains(suggested);
    assertThat(bounds(run, "degree // 2", suggested, "degree < 5"))
        .allMatch(side -> side.get("options").isTextual());
  }

  @Test
  void stemsWithoutAFigureAreRefused() {
    assertThat(Cli.refusal("bounds --x dim --y reg --stems codim", run)).contains("needs --out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "h_vector#true#has type BIGINT[], a list, not an integer",
        "reg / 2#true#has type DOUBLE",
        "normal#true#has type BOOLEAN",
        "label#true#has type VARCHAR",
        "reg#reg#not BOOLEAN",
        "COLUMNS('^(dim|reg)$')#true#has type INTEGER and BIGINT",
        "unnest(h_vector)#true#UNNEST",
        "highest_hole#highest_hole IS NULL#null in every selected row",
        "reg#degree > 7#no row of seven",
        "reg#run = 'other'#selects no run; the path has only seven",
        "reg#false) OR (true#syntax error",
        "reg) + (dim#true#syntax error",
        "reg /*#*/ + 1#bad query"
      })
  void badInputIsRefusedWithItsCause(String x, String where, String cause) {
    Cli refused = Cli.run("bounds --y dim", run, "--x", x, "--where", where);
    assertThat(refused.status()).as("%s", refused).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(refused.err()).contains(cause);
    assertThat(refused.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "3,questions,add slack <= 0",
    "2,by-degree-pruned,add slack <= 0",
    "4,conjecture,add slack <= -1",
    "3,unfinished,is incomplete",
    "3,batch,has undecided classes"
  })
  void aRunThatLacksRowsIsRefused(int format, String name, String cause) {
    Cli refused = Cli.run("implications", FormatTest.fixtures(format).resolve(name));
    assertThat(refused.status()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(refused.err()).contains("too few rows to tell", cause);
  }

  @Test
  void aSelectionWithinTheStoredRowsIsTakenWithTheConditionOfItsJob() throws IOException {
    Path sharp = FormatTest.fixtures(3).resolve("questions");
    assertThat(bounds(sharp, "degree", "reg", "slack = 0").get(0).get("options").asText())
        .startsWith("--where 'slack = 0 AND codim>0' --conjecture");
    assertThat(Cli.run("bounds --x dim --y reg", run, "--also", sharp).err()).contains("2 runs");
  }

  @Test
  void aFigureHasEachPointAndStemAndShowsItsLabelAsText() throws Exception {
    Path file = folder.resolve("figure.svg");
    String y = "codim + reg /* <b> & 5% */";
    Cli.ok("bounds --x degree --stems codim --where degree<4", run, "--y", y, "--out", file);
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(2);
    assertThat(svg.getDocumentElement().getTextContent()).contains(y);
    Path tex = folder.resolve("figure.tex");
    for (int i = 0; i < 2; i++) {
      Cli.ok("bounds --x degree --stems codim --where degree<4", run, "--y", y, "--out", tex);
    }
    assertThat(Files.readString(tex))
        .contains(
            "$<$b$>$ \\& 5\\%",
            "[stem line] plot coordinates {(axis cs:3,1) (axis cs:3,3)}", "{\n(2,2)\n(3,3)}")
        .containsPattern("\n% egx figure, SHA-256 \\w+\n$");
  }

  @Test
  void theStoredColumnsGiveOnlyTheDirectImplications() {
    String text = Cli.ok("implications", run);
    assertThat(text.lines().filter(line -> line.matches("(holds|equivalent) .*")))
        .containsExactly(
            "holds       normal => cohen_macaulay",
            "holds       normal => idp",
            "holds       gorenstein => cohen_macaulay");
    assertThat(text)
        .containsPattern("\nfails +cohen_macaulay => normal .* is v2-0-2-3, of degree 3");
  }

  @Test
  void constantsStandApartAndANullDecidesNothing() {
    Object[] conditions = {
      run,
      "reg > 0",
      "cone",
      "reg = 1",
      "degree = codim + 1",
      "reg < 3",
      "reg < 4",
      "highest_hole < 9"
    };
    assertThat(Cli.ok("implications --where dim=2", conditions).replaceAll(" +", " "))
        .contains(
            """

            always reg > 0
            never cone
            equivalent reg = 1 <=> degree = codim + 1
            holds reg = 1 => reg < 3
            holds reg = 1 => highest_hole < 9
            holds reg < 3 => reg < 4
            fails reg < 3 => reg = 1 for \
            """)
        .containsPattern(
            "\nfails reg < 4 => reg < 3 for \\d+; the smallest is v2-0-3-4, of degree 4")
        .containsPattern(
            "\nundecided reg < 3 => highest_hole < 9 for \\d+; the smallest is v2-0-2-3")
        .doesNotContain("fails reg < 3 => highest_hole");
    assertThat(
            Cli.refusal(
                "implications",
                run,
                "idp",
                "highest_hole > 0",
                "--where",
                "NOT very_ample AND degree < 5"))
        .contains("'highest_hole > 0' is null in every selected row");
  }

  @Test
  void tablesForAPaperKeepTextAsText() {
    String sql = "SELECT '[a|b]\n*\\x_%--é中' AS \"t&t\", -5 AS n";
    assertThat(Cli.ok("query --format latex", run, sql).replaceAll(" +", " "))
        .isEqualTo(
            """
            \\begin{tabular}{lr}
            \\hline
            t\\&t & n \\\\
            \\hline
            {}[a$|$b] {}*\\textbackslash{}x\\_\\%-{}-é$<$U+4E2D$>$ & $-$5 \\\\
            \\hline
            \\end{tabular}
            """);
    assertThat(Cli.ok("query --format markdown", run, sql).replaceAll(" +", " "))
        .isEqualTo("| t\\&t | n |\n| --- | ---: |\n| \\[a\\|b\\] \\*\\\\x\\_%--é中 | -5 |\n");
  }
}
