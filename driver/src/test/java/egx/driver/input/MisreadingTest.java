package egx.driver.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.driver.input.format.Orientation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Texts that could be taken for something else: each is read as it is meant, or refused. */
class MisreadingTest {
  private static final String CUBIC = "[[3,0],[2,1],[0,3]]";
  private static final String QUARTIC = "[[4,0],[3,1],[1,3],[0,4]]";
  private static final String BOTH = CUBIC + " " + QUARTIC;
  private static final String ROWS = "a,\"" + CUBIC + "\"\nb,\"" + QUARTIC + "\"";

  private static String read(String text, String name, Orientation orientation, boolean polytope) {
    return String.join(
        " ",
        new InputReader(name, orientation, polytope, null)
            .read(text).stream()
                .map(entry -> entry.problem() == null ? entry.text() : entry.problem())
                .toList());
  }

  private static String read(String text) {
    return read(text, "", Orientation.BY_FORMAT, false);
  }

  static List<String> readings() {
    return List.of(
        "<3,5,7>\n<5,7,9>\n<4,6,9> -> [[3],[5],[7]] [[5],[7],[9]] [[4],[6],[9]]",
        "S_1 = <3,5>;\n\nS_2 = <2,7,9>; -> [[3],[5]] [[2],[7],[9]]",
        "$\\langle 3,5\\rangle$,\n$\\langle 2,7\\rangle$ -> [[3],[5]] [[2],[7]]",
        "k[[t^3,t^5]]\nk[[t^2,t^7]] -> [[3],[5]] [[2],[7]]",
        "{0,1,3}\n{1,3,4} -> " + BOTH,
        "[1,3]\n[1,3,4] -> " + BOTH,
        "{1,3}\n" + QUARTIC + " -> " + BOTH,
        "x^3, x^2*y, y^3\nx^4, x^3*y, x*y^3, y^4 -> " + BOTH,
        "x^3\nx^2*y\ny^3\n\nx^4\nx^3*y\nx*y^3\ny^3 -> " + CUBIC + " [[4,0],[3,1],[1,3],[0,3]]",
        "(3,0), (2,1), (0,3)\n(4,0), (3,1), (1,3), (0,4) -> " + BOTH,
        "3 0\n2 1\n0 3\n\n4 0\n3 1\n1 3\n0 4 -> " + BOTH,
        "x,y\n3,0\n2,1\n0,3\n,\nx,y\n4,0\n3,1\n1,3\n0,4 -> " + BOTH,
        "[3,0]\n[2,1]\n[0,3]\n\n[4,0]\n[3,1]\n[1,3]\n[0,4] -> " + BOTH,
        "{\"name\": \"case a=1\", \"generators\": %s}\n{\"name\": \"a\", \"generators\": %s} -> %s"
            .formatted(CUBIC, QUARTIC, BOTH),
        "Curves of 2024,\n,\nname,generators\n" + ROWS + " -> " + BOTH,
        "about,generators\nName,Generators\n" + ROWS + " -> " + BOTH,
        "name,generators\n(" + ROWS + " -> " + BOTH,
        "sep=,\nname,generators\n" + ROWS + " -> " + BOTH,
        "name,generators\na,\"{1,3}\"\nb,\"[1,3,4]\"\nc,<2,3> -> " + BOTH + " [[2],[3]]",
        "name,generators\na,\"x^3, x^2*y, y^3\"\nb,\"(4,0), (3,1), (1,3), (0,4)\" -> " + BOTH,
        "Table [1]\n3 0\n2 1\n0 3\n---\n4 0\n3 1\n1 3\n0 4 -> " + BOTH,
        "x^4, x^3*y,\nx*y^3, y^4 -> " + QUARTIC,
        "(4,0), (3,1),\n(1,3), (0,4) -> " + QUARTIC,
        "4 0\n\n3 1\n1 3\n0 4 -> " + QUARTIC,
        "4 0\n3 1\n# 2 2\n# the others\n1 3\n0 4 -> " + QUARTIC,
        "\"V1\" \"V2\"\n\"1\" 3 0\n\"4\" 2 1\n\"2\" 0 3 -> " + CUBIC,
        "\"1\",3,0\n\"2\",2,1\n\"3\",0,3 -> " + CUBIC,
        "   x  y\n0  3  0\n1  2  1\n2  0  3 -> " + CUBIC,
        "id x y\n7 3 0\n8 2 1\n9 0 3 -> " + CUBIC,
        "x,y,id,Remarks\n3,0,7,old\n2,1,8,\n0,3,9,new -> " + CUBIC,
        "Curves, notes\n3,0\n2,1\n0,3 -> " + CUBIC,
        "Index set S\n3 0 0\n1 2 0 -> [[3,0,0],[1,2,0]]",
        "Polytope P\n" + CUBIC + " -> " + CUBIC,
        "Generator list\n3 0\n2 1\n0 3 -> " + CUBIC,
        "A = monoid_algebra(" + CUBIC + ", QQ) -> " + CUBIC,
        "from cytools import Polytope\np = Polytope([[0],[2]]) -> [[0,1],[1,1],[2,1]]",
        "$p = new Polytope(POINTS=>[[1,0],[1,2]]); -> [[1,0],[1,1],[1,2]]");
  }

  static List<String> readingsOfTitlesAndHeadings() {
    String numbered = "\n1,4,0\n2,3,1\n3,0,5";
    String points = " -> [[4,0],[3,1],[0,5]]";
    return List.of(
        "x,y,z\n3,5,7\n5,7,9 -> [[3,5,7],[5,7,9]]",
        "alpha beta gamma\n3 5 7\n5 7 9 -> [[3,5,7],[5,7,9]]",
        "1 2 3\n0 1 2\n3 1 0 -> [[1,2,3],[0,1,2],[3,1,0]]",
        "My curve\n4 0 0\n3 1 1\n0 0 3 -> [[4,0,0],[3,1,1],[0,0,3]]",
        "Label of generators\n3 0 0 0\n2 1 0 0 -> [[3,0,0,0],[2,1,0,0]]",
        "generators\n\"{1,3}\"\n\"{1,3,4}\" -> " + BOTH,
        "generators\n\"3,0\"\n\"2,1\"\n\"0,3\" -> " + CUBIC,
        "name,generators\na,\"{1,3}\" -> " + CUBIC,
        "name,x,y,notes\nA,3,0,old\nA,2,1,old\nA,0,3,new -> " + CUBIC,
        "#,x,y" + numbered + points,
        "rowid,V1,V2" + numbered + points,
        "Var1,Var2" + numbered + points,
        "#\tx\ty" + numbered.replace(',', '\t') + points,
        "| # | x | y |\n|---|---|---|" + numbered.replace(',', '|') + points,
        "# x y\n1 4\n2 3\n0 5 -> [[1,4],[2,3],[0,5]]",
        "# the ends\n4 0\n3 1\n# the others\n1 3\n0 4 -> " + QUARTIC,
        "Curves [2024]\nname,generators\n" + ROWS + " -> " + BOTH,
        "Curves [1,2]\nname,generators\n" + ROWS + " -> " + BOTH,
        "2024\nname,generators\n" + ROWS + " -> " + BOTH,
        "B = " + CUBIC + "\nregularityMA B\n2 -> " + CUBIC,
        "$p = new PointConfiguration(POINTS=>[[1,0],[1,2]]); -> [[1,0],[1,2]]",
        "$p = new PointConfiguration<Rational>(POINTS=>[[1,0],[1,2]]); -> [[1,0],[1,2]]",
        "$myPointConfiguration = new Polytope(POINTS=>[[1,0],[1,2]]); -> [[1,0],[1,1],[1,2]]",
        "_type PointConfiguration<Rational>\nPOINTS\n1 0\n1 2 -> [[1,0],[1,2]]",
        "POINTS\n1 0\n1 2\nDESCRIPTION\nhull of a PointConfiguration -> [[1,0],[1,1],[1,2]]",
        "RAYS\n1 0\n1 2 -> [[1,0],[1,2]]",
        "generators,lattice_index\n\"[[0,1],[2,1]]\",2 -> [[0,1],[2,1]]");
  }

  @ParameterizedTest
  @MethodSource({"readings", "readingsOfTitlesAndHeadings"})
  void whatIsPlainIsReadAsItIsMeant(String example) {
    String[] parts = example.split(" -> ");
    assertThat(read(parts[0])).isEqualTo(parts[1]);
  }

  static List<String> doubts() {
    return List.of(
        "<3,5,7>, <5,7,9> -> or a semigroup each",
        "[<3,5,7>,\n<5,7,9>] -> or a semigroup each",
        "{4,0}\n{3,1}\n{0,4} -> or a semigroup each",
        "{1,2}\n{1,3} -> or a semigroup each",
        "[1,3,4]\n[1,2,7] -> or a semigroup each",
        "3 5 7\n4 6 9 -> or a semigroup each",
        "x^3, y^3; x^4, y^4 -> or several",
        "x^4, x^3*y\ny^4 -> or several",
        "(3,0), (0,3); (4,0), (0,4) -> or several",
        "4 0\n0 4\n\n3 1\n1 3 -> line 3: this line may be a gap in one table",
        "3\n5\n\n4\n7 -> may be a gap in one table",
        "# first\n3 0\n0 3\n# second\n4 0\n0 4 -> line 4: this line may be a gap in one table",
        "[3 0; 0 3], [4 0; 0 4] -> nested too deeply",
        "[3 0; 0 3;], [4 0; 0 4;] -> nested too deeply",
        "{\"generators\": [4,0,3,1,0,4]} -> a flattened matrix",
        "{\"generators\": \"3,5,7\"} -> need these brackets",
        "{\"generators\": \"4 0; 3 1\"} -> need these brackets",
        "{\"generators\": 5} -> need these brackets",
        "1\n2\n1 1\nmonoid\n1\n2\n0 1\nHilbertSeries -> takes no numbers",
        "3 3\n1 0 0\n1 2 0\n1 0 1 -> LattE's vertices",
        "0,1\n3,0\n2,1\n0,3 -> number the columns",
        "1 3 0\n2 2 1\n3 0 3 -> number the rows",
        "first second\n1 3 0\n2 2 2\n3 0 3 -> number the rows",
        "x,y,z\n3,0,\n0,3, -> a column that has no entries",
        "     [,1] [,2]\n[1,]    3    0\n[2,]    0    3 -> --rows or --columns",
        "monoid_algebra([3 2 0; 0 1 3], QQ) -> --rows or --columns",
        "3 2 a triangle\n0 0\n1 0\n0 1 -> add --polytope");
  }

  static List<String> doubtsBelowTitlesAndHeadings() {
    return List.of(
        "Numerical semigroups\n3 5 7\n5 7 9\n4 6 9 -> or a semigroup each",
        "Numerical semigroups\n3 5\n4 7 -> or a semigroup each",
        "Some more examples\n3 5 7\n5 7 9 -> or a semigroup each",
        "my curves\n0 1 3 4\n0 1 2 5 -> or a semigroup each",
        "Examples\n0 1 3 4\n0 1 2 5 -> or a semigroup each",
        "name,g1,g2,g3\nA,3,5,7\nB,4,5,6 -> or a semigroup each",
        "3,5,7\n5,7,9\n4,9,6 -> or a semigroup each",
        "3 5 7; 5 7 9 -> or a semigroup each",
        "name,generators\nA,\"3,5,7\"\nB,\"4,5,6\" -> need these brackets",
        "name,generators\nA,\"3,5,7\"\nB,\"4,5\" -> need these brackets",
        "id,generators\n1,3,5,7\n2,4,5 -> need these brackets",
        "name,x,y\nA,4,0\nA,0,4\nB,4,0\nB,2,2 -> or one for each name",
        "id,x,y\n1,4,0\n1,0,4\n2,4,0\n2,2,2 -> or one for each name",
        "name,x,y\nA,4,0\n,0,4\nB,4,0\n,2,2 -> or one for each name",
        "group,x,y\n1,4,0\n1,0,4\n2,4,0\n2,2,2 -> number the rows",
        "Var1\tVar2\n2\t4\t0\n5\t3\t1\n7\t0\t4 -> number the rows",
        "width height\n2 4 0\n5 3 1\n7 0 4 -> number the rows",
        "3 4\n1 0 0 0\n1 2 0 0\n1 0 2 0 -> LattE's vertices",
        "# first\n2 0\n3 1\n0 5\n# second\n7 0\n3 2\n0 4 -> line 5: this line may be a gap",
        "Vertices\n0 0 0\n1 0 0\n0 1 0\n1 1 3 -> add --polytope",
        "vertices = [[0,0],[1,0],[0,2]] -> add --polytope",
        "variety,lattice_index\nv4-000-001-010-100,3 -> may be a polytope",
        "3 0\n2 1\nB = [[4,0],[0,4]] -> line 1: these numbers may be generators",
        "3,0\nB = [[4,0],[0,4]]\nAffineSemigroup(B) -> line 1: these numbers may be generators");
  }

  @ParameterizedTest
  @MethodSource({"doubts", "doubtsBelowTitlesAndHeadings"})
  void whatIsNotPlainIsRefused(String example) {
    String[] parts = example.split(" -> ");
    assertThat(read(parts[0])).startsWith("line ").contains(parts[1]);
  }

  @Test
  void anOptionMakesFlatListsVectorsButJoinsNoTables() {
    assertThat(read("<3,0>\n<2,1>\n<0,3>", "", Orientation.ROWS, false)).isEqualTo(CUBIC);
    assertThat(read("{1,2,3}\n{1,3,5}", "", Orientation.ROWS, false))
        .isEqualTo("[[1,2,3],[1,3,5]]");
    assertThat(read("3 2 0\n0 1 3\n\n4 3 1 0\n0 1 3 4", "", Orientation.COLUMNS, false))
        .isEqualTo(BOTH);
  }

  @Test
  void aScriptStaysWholeHoweverLongItsFirstLineIs() {
    for (int blanks : new int[] {70_000, 1_200_000}) {
      assertThat(read("A = [[3,2,0]," + " ".repeat(blanks) + "[0,1,3]]\nToricIdeal(matrix(A))"))
          .isEqualTo(CUBIC);
    }
  }

  @Test
  void eachMatrixOf4ti2IsASemigroup() {
    String text = "2 3\n3 2 0\n0 1 3\n\n2 4\n4 3 1 0\n0 1 3 4";
    assertThat(read(text, "", Orientation.COLUMNS, false)).isEqualTo(BOTH);
  }

  @Test
  void theEndingOfAFileMeansTheSameInAnyLetterCase() {
    String text = "3 2\n3 0\n2 1\n0 3";
    assertThat(read(text, "B.HIL", Orientation.BY_FORMAT, false)).isEqualTo(CUBIC);
    assertThat(read(text, "B.Hil.GZ", Orientation.BY_FORMAT, false)).isEqualTo(CUBIC);
    assertThat(read(text, "B.MAR", Orientation.ROWS, false)).contains("holds relations");
  }

  @Test
  void aMatrixOfRMayBeWiderThanTheScreen() {
    String text =
        "> m\n     [,1] [,2]\n[1,]    3    2\n[2,]    0    1\n     [,3]\n[1,]    0\n[2,]    3";
    assertThat(read(text, "", Orientation.COLUMNS, false)).isEqualTo(CUBIC);
  }

  @Test
  void theVerticesOfLatteAndPalpArePolytopes() {
    String text = "3 3\n1 0 0\n1 2 0\n1 0 1";
    Entry entry =
        new InputReader("p.vrep.latte.gz", Orientation.BY_FORMAT, false, null).read(text).get(0);
    assertThat(entry.text()).isEqualTo("[[1,0,0],[1,0,1],[1,1,0],[1,2,0]]");
    assertThat(entry.polytope()).isTrue();
    assertThat(read(text, "p.hrep.latte", Orientation.BY_FORMAT, true)).contains("inequalities");
    assertThat(read(text, "p.mat", Orientation.BY_FORMAT, false))
        .isEqualTo("[[1,1,1],[0,2,0],[0,0,1]]");
    assertThat(read("3 2 a triangle\n0 0\n1 0\n0 1", "", Orientation.BY_FORMAT, true))
        .isEqualTo("[[0,0,1],[0,1,1],[1,0,1]]");
  }

  @Test
  void noValueOfAJsonArrayHidesTheOthers() {
    String object = "{\"generators\": " + CUBIC + "}";
    assertThat(read("[null, %s,\n\"a, b\", [1, 2], %1$s, null]".formatted(object)))
        .isEqualTo(
            "line 1: 'null' is not a JSON object %s line 2: '\"a, b\"' is not a JSON object line 2: '[1, 2]' is not a JSON object %1$s line 2: 'null' is not a JSON object"
                .formatted(CUBIC));
    assertThatThrownBy(() -> read("[%s,\n{\"name\": 1, %1$s]".formatted(object)))
        .hasMessageContainingAll("line 2", "hides the entries after it");
  }

  @Test
  void noStringOfJsonIsTakenForACommentOrQuotedInAnotherForm() {
    String object = "{\"#\": \"a // b\", \"generators\": " + CUBIC + "}";
    assertThat(read("# two\n[\n%s, // first\n%1$s]".formatted(object)))
        .isEqualTo(CUBIC + " " + CUBIC);
    assertThat(read("{\"name\": \"P² #1\" 7} # bad")).endsWith("'{\"name\": \"P² #1\" 7}'");
  }

  @Test
  void aNullAmongLabelsIsOneBadEntry() {
    assertThat(read("[\"v2-0-1\", null, \"d2a1-3\"]"))
        .isEqualTo("[[0,1],[1,0]] line 1: 'null' is not a JSON object [[1,0],[0,1]]");
  }

  @Test
  void aHeadingWithNoRowsIsCalledSo() {
    assertThatThrownBy(() -> read("My curves\nname,generators,note\n"))
        .hasMessageContaining("a heading with no rows");
  }
}
