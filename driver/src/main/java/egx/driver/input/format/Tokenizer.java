package egx.driver.input.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts text into tokens or cells, and counts its brackets. Each constant has the rules of one
 * family of notations.
 *
 * @param opening the opening brackets, in the order of their {@code closing} partners
 * @param quoted a string, within which no bracket or separator counts
 * @param token a string, a word, any other visible character, or a line break
 */
public record Tokenizer(String opening, String closing, Pattern quoted, Pattern token) {
  private static final String STRING = "\"[^\"\\n]*+\"";
  private static final String JSON_STRING =
      "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\n]++|\\\\.)*+'?";
  private static final String DATA_WORD = ":=|[^\\s,;()\\[\\]{}<>=&\"]+";
  private static final String CODE_WORD =
      "[:+=]=|[=-]>|\\|\\||\\.\\.|\\*\\*|(?<![\\w)\\]])'[^'\\n]*+'|[A-Za-z]\\w*+"
          + "|(?:(?<![\\w)\\]}])-)?\\d++(?:\\.\\d++)?";

  /** Lists and matrices. A word runs up to a separator, so that 1/2 can be refused as a whole. */
  public static final Tokenizer DATA = new Tokenizer("([{<", ")]}>", STRING, DATA_WORD);

  /** Scripts, in which names, numbers and operators are separate tokens. */
  public static final Tokenizer CODE = new Tokenizer("([{", ")]}", STRING, CODE_WORD);

  /** The rows of a table of semigroups. Unlike in strict CSV, a list needs no quotes. */
  public static final Tokenizer CSV =
      new Tokenizer("[{", "]}", "\"[^\"]*+\"?|<[\\d, ]++>", DATA_WORD);

  public static final Tokenizer JSON = new Tokenizer("[{", "]}", JSON_STRING, DATA_WORD);

  /** Only braces count, so that a bad list in one object leaves the next object readable. */
  public static final Tokenizer JSON_OBJECT = new Tokenizer("{", "}", JSON_STRING, DATA_WORD);

  private static final int MAX_DEPTH = 16;

  private Tokenizer(String open, String close, String quoted, String word) {
    this(open, close, Pattern.compile(quoted), Pattern.compile(quoted + "|" + word + "|\\S|\\n"));
  }

  /** The tokens of a text that starts at the given line. */
  public List<Token> tokens(String text, int firstLine) {
    List<Token> tokens = new ArrayList<>();
    int line = firstLine;
    for (Matcher next = token.matcher(text); next.find(); ) {
      char first = text.charAt(next.start());
      if (first == '\n') {
        line++;
      } else {
        tokens.add(new Token(next.group(), line, nesting(first)));
      }
    }
    return tokens;
  }

  /** The tokens as a list in which each bracket has its partner. Any other list is refused. */
  public TokenList balanced(List<Token> tokens) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token next : tokens) {
      if (next.nesting() > 0) {
        open.push(next);
        next.require(open.size() <= MAX_DEPTH, "the lists are nested too deeply");
      } else if (next.nesting() < 0) {
        int kind = open.isEmpty() ? -1 : opening.indexOf(open.pop().text());
        next.require(
            kind == closing.indexOf(next.text()), "the bracket %s closes nothing", next.text());
      }
    }
    if (!open.isEmpty()) {
      throw open.element().refusal("the bracket %s is never closed", open.element().text());
    }
    return new TokenList(tokens);
  }

  private int nesting(int character) {
    return opening.indexOf(character) >= 0 ? 1 : closing.indexOf(character) >= 0 ? -1 : 0;
  }

  /** The number of brackets that a text opens, less those that it closes. */
  public int depth(String text) {
    return quoted.matcher(text).replaceAll("").chars().map(this::nesting).sum();
  }

  /** Whether a line closes what it opens, also the angle brackets around a list of vectors. */
  public boolean isClosed(String line) {
    return depth(line) == 0 && line.contains("<(") == line.contains(")>");
  }

  /** The first index of one of the marks outside all brackets and quotes, or else the length. */
  public int findOutside(String marks, String text, int start) {
    Matcher quote = quoted.matcher(text);
    for (int at = start, depth = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (depth == 0 && marks.indexOf(next) >= 0) {
        return at;
      }
      if ("\"'<".indexOf(next) >= 0 && quote.region(at, text.length()).lookingAt()) {
        at = quote.end() - 1;
      }
      depth = Math.max(0, depth + nesting(next));
    }
    return text.length();
  }

  /** The cells of a row, without their quotes. If a blank is a separator, no cell is empty. */
  public List<String> cells(String row, String separators) {
    List<String> cells = new ArrayList<>();
    for (int start = 0, end; start <= row.length(); start = end + 1) {
      end = findOutside(separators, row, start);
      String cell = row.substring(start, end).strip();
      if (cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
        cells.add(cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip());
      } else if (!cell.isEmpty() || !separators.contains(" ")) {
        cells.add(cell);
      }
    }
    return cells;
  }
}
