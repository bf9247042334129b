package egx.driver.input;

import egx.driver.input.format.Ambiguity;
import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.SizeLimit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Cuts a text at the blank lines or rules between its tables of numbers. Such a line may also be a
 * gap within one table, so the text is cut only if two of its tables plainly do not belong
 * together.
 */
final class BlankLineSplitter {
  /** Numbers, perhaps in brackets or beside a name; or one monomial. */
  private static final Pattern ROW =
      Pattern.compile(
          "[^\\p{L}\\d]*+\\d\\P{L}*+|.*\\d\"?[\\s,;|]++\"?-?\\d.*|(\\p{L}[\\d_]*+){1,2}([*^]\\S++)?");

  /** Signs of a script, a nested list or a printed matrix, where blank lines mean nothing. */
  private static final Pattern NO_TABLE =
      Pattern.compile("(?m)[{<]|\\w\\h*+:?=(?![\",;])|\\[(?![-\\d\\s]++,)|^\\h*+\\|.*\\d\\h*+$");

  private static final Pattern TITLE = Pattern.compile("(?m)^\\p{L}{4,}+ [^=,\\n]*+$");

  /**
   * Rows with no gap between them.
   *
   * @param start the index of the first line after the table above
   * @param heading the last words above the rows, without their digits
   */
  private record Table(int start, String heading, List<String> rows) {
    Set<Long> sums() {
      return Ambiguity.coordinateSums(rows.stream().map(Ambiguity::integersIn).toList());
    }

    /** With two coordinate sums, tables differ unless they may be two layers of one polytope. */
    boolean isApartFrom(Table above, boolean polytopes) {
      return (!heading.isEmpty() && heading.equals(above.heading))
          || !Collections.disjoint(rows, above.rows)
          || Ambiguity.integersIn(rows.get(0)).length
              != Ambiguity.integersIn(above.rows.get(1)).length
          || (!polytopes
              && sums().size() * above.sums().size() == 1
              && !sums().equals(above.sums()));
    }
  }

  private BlankLineSplitter() {}

  /** An entry for each table of a text, or a refusal, or else the whole text. */
  static List<EntryDraft> split(EntryDraft whole, List<Chunk> chunks, boolean polytopes) {
    String text = whole.text;
    if (NO_TABLE.matcher(TITLE.matcher(text).replaceAll("")).find() || !SizeLimit.fits(text)) {
      return List.of(whole);
    }
    List<Chunk> lines = chunks.stream().flatMap(Chunk::lines).toList();
    List<Table> tables = tables(lines, line -> line.raw().matches("[^\\p{L}\\d]*+"));
    List<Table> large = tables.stream().filter(table -> table.rows.size() > 1).toList();
    if (firstApart(large, polytopes) > 0) {
      List<EntryDraft> parts = new ArrayList<>();
      for (int i = 0; i < tables.size(); i++) {
        int end = i + 1 < tables.size() ? tables.get(i + 1).start : lines.size();
        List<Chunk> own =
            lines.subList(tables.get(i).start, end).stream()
                .dropWhile(line -> !line.hasContent())
                .toList();
        String table = own.stream().map(Chunk::plain).collect(Collectors.joining("\n"));
        parts.add(new EntryDraft(own.get(0).line(), table, null));
      }
      return parts;
    }
    int gap = large.size() > 1 ? large.get(1).start : firstDoubtfulComment(lines, polytopes);
    String cause =
        "this line may be a gap in one table (delete it) or part two semigroups (put a blank line"
            + " and the same heading above each)";
    return List.of(
        gap == 0 ? whole : new EntryDraft(lines.get(gap).line(), text, null).refuse(cause));
  }

  /**
   * A comment is no gap, but it must not join what plainly are two tables, nor tables that each
   * have a comment above them and no coordinate sum in common. Returns 0 if none does.
   */
  private static int firstDoubtfulComment(List<Chunk> lines, boolean polytopes) {
    Predicate<Chunk> isComment = line -> !line.hasContent() && hasWords(line);
    List<Table> tables = tables(lines, isComment);
    tables.removeIf(table -> table.rows.size() < 2);
    boolean areCaptions =
        tables.size() > 1
            && lines.stream()
                .takeWhile(line -> !ROW.matcher(line.plain().strip()).matches())
                .anyMatch(isComment)
            && tables.stream().flatMap(table -> table.sums().stream()).distinct().count() > 1;
    return areCaptions ? tables.get(1).start : firstApart(tables, polytopes);
  }

  /** The start of the first table that plainly does not continue the one above; 0 if none. */
  private static int firstApart(List<Table> tables, boolean polytopes) {
    for (int i = 1; i < tables.size(); i++) {
      if (tables.get(i).isApartFrom(tables.get(i - 1), polytopes)) {
        return tables.get(i).start;
      }
    }
    return 0;
  }

  private static List<Table> tables(List<Chunk> lines, Predicate<Chunk> isGap) {
    List<Table> tables = new ArrayList<>();
    String heading = "";
    boolean afterGap = true;
    for (int at = 0, start = 0; at < lines.size(); at++) {
      Chunk line = lines.get(at);
      if (ROW.matcher(line.plain().strip()).matches()) {
        if (afterGap) {
          tables.add(new Table(start, heading, new ArrayList<>()));
        }
        tables.get(tables.size() - 1).rows.add(line.plain().strip());
        start = at + 1;
        heading = "";
        afterGap = false;
      } else {
        afterGap |= isGap.test(line);
        heading = hasWords(line) ? line.raw().replaceAll("[\\d\\s]", "") : heading;
      }
    }
    return tables;
  }

  private static boolean hasWords(Chunk line) {
    return line.raw().chars().anyMatch(Character::isLetter);
  }
}
