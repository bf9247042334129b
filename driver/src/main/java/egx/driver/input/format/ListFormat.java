package egx.driver.input.format;

import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads bracketed lists, as Macaulay2, GAP, Python, JSON and papers write them. A list within a
 * call such as ToricIdeal is left to the reader of scripts.
 */
public final class ListFormat {
  /** The start of a list of lists. */
  public static final Pattern NESTED = Pattern.compile("[\\[{]\\s*+[\\[{(]");

  private static final Pattern LIST_START =
      Pattern.compile("[\\[{(<]\\s*([\\[{(\\]}]|\"?[+-]?[\\d.]+\"?[\\s,;&/\\]})>])");

  /** LaTeX's separator, and the words that may stand around a list without changing it. */
  private static final Pattern WRAPPER =
      Pattern.compile("&|[mM]atrix|\"generators\"|(np\\.|numpy\\.)?array|list|vector|ZZ|QQ");

  private static final Pattern COMMA_BETWEEN = Pattern.compile("[)\\]}]\\h*+,\\h*+[(\\[{]");
  private static final Pattern BREAK_BETWEEN = Pattern.compile("[)\\]}]\\h*+[;.\\n]\\s*+[(\\[{]");

  private ListFormat() {}

  /** Whether a text holds a list. A table's title may hold one too, so the last line is no row. */
  public static boolean matches(String text) {
    String last = text.substring(text.stripTrailing().lastIndexOf('\n') + 1);
    return LIST_START.matcher(text).find()
        && (!last.matches("[\\d\\s,;.\"|-]*\\d[\\s,;\"|]*")
            || LIST_START.matcher(text.strip()).lookingAt());
  }

  public static long[][] read(String text, EntryDraft entry) {
    TokenList tokens = afterTitle(new TokenList(Tokenizer.DATA.tokens(text, entry.line)), entry);
    List<TokenList> items = Tokenizer.DATA.balanced(numbersAndBrackets(tokens)).items();
    items.removeIf(item -> item.word(0).equals(";") || item.word(0).equals("."));
    // Outer brackets are peeled off, but [[1,2]] keeps its inner pair, which holds one generator.
    String bracket = "";
    TokenList inside = tokens;
    while (items.size() == 1
        && items.get(0).opensAt(0)
        && (bracket.isEmpty() || bracket.equals("(") || hasBracket(items.get(0).inside(0)))) {
      bracket = items.get(0).word(0);
      inside = items.get(0).inside(0);
      items = inside.items();
    }
    items.removeIf(item -> item.word(0).equals(";"));
    entry.require(!items.isEmpty(), "there are no generators");
    entry.require(hasBracket(tokens), "the " + Ambiguity.NEEDS_BRACKETS);
    // The word "matrix" leaves the orientation open.
    boolean isMatrix = text.contains("atrix") && tokens.find(word -> word.endsWith("atrix")) >= 0;
    Orientation usual = isMatrix ? Orientation.BY_FORMAT : Orientation.ROWS;
    return hasBracket(inside)
        ? nested(items, bracket, text, entry).points(entry.orientation.orElse(usual))
        : flat(inside, bracket, usual, entry);
  }

  /** Reads a list of vectors. Its bracket is empty if the vectors stand bare. */
  private static MatrixBuilder nested(
      List<TokenList> items, String bracket, String text, EntryDraft entry) {
    if (items.size() > 1
        && entry.isUnoriented()
        && (items.stream().anyMatch(item -> item.word(0).equals("<"))
            || (bracket.isEmpty() && items.get(0).word(0).equals("{")))) {
      throw entry.refusal(Ambiguity.VECTORS_OR_SEMIGROUPS);
    }
    boolean hasBreak = bracket.isEmpty() && BREAK_BETWEEN.matcher(text).find();
    entry.require(!hasBreak || !COMMA_BETWEEN.matcher(text).find(), Ambiguity.ONE_OR_SEVERAL);
    MatrixBuilder matrix = new MatrixBuilder();
    items.forEach(item -> matrix.add(vector(item), item.line()));
    if (hasBreak) {
      Ambiguity.requireNoCurves(matrix, false, entry);
    }
    return matrix;
  }

  private static long[] vector(TokenList item) {
    Token first = item.token(0);
    first.require(item.opensAt(0), "%s stands among the generators, outside their brackets", first);
    TokenList inside = item.inside(0);
    List<Token> numbers = inside.tokens().stream().filter(token -> !token.is(";")).toList();
    // [4 0; 3 1] is a matrix, but the column [4; 0] and the row [4 0;] are vectors.
    int rows = inside.split(";").size();
    first.require(
        !hasBracket(inside) && (rows == 1 || rows == numbers.size()),
        "the lists are nested too deeply; put each semigroup on a line of its own");
    return numbers.stream().mapToLong(Token::toLong).toArray();
  }

  private static boolean hasBracket(TokenList list) {
    return list.tokens().stream().anyMatch(token -> token.nesting() > 0);
  }

  /** Reads numbers in one bracket: a matrix with semicolons, a numerical semigroup or a curve. */
  private static long[][] flat(
      TokenList list, String bracket, Orientation usual, EntryDraft entry) {
    List<List<Token>> rows = list.split(";").stream().map(TokenList::tokens).toList();
    MatrixBuilder matrix = MatrixBuilder.fromRows(rows);
    long[] values = matrix.rows.stream().flatMapToLong(Arrays::stream).toArray();
    if ((rows.size() > 1 && rows.size() < values.length)
        || usual != Orientation.ROWS
        || !entry.isUnoriented()) {
      return matrix.points(entry.orientation);
    } else if (bracket.equals("<")) {
      entry.notes.add("a flat list between < and > is taken as a numerical semigroup");
      return Vectors.transpose(new long[][] {values});
    } else if (bracket.equals("(")) {
      throw entry.refusal(
          "one tuple may be one generator (add --rows) or a monomial curve (write it in braces)");
    } else if (bracket.equals("[") && Arrays.stream(values).distinct().count() < values.length) {
      throw entry.refusal(
          "a flat list that repeats a number may be a flattened matrix (write a list for each"
              + " generator) or a monomial curve (give each exponent once)");
    }
    return entry.curve(values);
  }

  /** Skips the lines of words above the list, and the left side of an assignment. */
  private static TokenList afterTitle(TokenList tokens, EntryDraft entry) {
    int start = 0;
    for (int end = 1; end < tokens.size() && !tokens.opensAt(start); end++) {
      if (tokens.token(end).line() > tokens.token(start).line()) {
        String line = tokens.range(start, end).spacedText();
        if (!line.matches("\"?\\p{L}.*")
            || LIST_START.matcher(line + " ").find()
            || line.matches(".*([=(\\[{]|[mM]atrix)")) {
          break;
        }
        entry.skipTitle(new Token(line, tokens.token(start).line()), "title");
        start = end;
      }
    }
    for (int i = start; i < tokens.size() && !tokens.opensAt(i); i++) {
      start = tokens.word(i).matches(":?=|.*:") ? i + 1 : start;
    }
    tokens.range(0, start).lines().forEach(Ambiguity::requireNoNumbers);
    tokens.range(0, start).tokens().forEach(entry::lookForPolytope);
    return tokens.from(start);
  }

  /** Drops the commas and the wrapping words, and refuses any other word. */
  private static List<Token> numbersAndBrackets(TokenList tokens) {
    List<Token> kept = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.token(i);
      if (token.is(",")) {
        boolean followsEntry = i > 0 && !tokens.opensAt(i - 1) && !tokens.word(i - 1).equals(",");
        token.require(followsEntry, "an entry is missing before a comma");
      } else if (token.nesting() != 0
          || token.is(";")
          || token.is(".")
          || Token.isNumber(token.text().replace("\"", ""))) {
        kept.add(token);
      } else if (!WRAPPER.matcher(token.text()).matches() && !(token.is("N") && i == 0)) {
        String call = "a call that egx follows to generators" + InputException.USE_A_PACKAGE;
        throw new InputException.StrayWord(
            token, tokens.word(i + 1).equals("(") ? call : "a number");
      }
    }
    return kept;
  }
}
