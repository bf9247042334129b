package egx.driver.input.script;

import egx.driver.input.format.Token;
import egx.driver.input.format.TokenList;
import egx.driver.input.format.Tokenizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A statement of a script, seen as TYPE TARGET = SOURCE. Only the source must be there.
 *
 * @param sign the index of the equals sign; -1 if nothing is assigned
 */
record Statement(TokenList tokens, int sign) {
  private static final String TYPES =
      "intmat|matrix|intvec|ideal|map|poly|list|def|int|const|let|my|local";

  Statement(TokenList tokens) {
    this(tokens, tokens.findOutside("[:+]?="));
  }

  /** Cuts a script at each semicolon, and at the end of each line that leaves nothing open. */
  static List<Statement> split(String text, int firstLine) {
    List<Statement> statements = new ArrayList<>();
    List<Token> words = new ArrayList<>();
    for (TokenList item : Tokenizer.CODE.balanced(Tokenizer.CODE.tokens(text, firstLine)).items()) {
      boolean isEnd = item.word(0).equals(";");
      if (!words.isEmpty() && (isEnd || endsAbove(new TokenList(words), item.line()))) {
        statements.add(new Statement(new TokenList(words)));
        words = new ArrayList<>();
      }
      for (Token word : isEnd ? List.<Token>of() : item.tokens()) {
        // LaTeX puts & between the entries of a matrix.
        words.add(word.is("&") && item.opensAt(0) ? new Token(",", word.line()) : word);
      }
    }
    if (!words.isEmpty()) {
      statements.add(new Statement(new TokenList(words)));
    }
    return statements;
  }

  /** A declaration of Singular ends only at its semicolon, and no statement ends in an operator. */
  private static boolean endsAbove(TokenList words, int line) {
    Token last = words.token(words.size() - 1);
    return last.line() < line
        && !words.word(0).matches("intmat|intvec")
        && !(words.word(0).equals("ideal") && words.word(2).equals("="))
        && !last.text().matches(":?=|[=-]>|[,+*/^|\\\\-]|transpose|matrix");
  }

  /** The type or keyword of a declaration; empty if there is none. */
  String type() {
    return sign > 1 && tokens.word(0).matches(TYPES) ? tokens.word(0) : "";
  }

  TokenList target() {
    return tokens.range(type().isEmpty() ? 0 : 1, Math.max(0, sign));
  }

  /** The name that gets a value; empty if there is none. */
  String name() {
    return target().word(0);
  }

  TokenList source() {
    return tokens.from(sign + 1);
  }

  /** Whether the statement adds to its target with +=. */
  boolean adds() {
    return tokens.word(sign).equals("+=");
  }
}
