package egx.driver.input;

import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Reads a literal list or matrix, and follows the few words that build or transpose one. It
 * computes nothing.
 */
final class Expression {
  static final String TRANSPOSE = "[tT]ranspose|TransposedMat|permutedims|column_matrix";
  static final String BUILDERS =
      "[mM]atrix|intmat|array|list|vector|intvec|entries|toList|ideal|monomialIdeal";

  private static final String RING = "(ZZ|QQ|Integers|IntegerRing|Int|int)(\\(\\))?";
  private static final int MAX_WORDS_IN_A_ROW = 40;

  private final Map<String, Value> names;
  private int depth;

  Expression(Map<String, Value> names) {
    this.names = names;
  }

  static boolean isNumber(Phrase phrase) {
    return phrase.size() == 1 && Rows.isNumber(phrase.at(0));
  }

  /** The whole phrase must be understood. */
  Value read(Phrase phrase) {
    if (depth++ > MAX_WORDS_IN_A_ROW) {
      throw new InputException(phrase.line(0), "the words are nested too deeply");
    }
    Value value = readUnnested(phrase);
    depth--;
    return value;
  }

  private Value readUnnested(Phrase phrase) {
    String word = phrase.at(0);
    Value named = names.get(word);
    if (named != null) {
      return suffixed(named, phrase.from(1));
    }
    if (phrase.at(1).equals(".")
        && (word.matches("np|numpy|sympy|sp") || phrase.at(2).equals("ideal"))) {
      return read(phrase.from(2));
    }
    if (word.matches(RING) && phrase.at(1).equals("[")) {
      return read(phrase.from(1)).as(Value.Shape.MATRIX);
    }
    if (phrase.opensAt(0)) {
      Phrase inside = phrase.inside(0);
      boolean grouping = word.equals("(") && inside.split(",").size() == 1;
      return suffixed(
          grouping ? read(inside) : literal(inside, phrase.line(0)), phrase.from(phrase.after(0)));
    }
    if (!word.matches(TRANSPOSE + "|" + BUILDERS) || phrase.size() == 1) {
      throw phrase.unknown(word.matches(TRANSPOSE + "|" + BUILDERS) ? 1 : 0);
    }
    boolean bracketed = phrase.at(1).equals("(");
    Value value = built(word, bracketed ? phrase.inside(1) : phrase.from(1), phrase.line(0));
    return bracketed ? suffixed(value, phrase.from(phrase.after(1))) : value;
  }

  private Value built(String word, Phrase arguments, int line) {
    if (word.matches("ideal|monomialIdeal")) {
      // OSCAR names the ring first.
      Phrase own =
          arguments.at(1).equals(",") && arguments.at(2).equals("[")
              ? arguments.from(2)
              : arguments;
      return names.containsKey(own.at(0)) ? read(own) : Value.ofMonomials(own);
    }
    List<Token> numbers = new ArrayList<>();
    Value value = null;
    for (Phrase argument : arguments.split(",")) {
      if (isNumber(argument)) {
        numbers.add(argument.words().get(0));
      } else if (!argument.text().matches(RING + "|(dtype|sparse|immutable)=.*")) {
        if (value != null) {
          throw argument.unknown(0);
        }
        value =
            argument.size() == 1 && argument.at(0).startsWith("\"")
                ? quoted(argument)
                : read(argument);
      }
    }
    if (value == null) {
      if (numbers.isEmpty() || !word.equals("intvec")) {
        throw new InputException(line, Text.excerpt(word) + " has no entries");
      }
      return Value.flat(numbers);
    }
    Value sized = numbers.isEmpty() ? value : sized(value, numbers, line);
    return word.matches(TRANSPOSE)
        ? sized.transposed()
        : word.matches("[mM]atrix")
            ? sized.as(Value.Shape.MATRIX)
            : word.equals("intmat")
                ? sized.as(Value.Shape.INTMAT)
                : word.matches("entries|list") && sized.shape() == Value.Shape.MATRIX
                    ? sized.as(Value.Shape.LIST)
                    : sized;
  }

  /** The entries as a matrix. {@code size} gives its number of rows, and perhaps of columns. */
  static Value sized(Value value, List<Token> size, int line) {
    List<Token> entries =
        Arrays.stream(value.rows())
            .flatMapToLong(Arrays::stream)
            .mapToObj(entry -> new Token(Long.toString(entry), line))
            .toList();
    long rows = size.get(0).value();
    long columns = size.size() > 1 ? size.get(1).value() : entries.size() / Math.max(1, rows);
    if (size.size() > 2 || (value.shape() != Value.Shape.FLAT && value.rows().length != rows)) {
      throw new InputException(line, "the size of the matrix does not fit its entries");
    }
    return Value.of(Value.Shape.MATRIX, Rows.of(entries, rows, columns, line), line);
  }

  /** Macaulay2's matrix"1,1;0,1". */
  private static Value quoted(Phrase string) {
    String text = string.at(0).replace("\"", "");
    if (text.chars().anyMatch(Character::isLetter)) {
      return new Value(Value.Shape.MONOMIALS, new long[0][], text, string.line(0));
    }
    Rows rows = new Rows();
    for (String row : text.split(";", -1)) {
      rows.add(
          Arrays.stream(row.split(",", -1))
              .map(entry -> new Token(entry.strip(), string.line(0)))
              .toList());
    }
    return Value.of(Value.Shape.MATRIX, rows, string.line(0));
  }

  private static Value suffixed(Value start, Phrase suffixes) {
    Value value = start;
    for (Phrase rest = suffixes; rest.size() > 0; ) {
      boolean call = rest.at(0).equals(".") && rest.at(2).equals("(") && rest.at(3).equals(")");
      String word = rest.at(0) + (rest.at(0).equals("'") ? "" : rest.at(1));
      if (word.matches("'|[.^][Tt]|\\.transpose")) {
        value = value.transposed();
      } else if (word.matches("\\.(columns|rows|tolist)") && call) {
        value = (word.equals(".columns") ? value.transposed() : value).as(Value.Shape.LIST);
      } else if (!word.equals(".")) {
        throw rest.unknown(rest.at(0).equals(".") ? 1 : 0);
      }
      rest = rest.from(call ? 4 : word.equals("'") ? 1 : 2);
    }
    return value;
  }

  /** The inside of a bracket: numbers, lists of them, rows as Julia writes them, or monomials. */
  Value literal(Phrase inside, int line) {
    int letter = inside.find(word -> Character.isLetter(word.charAt(0)));
    if (letter >= 0) {
      int foreign = inside.find(word -> names.containsKey(word) || word.matches("for|in|range"));
      if (foreign >= 0) {
        throw inside.unknown(foreign);
      }
      if (inside.opensAt(0) && inside.at(inside.after(0)).equals(",")) {
        int end =
            letter + Math.max(1, inside.from(letter).findOutside(word -> word.matches("[,)}\\]]")));
        throw new Phrase(List.of(new Token(inside.range(letter, end).text(), inside.line(letter))))
            .unknown(0);
      }
      return Value.ofMonomials(inside);
    }
    if (inside.size() == 0) {
      throw new InputException(line, "there are no generators");
    }
    Rows rows = new Rows();
    if (inside.opensAt(0)) {
      for (Phrase row : inside.split(",")) {
        if (!row.opensAt(0) || row.after(0) < row.size() || row.size() == 2) {
          throw row.unknown(row.opensAt(0) && row.size() > 2 ? row.after(0) : 0);
        }
        rows.add(numbers(row.inside(0)));
      }
      return Value.of(Value.Shape.LIST, rows, line);
    }
    boolean commas = inside.find(","::equals) >= 0;
    if (inside.size() == 1 || (commas && inside.find(";"::equals) < 0)) {
      return Value.flat(numbers(inside));
    }
    for (Phrase row : inside.split(";")) {
      (commas
              ? List.of(numbers(row))
              : row.words().stream()
                  .collect(Collectors.groupingBy(Token::line, TreeMap::new, Collectors.toList()))
                  .values())
          .forEach(rows::add);
    }
    return Value.of(Value.Shape.MATRIX, rows, line);
  }

  /** Numbers between commas. */
  static List<Token> numbers(Phrase list) {
    List<Token> numbers = new ArrayList<>();
    for (Phrase entry : list.split(",")) {
      numbers.add(
          new Token(
              entry.size() == 1
                  ? entry.at(0)
                  : entry.words().stream().map(Token::text).collect(Collectors.joining(" ")),
              entry.line(0)));
    }
    return numbers;
  }
}
