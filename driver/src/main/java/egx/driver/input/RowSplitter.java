package egx.driver.input;

import egx.driver.input.format.Ambiguity;
import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.EntryDraft.Format;
import egx.driver.input.format.EntryMetadata;
import egx.driver.input.format.JsonFormat;
import egx.driver.input.format.LabelFormat;
import egx.driver.input.format.ListFormat;
import egx.driver.input.format.Tokenizer;
import egx.driver.input.format.Typography;
import egx.driver.input.script.ScriptDetector;
import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a table with a semigroup in each row: a list of labels, or a table with a column of labels
 * or generators.
 */
final class RowSplitter {
  private static final List<String> COLUMNS = JsonFormat.SEMIGROUP_KEYS;
  private static final String ANY_SEPARATOR = ",;|\t ";
  private static final Pattern PLAIN_VALUE = Pattern.compile("-?\\d*+|(?i:true|false|null)");
  private static final Pattern COMMENT = Pattern.compile("(#++|%++|--|//|/\\*|-\\*)\\s");

  /** Words alone, or cells of which one names a column that egx reads. */
  private static final Pattern HEADING =
      Pattern.compile(
          "[^\\[{(=-]*+|(?i)(?!.*[\\[{]\\s*+[\\[{(\"'])(.*[,;|\\t])?[ \"]*+("
              + String.join("|", COLUMNS)
              + ")[ \"]*+([,;|\\t].*)?");

  /** Words, a year or a date. A flat list may follow a word, but no other list or label occurs. */
  private static final Pattern TITLE =
      Pattern.compile(
          "(?=.*\\p{L}|[\\s\"\\[(]*+\\d[\\d./-]*+[\\s\"\\]),;]*+$)(?!.*([\\[{<]\\s*+[\\[{(\"']"
              + "|(?<!\\p{L} )[\\[{<]\\s*+\\d++[\\s,]++-?\\d|\\b(v|d\\d++a)\\d++-)).*");

  private static final Pattern BARE_NUMBERS = Pattern.compile("\\(?-?\\d[-\\d\\s,;]*+\\)?");

  /** The most titles above a table, and the number of rows that decide whether it is one. */
  private static final int MAX_LOOKAHEAD = 20;

  /** The names of the columns in lower case; empty unless one of them gives the semigroup. */
  private List<String> heading = List.of();

  private List<String> writtenHeading = List.of();
  private String separators = ANY_SEPARATOR;

  /** The line below the heading, or the first line if there is no heading. */
  private final int firstRow;

  /** The notes for the next entry. */
  private final List<String> notes = new ArrayList<>();

  private boolean inComment;

  /** A table that starts with this line, which is taken as its heading if it is one. */
  private RowSplitter(Chunk first) {
    String text = first.plain();
    boolean isHeading =
        HEADING.matcher(text).matches() && text.chars().anyMatch(Character::isLetter);
    firstRow = first.line() + (isHeading ? 1 : 0);
    String separator =
        Stream.of(",", ";", "|", "\t").filter(text::contains).findFirst().orElse(" ");
    List<String> names = Tokenizer.CSV.cells(text.toLowerCase(Locale.ROOT), separator);
    if (isHeading && Collections.disjoint(COLUMNS, names)) {
      notes.add("line " + first.line() + " is taken as a heading");
    } else if (isHeading) {
      heading = names;
      separators = separator;
      writtenHeading = cells(cells(first.raw()).size() == names.size() ? first.raw() : text);
      if (first.line() > 1) {
        notes.add("the lines above line " + first.line() + " are taken as a title");
      }
      if (names.size() > 1) {
        notes.add(
            "each row is read by its generators or its label; the other columns are passed over");
      }
    }
  }

  /** The table that these lines start, perhaps below some titles; null if they start none. */
  static @Nullable RowSplitter find(Stream<Chunk> start) {
    List<Chunk> lines =
        start
            .map(line -> line.prefix(InputSplitter.HEAD_CHARS))
            .filter(line -> !line.raw().isBlank())
            .limit(InputSplitter.HEAD_CHARS)
            .toList();
    List<Chunk> texts = lines.stream().filter(RowSplitter::hasText).limit(MAX_LOOKAHEAD).toList();
    Predicate<RowSplitter> isHeaded = table -> !table.heading.isEmpty() && table.matches(lines);
    // The last of several headings counts, since those above it name groups of columns.
    return texts.stream()
        .takeWhile(line -> TITLE.matcher(line.plain()).matches())
        .map(RowSplitter::new)
        .dropWhile(isHeaded.negate())
        .takeWhile(isHeaded)
        .reduce((above, below) -> below)
        .or(() -> texts.stream().findFirst().map(RowSplitter::new).filter(t -> t.matches(lines)))
        .orElse(null);
  }

  /** Whether the lines are such a table. A single label may be the title of a table of numbers. */
  private boolean matches(List<Chunk> lines) {
    List<Chunk> rows = rows(lines.stream()).limit(MAX_LOOKAHEAD).toList();
    if (!heading.isEmpty()) {
      return rows.isEmpty() || fitsHeading(rows);
    }
    List<String> others =
        rows.stream().map(Chunk::plain).filter(row -> labels(row).isEmpty()).toList();
    int labelled = rows.size() - others.size();
    return labelled > 1 || (labelled == 1 && others.stream().allMatch(RowSplitter::standsAlone));
  }

  /** Whether some row has a semigroup in its column. With blanks between cells, the first must. */
  private boolean fitsHeading(List<Chunk> rows) {
    boolean listsPoints = heading.contains("generators") || heading.contains("points");
    boolean isQuoted = rows.get(0).plain().startsWith("\"");
    List<List<String>> table = rows.stream().map(this::cellsUnderHeading).toList();
    // Below one word, flat lists may be vectors, unless they are in the quotes of a CSV.
    boolean areCurves =
        (heading.size() > 1 || isQuoted)
            && table.stream()
                .map(this::semigroupCell)
                .allMatch(c -> c.startsWith("{") && Ambiguity.increases(Ambiguity.integersIn(c)));
    if (listsPoints && (areCurves || table.stream().anyMatch(this::hasBareList))) {
      return true;
    }
    return (heading.size() > 1 || Tokenizer.CODE.isClosed(rows.get(0).plain()))
        && table.stream()
            .limit(separators.equals(" ") && !isQuoted ? 1 : rows.size())
            .filter(cells -> cells.size() == heading.size())
            .map(this::semigroupCell)
            .anyMatch(cell -> LabelFormat.matches(cell) || (listsPoints && isSemigroup(cell)));
  }

  /** Whether the generators of a row have no brackets: in one cell, or in several after a name. */
  private boolean hasBareList(List<String> cells) {
    String cell = semigroupCell(cells);
    return BARE_NUMBERS.matcher(cell).matches()
        && (cells.size() > heading.size()
            ? heading.stream().anyMatch(name -> name.matches("name|id|label|n[or]\\.?"))
                && (heading.size() == 2 || !separators.equals(" "))
            : heading.stream().filter(name -> !name.isEmpty()).count() > 1
                && Ambiguity.integersIn(cell).length > 1);
  }

  /** Whether a line is a semigroup or a stray word, and so no row of a matrix. */
  private static boolean standsAlone(String line) {
    return line.strip().matches("\\p{L}[\\w-]*+|[\\[{]\\s*+[\\[{(\"].*")
        && Tokenizer.CODE.isClosed(line);
  }

  void split(Stream<Chunk> lines, Consumer<EntryDraft> sink) {
    rows(lines)
        .flatMap(row -> heading.isEmpty() ? entriesOfLine(row) : entryOfRow(row))
        .forEach(
            entry -> {
              if (entry.problem == null) {
                entry.notes.addAll(notes);
                notes.clear();
              }
              sink.accept(entry);
            });
  }

  private Stream<Chunk> rows(Stream<Chunk> lines) {
    inComment = false;
    return lines.filter(line -> line.line() >= firstRow && isRow(line));
  }

  private static boolean hasText(Chunk line) {
    return line.plain().chars().anyMatch(Character::isLetterOrDigit);
  }

  /**
   * Whether a line is more than a rule, a bracket or a comment. A name may start with the mark of a
   * comment, so a line that fits the heading is a row unless a blank follows that mark.
   */
  private boolean isRow(Chunk line) {
    if (hasText(line)) {
      inComment = false;
      return true;
    }
    String raw = line.raw().strip();
    if (!inComment && !heading.isEmpty() && !COMMENT.matcher(raw).lookingAt()) {
      List<String> cells = cellsUnderHeading(line);
      if (cells.size() == heading.size() && isSemigroup(semigroupCell(cells))) {
        return true;
      }
    }
    inComment |= raw.startsWith("/*") || raw.startsWith("-*");
    inComment &= !raw.contains("*/") && !raw.contains("*-");
    return false;
  }

  /** The entries of a line under no heading: a list, an object, or any number of labels. */
  private Stream<EntryDraft> entriesOfLine(Chunk row) {
    String text = row.plain().stripLeading();
    if (ListFormat.NESTED.matcher(text).lookingAt() || text.startsWith("{")) {
      return Stream.of(row.entry(null));
    }
    List<String> labels = labels(text);
    return labels.isEmpty()
        ? Stream.of(row.entry(Format.LABEL))
        : labels.stream().map(label -> new EntryDraft(row.line(), label, Format.LABEL));
  }

  /** The entry of a row under the heading; empty if the row repeats the heading. */
  private Stream<EntryDraft> entryOfRow(Chunk row) {
    List<String> cells = cellsUnderHeading(row);
    if (cells.equals(writtenHeading)
        || cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList().equals(heading)) {
      return Stream.empty();
    }
    String cell = semigroupCell(cells);
    EntryDraft entry = row.entry(null);
    if (hasOpenQuote(row.raw()) && hasOpenQuote(row.plain())) {
      entry.text = row.raw();
      return Stream.of(entry.refuse("a quote is never closed; a row must be on one line"));
    } else if (hasBareList(cells)) {
      entry.refuse("each row is a semigroup of its own, and its " + Ambiguity.NEEDS_BRACKETS);
    } else if (cells.size() != heading.size()) {
      String count = Text.count(cells.size(), "cell");
      return Stream.of(entry.refuse("this row has %s, the heading has %d", count, heading.size()));
    } else if (cell.isEmpty()) {
      entry.refuse("this row has neither generators nor a label");
    } else {
      boolean isList = "[{<(".indexOf(cell.charAt(0)) >= 0;
      entry.text = cell;
      entry.format = isMonomials(cell) ? null : isList ? Format.LIST : Format.LABEL;
    }
    entry.caption = caption(cells, entry.format == Format.LABEL ? "" : cell);
    return Stream.of(entry);
  }

  private static boolean hasOpenQuote(String text) {
    return text.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private List<String> cells(String line) {
    return Tokenizer.CSV.cells(line, separators);
  }

  /** The cells as they were written if they fit, since a name may hold the mark of a comment. */
  private List<String> cellsUnderHeading(Chunk row) {
    List<String> written = cells(row.raw());
    return written.size() == heading.size() && !separators.equals(" ")
        ? written
        : cells(row.plain());
  }

  /** The cells other than the one that holds the given generators, by their columns. */
  private EntryMetadata caption(List<String> cells, String generators) {
    Map<String, @Nullable Object> others = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(cells.size(), heading.size()); i++) {
      boolean isRead = COLUMNS.contains(heading.get(i)) && plain(cells.get(i)).equals(generators);
      if (!isRead && !cells.get(i).isEmpty()) {
        others.put(writtenHeading.get(i), cells.get(i));
      }
    }
    return EntryMetadata.fromFields(others);
  }

  private static String plain(String cell) {
    return Comments.strip(Typography.withoutLookAlikes(cell)).replace("\"", "").strip();
  }

  /** The first cell that gives a semigroup, or else the first that should; empty for none. */
  private String semigroupCell(List<String> cells) {
    String fallback = "";
    for (String column : COLUMNS) {
      int index = heading.indexOf(column);
      String cell = index >= 0 && index < cells.size() ? plain(cells.get(index)) : "";
      if (isSemigroup(cell)) {
        return cell;
      }
      fallback = fallback.isEmpty() ? cell : fallback;
    }
    return fallback;
  }

  private boolean isSemigroup(String cell) {
    return ListFormat.NESTED.matcher(cell).lookingAt()
        || LabelFormat.isSelfContained(cell)
        || isMonomials(cell)
        || InputSplitter.VECTORS.matcher(cell).matches()
        || cell.matches("<[\\d\\s,]++>")
        || (cell.matches("[\\[{][\\d\\s,]++[\\]}]")
            && heading.size() > 1
            && Ambiguity.mayBeCurves(List.of(Ambiguity.integersIn(cell))));
  }

  private static boolean isMonomials(String cell) {
    return (cell.contains("^") || cell.contains("*")) && ScriptDetector.isBareMonomials(cell);
  }

  /** The labels of a line that holds only labels and plain values; otherwise none. */
  private List<String> labels(String line) {
    List<String> cells = cells(line.replaceAll("^\\s*+\\[|\\]\\s*+$", ""));
    return cells.stream()
            .allMatch(cell -> LabelFormat.matches(cell) || PLAIN_VALUE.matcher(cell).matches())
        ? cells.stream().filter(LabelFormat::matches).toList()
        : List.of();
  }
}
