package egx.driver.input;

import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * An input file of Normaliz, in its present or its older form, with the type monoid or polytope.
 */
final class NormalizFormat {
  private static final String NORMAL_TYPES = "cone|cone_and_lattice|integral_closure|normalization";

  /** These leave the monoid as it is, and so do the goals, which start with a capital. */
  private static final String HARMLESS =
      "[A-Z]\\w*|grading|total_degree|gb_weight|gb_degree_bound|gb_min_degree|expansion_degree"
          + "|nr_coeff_quasipol|face_codim_bound|decimal_digits|block_size_hollow_tri";

  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?m)^\\h*+(amb_space\\b|(monoid|polytope|" + NORMAL_TYPES + ")\\h*+\\d*+\\h*+$)");

  /** In the oldest files a digit is the type. */
  private static final Pattern NUMBERED =
      Pattern.compile(
          "\\s*+\\d++\\h*+\\n\\s*+\\d++\\h*+\\n\\s*+-?\\d++\\h++-?\\d[-\\d\\s]*\\n\\h*+[012]\\s*+");

  private static final List<String> BY_NUMBER =
      List.of("integral_closure", "normalization", "polytope");

  /** A keyword with the numbers that belong to it. */
  private record Item(Token type, List<Token> data) {}

  private NormalizFormat() {}

  /** A table may have the title monoid. */
  static boolean matches(String text) {
    return KEYWORD
            .matcher(text)
            .results()
            .anyMatch(
                found ->
                    !"monoid".equals(found.group(2)) || text.stripLeading().matches("(?s)\\d.*"))
        || NUMBERED.matcher(text).matches();
  }

  static long[][] read(String text, Reading reading) {
    List<Token> tokens =
        Token.split(
            Pattern.compile("\\bpolynomial\\b[^;]*;")
                .matcher(text)
                .replaceAll(p -> p.group().replaceAll("[^\\n]", "")),
            reading.line);
    boolean older = Rows.isNumber(tokens.get(0).text());
    Item space = null;
    Item found = null;
    for (Item item : older ? olderItems(tokens) : items(tokens)) {
      String type = item.type.text();
      if (type.matches(NORMAL_TYPES)) {
        throw new InputException(
            item.type.line(),
            "Normaliz's "
                + type
                + " means the normal monoid, which may have more generators than these; write"
                + " monoid to mean the generators as listed, or give Normaliz's Hilbert basis");
      }
      if (type.equals("amb_space") && space == null) {
        space = item;
      } else if (type.matches("monoid|polytope") && found == null) {
        found = item;
      } else if (type.equals("grading")) {
        reading.notes.add(
            "the grading is passed over: egx gives each minimal generator degree 1 if it can");
      } else if (!type.matches(HARMLESS)) {
        throw new InputException(
            item.type.line(),
            "egx reads one Normaliz type, monoid or polytope, and "
                + Text.excerpt(type)
                + " may change its meaning");
      }
    }
    if (found == null
        || found.data.isEmpty()
        || (!older && (space == null || space.data.size() != 1))) {
      throw new InputException(
          reading.line,
          "a Normaliz file needs amb_space D, then monoid N or polytope N, and the rows");
    }
    reading.polytope |= found.type.is("polytope");
    if (older || space == null) {
      List<Token> data = found.data;
      return Rows.of(
              data.subList(2, data.size()),
              data.get(0).value(),
              data.get(1).value(),
              found.type.line())
          .generators(reading.orientation.orElse(Orientation.ROWS), reading.line);
    }
    return matrix(found, space.data.get(0), reading);
  }

  private static boolean isKeyword(Token token) {
    return Character.isLetter(token.text().charAt(0))
        && !token.text().matches("auto|transpose|sparse|unit_vector|unit_matrix");
  }

  /** Each keyword comes before its numbers. */
  private static List<Item> items(List<Token> tokens) {
    List<Item> items = new ArrayList<>();
    for (Token token : tokens) {
      if (isKeyword(token) || items.isEmpty()) {
        items.add(new Item(token, new ArrayList<>()));
      } else {
        Item last = items.get(items.size() - 1);
        if (Character.isUpperCase(last.type.text().charAt(0))) {
          throw new InputException(
              token.line(),
              Text.excerpt(token.text())
                  + " follows "
                  + Text.excerpt(last.type.text())
                  + ", which takes no numbers");
        }
        last.data.add(token);
      }
    }
    return items;
  }

  /** Each matrix has its size first, and its type last. */
  private static List<Item> olderItems(List<Token> tokens) {
    List<Item> items = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      boolean numbered = at == tokens.size() - 1 && token.text().matches("[012]");
      if (isKeyword(token) || numbered) {
        Token type = numbered ? new Token(BY_NUMBER.get((int) token.value()), token.line()) : token;
        items.add(new Item(type, at - start < 2 ? List.of() : tokens.subList(start, at)));
        start = at + 1;
      }
    }
    if (start < tokens.size()) {
      throw new InputException(tokens.get(start).line(), "this matrix has no type after it");
    }
    return items;
  }

  private static long[][] matrix(Item item, Token space, Reading reading) {
    int line = item.type.line();
    List<Token> data = new ArrayList<>(item.data);
    boolean transposed = data.removeIf(token -> token.is("transpose"));
    boolean sparse = data.removeIf(token -> token.is("sparse"));
    Orientation chosen =
        reading.orientation.orElse(transposed ? Orientation.COLUMNS : Orientation.ROWS);
    if (data.isEmpty()) {
      throw new InputException(line, "the number of rows is missing");
    }
    if (data.get(0).is("[")) {
      String list = data.stream().map(Token::text).collect(Collectors.joining(" "));
      return ListFormat.read(list, new Reading(data.get(0).line(), "", chosen, false, null));
    }
    long d = space.value() - (item.type.is("polytope") ? 1 : 0);
    boolean unit = data.get(0).is("unit_matrix") && data.size() == 1;
    long count = unit ? d : data.get(0).value();
    long rows = transposed ? d : count;
    long columns = transposed ? count : d;
    Sizes.check(rows, columns, line);
    List<Token> entries = data.subList(1, data.size());
    if (unit) {
      entries =
          Token.split(
              LongStream.rangeClosed(1, d).mapToObj(i -> i + ":1;").collect(Collectors.joining()),
              line);
    }
    return Rows.of(
            sparse || unit ? filled(entries, (int) Math.max(1, columns), line) : entries,
            rows,
            columns,
            line)
        .generators(chosen, line);
  }

  /** A sparse row is entries such as 2:5 or 1..3:1, and ends with a semicolon. */
  private static List<Token> filled(List<Token> sparse, int columns, int line) {
    List<Token> entries = new ArrayList<>();
    String text =
        sparse.stream()
            .map(Token::text)
            .collect(Collectors.joining(" "))
            .replaceAll(" ?(:|\\.\\.) ?", "$1");
    if (!text.endsWith(";")) {
      throw new InputException(line, "each sparse row must end with a semicolon");
    }
    for (String row : text.substring(0, text.length() - 1).split(";", -1)) {
      Sizes.check(entries.size() / columns, columns, line);
      Token[] cells = new Token[columns];
      Arrays.fill(cells, new Token("0", line));
      for (Token cell : Token.split(row, line)) {
        Matcher parts =
            Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?:(.+)").matcher(cell.text());
        int first = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        int last = first > 0 && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : first;
        if (first < 1 || last < first || last > columns) {
          throw new InputException(
              line,
              Text.excerpt(cell.text())
                  + " is not COLUMN:VALUE with a column from 1 to "
                  + columns);
        }
        Arrays.fill(cells, first - 1, last, new Token(parts.group(3), line));
      }
      entries.addAll(Arrays.asList(cells));
    }
    return entries;
  }
}
