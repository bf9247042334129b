package egx.driver.input;

import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A semigroup in each row: a list of labels, or a table with a column of labels or generators. */
final class LabelTable {
  /** The columns that can name a semigroup. The first that does so in a row is read. */
  private static final List<String> COLUMNS = List.of("generators", "points", "label", "variety");

  private static final Pattern NESTED = Pattern.compile("[\\[{]\\s*+[\\[{(]");
  private static final Pattern PLAIN = Pattern.compile("-?\\d*+|(?i:true|false|null)");
  private static final Pattern HEADING = Pattern.compile("[^\\[{(=-]*+");

  private final Consumer<Part> sink;
  private List<String> heading = List.of();
  private String separators = ",;|\t ";
  private List<String> notes = List.of();
  private boolean started;

  private LabelTable(Consumer<Part> sink) {
    this.sink = sink;
  }

  /** A label may also be the title of a table of numbers. */
  static boolean matches(String head) {
    List<Token> lines = rows(head).limit(20).toList();
    if (lines.isEmpty()) {
      return false;
    }
    List<Part> parts = new ArrayList<>();
    LabelTable table = new LabelTable(parts::add);
    table.add(lines.get(0));
    if (!table.heading.isEmpty()) {
      boolean listed = table.heading.contains("generators") || table.heading.contains("points");
      return lines.size() > 1
          && Token.depth(lines.get(1).text()) == 0
          && lines.stream()
              .skip(1)
              .limit(table.separators.equals(" ") ? 1 : lines.size())
              .map(line -> table.cells(line.text()))
              .filter(cells -> cells.size() == table.heading.size())
              .map(table::named)
              .anyMatch(cell -> Labels.isOne(cell) || (listed && NESTED.matcher(cell).lookingAt()));
    }
    List<String> others =
        lines.stream()
            .skip(parts.isEmpty() ? 1 : 0)
            .map(Token::text)
            .filter(line -> table.labels(line).isEmpty())
            .toList();
    int labelled = lines.size() - others.size() - (parts.isEmpty() ? 1 : 0);
    return labelled > 1 || (labelled == 1 && others.stream().allMatch(LabelTable::isWhole));
  }

  /** Whether a line is a semigroup or a stray word, and so no row of a matrix. */
  private static boolean isWhole(String line) {
    return line.strip().matches("\\p{L}[\\w-]*+|[\\[{]\\s*+[\\[{(\"].*") && Token.depth(line) == 0;
  }

  static void split(String text, Consumer<Part> sink) {
    rows(text).forEach(new LabelTable(sink)::add);
  }

  /** Without the rules of a printed table, and the brackets around a list of labels. */
  private static Stream<Token> rows(String text) {
    return Token.lines(text)
        .filter(line -> line.text().chars().anyMatch(Character::isLetterOrDigit));
  }

  private void add(Token row) {
    String text = row.text();
    boolean first = !started;
    started = true;
    if (first && HEADING.matcher(text).matches() && text.chars().anyMatch(Character::isLetter)) {
      head(row);
    } else if (!heading.isEmpty()) {
      addUnderHeading(row);
    } else if (NESTED.matcher(text.stripLeading()).lookingAt()
        || text.stripLeading().startsWith("{")) {
      emit(row.line(), text, null);
    } else {
      List<String> labels = labels(text);
      (labels.isEmpty() ? List.of(text) : labels)
          .forEach(label -> emit(row.line(), label, Labels::read));
    }
  }

  private void head(Token row) {
    String all = separators;
    separators =
        Stream.of(",", ";", "|", "\t").filter(row.text()::contains).findFirst().orElse(" ");
    heading = cells(row.text().toLowerCase(Locale.ROOT));
    if (COLUMNS.stream().noneMatch(heading::contains)) {
      heading = List.of();
      separators = all;
      notes = List.of("line " + row.line() + " is taken as a heading");
    } else if (heading.size() > 1) {
      notes =
          List.of(
              "each row is read by its generators or its label; the other columns are passed over");
    }
  }

  private void addUnderHeading(Token row) {
    List<String> cells = cells(row.text());
    if (cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList().equals(heading)) {
      return;
    }
    String cell = named(cells);
    if (cell.isEmpty() || cells.size() != heading.size()) {
      sink.accept(
          Part.refused(
              row.line(),
              row.text(),
              cells.size() == heading.size()
                  ? "this row has neither generators nor a label"
                  : "this row has "
                      + Text.count(cells.size(), "cell", "cells")
                      + ", the heading has "
                      + heading.size()));
    } else {
      emit(row.line(), cell, NESTED.matcher(cell).lookingAt() ? ListFormat::read : Labels::read);
    }
  }

  /** The cell that says most about the semigroup of a row; empty if there is none. */
  private String named(List<String> cells) {
    String other = "";
    for (String column : COLUMNS) {
      int place = heading.indexOf(column);
      String cell = place >= 0 && place < cells.size() ? cells.get(place) : "";
      if (NESTED.matcher(cell).lookingAt() || Labels.standsAlone(cell)) {
        return cell;
      }
      other = other.isEmpty() ? cell : other;
    }
    return other;
  }

  /** The labels of a line that holds only them and plain values. */
  private List<String> labels(String line) {
    List<String> cells = cells(line.replaceAll("^\\s*+\\[|\\]\\s*+$", ""));
    return cells.stream().allMatch(cell -> Labels.isOne(cell) || PLAIN.matcher(cell).matches())
        ? cells.stream().filter(Labels::isOne).toList()
        : List.of();
  }

  private void emit(int line, String text, Part.@Nullable Format format) {
    sink.accept(new Part(line, text, format, notes));
    notes = List.of();
  }

  /** A separator within quotes or brackets parts nothing. */
  private List<String> cells(String line) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int depth = 0;
    for (int at = 0, start = 0; at <= line.length(); at++) {
      char next = at < line.length() ? line.charAt(at) : '\n';
      quoted ^= next == '"';
      depth += quoted ? 0 : "[{".indexOf(next) >= 0 ? 1 : "]}".indexOf(next) >= 0 ? -1 : 0;
      if (at == line.length() || (!quoted && depth == 0 && separators.indexOf(next) >= 0)) {
        String cell = line.substring(start, at).replace("\"", "").strip();
        if (!cell.isEmpty() || !separators.contains(" ")) {
          cells.add(cell);
        }
        start = at + 1;
      }
    }
    return cells;
  }
}
