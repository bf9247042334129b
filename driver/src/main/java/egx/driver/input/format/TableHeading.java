package egx.driver.input.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The last line of words above a table of numbers. It shows which columns hold no coordinate. */
record TableHeading(String text, List<String> names) {
  static final TableHeading NONE = new TableHeading("", List.of());

  private static final String REMARK = "(?i)(remark|note|comment)s?";
  private static final String NO_COORDINATE =
      REMARK
          + "|index|idx?|\\w+[_.]id|n[or]\\.?|row[_. ]?(id|names?|number)?|name|label|generator"
          + "|unnamed.*|\\.{3}1";

  /** A name such as x, V1 or alpha, which is no word of a title. */
  private static final String SHORT_NAME =
      "\\p{L}[_.]?\\d*+|\\p{L}++[_.]?\\d++|alpha|beta|gamma|delta";

  /**
   * Whether a column of a table of this width holds names or remarks. With only blanks between its
   * words, the heading may instead be a title such as "Name of curve".
   */
  boolean holdsNoCoordinate(int column, int width) {
    return names.size() > 1
        && (names.get(column).matches(NO_COORDINATE) || (column == 0 && names.get(0).isEmpty()))
        && (text.matches(".*[,;|\\t].*")
            ? column == 0 || names.size() >= Math.max(3, width)
            : names.size() == width && allNamesMatch(SHORT_NAME + "|" + NO_COORDINATE));
  }

  private boolean allNamesMatch(String regex) {
    return names.stream().allMatch(name -> name.matches(regex));
  }

  /** Whether the words may be a title: single blanks part them, and they are no short names. */
  private boolean isProse() {
    return text.matches(".*[^\\s\"] [^\\s\"].*")
        && !text.matches(".*([,;][^\\s,;]|[\\t|]).*")
        && !allNamesMatch(SHORT_NAME + "|" + NO_COORDINATE);
  }

  /** Whether each coordinate of these rows has a name of its own, so that they are vectors. */
  boolean namesEachCoordinate(List<List<Token>> rows) {
    long count = names.stream().filter(name -> !name.matches(NO_COORDINATE + "|")).count();
    return !isProse() && rows.stream().allMatch(row -> row.size() == count);
  }

  /** Whether the words speak of several semigroups, or name the columns as generators. */
  boolean announcesSeveral() {
    return text.matches("(?i).*\\b(semigroups|curves|g(en\\p{L}*)?[_ ]?2)\\b.*");
  }

  /** The table without its columns of names and remarks. */
  List<List<Token>> coordinates(List<List<Token>> table, String firstRow, EntryDraft entry) {
    int width = table.get(0).size();
    BitSet skipped = new BitSet();
    IntStream.range(0, names.size()).filter(i -> holdsNoCoordinate(i, width)).forEach(skipped::set);
    if (skipped.isEmpty() && width > 1 && hasRowNames(table, firstRow, entry)) {
      skipped.set(0);
    }
    for (int column : skipped.stream().toArray()) {
      entry.notes.add("column " + (column + 1) + " is taken as names or remarks");
      if (column >= names.size() || !names.get(column).matches(REMARK)) {
        requireNoGroups(table, column);
      }
    }
    List<List<Token>> rows = new ArrayList<>();
    for (List<Token> row : table) {
      IntStream kept = IntStream.range(0, row.size()).filter(i -> !skipped.get(i));
      rows.add(row.size() == 1 ? row : kept.mapToObj(row::get).toList());
    }
    int announced = text.matches("[^\\s,;]++(?:[,;][^\\s,;]++)++") ? text.split("[,;]").length : 0;
    if (rows.contains(List.of())
        || rows.stream().allMatch(row -> row.size() < announced - skipped.cardinality())) {
      throw table.get(0).get(0).refusal("the heading names a column that has no entries");
    }
    return rows;
  }

  /** Refuses a column whose names repeat, unless it has only one name for the whole table. */
  private static void requireNoGroups(List<List<Token>> table, int column) {
    List<String> cells =
        table.stream().map(row -> column < row.size() ? row.get(column).text() : "").toList();
    long different = cells.stream().filter(cell -> !cell.isEmpty()).distinct().count();
    if (different > 1 && different < cells.size()) {
      String cause =
          "the rows do not each have a name of their own in column %d, so they may be one semigroup"
              + " (delete that column) or one for each name (put a blank line and the heading above"
              + " each)";
      throw table.get(0).get(0).refusal(cause, column + 1);
    }
  }

  /** R and pandas put no name above the names of the rows. R quotes them, but not the numbers. */
  private boolean hasRowNames(List<List<Token>> table, String firstRow, EntryDraft entry) {
    List<String> first = table.stream().map(row -> row.get(0).text()).toList();
    int start = first.get(0).equals("0") ? 0 : 1;
    boolean counts =
        first.size() > 1
            && IntStream.range(0, first.size())
                .allMatch(i -> first.get(i).equals("" + (start + i)));
    boolean lacksName = names.size() > 1 && names.size() == table.get(0).size() - 1;
    boolean isShort = allNamesMatch(SHORT_NAME);
    if ((firstRow.matches("\\s*+\"[^\"]++\"[^\"]++") && (lacksName || names.size() < 2))
        || (lacksName && isShort && (counts || first.stream().noneMatch(Token::isNumber)))) {
      return true;
    }
    if (entry.isUnoriented()
        && (counts || names.size() > 1)
        && mayNumberTheRows(table, lacksName, counts)) {
      String cause =
          "the first column may be a coordinate (add --rows) or number the rows (delete it)";
      throw table.get(0).get(0).refusal(cause);
    }
    return false;
  }

  private boolean mayNumberTheRows(List<List<Token>> table, boolean lacksName, boolean counts) {
    List<long[]> rows = MatrixBuilder.fromRows(table).rows;
    long[] first = rows.stream().mapToLong(row -> row[0]).toArray();
    boolean sumsDiffer = Ambiguity.coordinateSums(rows).size() > 1;
    if (lacksName) {
      // Below a title the numbers must look like those of R, which start at 1.
      boolean likeR =
          sumsDiffer
              && Arrays.stream(first).allMatch(x -> x > 0)
              && !Ambiguity.mayBeSemigroups(rows, announcesSeveral());
      return Arrays.stream(first).distinct().count() == first.length
          && (counts || likeR || !isProse());
    }
    // In item,x,y the first name is unlike the others. Its numbers may repeat, to form groups.
    boolean standsOut =
        names.size() == rows.get(0).length
            && names.size() > (isProse() ? 2 : 1)
            && !names.get(0).matches(SHORT_NAME)
            && names.stream().skip(1).allMatch(name -> name.matches(SHORT_NAME))
            && first[0] < first[first.length - 1]
            && IntStream.range(1, first.length)
                .allMatch(i -> first[i] == first[i - 1] || first[i] == first[i - 1] + 1);
    List<long[]> rest = rows.stream().map(row -> Arrays.copyOfRange(row, 1, row.length)).toList();
    return (standsOut && sumsDiffer)
        || (counts
            && rest.stream().map(Arrays::toString).distinct().count() > 2
            && Ambiguity.coordinateSums(rest).size() == 1);
  }
}
