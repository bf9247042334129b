package egx.driver.input.script;

import egx.driver.input.format.InputException;
import egx.driver.input.format.MatrixBuilder;
import egx.driver.input.format.Token;
import egx.driver.input.format.TokenList;
import egx.driver.input.format.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads a literal list or matrix, and follows the few words that build or transpose one.
 *
 * @param named the literals that the script has assigned to names
 * @param depth the number of brackets and words around the expression that is read
 */
record LiteralReader(Map<String, Literal> named, int depth) {
  static final String TRANSPOSE = "[tT]ranspose|TransposedMat|permutedims|column_matrix";
  static final String BUILDERS =
      "[mM]atrix|intmat|array|list|vector|intvec|entries|toList|ideal|monomialIdeal";

  private static final String INTEGER_RING = "(ZZ|QQ|Integers|IntegerRing|Int|int)(\\(\\))?";
  private static final int MAX_DEPTH = 40;

  /** Reads an expression, of which every word must be understood. */
  Literal read(TokenList expression) {
    expression.token(0).require(depth <= MAX_DEPTH, "the words are nested too deeply");
    LiteralReader inner = new LiteralReader(named, depth + 1);
    String word = expression.word(0);
    String second = expression.word(1);
    Literal known = named.get(word);
    if (known != null) {
      return withSuffixes(known, expression.from(1));
    } else if (second.equals(".")
        && (word.matches("np|numpy|sympy|sp") || expression.word(2).equals("ideal"))) {
      return inner.read(expression.from(2));
    } else if (word.matches(INTEGER_RING) && second.equals("[")) {
      return inner.read(expression.from(1)).withShape(Literal.Shape.MATRIX);
    } else if (expression.opensAt(0)) {
      TokenList inside = expression.inside(0);
      boolean onlyGroups = word.equals("(") && inside.split(",").size() == 1;
      Literal value = onlyGroups ? inner.read(inside) : readList(inside, expression.line());
      return withSuffixes(value, expression.from(expression.after(0)));
    } else if (!word.matches(TRANSPOSE + "|" + BUILDERS)) {
      throw expression.notFollowed(0);
    } else if (second.isEmpty()) {
      throw expression.notFollowed(1);
    } else if (!second.equals("(")) {
      return inner.build(expression.token(0), expression.from(1));
    }
    Literal value = inner.build(expression.token(0), expression.inside(1));
    return withSuffixes(value, expression.from(expression.after(1)));
  }

  /** Applies a builder or a transpose. Numbers among its arguments are the size of the matrix. */
  private Literal build(Token function, TokenList arguments) {
    String name = function.text();
    if (name.matches("ideal|monomialIdeal")) {
      // OSCAR names the ring first.
      TokenList own =
          arguments.from(arguments.word(1).equals(",") && arguments.word(2).equals("[") ? 2 : 0);
      return named.containsKey(own.word(0)) ? read(own) : Literal.ofMonomials(own);
    }
    List<Token> numbers = new ArrayList<>();
    Literal value = null;
    for (TokenList argument : arguments.split(",")) {
      if (argument.isNumber()) {
        numbers.add(argument.token(0));
      } else if (!argument.text().matches(INTEGER_RING + "|(dtype|sparse|immutable)=.*")) {
        if (value != null) {
          throw argument.notFollowed(0);
        }
        boolean isString = argument.size() == 1 && argument.word(0).startsWith("\"");
        value = isString ? readString(argument.token(0)) : read(argument);
      }
    }
    if (value == null && !numbers.isEmpty() && name.equals("intvec")) {
      return Literal.flat(numbers);
    } else if (value == null) {
      throw function.refusal("%s has no entries", function);
    }
    value = numbers.isEmpty() ? value : value.reshaped(numbers, function.line());
    return switch (name) {
      case "matrix", "Matrix" -> value.withShape(Literal.Shape.MATRIX);
      case "intmat" -> value.withShape(Literal.Shape.INTMAT);
      case "entries", "list" ->
          value.shape() == Literal.Shape.MATRIX ? value.withShape(Literal.Shape.LIST) : value;
      default -> name.matches(TRANSPOSE) ? value.transposed() : value;
    };
  }

  /** Reads the string of Macaulay2's matrix"1,1;0,1" or matrix"a2,ab". */
  private Literal readString(Token string) {
    List<Token> words = Tokenizer.CODE.tokens(string.text().replace("\"", ""), string.line());
    return readList(Tokenizer.CODE.balanced(words), string.line()).withShape(Literal.Shape.MATRIX);
  }

  /** Applies what follows a literal: ', ^T, .T, .transpose(), .rows(), .columns() or .tolist(). */
  private static Literal withSuffixes(Literal literal, TokenList suffixes) {
    Literal value = literal;
    for (TokenList rest = suffixes; rest.size() > 0; ) {
      boolean isCall = rest.word(0).equals(".") && (rest.word(2) + rest.word(3)).equals("()");
      String suffix = rest.word(0) + (rest.word(0).equals("'") ? "" : rest.word(1));
      if (suffix.matches("'|[.^][Tt]|\\.transpose")) {
        value = value.transposed();
      } else if (suffix.matches("\\.(columns|rows|tolist)") && isCall) {
        value =
            (suffix.equals(".columns") ? value.transposed() : value).withShape(Literal.Shape.LIST);
      } else if (!suffix.equals(".")) {
        throw rest.notFollowed(rest.word(0).equals(".") ? 1 : 0);
      }
      rest = rest.from(isCall ? 4 : suffix.equals("'") ? 1 : 2);
    }
    return value;
  }

  /** Reads the inside of a bracket: numbers, vectors, rows as Julia writes them, or monomials. */
  Literal readList(TokenList inside, int line) {
    if (inside.size() == 0) {
      throw new InputException(line, "there are no generators");
    } else if (inside.find(LiteralReader::isName) >= 0) {
      return readMonomials(inside);
    }
    MatrixBuilder matrix = new MatrixBuilder();
    if (inside.opensAt(0)) {
      for (TokenList row : inside.split(",")) {
        if (!row.opensAt(0) || row.after(0) < row.size() || row.size() == 2) {
          throw row.notFollowed(row.opensAt(0) && row.size() > 2 ? row.after(0) : 0);
        }
        matrix.add(entries(row.inside(0)));
      }
      return new Literal(Literal.Shape.LIST, matrix, line);
    }
    boolean hasCommas = inside.find(","::equals) >= 0;
    if (inside.size() == 1 || (hasCommas && inside.find(";"::equals) < 0)) {
      return Literal.flat(entries(inside));
    }
    for (TokenList row : inside.split(";")) {
      (hasCommas ? List.of(entries(row)) : row.lines()).forEach(matrix::add);
    }
    return new Literal(Literal.Shape.MATRIX, matrix, line);
  }

  /** A list with names in it is monomials, unless it is computed or is a list of vectors. */
  private Literal readMonomials(TokenList list) {
    int computed = list.find(word -> named.containsKey(word) || word.matches("for|in|range"));
    if (computed >= 0) {
      throw list.notFollowed(computed);
    } else if (list.opensAt(0) && list.word(list.after(0)).equals(",")) {
      TokenList rest = list.from(list.find(LiteralReader::isName));
      String entry = rest.range(0, Math.max(1, rest.findOutside("[,)}\\]]"))).text();
      throw new Token(entry, rest.line()).notFollowed();
    }
    return Literal.ofMonomials(list);
  }

  static boolean isName(String word) {
    return Character.isLetter(word.charAt(0));
  }

  /** The entries between commas, each as one token, so that 1-1 is refused as a whole. */
  private static List<Token> entries(TokenList list) {
    return list.split(",").stream()
        .map(entry -> new Token(entry.spacedText(), entry.line()))
        .toList();
  }
}
