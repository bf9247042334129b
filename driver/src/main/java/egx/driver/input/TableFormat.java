package egx.driver.input;

import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers in lines: CSV and its relatives, and the matrices of 4ti2. */
final class TableFormat {
  /** A first column with such a heading numbers or names the rows. */
  private static final Pattern INDEX_HEADING =
      Pattern.compile("(?i)|index|id|no\\.?|name|label|generator|unnamed.*");

  private static final Pattern EDGES = Pattern.compile("^\\s*\\||(?<![\\s,;|])[\\s,;|]++$");
  private static final Pattern QUOTES = Pattern.compile("^=?[\"']|[\"']$");

  private TableFormat() {}

  static long[][] read(String text, Reading reading) {
    int firstLine = reading.line;
    Orientation orientation = reading.orientation;
    List<String> notes = reading.notes;
    List<String> lines = text.lines().toList();
    List<List<Token>> table = new ArrayList<>();
    boolean indexed = false;
    String heading = "";
    String separator = separator(lines);
    if (reading.name.matches(".*\\.(mar|lat|gro|gra|cir)")) {
      throw new InputException(
          firstLine, "such a file of 4ti2 holds relations, not generators; give the .mat file");
    }
    if (lines.size() == 1 && isRowsInALine(text)) {
      // One line such as "4 0; 3 1".
      Arrays.stream(text.split(";", -1))
          .map(row -> cells(row, "[ ,]+", firstLine))
          .filter(row -> !row.isEmpty())
          .forEach(table::add);
      return generators(table, firstLine, orientation.orElse(Orientation.ROWS));
    }
    for (int i = 0; i < lines.size(); i++) {
      List<Token> cells = cells(lines.get(i), separator, firstLine + i);
      if (cells.isEmpty()
          || lines.get(i).chars().allMatch(c -> c <= ' ' || "|:=-".indexOf(c) >= 0)) {
        continue;
      }
      if (table.isEmpty()
          && !indexed
          && (isHeading(cells, separator)
              || lines.get(i).matches("\\d+ Hilbert basis elements.*:\\s*")
              || (heading.isEmpty() && isIndexHeading(lines, i)))) {
        reading.skip(lines.get(i), firstLine + i, "heading");
        heading = lines.get(i);
        indexed =
            cells.size() > 1
                && INDEX_HEADING.matcher(cells.get(0).text()).matches()
                && !separator.equals(" +");
      } else {
        table.add(indexed && cells.size() > 1 ? cells.subList(1, cells.size()) : cells);
        Sizes.check(reading.name.endsWith(".mat") ? 1 : table.size(), 1, firstLine);
      }
    }
    if (table.isEmpty()) {
      throw new InputException(firstLine, "there are no generators in " + Text.excerpt(text));
    }
    if (table.get(0).size() == 1 && !indexed && heading.matches("[^\\s,;]+(?:[,;][^\\s,;]+)++")) {
      throw new InputException(
          table.get(0).get(0).line(),
          "the heading names several columns, but only one has entries");
    }
    if (indexed) {
      notes.add("the first column is taken as the names of the rows");
    }
    if (isFourTiTwo(table, reading.name, orientation)) {
      boolean tall = table.get(0).get(0).value() > table.get(0).get(1).value();
      if (reading.polytope && tall && orientation == Orientation.BY_FORMAT) {
        return PalpFormat.read(text, reading);
      }
      notes.add("the first line is taken as the size of a matrix of 4ti2");
      List<Token> entries = table.stream().skip(1).flatMap(List::stream).toList();
      return Rows.of(
              entries,
              table.get(0).get(0).value(),
              table.get(0).get(1).value(),
              table.get(0).get(0).line())
          .generators(
              orientation.orElse(
                  reading.name.endsWith(".hil") ? Orientation.ROWS : Orientation.COLUMNS),
              firstLine);
    }
    if (table.size() == 1 && table.get(0).size() > 1 && orientation == Orientation.BY_FORMAT) {
      table.get(0).forEach(Token::value);
      throw new InputException(
          firstLine,
          "one line of numbers may be one generator (add --rows) or a monomial curve (write it in"
              + " braces)");
    }
    return generators(table, firstLine, orientation.orElse(Orientation.ROWS));
  }

  private static boolean isRowsInALine(String line) {
    Matcher pair = Pattern.compile("\\d[ ,]+-?\\d").matcher(line);
    int semicolon = pair.find() ? line.indexOf(';', pair.end()) : -1;
    return semicolon >= 0 && line.chars().skip(semicolon).anyMatch(Character::isDigit);
  }

  private static long[][] generators(List<List<Token>> table, int line, Orientation orientation) {
    Rows rows = new Rows();
    table.forEach(rows::add);
    return rows.generators(orientation, line);
  }

  /** The mark between the numbers of the last line that has any, as a regular expression. */
  private static String separator(List<String> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      String line = lines.get(i).replaceAll("^[\\s|]+|(?<![\\s,;|])[\\s,;|]++$", "");
      for (String mark : List.of(";", "|", ",")) {
        if (line.contains(mark) && !(mark.equals(",") && line.matches(".*\\d\\t.*"))) {
          return Pattern.quote(mark);
        }
      }
      if (line.matches(".*\\S\\s+\\S.*")) {
        return line.contains("\t") && !line.contains(" ") && !line.contains("\t\t") ? "\t" : " +";
      }
    }
    return " +";
  }

  private static List<Token> cells(String line, String separator, int number) {
    String trimmed = EDGES.matcher(line).replaceAll("");
    String[] parts =
        (separator.endsWith("+") ? trimmed.replace('\t', ' ').strip() : trimmed)
            .split(separator, -1);
    List<Token> cells = new ArrayList<>();
    for (String part : parts) {
      cells.add(new Token(QUOTES.matcher(part.strip()).replaceAll("").strip(), number));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** A row with a typing error is no heading: it would be lost without a word. */
  private static boolean isHeading(List<Token> cells, String separator) {
    if (cells.stream().noneMatch(cell -> Rows.isNumber(cell.text()))) {
      return cells.stream().anyMatch(cell -> cell.text().matches("\\P{N}*\\p{L}.*"));
    }
    // A title such as "Table 1".
    String first = cells.get(0).text();
    return first.matches("\\p{L}{4}\\P{N}*") && separator.equals(" +");
  }

  /** The heading ",0,1" that pandas writes over an index, which starts at 0 on the next line. */
  private static boolean isIndexHeading(List<String> lines, int at) {
    int columns = lines.get(at).split(",", -1).length - 1;
    return columns > 1
        && lines
            .get(at)
            .equals(
                IntStream.range(0, columns).mapToObj(i -> "," + i).collect(Collectors.joining()))
        && at + 1 < lines.size()
        && lines.get(at + 1).startsWith("0,");
  }

  /**
   * Whether the first line is the size of the rest. With two columns it could be a generator too.
   */
  private static boolean isFourTiTwo(
      List<List<Token>> table, String name, Orientation orientation) {
    List<Token> size = table.get(0);
    if (size.size() != 2 || table.size() == 1) {
      return false;
    }
    if (name.toLowerCase(Locale.ROOT).matches(".*\\.(mat|hil)")) {
      return true;
    }
    long columns = size.get(1).value();
    if (size.get(0).value() != table.size() - 1
        || table.stream().skip(1).anyMatch(row -> row.size() != columns)) {
      return false;
    }
    if (columns == 2 && orientation == Orientation.BY_FORMAT) {
      throw new InputException(
          size.get(0).line(),
          "this line may be a generator (add --rows) or the size of a matrix of 4ti2 (add"
              + " --columns) or of PALP (delete it)");
    }
    return columns != 2 || orientation == Orientation.COLUMNS;
  }
}
