package egx.driver.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import egx.compute.Semigroups;
import egx.driver.Cli;
import egx.driver.input.format.Orientation;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.driver.present.export.ExportTarget;
import egx.driver.present.export.ExportedRow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InputReaderTest {
  private static final long[][] CUBIC = {{3, 0}, {2, 1}, {0, 3}};

  private static String decode(byte[] bytes) {
    try {
      return InputSource.readText(new ByteArrayInputStream(bytes), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Entry read(byte[] bytes, String name, Orientation orientation) {
    List<Entry> entries = new InputReader(name, orientation, false, null).read(decode(bytes));
    assertThat(entries).hasSize(1);
    return entries.get(0);
  }

  private static Entry read(String text) {
    return read(text.getBytes(UTF_8), "", Orientation.BY_FORMAT);
  }

  static List<String> cubics() {
    return List.of(
        "[[3,0],[2,1],[0,3]]",
        "{{3,0},{2,1},{0,3},}",
        "[(3, 0), (2, 1), (0, 3)]",
        "(3,0), (2,1), (0,3)",
        "⟨(3,0), (2,1), (0,3)⟩",
        "-- a cusp\nL = {{3, 0},\n  {2, 1}, {0, 3}};\n",
        "s := AffineSemigroupByGenerators([[3,0],[2,1],[0,3]]);;",
        "AffineSemigroup(\"generators\", [[3,0],[2,1],[0,3]])",
        "regularityMA {{3,0},{2,1},{0,3}}",
        "{1,3}",
        "{0,1,3}",
        "$B=\\langle(3,0),(2,1),(0,3)\\rangle\\subset\\mathbb{N}^{2}$",
        "\\left\\{\\{3,0\\},\\,\\{2,1\\},\\{0,3\\}\\right\\}",
        "My cusp\n[[3,0],[2,1],[0,3]]",
        "{\n"
            + "  \"name\": \"cusp\",\n"
            + "  \"generators\": [\n"
            + "    [3, 0],\n"
            + "    [2, 1],\n"
            + "    [0, 3]\n"
            + "  ]\n"
            + "}",
        "3 0\n2 1\n0 3",
        "3\t0\r\n\r\n2\t1\r\n0\t3\r\n",
        "a;b\n3;0;\n2;1;\n0;3;\n",
        "Table 1 (cusp)\n\n\"x\",\"y\"\n\"3\",\"0\"\n2,1 # middle\n0,3,\n",
        ",0,1\n0,3,0\n1,2,1\n2,0,3\n",
        "3.0,0.0\n2.0,1.0\n0.0,3.0",
        "3 0; 2 1; 0 3",
        "3 0; 2 1; 0 3; ,",
        "3.000e+00 0.000e+00\n2.000e+00 1E+00\n0 3",
        "```json\n[[3,0],[2,1],[0,3]]\n```",
        "| x | y |\n|---|---|\n| 3 | 0 |\n| 2 | 1 |\n| 0 | 3 |",
        "2 3\n3 2 0\n0 1 3\n",
        "intmat M[2][3] = 3,2,0,\n0,1,3;",
        "ToricIdeal(matrix([[3,2,0],[0,1,3]]))",
        "amb_space 2 /* plane */\nmonoid 3\n3 0\n2 1\n0 3\nHilbertSeries",
        "amb_space 2\nmonoid transpose 3\n3 2 0\n0 1 3",
        "amb_space auto\nmonoid [[3,0],[2,1],[0,3]]",
        "s^3, s^2*t, t^3",
        "K[x_1^{3}, x_1^2x_2, x_2^3]",
        "x³, x²y, y³");
  }

  @ParameterizedTest
  @MethodSource("cubics")
  void everyFormGivesTheSameGenerators(String text) {
    assertThat(read(text).problem()).isNull();
    assertThat(read(text).generators()).isEqualTo(CUBIC);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameGenerators(String charset, boolean mark) {
    String text =
        (mark ? Character.toString(0xFEFF) : "") + "Böhm's cusp\r\nx,y\r\n3,0\r\n2,1\r\n0,3\r\n";
    assertThat(
            read(text.getBytes(Charset.forName(charset)), "", Orientation.BY_FORMAT).generators())
        .isEqualTo(CUBIC);
  }

  static Stream<Arguments> problems() {
    return Stream.of(
        Arguments.of(
            "3 0 0\n2 1 0\n0 3\n", "line 3: generator 3 has 2 coordinates, the others have 3"),
        Arguments.of("[[3,0],\n[2,1/2]]", "line 2: '1/2' is not an integer"),
        Arguments.of("3;0\n2,5;1", "line 2: '2,5' is not an integer"),
        Arguments.of("x,y\n1.000,0\n0,1", "line 2: '1.000' is not an integer"),
        Arguments.of("3,O\n2,1\n0,3", "line 1: 'O' is not a number"),
        Arguments.of("3,0,0\n2,,1\n0,0,3", "line 2: an entry is missing"),
        Arguments.of("x,y\n,0\n2,1\n0,3", "line 2: an entry is missing"),
        Arguments.of("x,y\n#DIV/0!,0\n2,1\n0,3", "line 2: '#DIV/0!' is not a number"),
        Arguments.of("x,y\nabout 3,0\n2,1\n0,3", "line 2: 'about 3' is not a number"),
        Arguments.of("x,y\n3,\n2,\n0,", "a column that has no entries"),
        Arguments.of("1.2E+11,0\n0,1", "is not an integer"),
        Arguments.of("[[3,,0]]", "an entry is missing"),
        Arguments.of("[[3,0],[2,1]", "never closed"),
        Arguments.of("[]", "no generators"),
        Arguments.of("[[0,0]]", "every generator is zero"),
        Arguments.of("[[99999999999999999999,1]]", "64 bits"),
        Arguments.of("[".repeat(100_000) + "1", "nested too deeply"),
        Arguments.of("matrix{{3,2,0},{0,1,3}}", "--rows or --columns"),
        Arguments.of("\\begin{pmatrix}3&2&0\\\\0&1&3\\end{pmatrix}", "--rows or --columns"),
        Arguments.of("2 2\n4 0\n0 4", "a generator (add --rows) or the size"),
        Arguments.of("1 3 4", "one generator"),
        Arguments.of(
            "amb_space 2\ncone 2\n3 0\n0 3", "line 2: Normaliz's cone means the normal monoid"),
        Arguments.of(
            "amb_space 2\nmonoid 3\n3 0\n0 3", "3 by 2 is announced, but 4 entries follow"),
        Arguments.of("x^2+y, y^2", "not a monomial"),
        Arguments.of("{\"vertices\": [[1]]}", "no key generators"));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aProblemNamesItsLineAndCause(String text, String message) {
    assertThat(read(text).problem()).startsWith("line ").contains(message);
  }

  @Test
  void aPolytopeThatRunsOutOfTimeIsAProblemOfItsOwnEntry() {
    String reeve = "[[0,0,0],[1,0,0],[0,1,0],[1,1,1000000000]]";
    List<Entry> entries =
        new InputReader("", Orientation.ROWS, true, Duration.ofMillis(20))
            .read(reeve + "\n[[1,x]]");
    assertThat(entries)
        .map(Entry::cause)
        .containsExactly(Entry.Cause.OUT_OF_TIME, Entry.Cause.MALFORMED);
    assertThat(entries.get(0).cause()).isEqualTo(Entry.Cause.OUT_OF_TIME);
    assertThat(entries.get(0).problem()).startsWith("line 1: the time limit ran out");
    assertThat(entries.get(0).text()).isEqualTo(reeve);
    assertThat(entries.get(0).spentMillis()).isGreaterThanOrEqualTo(20);
    assertThat(entries.get(1).spentMillis()).isZero();
  }

  @Test
  void theTimeLimitBindsOnlyPolytopes() {
    Entry entry =
        new InputReader("", Orientation.BY_FORMAT, false, Duration.ofSeconds(-1))
            .read("{1,3}")
            .get(0);
    assertThat(entry.generators()).isEqualTo(CUBIC);
    assertThat(entry.cause()).isNull();
    assertThat(entry.spentMillis()).isZero();
  }

  @Test
  void everyLimitOnSizeMakesAnEntryTooLargeWhateverItsWords() {
    String far = "[[0,0],[4000000000000,1],[1,4000000000000]]";
    for (String text : List.of("1 1\n".repeat(5002), "[[0],[6000]]", far)) {
      assertThat(
              new InputReader("", Orientation.ROWS, true, null).read(text).get(0).cause()
                  == Entry.Cause.TOO_LARGE)
          .isTrue();
    }
    assertThat(read("[[0,0]]").cause()).isEqualTo(Entry.Cause.MALFORMED);
  }

  /** The problem quotes the text, which may also be a script. */
  @Test
  void theWordsOfTheInputDoNotChooseBetweenTwoProblems() {
    assertThat(read("ZZ[x*y is not a z]").problem())
        .isEqualTo(read("ZZ[x*y is not b z]").problem().replace("not b", "not a"));
  }

  @Test
  void anOptionOrAFileNameSettlesTheOrientation() {
    assertThat(
            read("matrix{{3,2,0},{0,1,3}}".getBytes(UTF_8), "", Orientation.COLUMNS).generators())
        .isEqualTo(CUBIC);
    assertThat(read("matrix{{3,0},{2,1},{0,3}}".getBytes(UTF_8), "", Orientation.ROWS).generators())
        .isEqualTo(CUBIC);
    assertThat(read("2 2\n4 1\n0 3".getBytes(UTF_8), "a.mat", Orientation.BY_FORMAT).generators())
        .isEqualTo(new long[][] {{4, 0}, {1, 3}});
  }

  @Property(seed = "12", tries = 200)
  void whateverEgxPrintsIsReadBack(@ForAll long seed) {
    Random random = new Random(seed);
    long[][] generators =
        Semigroups.random(
            2 + random.nextInt(4), 5 + random.nextInt(20), random.nextInt(4), false, seed);
    List<ExportedRow> row = List.of(new ExportedRow("name", generators, 0, 1, 1, 1));
    List<String> printed =
        List.of(
            Text.generators(generators),
            Text.nested(generators, "{", "}"),
            JsonText.toJson(JsonText.object("generators", generators)),
            JsonText.toJson(
                JsonText.object("label", "x", "generators", Text.generators(generators))),
            ExportTarget.NORMALIZ.text(row).replace("cone_and_lattice", "monoid"),
            Cli.run("analyze --timeout 0.2", Text.generators(generators))
                .out()
                .lines()
                .findFirst()
                .orElse(Text.generators(generators)));
    for (String text : printed) {
      assertThat(read(text).generators()).as(text).isEqualTo(generators);
    }
    assertThat(
            read(
                    ExportTarget.FOUR_TI_TWO.text(row).getBytes(UTF_8),
                    "name.mat",
                    Orientation.BY_FORMAT)
                .generators())
        .isEqualTo(generators);
  }
}
