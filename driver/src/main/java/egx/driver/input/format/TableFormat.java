package egx.driver.input.format;

import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads numbers in lines: CSV and its relatives, and the matrices of 4ti2 and LattE. */
public final class TableFormat {
  private static final String FOUR_TI_TWO = "mat|hil";
  private static final String LATTE = "vrep(\\.latte)?";
  private static final String BLANKS = "[ \t]+";

  private static final Pattern EDGES = Pattern.compile("^\\s*\\||(?<![\\s,;|])[\\s,;|]++$");
  private static final Pattern QUOTES = Pattern.compile("^=?[\"']|[\"']$");

  /** One line that holds several rows, as "4 0; 3 1" does. */
  private static final String SEVERAL_ROWS = "(?>.*?\\d[ ,]+-?\\d)[^;]*+;\\D*+\\d.*";

  private TableFormat() {}

  public static long[][] read(String text, EntryDraft entry) {
    entry.require(
        !entry.hasEnding("mar|lat|gro|gra|cir"),
        "such a file of 4ti2 holds relations, not generators; give the .mat file");
    entry.require(
        !entry.hasEnding("hrep|latte") || entry.hasEnding(LATTE),
        "such a file of LattE holds inequalities; if it holds vertices, end its name in .vrep");
    List<String> lines = text.lines().toList();
    List<List<Token>> table = new ArrayList<>();
    if (lines.size() == 1 && lines.get(0).matches(SEVERAL_ROWS)) {
      Stream.of(text.split(";", -1)).forEach(row -> table.add(cells(row, "[ \t,]+", entry.line)));
      table.removeIf(List::isEmpty);
      return bare(table, TableHeading.NONE, entry);
    }
    TableHeading heading = TableHeading.NONE;
    String separator = separator(lines);
    boolean mayWrapRows = entry.hasEnding("mat");
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      List<Token> cells = cells(line, separator, entry.line + i);
      if (cells.isEmpty() || line.chars().allMatch(c -> c <= ' ' || "|:=-".indexOf(c) >= 0)) {
        continue;
      }
      if (table.isEmpty()
          && !heading.holdsNoCoordinate(0, cells.size())
          && (isHeading(line, cells, separator)
              || (heading.text().isEmpty() && isIndexHeading(lines, i)))) {
        entry.skipTitle(new Token(line, entry.line + i), "heading");
        heading = new TableHeading(line, cells.stream().map(Token::text).toList());
      } else {
        table.add(cells);
        SizeLimit.check(mayWrapRows ? 1 : table.size(), 1);
      }
    }
    entry.require(!table.isEmpty(), "there are no generators in %s", Text.excerpt(text));
    String firstRow = lines.get(table.get(0).get(0).line() - entry.line);
    List<List<Token>> rows = heading.coordinates(table, firstRow, entry);
    return startsWithSize(rows, entry) ? belowSize(rows, text, entry) : bare(rows, heading, entry);
  }

  private static long[][] bare(List<List<Token>> rows, TableHeading heading, EntryDraft entry) {
    MatrixBuilder matrix = MatrixBuilder.fromRows(rows);
    if (rows.size() == 1 && rows.get(0).size() > 1 && entry.isUnoriented()) {
      throw entry.refusal(
          "one line of numbers may be one generator (add --rows) or a monomial curve (write it in"
              + " braces)");
    }
    if (heading.announcesSeveral() || !heading.namesEachCoordinate(rows)) {
      Ambiguity.requireNoCurves(matrix, heading.announcesSeveral(), entry);
      Ambiguity.requireNoColumnNumbers(matrix, entry);
    }
    return matrix.points(entry.orientation.orElse(Orientation.ROWS));
  }

  /** Reads a matrix below its size: of 4ti2 by columns, of PALP, or of LattE's vertices. */
  private static long[][] belowSize(List<List<Token>> table, String text, EntryDraft entry) {
    List<Token> size = table.get(0);
    long rows = size.get(0).toLong();
    long columns = size.get(1).toLong();
    List<Token> entries = table.stream().skip(1).flatMap(List::stream).toList();
    MatrixBuilder matrix = MatrixBuilder.fromEntries(entries, rows, columns, size.get(0).line());
    if (entry.hasEnding(LATTE)) {
      entry.notes.add("the rows are taken as LattE's vertices of a polytope, each after a 1");
      entry.polytope = true;
      entry.startsWithOne = true;
      return matrix.points(Orientation.ROWS);
    } else if (entry.isUnoriented() && entry.polytope && rows > columns) {
      return PalpFormat.read(text, entry);
    } else if (entry.isUnoriented()
        && rows > 1
        && !entry.hasEnding(FOUR_TI_TWO)
        && matrix.rows.stream().allMatch(row -> row[0] == 1)) {
      throw entry.refusal(
          "each row starts with 1, so these may be LattE's vertices (add --rows --polytope) or a"
              + " matrix of 4ti2 (add --columns)");
    }
    entry.notes.add("the first line is taken as the size of a matrix of 4ti2");
    Orientation usual = entry.hasEnding("hil") ? Orientation.ROWS : Orientation.COLUMNS;
    return matrix.points(entry.orientation.orElse(usual));
  }

  /** Whether the first row is the size of the rest. With two columns it could be a point too. */
  private static boolean startsWithSize(List<List<Token>> table, EntryDraft entry) {
    List<Token> size = table.get(0);
    if (size.size() != 2 || table.size() == 1) {
      return false;
    } else if (entry.hasEnding(FOUR_TI_TWO) || entry.hasEnding(LATTE)) {
      return true;
    }
    long columns = size.get(1).toLong();
    boolean fits =
        size.get(0).toLong() == table.size() - 1
            && table.stream().skip(1).allMatch(row -> row.size() == columns);
    if (fits && columns == 2 && entry.isUnoriented()) {
      throw new InputException(
          size.get(0).line(),
          "this line may be a generator (add --rows) or the size of a matrix of 4ti2 (add"
              + " --columns) or of PALP (delete it)");
    }
    return fits && (columns != 2 || entry.orientation == Orientation.COLUMNS);
  }

  /** The pattern between the cells of the last line that has several. */
  private static String separator(List<String> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      String line = lines.get(i).replaceAll("^[\\s|]+|(?<![\\s,;|])[\\s,;|]++$", "");
      for (String mark : List.of(";", "|", ",")) {
        if (line.contains(mark) && !(mark.equals(",") && line.matches(".*\\d\\t.*"))) {
          return Pattern.quote(mark);
        }
      }
      if (line.matches(".*\\S\\s+\\S.*")) {
        return line.contains("\t") && !line.contains(" ") && !line.contains("\t\t") ? "\t" : BLANKS;
      }
    }
    return BLANKS;
  }

  /** The cells of a row, without the empty ones at its end. */
  private static List<Token> cells(String row, String separator, int line) {
    String inner = EDGES.matcher(row).replaceAll("");
    List<Token> cells = new ArrayList<>();
    for (String cell : (separator.endsWith("+") ? inner.strip() : inner).split(separator, -1)) {
      cells.add(new Token(QUOTES.matcher(cell.strip()).replaceAll("").strip(), line));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).is("")) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** A row with a typing error must not pass for a heading, or it would be lost. */
  private static boolean isHeading(String line, List<Token> cells, String separator) {
    if (line.matches("\\d+ Hilbert basis elements.*:\\s*")) {
      return true;
    } else if (cells.stream().noneMatch(cell -> Token.isNumber(cell.text()))) {
      return cells.stream().anyMatch(cell -> cell.matches("\\P{N}*\\p{L}.*"));
    }
    // A title may have a number, as in "Table 1".
    return cells.get(0).matches("\\p{L}{4}\\P{N}*") && separator.equals(BLANKS);
  }

  /** Whether a line is the heading ",0,1" that pandas writes above an index that starts at 0. */
  private static boolean isIndexHeading(List<String> lines, int at) {
    int columns = lines.get(at).split(",", -1).length - 1;
    String heading =
        IntStream.range(0, columns).mapToObj(i -> "," + i).collect(Collectors.joining());
    return columns > 1
        && lines.get(at).equals(heading)
        && at + 1 < lines.size()
        && lines.get(at + 1).startsWith("0,");
  }
}
